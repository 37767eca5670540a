//! Text that scrolls when it is too long for its place.

use std::cell::Cell;

use ratatui::text::Line;

use super::{
    canvas::Canvas,
    keys::{self, Action, Binding},
    theme,
};

#[derive(Debug, Default)]
pub struct Pager {
    offset: usize,
    /// What the last frame had room for. Only drawing can know.
    last_offset: Cell<usize>,
    page: Cell<usize>,
}

impl Pager {
    pub fn bindings() -> [Binding; 4] {
        keys::arrows(None)
    }

    pub fn has_more(&self) -> bool {
        self.offset < self.last_offset.get()
    }

    pub fn scroll(&mut self, action: Action) {
        let (offset, page) = (self.offset.min(self.last_offset.get()), self.page.get().max(1));
        self.offset = match action {
            Action::Up => offset.saturating_sub(1),
            Action::Down => offset + 1,
            Action::PageUp => offset.saturating_sub(page),
            Action::PageDown => offset + page,
            _ => offset,
        }
        .min(self.last_offset.get());
    }

    pub fn draw(&self, canvas: &mut Canvas, lines: Vec<Line<'static>>) {
        let overflows = lines.len() > canvas.rows_left();
        let room = (canvas.rows_left() - usize::from(overflows && canvas.rows_left() > 1)).max(1);
        self.last_offset.set(lines.len().saturating_sub(room));
        self.page.set(room);
        let offset = self.offset.min(self.last_offset.get());
        canvas.lines(lines.into_iter().skip(offset).take(room));
        if overflows {
            canvas.line(Line::styled(
                if self.has_more() { "↓ more" } else { "↑ more" },
                theme::ACCENT,
            ));
        }
    }
}
