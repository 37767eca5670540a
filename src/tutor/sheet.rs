//! The learner's own table, which goes on from whichever valid residues they wrote.

use divtutor::engine::{BigInt, Divisor, Multiplier, Places};

use super::{Cell, Column, question::Form};
use crate::text::show::Operand;

#[derive(Debug, Clone)]
pub struct Sheet {
    /// Units first.
    digits: Vec<BigInt>,
    pub(super) multiplier: Multiplier,
    /// The filled cells in the order they are worked, from [`Cell::FIRST`] on.
    values: Vec<BigInt>,
}

fn position(cell: Cell) -> Option<usize> {
    (cell.row * Column::ALL.len() + cell.column as usize).checked_sub(1)
}

fn cell_at(position: usize) -> Cell {
    let width = Column::ALL.len();
    Cell { row: (position + 1) / width, column: Column::ALL[(position + 1) % width] }
}

impl Sheet {
    pub(super) fn new(places: &Places, multiplier: Multiplier) -> Self {
        let digits = places.as_slice().iter().rev().cloned().collect();
        Self { digits, multiplier, values: Vec::new() }
    }

    /// Units first.
    pub fn digits(&self) -> &[BigInt] {
        &self.digits
    }

    pub fn multiplier(&self) -> &Multiplier {
        &self.multiplier
    }

    pub fn get(&self, cell: Cell) -> Option<&BigInt> {
        self.values.get(position(cell)?)
    }

    pub fn c_cell(&self) -> Cell {
        Cell { row: self.digits.len() - 1, column: Column::Reduced }
    }

    /// C as the learner wrote it, which may be negative.
    pub fn c(&self) -> Option<&BigInt> {
        self.get(self.c_cell())
    }

    pub fn first_empty(&self) -> Cell {
        cell_at(self.values.len())
    }

    /// The last value written, or the units digit before there is one.
    pub(super) fn latest(&self) -> &BigInt {
        self.values.last().unwrap_or(&self.digits[0])
    }

    pub(super) fn latest_row(&self) -> usize {
        cell_at(self.values.len().saturating_sub(1)).row
    }

    /// What `cell` asks, given the value of the cell before it.
    pub(super) fn form(&self, cell: Cell, before: &BigInt) -> Form {
        let (value, divisor) = (before.clone(), || self.multiplier.divisor().clone());
        match cell.column {
            Column::Sum => {
                Form::Add { digit: self.digits[cell.row].clone(), carry: value, divisor: divisor() }
            }
            Column::Reduced | Column::Carry => Form::Reduce { value, divisor: divisor() },
            Column::Product => Form::Multiply { value, by: self.multiplier.clone() },
        }
    }

    /// The value of `cell`, given the value of the cell before it.
    pub(super) fn work(&self, cell: Cell, before: &BigInt) -> BigInt {
        match cell.column {
            Column::Sum => &self.digits[cell.row] + before,
            Column::Reduced | Column::Carry => self.multiplier.divisor().reduce(before),
            Column::Product => before * self.multiplier.q(),
        }
    }

    /// The value of `target` when the work goes on from `value`, which stands just before `from`.
    pub(super) fn work_on(&self, from: Cell, value: &BigInt, target: Cell) -> BigInt {
        cells_between(from, target).fold(value.clone(), |value, cell| self.work(cell, &value))
    }

    /// Writes the learner's value, working out any cells that they did in their head.
    pub(super) fn fill(&mut self, cell: Cell, value: BigInt) {
        while self.first_empty() < cell {
            self.work_next();
        }
        self.values.push(value);
        if cell == self.c_cell() {
            // The last row's product and carry are shown, but never asked.
            self.work_next();
            self.work_next();
        }
    }

    fn work_next(&mut self) {
        self.values.push(self.work(self.first_empty(), self.latest()));
    }

    /// The written cell that the way to `cell` starts from.
    pub(super) fn feeding(&self, cell: Cell) -> Vec<Cell> {
        let latest = self.values.len().checked_sub(1).map(cell_at);
        latest.filter(|&latest| latest < cell).into_iter().collect()
    }
}

/// The digit column's heading, then one for each [`Column`]. An unknown q stays a letter.
pub fn headings(divisor: &Divisor, q: Option<&BigInt>) -> [String; 5] {
    let or_letter =
        |value: String, letter: &str| if value.chars().count() > 8 { letter.into() } else { value };
    let reduce = format!("mod {}", or_letter(divisor.to_string(), "d"));
    let q = q.map_or("q".into(), |q| or_letter(Operand(q).to_string(), "q"));
    ["digit".into(), "add".into(), reduce.clone(), format!("× {q}"), reduce]
}

/// From `first` to `last`, both included.
pub(super) fn cells_between(first: Cell, last: Cell) -> impl Iterator<Item = Cell> {
    std::iter::successors(Some(first), |cell| Some(cell.next()))
        .take_while(move |&cell| cell <= last)
}
