//! What stands beside a question, as data. The screen, plain mode and worksheets each draw it.

mod picture;

use std::sync::Arc;

use divtutor::engine::{BigInt, Multiplier, Places};
pub use picture::{Multiples, Picture, Reveal, Strip, Weighing, Weights, small};

use super::{Cell, Sheet};

#[derive(Debug, Clone)]
pub enum Figure {
    Table(TableFigure),
    Places(PlacesFigure),
    Factors(FactorsFigure),
    Number(NumberFigure),
}

impl Figure {
    pub fn table(&self) -> Option<&TableFigure> {
        match self {
            Self::Table(table) => Some(table),
            Self::Factors(factors) => factors.table.as_ref(),
            Self::Places(_) | Self::Number(_) => None,
        }
    }

    pub(super) fn table_mut(&mut self) -> Option<&mut TableFigure> {
        match self {
            Self::Table(table) => Some(table),
            Self::Factors(factors) => factors.table.as_mut(),
            Self::Places(_) | Self::Number(_) => None,
        }
    }

    pub fn sheet(&self) -> Option<&Sheet> {
        Some(&self.table()?.sheet)
    }
}

/// The one number that a short task is about.
#[derive(Debug, Clone)]
pub struct NumberFigure {
    pub value: i64,
    /// What stands beside it: "mod 7".
    pub label: String,
}

#[derive(Debug, Clone)]
pub struct TableFigure {
    pub sheet: Arc<Sheet>,
    pub caption: Caption,
    /// Where q comes from: "7 × 7 = 49 = 10 × 5 − 1, so q = 5".
    pub rule: String,
    /// The cell that is asked for, if the question is about one.
    pub asked: Option<Cell>,
    pub feeding: Feeding,
    /// Whether it came filled in, for the learner to read, with its rows numbered.
    pub is_given: bool,
    /// A row that the question is about as a whole.
    pub marked_row: Option<usize>,
}

/// What the question starts from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Feeding {
    /// Nothing may be pointed at: the learner must know which numbers to take.
    Hidden,
    UnitsDigit,
    /// This cell, and the digit of a row that has yet to add its own.
    Cell(Cell),
}

/// The words round a table's digits, so that a face can point at one of them.
#[derive(Debug, Clone)]
pub struct Caption {
    pub before: String,
    pub digits: Digits,
    pub after: String,
}

/// How a table's digits are written in a line.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Digits {
    Ordinary,
    /// With a question mark for this row's.
    WithGap(usize),
    /// The places of a shuffle, with commas between them.
    Shuffled,
}

/// A number's places, on the way to another shuffle of it.
#[derive(Debug, Clone)]
pub struct PlacesFigure {
    pub places: Places,
    pub target: Places,
    pub multiplier: Multiplier,
    /// Highest place first, like the places: 1, q, q², and so on.
    pub weights: Vec<BigInt>,
    pub weighted_sum: BigInt,
    pub c: BigInt,
    /// A move that has been chosen, and is not yet made.
    pub pending: Option<Trade>,
    /// The last move made, and what it added to the weighted sum.
    pub last: Option<(Trade, BigInt)>,
}

/// A basic shuffle between `place` and the one below it. The units are place 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Trade {
    pub place: usize,
    pub way: Way,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Way {
    /// 1 breaks into 10.
    Down,
    /// 10 gather into 1.
    Up,
}

/// "tens", for place 1.
pub fn place_name(place: usize) -> String {
    let names = [
        "units",
        "tens",
        "hundreds",
        "thousands",
        "ten thousands",
        "hundred thousands",
        "millions",
    ];
    names.get(place).map_or_else(|| format!("10^{place}s"), |&name| name.into())
}

/// A number on its way to its prime factors.
#[derive(Debug, Clone)]
pub struct FactorsFigure {
    pub number: u32,
    /// In the order in which they were found.
    pub found: Vec<u32>,
    /// What is left when those are divided out.
    pub rest: u32,
    /// The square root of `rest`, rounded down. No prime above it need be tried.
    pub bound: u32,
    pub ruled_out: Vec<u32>,
    /// The prime being tested, and its table if it needs one.
    pub testing: Option<u32>,
    pub table: Option<TableFigure>,
    pub tests: usize,
    /// The fewest tests that could do it. It is held back until the end, as it tells of the answer.
    pub par: Option<usize>,
}
