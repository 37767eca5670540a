use std::{fmt, str::FromStr};

use super::{Invalid, values::keyword};

/// How much of a table the learner types, from most support to least.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Watch,
    Cells,
    Rows,
    Mental,
}

impl Level {
    pub fn less_support(self) -> Self {
        match self {
            Self::Watch => Self::Cells,
            Self::Cells => Self::Rows,
            Self::Rows | Self::Mental => Self::Mental,
        }
    }

    /// Stops at cells, the most support at which the learner still answers.
    pub fn more_support(self) -> Self {
        match self {
            Self::Mental => Self::Rows,
            Self::Watch | Self::Cells | Self::Rows => Self::Cells,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Watch => "watch",
            Self::Cells => "cells",
            Self::Rows => "rows",
            Self::Mental => "mental",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        [Self::Watch, Self::Cells, Self::Rows, Self::Mental]
            .into_iter()
            .find(|level| level.name() == name)
    }
}

/// The level that a lesson or a flag asks for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Support {
    Fixed(Level),
    /// Follows how well the last tables went.
    Auto,
}

impl Support {
    pub const NAMES: [&str; 5] = ["watch", "cells", "rows", "mental", "auto"];
    pub const CELLS: Self = Self::Fixed(Level::Cells);

    pub fn level_or(self, automatic: Level) -> Level {
        match self {
            Self::Fixed(level) => level,
            Self::Auto => automatic,
        }
    }

    /// Whether work that began at `level` is work on an exercise with this support.
    pub fn allows(self, level: Level) -> bool {
        match self {
            Self::Fixed(fixed) => fixed == level,
            Self::Auto => level != Level::Watch,
        }
    }
}

impl FromStr for Support {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        match keyword(text).as_str() {
            "auto" => Ok(Self::Auto),
            word => Level::named(word)
                .map(Self::Fixed)
                .ok_or_else(|| Invalid::unknown_word(text, "a support level", &Self::NAMES)),
        }
    }
}

impl fmt::Display for Support {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Fixed(level) => level.name(),
            Self::Auto => "auto",
        })
    }
}
