use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::{Divisor, Error};

/// The most digits that are taken in one step: 10¹⁶ times a 64-bit remainder fits in 128 bits.
const STEP: usize = 16;

/// The remainder of a number that arrives in pieces, highest digits first, in constant memory.
///
/// ```
/// use divtutor::engine::{Divisor, RunningRemainder};
///
/// let mut running = RunningRemainder::new(&Divisor::new(7)?);
/// running.push(b"39")?;
/// running.push(b"42")?;
/// assert_eq!(running.remainder(), 1.into());
/// assert!(running.push(b"4x").is_err());
/// # Ok::<(), divtutor::engine::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct RunningRemainder(Width);

#[derive(Debug, Clone)]
enum Width {
    Word { divisor: u64, remainder: u64 },
    Big { divisor: BigInt, remainder: BigInt },
}

impl RunningRemainder {
    /// Starts with no digits, and so with remainder 0.
    pub fn new(divisor: &Divisor) -> Self {
        Self(match divisor.value().to_u64() {
            Some(divisor) => Width::Word { divisor, remainder: 0 },
            None => Width::Big { divisor: divisor.value().clone(), remainder: BigInt::ZERO },
        })
    }

    /// Appends ASCII digits. If any byte is no digit, nothing is appended.
    pub fn push(&mut self, digits: &[u8]) -> Result<(), Error> {
        if !are_digits(digits) {
            return Err(Error::NotDigits);
        }
        match &mut self.0 {
            Width::Word { divisor, remainder } => {
                for step in digits.chunks(STEP) {
                    let shifted = u128::from(*remainder) * u128::from(scale(step));
                    let next = (shifted + u128::from(value(step))) % u128::from(*divisor);
                    *remainder = next as u64;
                }
            }
            Width::Big { divisor, remainder } => {
                // Dividing allocates, so it is done once for many steps.
                for block in digits.chunks(STEP * 16) {
                    for step in block.chunks(STEP) {
                        *remainder *= scale(step);
                        *remainder += value(step);
                    }
                    *remainder %= &*divisor;
                }
            }
        }
        Ok(())
    }

    /// The remainder of all the digits so far.
    pub fn remainder(&self) -> BigInt {
        match &self.0 {
            Width::Word { remainder, .. } => (*remainder).into(),
            Width::Big { remainder, .. } => remainder.clone(),
        }
    }
}

/// Checks eight bytes at once: a digit's high half is 3, and still is after adding 6.
fn are_digits(bytes: &[u8]) -> bool {
    const EACH: u64 = 0x0101_0101_0101_0101;
    let has_threes = |word: u64| word & (0xf0 * EACH) == 0x30 * EACH;
    let (words, rest) = bytes.as_chunks();
    let mut words = words.iter().map(|&word| u64::from_le_bytes(word));
    words.all(|word| has_threes(word) && has_threes(word + 6 * EACH))
        && rest.iter().all(u8::is_ascii_digit)
}

fn scale(step: &[u8]) -> u64 {
    const FULL: u64 = 10u64.pow(STEP as u32);
    match step.len() {
        STEP => FULL,
        length => 10u64.pow(length as u32),
    }
}

fn value(step: &[u8]) -> u64 {
    match step.as_chunks() {
        ([high, low], []) => eight_digits(*high) * 100_000_000 + eight_digits(*low),
        _ => step.iter().fold(0, |n, b| n * 10 + u64::from(b - b'0')),
    }
}

/// Reads eight digits in one word, joining neighbours into pairs, then fours, then all eight.
fn eight_digits(digits: [u8; 8]) -> u64 {
    let ones = u64::from_le_bytes(digits) & 0x0f0f_0f0f_0f0f_0f0f;
    let pairs = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    (fours * 10_000 + (fours >> 32)) & 0xffff_ffff
}
