//! A frame as styled lines. Only the lines that differ from the last frame are turned into
//! cells, which is most of the cost of a key.

use std::io::{self, Write};

use ratatui::{
    backend::{Backend, ClearType, CrosstermBackend},
    buffer::Buffer,
    layout::{Position, Rect, Size},
    text::Line,
    widgets::Widget,
};

use super::Look;

#[derive(Debug, Clone, Default, PartialEq)]
struct Row {
    area: Rect,
    line: Line<'static>,
}

#[derive(Debug)]
pub struct Picture {
    size: Size,
    look: Look,
    rows: Vec<Row>,
    pub cursor: Option<Position>,
}

impl Picture {
    pub fn new(size: Size, look: Look) -> Self {
        Self { size, look, rows: vec![Row::default(); size.height.into()], cursor: None }
    }

    /// Writes on the top line of `area`.
    pub fn put(&mut self, area: Rect, line: Line<'static>) {
        if let Some(row) = self.rows.get_mut(usize::from(area.y)) {
            *row = Row { area: Rect { height: 1, ..area }, line };
        }
    }

    pub fn cells_of(&self, y: u16) -> Buffer {
        let mut cells = Buffer::empty(Rect::new(0, y, self.size.width, 1));
        if let Some(Row { area, line }) = self.rows.get(usize::from(y)) {
            line.render(*area, &mut cells);
        }
        self.look.apply(&mut cells);
        cells
    }

    /// Turns a terminal that shows `shown`, or anything at all if that is `None`, into this.
    pub fn paint(&self, shown: Option<&Self>, output: impl Write) -> io::Result<()> {
        let mut backend = CrosstermBackend::new(output);
        let blank = Self::new(self.size, self.look);
        let shown = match shown.filter(|shown| shown.size == self.size) {
            Some(shown) => shown,
            None => backend.clear_region(ClearType::All).map(|()| &blank)?,
        };
        for (y, (old, new)) in (0..).zip(shown.rows.iter().zip(&self.rows)) {
            if old != new {
                backend.draw(shown.cells_of(y).diff(&self.cells_of(y)).into_iter())?;
            }
        }
        match self.cursor {
            Some(cursor) => {
                backend.set_cursor_position(cursor).and_then(|()| backend.show_cursor())
            }
            None => backend.hide_cursor(),
        }
    }
}
