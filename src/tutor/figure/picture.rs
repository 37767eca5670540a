//! The idea behind one step, drawn from the learner's own numbers for a hint or a worked example.
//!
//! A picture holds nothing that it may not yet show. Numbers too long to take in at a glance
//! have no picture, and the words stand alone.

use divtutor::engine::{BigInt, Divisor, Multiplier};

/// How far a picture may go.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reveal {
    /// As far as the second hint, which stops short of the answer.
    Working,
    Answer,
}

impl Reveal {
    pub fn answer<T>(self, answer: T) -> Option<T> {
        (self == Self::Answer).then_some(answer)
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Picture {
    Strip(Strip),
    Multiples(Multiples),
    Weights(Weights),
}

/// The number, if it has few enough digits to draw.
pub fn small(number: &BigInt) -> Option<i64> {
    i64::try_from(number).ok().filter(|number| number.unsigned_abs() < 1_000_000_000)
}

/// A value as whole divisors, and what is left.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Strip {
    pub value: i64,
    pub divisor: i64,
    /// How many whole divisors lie between the value and 0.
    pub wholes: i64,
    /// With the value's sign.
    pub left: Option<i64>,
}

impl Picture {
    pub fn of_reducing(value: &BigInt, divisor: &Divisor, reveal: Reveal) -> Option<Self> {
        let (value, divisor) = (small(value)?, small(divisor.value())?);
        let (wholes, left) = (value.abs() / divisor, reveal.answer(value % divisor));
        Some(Self::Strip(Strip { value, divisor, wholes, left }))
    }
}

/// A stretch of the divisor's times table.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Multiples {
    pub divisor: i64,
    /// How many times, and what that comes to. Those that could lead to q may be held back.
    pub table: Vec<(i64, Option<i64>)>,
    /// The one that ends in 9 or 1, once it is known.
    pub found: Option<i64>,
    /// The ten that it stands next to.
    pub round: Option<i64>,
    pub q: Option<i64>,
}

impl Multiples {
    const SHOWN: i64 = 9;

    /// On the way to the multiple that gives this q.
    pub fn seeking(by: &Multiplier, reveal: Reveal) -> Option<Self> {
        let (divisor, times) = (small(by.divisor().value())?, small(&by.m())?.abs());
        let found = reveal.answer(small(&by.multiple())?.abs());
        let could_do = |times: i64| times % 2 != 0 && times % 5 != 0;
        let entry = |times| (times, (found.is_some() || !could_do(times)).then(|| times * divisor));
        let last = times.max(Self::SHOWN);
        let table = (last - Self::SHOWN + 1..=last).map(entry).collect();
        Some(Self { divisor, table, found, round: None, q: None })
    }

    /// From that multiple on to q.
    pub fn leading_to(by: &Multiplier, reveal: Reveal) -> Option<Self> {
        let (q, table) = (small(by.q())?, Self::seeking(by, Reveal::Answer)?);
        Some(Self { round: Some(q.abs() * 10), q: reveal.answer(q), ..table })
    }
}

/// Each digit over its power of q, highest place first.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Weights {
    pub q: i64,
    /// `None` for a gap.
    pub digits: Vec<Option<i64>>,
    /// As many as are known.
    pub weights: Vec<i64>,
    pub outcome: Weighing,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Weighing {
    /// Each digit times its weight, and their sum.
    Sum { terms: Vec<i64>, total: i64 },
    /// Each weight is reduced by this divisor, on the way to the gap's.
    Reduced(i64),
}

impl Weights {
    pub const MOST_DIGITS: usize = 8;

    /// The weighted sum of a table's digits, which come units first.
    pub fn summed(digits: &[BigInt], q: &BigInt) -> Option<Self> {
        let (digits, q) = (Self::few(digits)?, small(q)?);
        let powers = (0..).take(digits.len()).map(|power| small(&BigInt::from(q).pow(power)));
        let weights: Vec<_> = powers.collect::<Option<_>>()?;
        let terms: Vec<_> = digits.iter().zip(&weights).map(|(digit, by)| digit * by).collect();
        let outcome = Weighing::Sum { total: terms.iter().sum(), terms };
        Some(Self { q, digits: digits.into_iter().map(Some).collect(), weights, outcome })
    }

    /// The weights so far, of a table's digits with a gap in this row.
    pub fn towards_gap(
        digits: &[BigInt],
        gap: usize,
        by: &Multiplier,
        known: impl Iterator<Item = BigInt>,
    ) -> Option<Self> {
        let rows = (0..digits.len()).rev().zip(Self::few(digits)?);
        Some(Self {
            q: small(by.q())?,
            digits: rows.map(|(row, digit)| (row != gap).then_some(digit)).collect(),
            weights: known.map(|weight| small(&weight)).collect::<Option<_>>()?,
            outcome: Weighing::Reduced(small(by.divisor().value())?),
        })
    }

    fn few(digits: &[BigInt]) -> Option<Vec<i64>> {
        (digits.len() <= Self::MOST_DIGITS).then(|| digits.iter().rev().map(small).collect())?
    }
}
