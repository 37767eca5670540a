//! A list with one row selected, scrolled to keep that row in view.

use ratatui::{
    prelude::*,
    widgets::{List, ListState},
};
use unicode_width::UnicodeWidthStr;

use super::targets::Targets;
use crate::{
    text::columns::{Align, padded},
    tui::theme,
};

pub fn draw(frame: &mut Frame, area: Rect, rows: &[String], selected: usize, targets: &Targets) {
    let width = rows.iter().map(|row| row.width()).fold(0, usize::max);
    // The list's own highlight would run to the edge of the window.
    let items = rows.iter().enumerate().map(|(position, row)| {
        let style = if position == selected { theme::SELECTED } else { theme::PLAIN };
        Span::styled(format!(" {} ", padded(row, width, Align::Left)), style)
    });
    let list = List::new(items)
        .highlight_symbol(Span::styled("▸", theme::ACCENT))
        .scroll_padding(usize::from(area.height / 2));
    let mut state = ListState::default().with_selected(Some(selected));
    frame.render_stateful_widget(list, area, &mut state);
    targets.set((state.offset()..rows.len()).zip(area.rows()));
}
