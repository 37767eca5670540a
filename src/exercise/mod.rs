//! What can be asked, and its seeded generation.

mod dice;
mod ranges;
mod recipe;
mod spec;
mod support;
mod task;
pub mod values;

pub use dice::Dice;
pub use ranges::{Divisors, Lengths};
pub use recipe::{Dealer, Recipe, Shape, length_of};
pub use spec::Spec;
pub use support::{Level, Support};
pub use task::{GapTask, Kind, ModTask, QRule, RuleTask, TableTask, Task};

use divtutor::engine;

/// A task together with how it is to be tutored.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Exercise {
    pub task: Task,
    pub support: Support,
    pub hints: bool,
    /// Shown before the task. For a page of text it is the page.
    pub note: Option<std::sync::Arc<str>>,
}

impl Exercise {
    pub fn new(task: Task, support: Support) -> Self {
        Self { task, support, hints: true, note: None }
    }

    pub fn asks_anything(&self) -> bool {
        self.task.asks_anything_at(self.support.level_or(Level::Cells))
    }
}

/// Why something cannot be asked, as "cause: cure".
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Invalid {
    #[error(transparent)]
    Method(#[from] engine::Error),
    #[error("cannot read {typed}, as {cause}")]
    Unreadable { typed: String, cause: crate::text::integer::Unreadable },
    #[error("{typed} is not {what}: {cure}")]
    Unknown { typed: String, what: &'static str, cure: String },
    #[error(
        "{what} needs a divisor that ends in 1, 3, 7 or 9, and {divisor} does not: choose one such as 7 or 13"
    )]
    NeedsMultiplier { what: &'static str, divisor: engine::Divisor },
    #[error(
        "{divisor} is tested by its last digits alone, with no table to shuffle: leave the places out"
    )]
    NothingToShuffle { divisor: engine::Divisor },
    #[error("the range {0} runs backwards: put the smaller number first")]
    Backwards(String),
    #[error(
        "no divisor in {0} ends in 1, 3, 7 or 9: widen the range, or list the divisors with commas"
    )]
    EmptyRange(String),
    #[error(
        "a number has from 1 to {} digits: ask for a length within that limit",
        crate::text::show::grouped(crate::limits::NUMBER_DIGITS)
    )]
    BadLength,
    #[error("no multiple of {divisor} has {}: ask for {needed} digits or more", crate::text::show::counted(*most, "digit"))]
    NoMultiple { divisor: engine::Divisor, most: usize, needed: usize },
    #[error(
        "the list is past the limit of {} divisors: use a range, such as 11-999",
        crate::limits::LISTED_DIVISORS
    )]
    TooManyDivisors,
    #[error("a q belongs to one divisor: add --divisor, or use positive, smallest or ask")]
    QWithoutDivisor,
    #[error(
        "there are more places than the limit of {}: give fewer",
        crate::text::show::grouped(crate::limits::NUMBER_DIGITS)
    )]
    TooManyPlaces,
}

impl Invalid {
    /// A word that is not among the `known` ones, with the nearest if it looks like a slip.
    pub fn unknown_word(typed: &str, what: &'static str, known: &[&str]) -> Self {
        use crate::text::show::{listed, nearest, quoted};
        let cure = match nearest(&typed.to_lowercase(), known.iter().copied()) {
            Some(word) => format!("did you mean `{word}`?"),
            None => format!("use {}", listed(known, "or")),
        };
        Self::Unknown { typed: quoted(typed), what, cure }
    }
}
