//! The built-in course: the files in `lessons/`, embedded so that the binary runs anywhere.

use std::path::Path;

use super::{Lesson, LessonError};

macro_rules! embedded {
    ($($name:literal),* $(,)?) => { [$(($name, include_str!(concat!("../../lessons/", $name)))),*] };
}

/// Every id has a hyphen, so that a teacher's lesson cannot share one by its title alone.
pub(super) const FILES: [(&str, &str); 12] = embedded![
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

pub fn course() -> Result<Vec<Lesson>, LessonError> {
    FILES.iter().map(|(name, text)| Lesson::parse(Path::new(name), text)).collect()
}

/// The first lesson whose id is wanted. A file's name holds its id, so no other is parsed.
pub fn first_in_course(is_wanted: impl Fn(&str) -> bool) -> Result<Option<Lesson>, LessonError> {
    let found = FILES.iter().find(|(name, _)| is_wanted(id_in(name)));
    found.map(|(name, text)| Lesson::parse(Path::new(name), text)).transpose()
}

impl Lesson {
    /// Whether the course has a lesson after this one.
    pub fn has_successor(&self) -> bool {
        let earlier = &FILES[..FILES.len() - 1];
        self.file.is_none() && earlier.iter().any(|(name, _)| id_in(name) == self.id.key())
    }
}

pub(super) fn id_in(file_name: &str) -> &str {
    file_name.trim_start_matches(|c: char| !c.is_alphabetic()).trim_end_matches(".toml")
}

/// The course's ids in order, with nothing parsed.
pub fn course_ids() -> impl Iterator<Item = &'static str> {
    FILES.iter().map(|(name, _)| id_in(name))
}
