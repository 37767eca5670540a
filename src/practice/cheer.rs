//! The three things that get a moment of their own.

use std::{collections::BTreeSet, fmt};

use divtutor::engine::Divisor;

use super::Profile;
use crate::{progress::StoreError, text::name::Name};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Cheer {
    /// With its title.
    Lesson(String),
    Mastered(Divisor),
    /// A sprint's points.
    Best(u32),
}

impl fmt::Display for Cheer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Lesson(_) => f.write_str("Lesson finished!"),
            Self::Mastered(divisor) => write!(f, "You have mastered {divisor}!"),
            Self::Best(_) => f.write_str("A new best!"),
        }
    }
}

/// The divisors that a student had mastered when last looked at.
pub(super) struct Mastered {
    student: Name,
    divisors: BTreeSet<Divisor>,
}

impl Mastered {
    pub fn now(profile: &Profile) -> Result<Self, StoreError> {
        let mastery = profile.read(|store, student| store.mastery(student))?;
        let mastered = mastery.divisors().filter(|(_, estimate)| estimate.is_mastered());
        Ok(Self {
            student: profile.student(),
            divisors: mastered.map(|(by, _)| by.clone()).collect(),
        })
    }

    /// A database that cannot be read just now keeps its news for the next look.
    pub fn news(&mut self, profile: &Profile) -> Vec<Cheer> {
        let Ok(mut now) = Self::now(profile) else { return Vec::new() };
        if now.student != self.student {
            *self = now;
            return Vec::new();
        }
        let news = now.divisors.difference(&self.divisors).cloned().map(Cheer::Mastered).collect();
        self.divisors.append(&mut now.divisors);
        news
    }
}
