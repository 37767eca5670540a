//! The file that a student sends: their inputs, and no score.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Deserializer, Serialize, de};

use super::transcript::Transcript;
use crate::{
    exercise::{Record, Spec},
    lesson::{Attempt, Lesson, SlotRecord},
    limits,
    text::{
        decode::{self, Undecodable},
        name::Name,
        save::{self, Unwritable},
        show::{elided, words},
    },
    tutor::{Judging, RecordedMove},
};

const FORMAT: u64 = 1;

#[derive(Debug, Clone, PartialEq)]
pub struct HandIn {
    pub lesson: Name,
    pub student: Name,
    /// Only the first counts, and only the first is written.
    pub attempt: u32,
    /// Only ever the ground for a warning: it shows that the student's copy had less in it.
    pub claims_finished: bool,
    pub work: Vec<SlotRecord>,
}

#[derive(Debug, thiserror::Error)]
pub enum HandInError {
    #[error(transparent)]
    File(#[from] Undecodable),
    #[error(
        "it is not a hand-in, or is damaged ({0}): ask the student to run `divtutor handin` again"
    )]
    Malformed(String),
    #[error("it is a format {0} hand-in, from a newer divtutor: upgrade divtutor")]
    Newer(u64),
    #[error("{} already exists, and is not this student's hand-in for this lesson: choose another name", .0.display())]
    Occupied(PathBuf),
    #[error("{} holds work that is not on this computer: send that file, or choose another name", .0.display())]
    HoldsMore(PathBuf),
    #[error("it is a report that `grade` wrote")]
    Report,
    #[error(transparent)]
    Unwritable(#[from] Unwritable),
}

#[derive(Serialize, Deserialize)]
struct File {
    format: u64,
    lesson: String,
    student: String,
    attempt: u32,
    #[serde(default)]
    finished: bool,
    #[serde(deserialize_with = "within_limit")]
    work: Vec<StoredRecord>,
}

#[derive(Serialize, Deserialize)]
struct StoredRecord {
    id: String,
    exercise: Spec,
    support: String,
    inputs: Vec<RecordedMove>,
}

/// Stops at the first exercise past the limit, before a huge file can fill memory.
fn within_limit<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<StoredRecord>, D::Error> {
    struct List;
    impl<'de> de::Visitor<'de> for List {
        type Value = Vec<StoredRecord>;

        fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
            write!(f, "a list within the limit of {} exercises", limits::LESSON_EXERCISES)
        }

        fn visit_seq<A: de::SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
            let mut work = Vec::new();
            while let Some(next) = items.next_element()? {
                work.push(next);
                if work.len() > limits::LESSON_EXERCISES {
                    return Err(de::Error::invalid_length(work.len(), &self));
                }
            }
            Ok(work)
        }
    }
    deserializer.deserialize_seq(List)
}

/// Enough of a JSON file to say what it is, when it is no hand-in of this format.
#[derive(Deserialize)]
struct Outline {
    format: Option<u64>,
    students: Option<de::IgnoredAny>,
}

fn malformed(cause: impl ToString) -> HandInError {
    HandInError::Malformed(elided(&cause.to_string(), 120).into())
}

impl HandIn {
    pub fn new(lesson: &Lesson, student: &Name, attempt: &Attempt) -> Self {
        Self {
            lesson: lesson.id.clone(),
            student: student.clone(),
            attempt: attempt.number,
            claims_finished: attempt.next().is_none(),
            work: attempt.records(),
        }
    }

    pub fn read(path: &Path) -> Result<Self, HandInError> {
        Self::parse(&decode::read_file(path, limits::CLASS_FILE_MIB)?)
    }

    pub fn parse(text: &str) -> Result<Self, HandInError> {
        let file = match serde_json::from_str::<File>(text) {
            Ok(file) if file.format == FORMAT => file,
            other => {
                return Err(match serde_json::from_str(text) {
                    Ok(Outline { format: Some(format), .. }) if format > FORMAT => {
                        HandInError::Newer(format)
                    }
                    Ok(Outline { format: None, students: Some(_) }) => HandInError::Report,
                    _ => other.map_or_else(malformed, |_| malformed("its format is 0")),
                });
            }
        };
        Ok(Self {
            lesson: file.lesson.parse().map_err(|_| malformed("it names no lesson"))?,
            student: file.student.parse().map_err(|_| malformed("it names no student"))?,
            attempt: file.attempt,
            claims_finished: file.finished,
            work: file.work.into_iter().map(StoredRecord::read).collect::<Result<_, _>>()?,
        })
    }

    pub fn to_json(&self) -> serde_json::Result<String> {
        let work = |SlotRecord { slot, record }: &SlotRecord| StoredRecord {
            id: slot.clone(),
            exercise: record.task.spec(),
            support: record.level.to_string(),
            inputs: record.moves.clone(),
        };
        let file = File {
            format: FORMAT,
            lesson: self.lesson.to_string(),
            student: self.student.to_string(),
            attempt: self.attempt,
            finished: self.claims_finished,
            work: self.work.iter().map(work).collect(),
        };
        Ok(serde_json::to_string_pretty(&file)? + "\n")
    }

    /// Replaces an earlier hand-in that this one continues, and nothing else.
    pub fn write(&self, path: &Path, lesson: &Lesson) -> Result<(), HandInError> {
        if path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0) {
            let is_ours = |old: &Self| old.student == self.student && old.lesson == self.lesson;
            let old = Self::read(path)
                .ok()
                .filter(is_ours)
                .ok_or_else(|| HandInError::Occupied(path.into()))?;
            if !Transcript::of(self).continues(&Transcript::of(&old), &lesson.slot_keys()) {
                return Err(HandInError::HoldsMore(path.into()));
            }
        }
        Ok(save::replace(path, self.to_json().map_err(malformed)?.as_bytes())?)
    }

    /// "sevens-ann-lee.json"
    pub fn file_name(&self) -> String {
        let slug = |name: &Name| words(name.key()).join("-").chars().take(30).collect::<String>();
        format!("{}-{}.json", slug(&self.lesson), slug(&self.student))
    }
}

impl StoredRecord {
    fn read(self) -> Result<SlotRecord, HandInError> {
        let record = Record {
            task: self.exercise.to_task().map_err(|_| malformed("an exercise cannot be read"))?,
            level: self.support.parse().map_err(|_| malformed("a support level is unknown"))?,
            judging: Judging::First,
            moves: self.inputs,
        };
        Ok(SlotRecord { slot: self.id, record })
    }
}
