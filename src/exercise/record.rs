//! The one record of work: a task, and each move with the question that it was made at.

use divtutor::engine::Divisor;
use serde::{Deserialize, Serialize};

use super::{AnyTask, Invalid, Kind, QRule, values};
use crate::tutor::{Aids, Level, RecordedMove, Tutor};

#[derive(Debug, Clone)]
pub struct Record {
    pub task: AnyTask,
    /// The level at the start.
    pub level: Level,
    pub moves: Vec<RecordedMove>,
}

impl Record {
    pub fn of(task: &AnyTask, tutor: &Tutor) -> Self {
        Self { task: task.clone(), level: tutor.first_level(), moves: tutor.moves().into() }
    }

    /// `None` if its moves stop answering the questions of `task` partway.
    pub fn replay(&self, task: &AnyTask, aids: Aids) -> Option<Tutor> {
        let tutor = Tutor::new(task.script(), self.level, aids).replay(&self.moves);
        (tutor.moves().len() == self.moves.len()).then_some(tutor)
    }
}

impl PartialEq for Record {
    fn eq(&self, other: &Self) -> bool {
        (self.task.spec(), self.level, &self.moves)
            == (other.task.spec(), other.level, &other.moves)
    }
}

/// A task as plain strings: its form in the database, in hand-ins and in JSON output.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Spec {
    pub kind: String,
    pub number: Option<String>,
    pub divisor: Option<String>,
    pub q: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub places: Option<Vec<String>>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub remainder: bool,
}

impl Spec {
    pub(super) fn of(kind: &Kind) -> Self {
        Self { kind: kind.name.into(), ..Self::default() }
    }

    pub(super) fn on(kind: &Kind, number: impl ToString, divisor: &Divisor) -> Self {
        let (number, divisor) = (Some(number.to_string()), Some(divisor.to_string()));
        Self { number, divisor, ..Self::of(kind) }
    }

    pub fn to_task(&self) -> Result<AnyTask, Invalid> {
        (Kind::named(&self.kind)?.restore)(self)
    }

    pub(super) fn number(&self) -> Result<&str, Invalid> {
        self.number.as_deref().ok_or(Invalid::Lacks("number"))
    }

    pub(super) fn divisor(&self) -> Result<Divisor, Invalid> {
        values::divisor(self.divisor.as_deref().ok_or(Invalid::Lacks("divisor"))?)
    }

    pub(super) fn q(&self) -> Result<QRule, Invalid> {
        self.q.as_deref().map_or(Ok(QRule::DEFAULT), str::parse)
    }

    /// Every part in a fixed order. Work is filed under this, so it must never change.
    pub fn identity(&self) -> String {
        let places = self.places.as_ref().map(|places| places.join(","));
        let parts = [&self.number, &self.divisor, &self.q, &places];
        let parts = parts.map(|part| part.as_deref().unwrap_or(""));
        format!("{} {} {}", self.kind, parts.join(" "), self.remainder)
    }

    /// How many digits it is written with.
    pub fn bulk(&self) -> usize {
        self.number.iter().chain(self.places.iter().flatten()).map(String::len).sum()
    }
}
