//! One exercise as a page shows it: blank on a worksheet, or worked with its wrong tries.

use divtutor::engine::Places;

use crate::{
    exercise::{Exercise, Level, Support, Task},
    text::show::{Signed, one_line, tenths},
    tutor::{self, Cell, Column, Mark, Step, Tutor, headings, rule_of, title_of},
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
    fn new(headings: [String; 5], places: &Places, view: impl Fn(Cell) -> CellView) -> Self {
        let c = Cell { row: places.count() - 1, column: Column::Reduced };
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
        Self { headings, rows: places.as_slice().iter().rev().enumerate().map(row).collect() }
    }
}

impl ExerciseView {
    pub fn worked(number: usize, tutor: &Tutor) -> Self {
        let table = tutor.sheet().zip(tutor.task().places()).map(|(sheet, places)| {
            let by = sheet.multiplier();
            TableView::new(headings(by.divisor(), Some(by.q())), &places, |cell| CellView {
                value: sheet.get(cell).map(|value| Signed(value).to_string()).unwrap_or_default(),
                ..CellView::of(tutor.marks().get(Step::Cell(cell)))
            })
        });
        let missed = tutor
            .marks()
            .iter()
            .filter(|(step, mark)| !matches!(step, Step::Cell(_)) && !mark.is_right_first_time());
        let remark = tutor.score().map(|score| {
            let score = if tutor.is_finished() {
                format!("score {}", tenths(score * 100.0))
            } else {
                "unfinished".into()
            };
            let opened = if tutor.was_opened() { ", opened into cells" } else { "" };
            format!("{score}, {}{opened}", tutor.record().level.name())
        });
        Self {
            number,
            title: title_of(tutor.task()),
            rule: tutor.sheet().map(|sheet| rule_of(sheet.multiplier())),
            table,
            after: missed
                .map(|(step, mark)| LineView {
                    label: format!("{step}:"),
                    cell: CellView::of(Some(mark)),
                })
                .collect(),
            closing: tutor.closing(),
            remark,
            ..Self::default()
        }
    }

    pub fn answer(number: usize, exercise: &Exercise) -> Self {
        Self::worked(number, &tutor::worked(&exercise.task))
    }

    /// A worked example stays worked.
    pub fn blank(number: usize, exercise: &Exercise) -> Self {
        let note = exercise.note.as_deref().map(String::from);
        if !exercise.asks_anything() {
            return Self { note, ..Self::answer(number, exercise) };
        }
        let task = &exercise.task;
        let told = task.multiplier().filter(|_| !task.asks_q());
        // The table is printed even where the last digits will settle it, so as not to tell.
        let places = match task {
            _ if exercise.support == Support::Fixed(Level::Mental) => None,
            Task::Table(table) => Some(table.places()),
            _ => task.places(),
        };
        let table = task.multiplier().zip(places).map(|(by, places)| {
            TableView::new(headings(by.divisor(), told.map(|by| by.q())), &places, |_| {
                CellView::default()
            })
        });
        let lines = |labels: Vec<String>| {
            labels.into_iter().map(|label| LineView { label, cell: CellView::default() }).collect()
        };
        let [before, after] = blanks(task, table.is_some()).map(lines);
        Self {
            number,
            title: title_of(task),
            note,
            rule: told.map(rule_of),
            table,
            before,
            after,
            ..Self::default()
        }
    }
}

/// The labels of the blanks above the table and below it.
fn blanks(task: &Task, has_table: bool) -> [Vec<String>; 2] {
    let (mut before, mut after) = (Vec::new(), Vec::<String>::new());
    if let Task::Table(table) = task {
        before.extend(
            table.last_digits().map(|test| format!("Last digits mod {} =", test.divisor())),
        );
    }
    before.extend(task.asks_q().then(|| "q =".into()));
    after.extend(
        (task.is_table() && !has_table && task.multiplier().is_some()).then(|| "C =".into()),
    );
    match task {
        Task::Table(table) => {
            after.push("Yes or no?".into());
            after.extend(table.asks_remainder.then(|| "Remainder:".into()));
        }
        Task::MissingDigit(_) => {
            after.extend(["The gap's weight:".into(), "The digit, or none:".into()])
        }
        Task::Mod(_) => after.push("Answer:".into()),
        Task::Rule(_) | Task::Text => {}
    }
    [before, after]
}
