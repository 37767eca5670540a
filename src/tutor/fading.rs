//! Automatic support: less after two clean tables, more after a bad one.

use super::Tutor;
use crate::exercise::Level;

const CLEAN_TABLES_TO_FADE: usize = 2;
/// One slip in a row of a five-digit table stays above this, and a wrong C falls below it.
const BAD_BELOW: f64 = 0.7;

#[derive(Debug, Clone, Copy)]
pub struct Fader {
    level: Level,
    clean_run: usize,
}

impl Default for Fader {
    fn default() -> Self {
        Self::starting_at(Level::Cells)
    }
}

impl Fader {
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
        if tutor.sheet().is_none() || tutor.score().is_none() {
            return;
        }
        // The learner may have asked for less support along the way.
        let level = tutor.level().max(tutor.record().level);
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
