//! The one record of work: a task, and each input with the question that it answered.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::Step;
use crate::exercise::{Level, Task};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Input {
    Answer(String),
    Hint,
    /// Open the work into cells.
    Cells,
    /// Take one level of support away.
    Less,
    /// Go on, where nothing is asked.
    Next,
}

impl Input {
    /// Reads a line as it is typed, and as records store it.
    pub fn read(line: &str) -> Self {
        let line = line.trim();
        let commands = [Self::Hint, Self::Cells, Self::Less, Self::Next];
        match line {
            "？" => Self::Hint,
            _ => commands
                .into_iter()
                .find(|command| command.as_str().eq_ignore_ascii_case(line))
                .unwrap_or_else(|| Self::Answer(line.into())),
        }
    }

    pub fn as_str(&self) -> &str {
        match self {
            Self::Answer(typed) => typed,
            Self::Hint => "?",
            Self::Cells => "cells",
            Self::Less => "less",
            Self::Next => "next",
        }
    }
}

/// In JSON it is one string: `row 2 sum: 9`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Entry {
    pub step: Step,
    pub input: Input,
}

impl TryFrom<String> for Entry {
    type Error = &'static str;

    fn try_from(line: String) -> Result<Self, Self::Error> {
        let read =
            |(step, input)| Some(Self { step: Step::named(step)?, input: Input::read(input) });
        line.split_once(':').and_then(read).ok_or("an input names no question")
    }
}

impl From<Entry> for String {
    fn from(entry: Entry) -> Self {
        entry.to_string()
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.step, self.input.as_str())
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Record {
    pub task: Task,
    /// The level at the start.
    pub level: Level,
    pub entries: Vec<Entry>,
}
