//! Lining text up in columns, by the width that it has on a terminal.

use unicode_width::UnicodeWidthStr;

#[derive(Debug, Clone, Copy)]
pub enum Align {
    Left,
    Right,
}

/// One line for each row, with two spaces between columns.
pub fn lines<const N: usize>(
    aligns: [Align; N],
    rows: impl IntoIterator<Item = [String; N]>,
) -> Vec<String> {
    let rows: Vec<_> = rows.into_iter().collect();
    let widths: [usize; N] =
        std::array::from_fn(|at| rows.iter().map(|row| row[at].width()).max().unwrap_or(0));
    let line = |row: &[String; N]| {
        let cells: [String; N] = std::array::from_fn(|at| padded(&row[at], widths[at], aligns[at]));
        cells.join("  ").trim_end().to_string()
    };
    rows.iter().map(line).collect()
}

pub fn padded(text: &str, width: usize, align: Align) -> String {
    let space = " ".repeat(width.saturating_sub(text.width()));
    match align {
        Align::Left => format!("{text}{space}"),
        Align::Right => format!("{space}{text}"),
    }
}

/// Wraps prose. A line that starts with a space is laid out by hand, and stays as it is if it fits.
pub fn wrapped(text: &str, width: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for line in text.split('\n') {
        let words = line.trim_start();
        let indent = &line[..line.len() - words.len()];
        let indent = if indent.width() < width / 2 { indent } else { "" };
        if line.width() <= width {
            lines.push(line.into());
        } else {
            let options = textwrap::Options::new(width.max(1))
                .initial_indent(indent)
                .subsequent_indent(indent);
            lines.extend(textwrap::wrap(words, options).into_iter().map(String::from));
        }
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wide_and_combining_characters_line_up() {
        let rows = [["李雷", "1"], ["Zoe\u{308}", "22"]].map(|row| row.map(String::from));
        assert_eq!(lines([Align::Left, Align::Right], rows), ["李雷   1", "Zoe\u{308}   22"]);
    }
}
