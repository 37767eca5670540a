//! One exercise as a page shows it: blank on a worksheet, or worked with its wrong tries.

use std::collections::HashMap;

use divtutor::engine::{BigInt, Column};

use crate::{
    exercise::{Exercise, Task},
    text::{
        show::{Signed, one_line, tenths},
        spreadsheet::optional,
    },
    tutor::{Cell, Figure, Level, Mark, Tutor, sheet::headings},
};

#[derive(Debug, Default)]
pub struct ExerciseView {
    pub number: usize,
    pub title: Option<String>,
    pub note: Option<String>,
    pub rule: Option<String>,
    pub table: Option<TableView>,
    /// The questions outside the table: all of them when blank, the missed ones when worked.
    pub before: Vec<LineView>,
    pub after: Vec<LineView>,
    pub closing: Option<String>,
    pub remark: Option<String>,
}

#[derive(Debug)]
pub struct TableView {
    pub headings: [String; 5],
    pub rows: Vec<RowView>,
}

#[derive(Debug)]
pub struct RowView {
    pub digit: String,
    pub cells: [CellView; 4],
}

#[derive(Debug, Default)]
pub struct CellView {
    pub value: String,
    pub wrong: Vec<String>,
    pub hinted: bool,
    /// A CSS class: `c`, `unused`, or none.
    pub role: &'static str,
}

#[derive(Debug)]
pub struct LineView {
    pub label: String,
    pub cell: CellView,
}

impl CellView {
    fn of(mark: Option<&Mark>) -> Self {
        let wrong = mark.iter().flat_map(|mark| &mark.wrong_tries);
        Self {
            wrong: wrong.map(|wrong| one_line(&wrong.typed)).collect(),
            hinted: mark.is_some_and(|mark| mark.hints > 0),
            ..Self::default()
        }
    }
}

impl TableView {
    /// `digits` are units first.
    fn new(headings: [String; 5], digits: &[BigInt], view: impl Fn(Cell) -> CellView) -> Self {
        let c = Cell { row: digits.len() - 1, column: Column::Reduced };
        let view = |cell| match cell {
            _ if cell == c => CellView { role: "c", ..view(cell) },
            _ if cell > c || cell < Cell::FIRST => {
                CellView { role: "unused", ..CellView::default() }
            }
            _ => view(cell),
        };
        let row = |(row, digit)| RowView {
            digit: Signed(digit).to_string(),
            cells: Column::ALL.map(|column| view(Cell { row, column })),
        };
        Self { headings, rows: digits.iter().enumerate().map(row).collect() }
    }
}

impl ExerciseView {
    pub fn worked(number: usize, task: &dyn Task, tutor: &Tutor) -> Self {
        let marks = || tutor.marks().iter();
        let missed = marks().filter(|(_, mark)| mark.cell.is_none() && !mark.is_right_first_time());
        let missed = missed.map(|(key, mark)| LineView {
            label: format!("{key}:"),
            cell: CellView::of(Some(mark)),
        });
        let remark = tutor.score().map(|score| {
            let score = match tutor.is_finished() {
                true => format!("score {}", tenths(score * 100.0)),
                false => "unfinished".into(),
            };
            let opened = if tutor.was_opened() { ", opened into cells" } else { "" };
            format!("{score}, {}{opened}", tutor.first_level())
        });
        let (title, closing) = (task.title(), tutor.closing());
        let mut view =
            Self { number, title, after: missed.collect(), closing, remark, ..Self::default() };
        match tutor.figure() {
            Some(Figure::Table(table)) => {
                let at: HashMap<_, _> =
                    marks().filter_map(|(_, mark)| Some((mark.cell?, mark))).collect();
                let (sheet, by) = (&table.sheet, table.sheet.multiplier());
                let cell = |cell| CellView {
                    value: optional(sheet.get(cell).map(Signed)),
                    ..CellView::of(at.get(&cell).copied())
                };
                view.table = Some(TableView::new(
                    headings(by.divisor(), Some(by.q())),
                    sheet.digits(),
                    cell,
                ));
                view.rule = Some(table.rule);
            }
            None => {}
        }
        view
    }

    pub fn answer(number: usize, exercise: &Exercise) -> Self {
        Self::worked(number, &*exercise.task, &Tutor::worked(exercise.task.script()))
    }

    /// A worked example stays worked.
    pub fn blank(number: usize, exercise: &Exercise) -> Self {
        let note = exercise.note.as_deref().map(String::from);
        if !exercise.asks_anything() {
            return Self { note, ..Self::answer(number, exercise) };
        }
        let blanks = exercise.task.blanks(exercise.support.level_or(Level::Cells));
        let lines = |labels: Vec<String>| {
            labels.into_iter().map(|label| LineView { label, cell: CellView::default() }).collect()
        };
        let table = blanks.table.map(|table| {
            let digits: Vec<_> = table.places.as_slice().iter().rev().cloned().collect();
            TableView::new(table.headings, &digits, |_| CellView::default())
        });
        let (before, after) = (lines(blanks.before), lines(blanks.after));
        let (title, rule) = (exercise.task.title(), blanks.given);
        Self { number, title, note, rule, table, before, after, ..Self::default() }
    }
}
