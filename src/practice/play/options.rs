//! The flags of `play` and `factor`, and their stored form.

use std::str::FromStr;

use divtutor::engine::QChoice;
use serde::{Deserialize, Serialize};

use crate::{
    exercise::{
        Divisors, Invalid, Lengths, QRule, Random, Support,
        factor::{FactorTask, Factorings},
        table::Tables,
    },
    tutor::Cues,
};

/// Part of what a seed means, so it must not change.
const SEEDED_DIVISORS: &str = "7,9,11,13,17,19,29";

/// Whatever is `Some` was given by the user, and is never overridden.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct PlayOptions {
    pub game: Game,
    #[serde(with = "as_text")]
    pub divisors: Option<Divisors>,
    #[serde(with = "as_text")]
    pub lengths: Option<Lengths>,
    pub count: Option<usize>,
    pub seed: Option<u64>,
    #[serde(with = "as_text")]
    pub q: Option<QRule>,
    #[serde(with = "as_text")]
    pub support: Option<Support>,
    #[serde(with = "as_text")]
    pub cues: Option<Cues>,
}

#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Game {
    #[default]
    Tables,
    /// On this number, or on random ones.
    Factors(#[serde(with = "as_text")] Option<FactorTask>),
}

/// What a journal keeps, so that Continue goes on with the same run.
#[derive(Serialize, Deserialize)]
pub struct Flags {
    pub options: PlayOptions,
    /// How many exercises of the run came before.
    pub done: usize,
}

impl Flags {
    pub fn to_json(&self) -> Option<String> {
        serde_json::to_string(self).ok()
    }
}

impl PlayOptions {
    /// Refuses options from which an exercise might not be made.
    pub fn checked(self) -> Result<Self, Invalid> {
        if self.divisors.is_none() && matches!(self.q, Some(QRule::Told(QChoice::Given(_)))) {
            return Err(Invalid::QWithoutDivisor);
        }
        match self.game {
            Game::Factors(_) => Factorings::for_everybody(self.lengths).map(drop)?,
            Game::Tables if self.divisors.is_some() || self.seed.is_some() => {
                self.tables().map(drop)?
            }
            Game::Tables => {}
        }
        Ok(self)
    }

    pub(super) fn tables(&self) -> Result<Random, Invalid> {
        let divisors = self.divisors.clone().map_or_else(|| SEEDED_DIVISORS.parse(), Ok)?;
        Random::new(Tables::Plain, divisors, self.lengths, self.q.clone().unwrap_or(QRule::DEFAULT))
    }
}

/// Each value as it is typed after its flag.
mod as_text {
    use serde::{Deserializer, Serializer, de::Error};

    use super::*;

    pub fn serialize<S: Serializer>(
        value: &Option<impl ToString>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        value.as_ref().map(ToString::to_string).serialize(serializer)
    }

    pub fn deserialize<'de, D: Deserializer<'de>, T>(deserializer: D) -> Result<Option<T>, D::Error>
    where
        T: FromStr<Err: std::fmt::Display>,
    {
        let text = Option::<String>::deserialize(deserializer)?;
        text.map(|text| text.parse().map_err(D::Error::custom)).transpose()
    }
}
