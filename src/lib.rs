//! One divisibility test for every divisor, on integers of any size.
//!
//! This library is the arithmetic behind the `divtutor` command. Start at [`engine`].

pub mod engine;
