//! A question as numbers. Its words, its judging and its hints are each made from this.

use std::fmt;

use divtutor::engine::{BigInt, Divisor, Multiplier};

use super::{Cell, Sheet, Step};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Question {
    pub step: Step,
    pub form: Form,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Form {
    Page,
    Add {
        digit: BigInt,
        carry: BigInt,
        divisor: Divisor,
    },
    Reduce {
        value: BigInt,
        divisor: Divisor,
    },
    Multiply {
        value: BigInt,
        by: Multiplier,
    },
    /// Several cells in the head: up to the next reduced value, or all the way to C.
    Leap {
        result: BigInt,
        by: Multiplier,
        is_one_row: bool,
    },
    /// The multiple of d that gives this q.
    Multiple(Multiplier),
    /// Any valid q. It is `guided` when the learner has just found this one's multiple.
    Q {
        likely: Multiplier,
        guided: bool,
    },
    Verdict {
        about: String,
        divisor: Divisor,
        deciding: Deciding,
    },
    Chain(Chain),
    Digit {
        c: BigInt,
        weight: BigInt,
        divisor: Divisor,
        fitting: Vec<u8>,
        is_leading: bool,
    },
}

/// The value that is 0 exactly when the answer is yes.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Deciding {
    C(BigInt),
    LastDigits(BigInt),
}

impl Deciding {
    pub fn value(&self) -> &BigInt {
        let (Self::C(value) | Self::LastDigits(value)) = self;
        value
    }
}

/// Multiplying and reducing several times over: by 10 for the remainder, by q for a gap's weight.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Chain {
    pub goal: Goal,
    pub from: BigInt,
    pub factor: BigInt,
    /// How many multiplications this question covers.
    pub times: usize,
    /// How many came before it, and how many there are in all.
    pub done: usize,
    pub total: usize,
    pub divisor: Divisor,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Goal {
    Remainder { c: BigInt },
    Weight,
}

impl Chain {
    pub fn after(&self, times: usize) -> BigInt {
        let scale = self.factor.modpow(&times.into(), self.divisor.value());
        self.divisor.residue(&(&self.from * scale))
    }
}

/// An answer that has been read.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Value {
    Number(BigInt),
    Yes,
    No,
    /// No digit fits; also the answer to a page, which asks nothing.
    None,
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Yes => f.write_str("yes"),
            Self::No => f.write_str("no"),
            Self::None => f.write_str("none"),
        }
    }
}

impl Form {
    /// The answer that a printed table gives. Others may be right too.
    pub fn answer(&self) -> Value {
        Value::Number(match self {
            Self::Page => return Value::None,
            Self::Add { digit, carry, .. } => digit + carry,
            Self::Reduce { value, divisor } => divisor.reduce(value),
            Self::Multiply { value, by } => value * by.q(),
            Self::Leap { result, .. } => result.clone(),
            Self::Multiple(likely) => likely.multiple().magnitude().clone().into(),
            Self::Q { likely, .. } => likely.q().clone(),
            Self::Verdict { deciding, .. } if *deciding.value() == BigInt::ZERO => {
                return Value::Yes;
            }
            Self::Verdict { .. } => return Value::No,
            Self::Chain(chain) => chain.after(chain.times),
            Self::Digit { fitting, .. } => match fitting.first() {
                Some(&digit) => digit.into(),
                None => return Value::None,
            },
        })
    }
}

impl Question {
    pub fn answer(&self) -> Value {
        self.form.answer()
    }

    /// Where in the table it is asked, if it is about a cell.
    pub fn place<'a>(&self, sheet: Option<&'a Sheet>) -> Option<(&'a Sheet, Cell)> {
        match self.step {
            Step::Cell(cell) => Some((sheet?, cell)),
            _ => None,
        }
    }

    /// Whether opening the work into cells would break this question into smaller ones.
    pub fn has_inner_steps(&self) -> bool {
        match &self.form {
            Form::Leap { .. } | Form::Q { guided: false, .. } => true,
            Form::Chain(chain) => chain.times > 1,
            _ => false,
        }
    }
}
