//! The sizes past which input is refused, so that no file can hang the program.

pub const NUMBER_DIGITS: usize = 10_000;
pub const EXPRESSION_CHARS: usize = 20_000;
pub const EXPRESSION_NUMBERS: usize = 200;
/// Brackets and powers, one within another.
pub const EXPRESSION_DEPTH: usize = 50;
/// For an exponent, and any part of an expression on the way to a shorter number.
pub const WORKING_DIGITS: usize = 20_000;
/// The squarings and multiplications in which `test` reduces powers and factorials.
pub const REDUCTION_STEPS: usize = 1_000_000;
pub const UNKNOWNS: usize = 4;
/// For a divisor, a q and a place of a shuffle.
pub const FACTOR_DIGITS: usize = 100;
/// Room for the longest product, with its digits grouped.
pub const ANSWER_CHARS: usize = 1_000;
pub const NAME_CHARS: usize = 200;
pub const LESSON_MIB: u64 = 4;
pub const LESSON_EXERCISES: usize = 10_000;
pub const LESSON_DIGITS: usize = 1_000_000;
/// Counted roughly, before parsing. There is room for a million places.
pub const LESSON_VALUES: usize = 1_200_000;
/// For a hand-in and a roster.
pub const CLASS_FILE_MIB: u64 = 64;
/// Divisors written out in one list. A range counts as one.
pub const LISTED_DIVISORS: usize = 200;
pub const ROSTER_STUDENTS: usize = 100_000;
pub const ROSTER_CELLS: usize = 10_000_000;
pub const ALIASES_MIB: u64 = 4;
/// What a zip of hand-ins expands to, with any zips inside it.
pub const ZIP_MIB: u64 = 1024;
/// Divisors in one run of `rule`.
pub const RULES: usize = 10_000;
