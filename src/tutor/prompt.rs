//! The words of each question.

use divtutor::engine::{BigInt, Multiplier};
use num_traits::Signed as _;

use super::{
    Cell, Column, Sheet, Step,
    question::{Chain, Form, Goal, Question},
};
use crate::{
    exercise::Task,
    text::show::{Operand, Signed, counted},
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Prompt {
    /// Which row this question starts, for a learner who cannot see the table.
    pub row: Option<String>,
    /// What the step is, where the question does not say.
    pub purpose: Option<&'static str>,
    pub question: String,
    /// The sum that a cell's question asks for: "5 × 5".
    pub expression: Option<String>,
}

/// The line that opens a task.
pub fn title_of(task: &Task) -> Option<String> {
    Some(match task {
        Task::Table(task) => {
            let places = task.shuffle.as_ref().map(|places| {
                let places: Vec<_> =
                    places.as_slice().iter().map(|place| Signed(place).to_string()).collect();
                format!(" Work on the places ({}).", places.join(", "))
            });
            format!(
                "Is {} divisible by {}?{}",
                task.number,
                task.divisor,
                places.unwrap_or_default()
            )
        }
        Task::Rule(task) => format!("Find q for {}.", task.multiplier.divisor()),
        Task::MissingDigit(task) => {
            format!(
                "Which digit makes {} divisible by {}? Work with 0 in the gap.",
                task.number,
                task.multiplier.divisor()
            )
        }
        Task::Mod(task) => format!("Reduce {} mod {}.", Signed(&task.number), task.divisor),
        Task::Text => return None,
    })
}

pub fn prompt(question: &Question, sheet: Option<&Sheet>) -> Prompt {
    let place = question.place(sheet);
    Prompt {
        row: place.and_then(|(sheet, cell)| row_opening(sheet, cell, &question.form)),
        purpose: place.and_then(|(sheet, cell)| purpose(sheet, cell, &question.form)),
        question: words(question, place),
        expression: expression(&question.form, place),
    }
}

fn row_opening(sheet: &Sheet, cell: Cell, form: &Form) -> Option<String> {
    let starts_row = cell == Cell::FIRST
        || matches!(form, Form::Add { .. } | Form::Leap { is_one_row: true, .. });
    let (count, digit) = (sheet.digits().len(), Signed(&sheet.digits()[cell.row]));
    starts_row.then(|| format!("Row {} of {count}, digit {digit}.", cell.row + 1))
}

fn purpose(sheet: &Sheet, cell: Cell, form: &Form) -> Option<&'static str> {
    Some(match (form, cell.column) {
        (Form::Leap { .. }, _) => return None,
        _ if cell == sheet.c_cell() => "Reduce one last time. This cell is C.",
        _ if cell == Cell::FIRST => "Start with the units digit, and reduce it.",
        (_, Column::Sum) => "Add the next digit and the carry.",
        (_, Column::Reduced) => "Reduce: keep only the remainder.",
        (_, Column::Product) => "Multiply by q.",
        (_, Column::Carry) => "Reduce again, to get the carry.",
    })
}

pub fn ending_for(multiplier: &Multiplier) -> u8 {
    if multiplier.multiple().is_negative() { 1 } else { 9 }
}

fn expression(form: &Form, place: Option<(&Sheet, Cell)>) -> Option<String> {
    Some(match (form, place) {
        (Form::Add { digit, carry, .. }, _) => format!("{} + {}", Signed(digit), Operand(carry)),
        (Form::Reduce { value, divisor }, _) => format!("{} mod {divisor}", Signed(value)),
        (Form::Multiply { value, by }, _) => format!("{} × {}", Signed(value), Operand(by.q())),
        (Form::Leap { by, is_one_row: true, .. }, Some((sheet, cell))) => {
            format!("{} mod {}", row_formula(sheet, cell), by.divisor())
        }
        _ => return None,
    })
}

fn words(question: &Question, place: Option<(&Sheet, Cell)>) -> String {
    match &question.form {
        Form::Page => String::new(),
        Form::Reduce { value, divisor } if question.step == Step::LastDigits => {
            let digits = match divisor.split().digit_count() {
                1 => "the last digit".into(),
                count => format!("the last {count} digits"),
            };
            format!("For {divisor}, look only at {digits}. What is {value} mod {divisor}?")
        }
        Form::Leap { is_one_row: false, by, .. } => match place {
            Some((sheet, _)) if sheet.first_empty() != Cell::FIRST => {
                format!(
                    "Go on in your head from {}, in row {}. What is C?",
                    Signed(sheet.latest()),
                    sheet.latest_row() + 1
                )
            }
            _ => format!("Work the table for {} in your head. What is C?", by.divisor()),
        },
        Form::Add { .. } | Form::Reduce { .. } | Form::Multiply { .. } | Form::Leap { .. } => {
            format!("What is {}?", expression(&question.form, place).unwrap_or_default())
        }
        Form::Multiple(likely) => {
            format!("Which multiple of {} ends in {}?", likely.divisor(), ending_for(likely))
        }
        Form::Q { likely, guided: true } => {
            let multiple = likely.multiple().abs();
            let step = match ending_for(likely) {
                9 => format!("Add 1 to {multiple}, and drop the 0"),
                _ => format!("Take 1 from {multiple}, drop the 0, and make it negative"),
            };
            format!("{step}. What is q for {}?", likely.divisor())
        }
        Form::Q { likely, .. } => format!("What is q for {}?", likely.divisor()),
        Form::Verdict { about, divisor, .. } => {
            format!("So does {divisor} divide {about}, yes or no?")
        }
        Form::Chain(chain) => chain_words(chain),
        Form::Digit { c, weight, divisor, .. } => format!(
            "Which digit n makes {} a multiple of {divisor}? Type it, or none.",
            gap_formula(c, weight)
        ),
    }
}

pub fn gap_formula(c: &BigInt, weight: &BigInt) -> String {
    if *weight == BigInt::from(1) {
        format!("{} + n", Signed(c))
    } else {
        format!("{} + n × {}", Signed(c), Operand(weight))
    }
}

/// The way from the last written cell to this row's sum.
fn row_formula(sheet: &Sheet, cell: Cell) -> String {
    let (latest, digit) = (Signed(sheet.latest()), Operand(&sheet.digits()[cell.row]));
    match sheet.first_empty().column {
        Column::Product => format!("({latest} × {} + {digit})", Operand(sheet.multiplier().q())),
        _ => format!("({latest} + {digit})"),
    }
}

fn chain_words(chain: &Chain) -> String {
    let Chain { goal, times, done, total, divisor, .. } = chain;
    let (from, factor) = (Signed(&chain.from), Operand(&chain.factor));
    let (name, ask) = match goal {
        Goal::Remainder { .. } => {
            ("remainder", format!("What is the remainder on dividing by {divisor}?"))
        }
        Goal::Weight => ("gap's weight", "What is the gap's weight?".into()),
    };
    match (times, goal) {
        (1, _) => format!(
            "Step {} of {total} to the {name}. What is ({from} × {factor}) mod {divisor}?",
            done + 1
        ),
        (_, Goal::Remainder { .. }) if *done == 0 => format!("C is {from}. {ask}"),
        _ => format!(
            "Take {from}, then multiply by {factor} and reduce, {}. {ask}",
            counted(*times, "time")
        ),
    }
}
