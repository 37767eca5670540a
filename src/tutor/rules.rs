//! What the learner may ask for, and what it costs.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Rules {
    pub help: Help,
    pub opening: Opening,
    /// A lesson sets its own level, so there the learner cannot ask for less support.
    pub less_support: bool,
}

impl Rules {
    /// Outside a lesson.
    pub const FREE: Self =
        Self { help: Help::Hints, opening: Opening::CellsEarn, less_support: true };
    pub const QUIZ: Self = Self { help: Help::Quiz, less_support: false, ..Self::FREE };
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Help {
    Hints,
    NoHints,
    /// No hints, and no opening into cells.
    Quiz,
}

impl Help {
    /// Without hints, the answer must come some other way.
    pub(super) fn wrong_tries_before_answer(self) -> Option<usize> {
        match self {
            Self::Hints => None,
            Self::NoHints => Some(3),
            Self::Quiz => Some(1),
        }
    }
}

/// How work that has been opened into cells is marked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Opening {
    CellsEarn,
    /// Each question that the cells replace counts as hinted, and the cells earn nothing.
    CountsAsHint,
}

/// Which release's judging a record was made under, so that it replays with the marks it had.
#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::FromRepr)]
#[repr(u8)]
pub enum Judging {
    First = 1,
    Second = 2,
}

impl Judging {
    pub const LATEST: Self = Self::Second;
}
