//! The names of questions. Records store them as text, so their spellings must not change.

use std::fmt;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Column {
    Sum,
    Reduced,
    Product,
    Carry,
}

impl Column {
    pub const ALL: [Self; 4] = [Self::Sum, Self::Reduced, Self::Product, Self::Carry];

    pub fn name(self) -> &'static str {
        match self {
            Self::Sum => "sum",
            Self::Reduced => "reduced",
            Self::Product => "product",
            Self::Carry => "carry",
        }
    }
}

/// Cells are ordered as they are worked. Row 0 is the units.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cell {
    pub row: usize,
    pub column: Column,
}

impl Cell {
    /// The first row has no sum.
    pub const FIRST: Self = Self { row: 0, column: Column::Reduced };

    pub fn next(self) -> Self {
        let column = Column::ALL[(self.column as usize + 1) % Column::ALL.len()];
        Self { row: self.row + usize::from(column == Column::Sum), column }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Step {
    Page,
    Mod,
    LastDigits,
    /// The multiple of d that ends in 9 or 1.
    Multiple,
    Q,
    Cell(Cell),
    Verdict,
    /// One multiplication on the way to the remainder or to the gap's weight, counted from 1.
    Link(usize),
    Remainder,
    /// What 1 in the gap adds to C.
    Weight,
    Digit,
}

const PLAIN_STEPS: [(Step, &str); 9] = [
    (Step::Page, "page"),
    (Step::Mod, "mod"),
    (Step::LastDigits, "last digits"),
    (Step::Multiple, "multiple"),
    (Step::Q, "q"),
    (Step::Verdict, "verdict"),
    (Step::Remainder, "remainder"),
    (Step::Weight, "weight"),
    (Step::Digit, "digit"),
];

impl Step {
    pub fn named(name: &str) -> Option<Self> {
        if let Some(cell) = name.strip_prefix("row ") {
            let (row, column) = cell.split_once(' ')?;
            return Some(Self::Cell(Cell {
                row: row.parse::<usize>().ok()?.checked_sub(1)?,
                column: Column::ALL.into_iter().find(|known| known.name() == column)?,
            }));
        }
        if let Some(link) = name.strip_prefix("step ") {
            return link.parse().ok().map(Self::Link);
        }
        PLAIN_STEPS.into_iter().find_map(|(step, known)| (known == name).then_some(step))
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cell(cell) => write!(f, "row {} {}", cell.row + 1, cell.column.name()),
            Self::Link(link) => write!(f, "step {link}"),
            plain => {
                let known = PLAIN_STEPS.iter().find(|(step, _)| step == plain);
                f.write_str(known.map_or("", |(_, name)| name))
            }
        }
    }
}
