//! The one reader of whole numbers: answers, arguments and quoted values in lessons.

use divtutor::engine::BigInt;
use unicode_normalization::UnicodeNormalization;

use super::show::grouped;

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum Unreadable {
    #[error("it is empty: type a whole number, such as 25")]
    Empty,
    #[error("it is not a whole number: use digits alone, such as 25")]
    NotANumber,
    #[error("its point could mean a decimal or thousands: leave the point out")]
    AmbiguousPoint,
    #[error("it has a decimal part: use a whole number")]
    Decimal,
    #[error("it is not one number grouped in threes: give one number, in digits alone")]
    BadGrouping,
    #[error("it is past the limit of {} digits: use a shorter one", grouped(*.0))]
    TooLong(usize),
}

pub fn is_group_separator(c: char) -> bool {
    matches!(c, ',' | '_' | '\'' | '’') || c.is_whitespace()
}

/// Folds the look-alikes that keyboards and word processors produce into ASCII.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.trim().into();
    }
    let mut folded = String::new();
    for c in text.chars() {
        match c {
            '−' | '–' | '—' | '‐' | '‑' | '‒' => folded.push('-'),
            '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' => {}
            // Only the full-width forms: wider folding would read 2⁵ as 25.
            '\u{ff01}'..='\u{ff5e}' => folded.extend(c.nfkc()),
            _ => folded.push(c),
        }
    }
    folded.trim().into()
}

pub fn read(text: &str, max_digits: usize) -> Result<BigInt, Unreadable> {
    // Nearly every answer is a few plain digits, and grading a school reads millions.
    if let (Ok(small), true) = (text.parse::<i64>(), text.len() <= max_digits) {
        return Ok(small.into());
    }
    let folded = fold(text);
    if folded.is_empty() {
        return Err(Unreadable::Empty);
    }
    let text = folded.strip_prefix('=').unwrap_or(&folded).trim_start();
    let text =
        text.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).map_or(text, str::trim);
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text).trim_start();
    let digits = ungrouped(whole_part(unsigned)?)?;
    let significant = digits.trim_start_matches('0');
    if significant.len() > max_digits {
        return Err(Unreadable::TooLong(max_digits));
    }
    let size: BigInt = significant.parse().unwrap_or_default();
    Ok(if text.starts_with('-') { -size } else { size })
}

fn whole_part(text: &str) -> Result<&str, Unreadable> {
    let Some((whole, fraction)) = text.split_once('.') else {
        return Ok(text);
    };
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    if !fraction.split('.').all(is_digits) {
        Err(Unreadable::NotANumber)
    } else if fraction.split('.').all(|group| group.len() == 3) {
        Err(Unreadable::AmbiguousPoint)
    } else if fraction.bytes().all(|byte| byte == b'0') {
        Ok(whole)
    } else {
        Err(Unreadable::Decimal)
    }
}

/// Accepts groups of three, and the Indian grouping in twos before a last three.
fn ungrouped(text: &str) -> Result<String, Unreadable> {
    let groups = || text.split(is_group_separator);
    if !groups().all(|group| !group.is_empty() && group.bytes().all(|b| b.is_ascii_digit())) {
        return Err(Unreadable::NotANumber);
    }
    let mut sizes = groups().map(str::len);
    if let (Some(first), Some(last)) = (sizes.next(), sizes.next_back()) {
        let fits = |size| first <= size && sizes.clone().all(|middle| middle == size);
        if last != 3 || !(fits(3) || fits(2)) {
            return Err(Unreadable::BadGrouping);
        }
    }
    Ok(groups().collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_refusal_names_its_cause() {
        for (typed, cause) in [
            (" ", Unreadable::Empty),
            ("2⁵", Unreadable::NotANumber),
            ("--5", Unreadable::NotANumber),
            ("1.234", Unreadable::AmbiguousPoint),
            ("1.000.000", Unreadable::AmbiguousPoint),
            ("2.5", Unreadable::Decimal),
            ("1,23", Unreadable::BadGrouping),
            ("1234,567", Unreadable::BadGrouping),
            ("1,234,56,789", Unreadable::BadGrouping),
            ("123456", Unreadable::TooLong(5)),
        ] {
            assert_eq!(read(typed, 5), Err(cause), "{typed}");
        }
    }

    #[test]
    fn leading_zeros_do_not_count_towards_the_limit() {
        assert_eq!(read("0000012345", 5), Ok(12345.into()));
    }
}
