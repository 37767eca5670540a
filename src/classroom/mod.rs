//! Hand-ins, grading, gradebooks and worksheets.

mod collect;
mod grade;
pub mod gradebook;
mod handin;
mod pages;
mod report;
mod retired;
mod roster;
mod tables;
mod term;
mod transcript;
mod views;
pub mod worksheet;

pub use collect::{Collected, Collector, Detail};
pub use handin::{HandIn, HandInError, Work};
pub use report::Report;
pub use roster::{ColumnChoice, Roster};
pub use term::Term;

#[cfg(test)]
mod tests;
