//! The keys that format 1 stored. They read like words, but are never reworded or parsed.

use std::sync::LazyLock;

use super::{Divisors, Lengths};
use crate::tutor::{Cell, Key};

pub const PAGE: Key = Key::named("page");
pub const MOD: Key = Key::named("mod");
pub const LAST_DIGITS: Key = Key::named("last digits");
/// The multiple of d that ends in 9 or 1.
pub const MULTIPLE: Key = Key::named("multiple");
pub const Q: Key = Key::named("q");
pub const VERDICT: Key = Key::named("verdict");
pub const REMAINDER: Key = Key::named("remainder");
/// What 1 in the gap adds to C.
pub const WEIGHT: Key = Key::named("weight");
pub const DIGIT: Key = Key::named("digit");

const USUAL_CELLS: usize = 48;

pub fn cell(cell: Cell) -> Key {
    // Grading a school asks for these tens of millions of times.
    static USUAL: LazyLock<Vec<String>> =
        LazyLock::new(|| (0..USUAL_CELLS).map(Cell::after).map(cell_name).collect());
    let usual = cell.position().and_then(|position| USUAL.get(position));
    usual.map_or_else(|| cell_name(cell).into(), |name| Key::named(name))
}

fn cell_name(cell: Cell) -> String {
    format!("row {} {}", cell.row + 1, cell.column.name())
}

/// One multiplication on the way to the remainder or to the gap's weight, counted from 1.
pub fn link(number: usize) -> Key {
    format!("step {number}").into()
}

/// What a sprint's personal best is filed under.
pub fn sprint(divisors: &Divisors, lengths: Lengths, seconds: u64) -> String {
    format!("by {divisors}, {lengths} digits, {seconds} s")
}
