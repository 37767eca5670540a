//! What stands beside a question, as data. The screen, plain mode and worksheets each draw it.

use std::sync::Arc;

use super::{Cell, Sheet};

#[derive(Debug, Clone)]
pub enum Figure {
    Table(TableFigure),
}

impl Figure {
    pub fn sheet(&self) -> Option<&Sheet> {
        match self {
            Self::Table(table) => Some(&table.sheet),
        }
    }
}

#[derive(Debug, Clone)]
pub struct TableFigure {
    pub sheet: Arc<Sheet>,
    pub caption: Caption,
    /// Where q comes from: "7 × 7 = 49 = 10 × 5 − 1, so q = 5".
    pub rule: String,
    /// The cell that is asked for, if the question is about one.
    pub asked: Option<Cell>,
    /// The written cell that the question starts from.
    pub feeding: Option<Cell>,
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
