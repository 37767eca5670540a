//! Lesson files: TOML in; a checked lesson, or all of its errors, out.

mod attempt;
mod course;
mod entry;
mod fields;
mod library;
mod parse;
mod problem;
mod syntax;
mod variant;

use std::{path::PathBuf, sync::Arc};

pub use attempt::{Attempt, Mismatch, Standing, Work};
pub use course::{course, first_in_course};
pub use library::{check_all, load, load_all};
pub use problem::LessonError;
pub use variant::Slot;

use crate::{
    exercise::{Recipe, Support, Task},
    text::name::Name,
};

/// The newest `format` that this version reads.
pub const FORMAT: u64 = 1;

#[derive(Debug, Clone)]
pub struct Lesson {
    pub id: Name,
    pub title: String,
    pub intro: Option<String>,
    pub summary: Option<String>,
    pub hints: bool,
    /// `None` for a built-in lesson.
    pub file: Option<LessonFile>,
    entries: Vec<Entry>,
}

impl Lesson {
    /// A few words on each `[[exercise]]`.
    pub fn entry_labels(&self) -> Vec<String> {
        let label = |entry: &Entry| match &entry.source {
            Source::Fixed(task) => task.label(),
            Source::Random { recipe, .. } => recipe.label(),
        };
        self.entries.iter().map(label).collect()
    }

    pub fn exercise_count(&self) -> usize {
        self.entries.iter().map(Entry::count).sum()
    }
}

/// Where a lesson came from. The text is kept so that work can go on if the file moves.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LessonFile {
    pub path: PathBuf,
    pub text: Arc<str>,
}

/// One `[[exercise]]`.
#[derive(Debug, Clone)]
struct Entry {
    source: Source,
    support: Support,
    streak: Option<usize>,
    note: Option<Arc<str>>,
}

#[derive(Debug, Clone)]
enum Source {
    Fixed(Box<Task>),
    Random { recipe: Recipe, count: usize },
}

#[cfg(test)]
pub mod tests;
