//! Finds the hand-ins among the paths that a teacher gives, and marks each.

use std::{
    fs::File,
    io::Read,
    path::{Path, PathBuf},
};

use super::{HandIn, grade::Graded, handin::HandInError};
use crate::{
    lesson::Lesson,
    text::{decode::Undecodable, folder, save::is_same_file},
};

/// Moodle's download has a folder for each student. The limit also ends a loop of links.
const DEEPEST_FOLDER: usize = 3;
const SYSTEM_FILES: [&str; 2] = ["thumbs.db", "desktop.ini"];

#[derive(Debug, Default)]
pub struct Collected {
    pub(super) graded: Vec<Graded>,
    /// Each is "file: cause: cure".
    pub left_out: Vec<String>,
    /// Files in a folder that do not claim to be hand-ins, and are not.
    pub strays: Vec<PathBuf>,
}

struct Collector<'a> {
    lesson: &'a Lesson,
    with_tables: bool,
    own_files: &'a [&'a Path],
    collected: Collected,
}

/// `own_files` are the teacher's, such as the roster, which may lie among the hand-ins.
pub fn collect(
    lesson: &Lesson,
    paths: &[PathBuf],
    own_files: &[&Path],
    with_tables: bool,
) -> Collected {
    let mut collector =
        Collector { lesson, with_tables, own_files, collected: Collected::default() };
    for path in paths {
        collector.visit(path, 0);
    }
    collector.collected
}

impl Collected {
    pub fn is_empty(&self) -> bool {
        self.graded.is_empty() && self.left_out.is_empty()
    }
}

impl Collector<'_> {
    fn visit(&mut self, path: &Path, depth: usize) {
        if !path.is_dir() {
            // Reading a pipe that happens to lie in a folder would wait for ever.
            if depth == 0 || path.is_file() {
                self.take(path, depth == 0);
            }
        } else if depth > DEEPEST_FOLDER {
            self.collected.strays.push(path.into());
        } else {
            match folder::entries(path) {
                Ok(entries) => entries.iter().for_each(|entry| self.visit(entry, depth + 1)),
                Err(error) => self.leave_out(path, Undecodable::Unreadable(error)),
            }
        }
    }

    fn take(&mut self, path: &Path, was_named: bool) {
        let claims_to_be_one =
            || was_named || folder::has_extension(path, "json") || starts_like_json(path);
        match HandIn::read(path) {
            Ok(hand_in) if hand_in.lesson != self.lesson.id => {
                let (theirs, ours) = (&hand_in.lesson, &self.lesson.id);
                self.leave_out(path, format!("it is for the lesson \"{theirs}\", not \"{ours}\": grade it with that lesson, or, if you have changed the title, add id = \"{theirs}\" to yours"));
            }
            Ok(hand_in) if hand_in.attempt != 1 => {
                self.leave_out(
                    path,
                    "only the first attempt counts: ask the student to run `divtutor handin` again",
                );
            }
            Ok(hand_in) => {
                self.collected.graded.push(Graded::new(
                    self.lesson,
                    &hand_in,
                    path.into(),
                    self.with_tables,
                ));
            }
            Err(_) if self.own_files.iter().any(|own| is_same_file(own, path)) => {}
            Err(_) if folder::has_extension(path, "zip") => {
                self.leave_out(path, "it is a zip file: unzip it, and grade again")
            }
            Err(error) if claims_to_be_one() && !matches!(error, HandInError::Report) => {
                self.leave_out(path, error)
            }
            Err(_)
                if SYSTEM_FILES
                    .iter()
                    .any(|name| path.file_name().is_some_and(|n| n.eq_ignore_ascii_case(name))) => {
            }
            Err(_) => self.collected.strays.push(path.into()),
        }
    }

    fn leave_out(&mut self, path: &Path, reason: impl std::fmt::Display) {
        self.collected.left_out.push(format!("{}: {reason}", path.display()));
    }
}

fn starts_like_json(path: &Path) -> bool {
    let mut start = [0; 2];
    let is_read = File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok();
    is_read && matches!(&start, b"{\n" | b"{\r" | b"{\"")
}
