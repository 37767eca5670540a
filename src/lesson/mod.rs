//! Lesson files: TOML in; a checked lesson, or all of its errors, out.

mod attempt;
mod bulk;
mod course;
mod entry;
mod format;
mod library;
mod namesakes;
mod old_ids;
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
    /// To the end of that day, by the student's clock.
    pub due: Option<jiff::civil::Date>,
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

    /// The lesson in an earlier `copy` of this one's id, unless its text is the same.
    pub fn edited_from(&self, copy: LessonFile) -> Option<Self> {
        let is_edited = self.file.as_ref()?.text != copy.text;
        is_edited.then(|| Self::from_file(copy).ok())?
    }

    /// Whether the two have one title and one file name.
    pub fn is_named_as(&self, other: &Self) -> bool {
        let [own, theirs] =
            [self, other].map(|lesson| lesson.file.as_ref().map(|file| file.path.file_name()));
        self.title == other.title && own == theirs
    }

    pub fn notes(&self) -> impl Iterator<Item = &str> {
        self.entries.iter().filter_map(|entry| entry.note.as_deref())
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
