//! Levels of support, and automatic support: less after two clean tables, more after a bad one.

use strum::{Display, EnumString};

use super::Tutor;

const CLEAN_TABLES_TO_FADE: usize = 2;
/// One slip in a row of a five-digit table stays above this, and a wrong C falls below it.
const BAD_BELOW: f64 = 0.7;

/// How much of a table the learner types, from most support to least.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Display, EnumString)]
#[strum(serialize_all = "lowercase")]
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

    pub fn is_stepwise(self) -> bool {
        self <= Self::Cells
    }
}

#[derive(Debug, Clone, Copy)]
pub struct AutoSupport {
    level: Level,
    clean_run: usize,
}

impl AutoSupport {
    pub fn starting_at(level: Level) -> Self {
        Self { level, clean_run: 0 }
    }

    pub fn level(self) -> Level {
        self.level
    }

    pub fn went_badly(tutor: &Tutor) -> bool {
        tutor.score().is_some_and(|score| score < BAD_BELOW || tutor.was_opened())
    }

    /// Takes account of a finished exercise.
    pub fn observe(&mut self, tutor: &Tutor) {
        if tutor.marks().tabled_divisors().is_empty() || tutor.score().is_none() {
            return;
        }
        // The learner may have asked for less support along the way.
        let level = tutor.level().max(tutor.first_level());
        if level != self.level {
            *self = Self::starting_at(level);
        }
        self.clean_run = if tutor.is_clean() { self.clean_run + 1 } else { 0 };
        if Self::went_badly(tutor) {
            *self = Self::starting_at(level.more_support());
        } else if self.clean_run == CLEAN_TABLES_TO_FADE {
            *self = Self::starting_at(level.less_support());
        }
    }
}
