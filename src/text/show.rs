//! Making text safe for a terminal, and the small pieces of English that messages share.

use std::{borrow::Cow, fmt};

use divtutor::engine::{BigInt, Places};
use num_traits::Signed as _;

/// Replaces whatever a terminal would obey instead of showing. Newlines stay.
pub fn printable(text: &str) -> Cow<'_, str> {
    let is_unsafe = |c: char| {
        (c.is_control() && c != '\n')
            || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    if !text.contains(is_unsafe) {
        return text.into();
    }
    let replace = |c| match c {
        '\t' => ' ',
        c if is_unsafe(c) => char::REPLACEMENT_CHARACTER,
        c => c,
    };
    text.chars().map(replace).collect()
}

/// [`printable`], on one line, with single spaces.
pub fn one_line(text: &str) -> String {
    let words: Vec<_> = text.split_whitespace().map(printable).collect();
    words.join(" ")
}

/// Cuts the middle out of text that has more than `most` characters.
pub fn elided(text: &str, most: usize) -> Cow<'_, str> {
    let count = text.chars().count();
    if count <= most {
        return text.into();
    }
    let tail = most / 2;
    let head = most.saturating_sub(tail + 1);
    let start = text.chars().take(head);
    start.chain(['…']).chain(text.chars().skip(count - tail)).collect()
}

/// What someone typed, short and safe enough to repeat in a message.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", one_line(&elided(text, 40)))
}

/// Which symbols the terminal can show.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Charset {
    Unicode,
    Ascii,
}

impl Charset {
    /// Spells the program's own symbols for this terminal. Letters of names are left alone.
    pub fn spell(self, text: &str) -> Cow<'_, str> {
        if self == Self::Unicode || text.is_ascii() {
            return text.into();
        }
        let mut ascii = String::with_capacity(text.len());
        for c in text.chars() {
            match ascii_for(c) {
                Some(spelling) => ascii.push_str(spelling),
                None => ascii.push(c),
            }
        }
        ascii.into()
    }
}

/// Every spelling but the arrows' is one cell wide, like its symbol, so columns stay in line.
fn ascii_for(symbol: char) -> Option<&'static str> {
    Some(match symbol {
        '×' | '✗' => "x",
        '÷' => "/",
        '−' | '–' | '·' | '─' => "-",
        '…' => "~",
        '▸' | '→' => ">",
        '▲' | '↑' => "^",
        '↓' => "v",
        '✓' => "+",
        '■' | '█' | '▇' => "#",
        '▆' | '▅' | '▄' => "=",
        '▃' | '▂' | '▁' => "_",
        '□' | '░' => ".",
        '│' | '┃' | '╻' | '╹' | '┣' | '┫' => "|",
        '━' | '╺' | '╸' => "-",
        '┏' | '┓' => ".",
        '┗' | '┛' | '┻' => "'",
        '╭' | '╮' | '╰' | '╯' | '├' | '┤' | '┬' | '┴' | '┼' => "+",
        '•' | '●' => "*",
        '○' => "o",
        '◆' => "@",
        '▼' => "v",
        '←' => "<",
        char::REPLACEMENT_CHARACTER => "?",
        _ => return None,
    })
}

/// An integer with a true minus sign.
pub struct Signed<'a>(pub &'a BigInt);

impl fmt::Display for Signed<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.0.is_negative() { "−" } else { "" };
        match u64::try_from(self.0.magnitude()) {
            // A big integer allocates to print even one digit, and a school's report has millions.
            Ok(small) => write!(f, "{sign}{small}"),
            Err(_) => write!(f, "{sign}{}", self.0.magnitude()),
        }
    }
}

/// [`Signed`], for a small integer.
pub fn signed(value: i64) -> String {
    Signed(&value.into()).to_string()
}

/// An integer after an operator, in brackets if it is negative.
pub struct Operand<'a>(pub &'a BigInt);

impl fmt::Display for Operand<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_negative() { write!(f, "({})", Signed(self.0)) } else { self.0.fmt(f) }
    }
}

/// "(−1, 25, 4)"
pub fn bracketed(places: &Places) -> String {
    let places: Vec<_> = places.as_slice().iter().map(|place| Signed(place).to_string()).collect();
    format!("({})", places.join(", "))
}

/// "10,000".
pub fn grouped(count: usize) -> String {
    let digits = count.to_string();
    let groups = digits.as_bytes().rchunks(3).rev();
    let groups: Vec<_> = groups.map(String::from_utf8_lossy).collect();
    groups.join(",")
}

/// Rounds a score or a rate to the one decimal that reports show.
pub fn tenths(value: f64) -> f64 {
    (value * 10.0).round() / 10.0
}

/// "■■□□□"
pub fn bar(filled: usize, cells: usize) -> String {
    "■".repeat(filled) + &"□".repeat(cells.saturating_sub(filled))
}

/// The runs of letters and digits, from which file names and ids are made.
pub fn words(text: &str) -> Vec<&str> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect()
}

/// "1 row", "2 rows".
pub fn counted(count: usize, noun: &str) -> String {
    let plural = if count == 1 { "" } else { "s" };
    format!("{} {noun}{plural}", grouped(count))
}

/// "1, 4 or 7", for the conjunction "or".
pub fn listed(items: impl IntoIterator<Item = impl fmt::Display>, conjunction: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match items.split_last() {
        None => String::new(),
        Some((only, [])) => only.clone(),
        Some((last, rest)) => format!("{} {conjunction} {last}", rest.join(", ")),
    }
}

/// An error's "cause: cure" as a sentence.
pub fn sentence(message: impl fmt::Display) -> String {
    let mut text = message.to_string();
    if !text.starts_with("q ")
        && let Some(first) = text.get_mut(..1)
    {
        first.make_ascii_uppercase();
    }
    text + "."
}

/// The known word that `word` is most likely a misspelling of.
pub fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word: String = word.chars().take(40).collect();
    known
        .into_iter()
        .map(|candidate| (strsim::damerau_levenshtein(&word, candidate), candidate))
        .filter(|(distance, candidate)| *distance <= candidate.len().div_ceil(3))
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, candidate)| candidate)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn control_sequences_become_visible() {
        assert_eq!(printable("a\x1b[2J\u{9b}\u{202e}\tb\n"), "a�[2J�� b\n");
    }

    #[test]
    fn eliding_keeps_both_ends() {
        assert_eq!(elided("1234567890", 7), "123…890");
        assert_eq!(elided("1234567", 7), "1234567");
    }

    #[test]
    fn ascii_leaves_names_alone() {
        assert_eq!(Charset::Ascii.spell("Zoë: 3 × −2"), "Zoë: 3 x -2");
    }
}
