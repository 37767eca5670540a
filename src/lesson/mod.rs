//! Lesson files: TOML in; a checked lesson, or all of its errors, out.

mod attempt;
mod course;
mod entry;
mod format;
mod library;
mod parse;
mod problem;
mod syntax;
mod variant;

use std::{path::PathBuf, sync::Arc};

pub use attempt::{Attempt, Mismatch, SlotRecord, Standing};
pub use course::{BuiltIn, Topic, course, course_with_retired};
pub use format::Format;
pub use library::{check_all, load, load_all};
pub use problem::LessonError;
pub use variant::Slot;

use crate::{text::name::Name, tutor::Help};
use entry::Entry;

#[derive(Debug, Clone)]
pub struct Lesson {
    pub id: Name,
    pub title: String,
    pub intro: Option<String>,
    pub summary: Option<String>,
    pub format: Format,
    pub help: Help,
    /// `None` for a built-in lesson.
    pub file: Option<LessonFile>,
    entries: Vec<Entry>,
}

/// What progress is filed under. A file never shares it with a built-in lesson.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LessonKey {
    pub origin: Origin,
    /// Folded.
    pub id: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::AsRefStr, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Origin {
    Course,
    File,
}

impl Lesson {
    pub fn key(&self) -> LessonKey {
        let origin = if self.file.is_some() { Origin::File } else { Origin::Course };
        LessonKey { origin, id: self.id.key().into() }
    }

    /// A few words on each `[[exercise]]`.
    pub fn entry_labels(&self) -> Vec<String> {
        self.entries.iter().map(|entry| entry.source.recipe.summary()).collect()
    }

    pub fn exercise_count(&self) -> usize {
        self.entries.iter().map(|entry| entry.source.count).sum()
    }
}

/// Where a lesson came from. The text is kept so that work can go on if the file moves.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LessonFile {
    pub path: PathBuf,
    pub text: Arc<str>,
}

#[cfg(test)]
pub mod tests;
