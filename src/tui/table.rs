//! The question and its table. Only the rows and digits on show are looked at, so a frame
//! costs the same for 10,000 digits as for four.

use divtutor::engine::Column;
use ratatui::{
    prelude::*,
    widgets::{Row, Table},
};

use super::{
    theme,
    widgets::{extent, prose},
};
use crate::{
    practice::view::{ExerciseScene, Step},
    text::show::{Signed, elided},
    tutor::{
        Cell, Figure, Level, Sheet,
        figure::{Caption, Digits, Feeding, TableFigure},
        sheet::headings,
    },
};

const MOST_TITLE_LINES: usize = 3;
const NARROWEST_COLUMN: usize = 9;
const NARROWEST_DIGITS: usize = 7;
const MARKER_WIDTH: usize = 2;
const BRACKETS_WIDTH: usize = 4;

pub struct TableView<'a> {
    scene: &'a ExerciseScene,
    table: Option<&'a TableFigure>,
    /// What the cell in play shows.
    typed: String,
    width: usize,
}

impl<'a> TableView<'a> {
    pub fn new(scene: &'a ExerciseScene, typed: &str, width: u16) -> Self {
        let typed = match &scene.step {
            Step::Watching { answer, .. } => answer.to_string(),
            Step::Asking(_) if !typed.is_empty() && typed.is_ascii() => typed.into(),
            Step::Asking(_) | Step::Reading | Step::Finished { .. } => "?".into(),
        };
        let table = scene.figure.as_ref().and_then(Figure::table);
        Self { scene, table, typed, width: width.into() }
    }

    /// In a mental test the table appears only afterwards.
    fn sheet(&self) -> Option<&'a Sheet> {
        let is_hidden = |sheet: &&Sheet| {
            self.scene.level == Level::Mental && sheet.first_empty() == Cell::FIRST
        };
        self.table.map(|table| &*table.sheet).filter(|sheet| !is_hidden(sheet))
    }

    fn cell_in_play(&self) -> Option<Cell> {
        self.table?.asked
    }

    /// The row to keep in view.
    fn row_in_play(&self, sheet: &Sheet) -> usize {
        match self.cell_in_play() {
            Some(_) if self.scene.level == Level::Mental => sheet.first_empty().row,
            cell => cell.unwrap_or(sheet.c_cell()).row,
        }
    }

    pub fn row_count(&self) -> usize {
        self.sheet().map_or(0, |sheet| sheet.digits().len())
    }

    /// The question, a pointer to the digit in play, and q.
    pub fn title(&self) -> Vec<Line<'static>> {
        let mut lines = match self.sheet().and_then(|sheet| self.pointing_title(sheet)) {
            Some(lines) => lines.into(),
            None => {
                let title = &self.scene.title;
                let title = title
                    .as_ref()
                    .map_or("".into(), |title| elided(title, MOST_TITLE_LINES * self.width));
                prose(&title, extent(self.width), theme::STRONG)
            }
        };
        if let Some(table) = self.table {
            let short = format!("q = {}", Signed(table.sheet.multiplier().q()));
            let beside = self.width.saturating_sub(lines.first().map_or(0, Line::width));
            let fitting = [table.rule.clone(), short.clone()]
                .into_iter()
                .find(|rule| rule.chars().count() + 3 <= beside);
            match (fitting, lines.first_mut()) {
                (Some(rule), Some(first)) => first
                    .push_span(Span::styled(format!("{rule:>beside$}"), theme::PLAIN.not_bold())),
                _ => lines.push(Line::raw(elided(&short, self.width).into_owned())),
            }
        }
        lines
    }

    fn pointing_title(&self, sheet: &Sheet) -> Option<[Line<'static>; 2]> {
        let Caption { before, digits, after } = &self.table?.caption;
        let after = elided(after, self.width * 2 / 3);
        let room = self.width.saturating_sub(before.chars().count() + after.chars().count()).max(5);
        let text_of = |row: usize| match *digits {
            Digits::WithGap(gap) if gap == row => "?".into(),
            Digits::Shuffled => {
                elided(&Signed(&sheet.digits()[row]).to_string(), 9).into_owned()
                    + if row > 0 { ", " } else { "" }
            }
            Digits::Ordinary | Digits::WithGap(_) => sheet.digits()[row].to_string(),
        };
        let row = self.row_in_play(sheet);
        let [high, low] = neighbours(row, sheet.digits().len(), room, text_of);
        let is_pointing = self.cell_in_play().is_some() && self.scene.level != Level::Mental;
        let (own, indent) = (text_of(row), before.chars().count() + high.chars().count());
        let (digit, comma) = own.split_at(own.find(',').unwrap_or(own.len()));
        let digit = Span::styled(
            digit.to_string(),
            if is_pointing { theme::SELECTED } else { theme::STRONG },
        );
        let strong = |text| Span::styled(text, theme::STRONG);
        let pointer = if is_pointing { format!("{:indent$}▲", "") } else { String::new() };
        Some([
            Line::from(vec![
                strong(format!("{before}{high}")),
                digit,
                strong(format!("{comma}{low}{after}")),
            ]),
            Line::styled(pointer, theme::ACCENT),
        ])
    }

    /// The headings, and the rows that fit round the one in play.
    pub fn draw(&self, frame: &mut Frame, area: Rect) {
        let Some(sheet) = self.sheet() else { return };
        let room = usize::from(area.height.saturating_sub(1));
        let (count, by) = (sheet.digits().len(), sheet.multiplier());
        let first = (self.row_in_play(sheet) + 1 + usize::from(room > 2))
            .saturating_sub(room)
            .min(count.saturating_sub(room));
        let shown = first..(first + room).min(count);
        let widths = self.widths(sheet, shown.clone());
        let headings = headings(by.divisor(), Some(by.q())).into_iter().zip(widths);
        let mut heading = vec![Line::default()];
        heading.extend(headings.map(|(text, width)| entry(&text, width, theme::PLAIN)));
        let place = format!("row {} of {count}", self.row_in_play(sheet) + 1);
        let spare = self.width.saturating_sub(MARKER_WIDTH + widths.iter().sum::<usize>());
        heading.extend(
            (count > room && place.len() <= spare).then(|| Line::styled(place, theme::QUIET)),
        );
        let marker = |row: usize| {
            match row {
                _ if self.table.is_some_and(|table| table.is_given) => {
                    return (row + 1).to_string();
                }
                _ if self.cell_in_play().is_some_and(|cell| cell.row == row) => "▸ ",
                _ if row == shown.start && row > 0 => "↑ ",
                _ if row + 1 == shown.end && shown.end < count => "↓ ",
                _ => "  ",
            }
            .to_string()
        };
        let rows = shown.clone().map(|row| self.row(sheet, row, marker(row), widths));
        let columns = [MARKER_WIDTH].into_iter().chain(widths).chain([spare]).map(extent);
        frame.render_widget(
            Table::new(rows, columns).header(Row::new(heading)).column_spacing(0),
            area,
        );
    }

    /// From the largest value that each column can hold, so that columns never move.
    fn widths(&self, sheet: &Sheet, shown: std::ops::Range<usize>) -> [usize; 5] {
        let length = |value: &dyn ToString| value.to_string().len();
        let (d, q) = (length(sheet.multiplier().divisor()), length(sheet.multiplier().q()));
        let digit = sheet.digits()[shown].iter().map(|digit| length(digit)).max().unwrap_or(1);
        let headings = headings(sheet.multiplier().divisor(), Some(sheet.multiplier().q()));
        let longest = [digit, d.max(digit) + 2, d + 1, d + q + 1, d + 1];
        let mut widths: [usize; 5] = std::array::from_fn(|at| {
            (longest[at] + BRACKETS_WIDTH)
                .max(headings[at].chars().count() + 2 + usize::from(at > 0))
                .max(if at == 0 { NARROWEST_DIGITS } else { NARROWEST_COLUMN })
        });
        while widths.iter().sum::<usize>() + MARKER_WIDTH > self.width
            && let Some(widest) =
                widths.iter_mut().max().filter(|widest| **widest > BRACKETS_WIDTH + 1)
        {
            *widest -= 1;
        }
        widths
    }

    fn row(&self, sheet: &Sheet, row: usize, marker: String, widths: [usize; 5]) -> Row<'a> {
        let (in_play, feeding) =
            (self.cell_in_play(), self.table.map_or(Feeding::Hidden, |table| table.feeding));
        let takes_digit = |cell: Cell| {
            sheet.first_empty() <= Cell { row, column: Column::Sum }.max(Cell::FIRST)
                && cell.row == row
        };
        let mut line = vec![Line::styled(marker, theme::ACCENT)];
        let style = if in_play.is_some_and(takes_digit) && feeding != Feeding::Hidden {
            theme::FEEDING
        } else {
            theme::STRONG
        };
        line.push(entry(&Signed(&sheet.digits()[row]).to_string(), widths[0], style));
        for (column, &width) in Column::ALL.into_iter().zip(&widths[1..]) {
            let cell = Cell { row, column };
            let style = match cell {
                _ if feeding == Feeding::Cell(cell) => theme::FEEDING,
                _ if cell == sheet.c_cell() => theme::ACCENT,
                _ if cell > sheet.c_cell() => theme::QUIET,
                _ => theme::PLAIN,
            };
            let value = sheet.get(cell).map_or(String::new(), |value| Signed(value).to_string());
            let named = format!("C = {value}");
            let is_c = cell == sheet.c_cell() && !value.is_empty();
            line.push(if in_play == Some(cell) {
                let typed = elided(&self.typed, width - BRACKETS_WIDTH).into_owned();
                let [open, close] = ["[ ", " ]"].map(|text| Span::styled(text, theme::ACCENT));
                Line::from(vec![open, Span::styled(typed, theme::STRONG), close]).right_aligned()
            } else if is_c && named.chars().count() < width - 1 {
                entry(&named, width, style)
            } else {
                entry(&value, width, style)
            });
        }
        Row::new(line)
    }
}

/// One cell, right-aligned, with room after it for the bracket of the cell in play.
fn entry(text: &str, width: usize, style: Style) -> Line<'static> {
    (Span::styled(elided(text, width - 2).into_owned(), style) + Span::raw("  ")).right_aligned()
}

/// As much of the number on either side of `row` as fits in `room`, higher places first.
fn neighbours(
    row: usize,
    count: usize,
    room: usize,
    text_of: impl Fn(usize) -> String,
) -> [String; 2] {
    let (mut high, mut low) = (String::new(), String::new());
    let (mut above, mut below) = (row + 1, row);
    // Two columns are kept for the marks that say there is more.
    let mut left = room.saturating_sub(text_of(row).chars().count() + 2);
    let mut take = |text: String| {
        left = left.checked_sub(text.chars().count())?;
        Some(text)
    };
    loop {
        let higher = (above < count).then(|| take(text_of(above))).flatten();
        let lower = (below > 0).then(|| take(text_of(below - 1))).flatten();
        if higher.is_none() && lower.is_none() {
            let more = |is_cut| if is_cut { "…" } else { "" };
            return [more(above < count).to_string() + &high, low + more(below > 0)];
        }
        if let Some(higher) = higher {
            (above, high) = (above + 1, higher + &high);
        }
        if let Some(lower) = lower {
            (below, low) = (below - 1, low + &lower);
        }
    }
}
