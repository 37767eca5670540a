//! Hand-ins, grading, gradebooks and worksheets.

mod collect;
mod grade;
pub mod gradebook;
mod handin;
pub mod html;
mod report;
mod roster;
mod tables;
mod transcript;
mod views;

use collect::Collected;
pub use collect::collect;
pub use handin::{HandIn, HandInError};
pub use report::Report;
pub use roster::Roster;

#[cfg(test)]
mod tests;
