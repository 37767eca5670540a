//! Lines written down an area, top to bottom. Whatever does not fit is left out.

use ratatui::{
    layout::{Position, Rect},
    style::Style,
    text::{Line, Span},
};
use unicode_width::UnicodeWidthStr;

use super::{field::Field, picture::Picture, theme};
use crate::text::columns::{self, Align};

pub struct Canvas<'a> {
    picture: &'a mut Picture,
    /// What is still free.
    area: Rect,
}

pub fn styled_lines(text: &str, width: usize, style: Style) -> Vec<Line<'static>> {
    columns::wrapped(text, width).into_iter().map(|line| Line::styled(line, style)).collect()
}

impl<'a> Canvas<'a> {
    pub fn new(picture: &'a mut Picture, area: Rect) -> Self {
        Self { picture, area }
    }

    pub fn width(&self) -> usize {
        self.area.width.into()
    }

    pub fn rows_left(&self) -> usize {
        self.area.height.into()
    }

    pub fn line(&mut self, line: impl Into<Line<'static>>) {
        if self.area.height > 0 {
            self.picture.put(self.area, line.into());
            self.area.y += 1;
            self.area.height -= 1;
        }
    }

    pub fn lines(&mut self, lines: impl IntoIterator<Item = Line<'static>>) {
        lines.into_iter().take(self.rows_left()).for_each(|line| self.line(line));
    }

    pub fn gap(&mut self) {
        self.line("");
    }

    pub fn text(&mut self, text: &str, style: Style) {
        self.lines(styled_lines(text, self.width(), style));
    }

    /// `label [ text ]`, with the real cursor in it if it has the focus.
    pub fn field(
        &mut self,
        label: Span<'static>,
        field: &Field,
        placeholder: &str,
        has_focus: bool,
    ) {
        const NARROWEST: usize = 6;
        let start = label.width() + "[ ".len();
        let room = self.width().saturating_sub(start + " ]".len());
        let window = field.window(room);
        let (text, style) = match field.text() {
            "" => (placeholder, theme::QUIET),
            _ => (window.text.as_str(), theme::STRONG),
        };
        if has_focus && self.area.height > 0 && room > 0 {
            let x = self.area.x + (start + window.cursor_column) as u16;
            self.picture.cursor = Some(Position::new(x, self.area.y));
        }
        let brackets = if has_focus { theme::ACCENT } else { theme::QUIET };
        let width = (text.width() + 1).max(NARROWEST).min(room);
        let text = Span::styled(columns::padded(text, width, Align::Left), style);
        self.line(vec![label, Span::styled("[ ", brackets), text, Span::styled(" ]", brackets)]);
    }

    /// A list with one row selected, scrolled to keep that row in view.
    pub fn menu(&mut self, rows: &[String], selected: usize) {
        let room = self.rows_left().max(1);
        let first = selected.saturating_sub(room / 2).min(rows.len().saturating_sub(room));
        let width = rows.iter().map(|row| row.width()).max().unwrap_or(0);
        for (position, row) in rows.iter().enumerate().skip(first).take(room) {
            let (mark, style) =
                if position == selected { ("▸", theme::SELECTED) } else { (" ", theme::PLAIN) };
            let text = format!(" {} ", columns::padded(row, width, Align::Left));
            self.line(vec![Span::styled(mark, theme::ACCENT), Span::styled(text, style)]);
        }
    }
}
