//! Concrete tasks. One that exists can be tutored: its parts were checked against each other.

use std::{fmt, str::FromStr};

use divtutor::engine::{
    BigInt, Divisor, GapNumber, LastDigits, Multiplier, Number, Places, QChoice, Split,
};

use super::{Invalid, Level, values};
use crate::{
    limits,
    text::show::{Signed, elided, quoted},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Table,
    Rule,
    MissingDigit,
    Mod,
    Text,
}

impl Kind {
    pub const ALL: [Self; 5] = [Self::Table, Self::Rule, Self::MissingDigit, Self::Mod, Self::Text];

    pub fn name(self) -> &'static str {
        match self {
            Self::Table => "table",
            Self::Rule => "rule",
            Self::MissingDigit => "missing-digit",
            Self::Mod => "mod",
            Self::Text => "text",
        }
    }
}

impl FromStr for Kind {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let word = values::keyword(text);
        let found = Self::ALL.into_iter().find(|kind| kind.name() == word);
        found.ok_or_else(|| {
            Invalid::unknown_word(text, "a kind of exercise", &Self::ALL.map(Self::name))
        })
    }
}

/// Who chooses q.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum QRule {
    Told(QChoice),
    /// The learner finds it, and any valid q counts.
    Ask,
}

impl Default for QRule {
    fn default() -> Self {
        Self::Told(QChoice::Default)
    }
}

impl QRule {
    /// The q to use, or, if it is asked for, the one that hints lead to.
    pub fn multiplier(&self, divisor: &Divisor) -> Result<Multiplier, Invalid> {
        Ok(match self {
            Self::Told(choice) => Multiplier::choose(divisor, choice)?,
            Self::Ask => Multiplier::choose(divisor, &QChoice::Default)?,
        })
    }
}

impl FromStr for QRule {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let choice = match values::keyword(text).as_str() {
            "ask" => return Ok(Self::Ask),
            "default" => QChoice::Default,
            "positive" => QChoice::Positive,
            "smallest" => QChoice::Smallest,
            word if word.contains(char::is_numeric) => {
                QChoice::Given(values::integer(text, limits::FACTOR_DIGITS)?)
            }
            _ => {
                return Err(Invalid::Unknown {
                    typed: quoted(text),
                    what: "a q",
                    cure: "use a whole number, positive, smallest or ask".into(),
                });
            }
        };
        Ok(Self::Told(choice))
    }
}

impl fmt::Display for QRule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ask => f.pad("ask"),
            Self::Told(QChoice::Given(q)) => q.fmt(f),
            Self::Told(QChoice::Positive) => f.pad("positive"),
            Self::Told(QChoice::Smallest) => f.pad("smallest"),
            Self::Told(_) => f.pad("default"),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Task {
    Table(TableTask),
    Rule(RuleTask),
    MissingDigit(GapTask),
    Mod(ModTask),
    Text,
}

/// Is this number divisible?
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TableTask {
    pub number: Number,
    pub divisor: Divisor,
    pub split: Split,
    /// For the divisor without its 2s and 5s.
    pub multiplier: Multiplier,
    pub asks_q: bool,
    pub shuffle: Option<Places>,
    pub asks_remainder: bool,
}

impl TableTask {
    pub fn new(number: Number, divisor: Divisor, q: &QRule) -> Result<Self, Invalid> {
        let split = divisor.split();
        Ok(Self {
            multiplier: q.multiplier(split.rest())?,
            asks_q: *q == QRule::Ask && split.needs_table(),
            shuffle: None,
            asks_remainder: false,
            number,
            divisor,
            split,
        })
    }

    pub fn shuffled(self, shuffle: Option<Places>) -> Result<Self, Invalid> {
        if let Some(places) = &shuffle {
            places.check_against(&self.number)?;
            if !self.split.needs_table() {
                return Err(Invalid::NothingToShuffle { divisor: self.divisor });
            }
        }
        Ok(Self { shuffle, ..self })
    }

    pub fn with_remainder(self, asks_remainder: bool) -> Result<Self, Invalid> {
        if asks_remainder {
            require_multiplier("recovering the remainder", &self.divisor)?;
        }
        Ok(Self { asks_remainder, ..self })
    }

    pub fn places(&self) -> Places {
        self.shuffle.clone().unwrap_or_else(|| self.number.places())
    }

    pub fn last_digits(&self) -> Option<LastDigits> {
        LastDigits::new(&self.number, &self.split)
    }
}

/// Find q.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct RuleTask {
    /// The q that the questions lead to. Any other valid one counts too.
    pub multiplier: Multiplier,
}

impl RuleTask {
    pub fn new(divisor: &Divisor, q: &QRule) -> Result<Self, Invalid> {
        require_multiplier("finding q", divisor)?;
        Ok(Self { multiplier: q.multiplier(divisor)? })
    }
}

/// Which digit makes this number divisible?
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct GapTask {
    pub number: GapNumber,
    pub multiplier: Multiplier,
    pub asks_q: bool,
}

impl GapTask {
    pub fn new(number: GapNumber, divisor: &Divisor, q: &QRule) -> Result<Self, Invalid> {
        require_multiplier("finding a missing digit", divisor)?;
        Ok(Self { number, multiplier: q.multiplier(divisor)?, asks_q: *q == QRule::Ask })
    }
}

/// One reduction.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ModTask {
    pub number: BigInt,
    pub divisor: Divisor,
}

fn require_multiplier(what: &'static str, divisor: &Divisor) -> Result<(), Invalid> {
    if divisor.has_multiplier() {
        Ok(())
    } else {
        Err(Invalid::NeedsMultiplier { what, divisor: divisor.clone() })
    }
}

impl Task {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Table(_) => Kind::Table,
            Self::Rule(_) => Kind::Rule,
            Self::MissingDigit(_) => Kind::MissingDigit,
            Self::Mod(_) => Kind::Mod,
            Self::Text => Kind::Text,
        }
    }

    pub fn divisor(&self) -> Option<&Divisor> {
        match self {
            Self::Table(task) => Some(&task.divisor),
            Self::Rule(task) => Some(task.multiplier.divisor()),
            Self::MissingDigit(task) => Some(task.multiplier.divisor()),
            Self::Mod(task) => Some(&task.divisor),
            Self::Text => None,
        }
    }

    /// The q of a task that can need one.
    pub fn multiplier(&self) -> Option<&Multiplier> {
        match self {
            Self::Table(task) => task.split.needs_table().then_some(&task.multiplier),
            Self::Rule(task) => Some(&task.multiplier),
            Self::MissingDigit(task) => Some(&task.multiplier),
            Self::Mod(_) | Self::Text => None,
        }
    }

    pub fn asks_anything_at(&self, level: Level) -> bool {
        *self != Self::Text && level != Level::Watch
    }

    pub fn asks_q(&self) -> bool {
        match self {
            Self::Table(task) => task.asks_q,
            Self::MissingDigit(task) => task.asks_q,
            Self::Rule(_) => true,
            Self::Mod(_) | Self::Text => false,
        }
    }

    /// The places of the table, if the task gets as far as one.
    pub fn places(&self) -> Option<Places> {
        match self {
            Self::Table(task) => {
                let passes = task.last_digits().is_none_or(|test| test.is_divisible());
                (passes && task.split.needs_table()).then(|| task.places())
            }
            Self::MissingDigit(task) => Some(task.number.places()),
            Self::Rule(_) | Self::Mod(_) | Self::Text => None,
        }
    }

    /// Whether streaks and automatic support count this task as a table.
    pub fn is_table(&self) -> bool {
        matches!(self, Self::Table(_) | Self::MissingDigit(_))
    }

    /// A few words for a list: "3941 by 7".
    pub fn label(&self) -> String {
        self.label_within(21)
    }

    /// The same, with no number cut short.
    pub fn full_label(&self) -> String {
        self.label_within(usize::MAX)
    }

    fn label_within(&self, most_digits: usize) -> String {
        let short = |value: &dyn fmt::Display| elided(&value.to_string(), most_digits).into_owned();
        match self {
            Self::Table(task) => format!("{} by {}", short(&task.number), short(&task.divisor)),
            Self::Rule(task) => format!("q for {}", short(task.multiplier.divisor())),
            Self::MissingDigit(task) => {
                format!("{} by {}", short(&task.number), short(task.multiplier.divisor()))
            }
            Self::Mod(task) => {
                format!("{} mod {}", short(&Signed(&task.number)), short(&task.divisor))
            }
            Self::Text => "a page to read".into(),
        }
    }
}
