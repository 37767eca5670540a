//! A line of text that is being typed.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::keys::Key;
use crate::text::show::{grouped, printable};

#[derive(Debug, Clone)]
pub struct Field {
    text: String,
    /// A byte offset.
    cursor: usize,
    most_chars: usize,
    /// Whether the lines of a paste are one wrapped number, or only the first is wanted.
    joins_lines: bool,
    /// The text was refused. It can still be mended, but typing starts afresh.
    is_refused: bool,
}

/// The part of a field that fits on screen.
pub struct Window {
    pub text: String,
    pub cursor_column: usize,
}

impl Field {
    pub fn new(most_chars: usize) -> Self {
        Self { text: String::new(), cursor: 0, most_chars, joins_lines: false, is_refused: false }
    }

    pub fn joining_lines(self) -> Self {
        Self { joins_lines: true, ..self }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn set(&mut self, text: &str) {
        (self.text, self.cursor) = (text.into(), text.len());
    }

    pub fn offer_back(&mut self, refused: &str) {
        self.set(refused);
        self.is_refused = true;
    }

    pub fn take(&mut self) -> String {
        self.cursor = 0;
        std::mem::take(&mut self.text)
    }

    /// An `Err` is a notice for the user.
    pub fn press(&mut self, key: Key) -> Result<(), String> {
        let (before, after) = self.text.split_at(self.cursor);
        let previous = self.cursor - before.graphemes(true).next_back().map_or(0, str::len);
        let next = self.cursor + after.graphemes(true).next().map_or(0, str::len);
        match key {
            Key::Char(c) => return self.insert(&c.to_string()),
            Key::Left => self.cursor = previous,
            Key::Right => self.cursor = next,
            Key::Home => self.cursor = 0,
            Key::End => self.cursor = self.text.len(),
            Key::Backspace => {
                self.text.replace_range(previous..self.cursor, "");
                self.cursor = previous;
            }
            Key::Delete => self.text.replace_range(self.cursor..next, ""),
            Key::ClearLine => self.set(""),
            _ => {}
        }
        self.is_refused = false;
        Ok(())
    }

    /// A paste never submits anything, whatever line ends it holds.
    pub fn paste(&mut self, pasted: &str) -> Result<(), String> {
        let mut lines = pasted.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());
        if self.joins_lines {
            return self.insert(&lines.map(|line| line.trim_end_matches('\\')).collect::<String>());
        }
        self.insert(lines.next().unwrap_or_default())?;
        lines.next().map_or(Ok(()), |_| Err("Only the first line was pasted.".into()))
    }

    fn insert(&mut self, text: &str) -> Result<(), String> {
        if std::mem::take(&mut self.is_refused) {
            self.set("");
        }
        if self.text.chars().chain(text.chars()).nth(self.most_chars).is_some() {
            return Err(format!(
                "That is past the limit of {} characters.",
                grouped(self.most_chars)
            ));
        }
        let text = printable(text);
        self.text.insert_str(self.cursor, &text);
        self.cursor += text.len();
        Ok(())
    }

    /// At most `width` columns, with the cursor among them.
    pub fn window(&self, width: usize) -> Window {
        let (before, after) = self.text.split_at(self.cursor);
        let mut used = 0;
        let mut fits = |grapheme: &&str, room: usize| {
            let fits = used + grapheme.width() <= room;
            used += if fits { grapheme.width() } else { 0 };
            fits
        };
        let left = before.graphemes(true).rev().take_while(|g| fits(g, width.saturating_sub(1)));
        let left = &before[before.len() - left.map(str::len).sum::<usize>()..];
        let right: String = after.graphemes(true).take_while(|g| fits(g, width)).collect();
        Window { cursor_column: left.width(), text: format!("{left}{right}") }
    }
}
