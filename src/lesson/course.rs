//! The built-in lessons: the files in `lessons/`, embedded so that the binary runs anywhere.

use std::path::Path;

use super::{Lesson, LessonError, LessonKey, Origin};

macro_rules! embedded {
    ($folder:literal: $($name:literal),* $(,)?) => {
        [$(BuiltIn { file: $name, text: include_str!(concat!("../../", $folder, "/", $name)) }),*]
    };
}

/// Every id has a hyphen, so that a teacher's lesson cannot share one by its title alone.
pub(super) const COURSE: [BuiltIn; 13] = embedded!["lessons":
    "01-meet-seven.toml",
    "02-row-by-row.toml",
    "03-undoing-ten.toml",
    "04-no-paper.toml",
    "05-below-zero.toml",
    "06-two-at-once.toml",
    "07-why-weights.toml",
    "08-why-shuffles.toml",
    "09-left-over.toml",
    "10-every-divisor.toml",
    "11-fill-the-gap.toml",
    "12-long-numbers.toml",
    "13-prime-factors.toml",
];

/// Out of the list, and kept for the work done on them. Each is replaced by the lesson at the same
/// position in the course.
pub(super) const RETIRED: [BuiltIn; 12] = embedded!["lessons/format-1":
    "01-test-for-seven.toml",
    "02-ends-in-nine.toml",
    "03-finding-q.toml",
    "04-three-and-nine.toml",
    "05-negative-q.toml",
    "06-composite-divisors.toml",
    "07-weighted-sum.toml",
    "08-shuffled-places.toml",
    "09-true-remainder.toml",
    "10-any-divisor.toml",
    "11-missing-digits.toml",
    "12-in-your-head.toml",
];

/// A lesson that is not yet parsed. Its file's name holds its id.
#[derive(Debug, Clone, Copy)]
pub struct BuiltIn {
    pub(super) file: &'static str,
    pub(super) text: &'static str,
}

impl BuiltIn {
    pub fn id(self) -> &'static str {
        self.file.trim_start_matches(|c: char| !c.is_alphabetic()).trim_end_matches(".toml")
    }

    pub fn parse(self) -> Result<Lesson, LessonError> {
        Lesson::parse(Path::new(self.file), self.text)
    }

    pub fn with_id(id: &str) -> Option<Self> {
        Topic::all().flat_map(Topic::lessons).find(|lesson| lesson.id() == id)
    }

    /// A number keeps the lesson that it first named, as hand-ins and worksheets go by it.
    pub(super) fn numbered(number: &str) -> Option<Self> {
        let (_, topic) = (1..).zip(Topic::all()).find(|(at, _)| at.to_string() == number)?;
        topic.lessons().next()
    }
}

/// One step of the course: its lesson, and the one that this replaced.
#[derive(Debug, Clone, Copy)]
pub struct Topic {
    pub current: BuiltIn,
    pub retired: Option<BuiltIn>,
}

impl Topic {
    pub fn all() -> impl Iterator<Item = Self> {
        let topic = |(at, current)| Self { current, retired: RETIRED.get(at).copied() };
        COURSE.into_iter().enumerate().map(topic)
    }

    /// The older first.
    fn lessons(self) -> impl Iterator<Item = BuiltIn> {
        self.retired.into_iter().chain([self.current])
    }

    /// None come after a lesson file.
    pub fn after(lesson: &Lesson) -> impl Iterator<Item = Self> {
        let is_it = |topic: &Self| {
            lesson.file.is_none() && topic.lessons().any(|own| own.id() == lesson.id.key())
        };
        Self::all().skip_while(move |topic| !is_it(topic)).skip(1)
    }
}

pub fn course() -> Result<Vec<Lesson>, LessonError> {
    COURSE.into_iter().map(BuiltIn::parse).collect()
}

/// The course, with each retired lesson before the one that replaced it.
pub fn course_with_retired() -> Result<Vec<Lesson>, LessonError> {
    Topic::all().flat_map(Topic::lessons).map(BuiltIn::parse).collect()
}

impl Lesson {
    /// Whether the course has a lesson after this one.
    pub fn has_successor(&self) -> bool {
        Topic::after(self).next().is_some()
    }
}

impl LessonKey {
    /// For a retired lesson, the id of the one that took its place.
    pub fn replacement(&self) -> Option<&'static str> {
        let is_it = |old: BuiltIn| self.origin == Origin::Course && old.id() == self.id;
        Topic::all().find(|topic| topic.retired.is_some_and(is_it)).map(|topic| topic.current.id())
    }
}
