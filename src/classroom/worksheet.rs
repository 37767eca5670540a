//! Worksheets, as one self-contained page. The templates escape every value.

use std::collections::HashMap;

use askama::Template;

use super::{Roster, views::ExerciseView};
use crate::{exercise::Exercise, lesson::Lesson, text::name::Name, tutor::Level};

#[derive(Template)]
#[template(path = "worksheet.html")]
struct WorksheetPage<'a> {
    lesson: &'a Lesson,
    papers: Vec<Paper>,
    short_keys: Vec<ShortKey>,
}

struct Paper {
    /// `None` leaves a line to write a name on.
    name: Option<String>,
    is_key: bool,
    exercises: Vec<ExerciseView>,
}

struct ShortKey {
    name: Option<String>,
    /// Each exercise's number, label and answer.
    answers: Vec<(usize, String, String)>,
}

/// Whose numbers a sheet has, and the name that is printed on it.
pub struct Holder {
    pub numbers: Name,
    pub printed: Option<String>,
}

/// What on a class list the students type as their name, and so what their numbers follow.
#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum NumbersBy {
    Name,
    Login,
    Email,
    Id,
}

#[derive(Debug, Clone, Copy)]
pub struct Keys {
    pub worked: bool,
    pub short: bool,
}

#[derive(Debug, thiserror::Error)]
#[error("the class list has no {0} for {1}: add it, or choose another column with --numbers-by")]
pub struct NoIdentifier(NumbersBy, String);

impl Holder {
    pub fn all_of(roster: &Roster, by: NumbersBy) -> Result<Vec<Self>, NoIdentifier> {
        let mut holders = Vec::new();
        for person in &roster.people {
            let called = person.called();
            let typed = match by {
                NumbersBy::Name => &called,
                NumbersBy::Login => &person.login,
                NumbersBy::Email => &person.email,
                NumbersBy::Id => &person.id_number,
            };
            let numbers = typed.parse().map_err(|_| NoIdentifier(by, called.clone()))?;
            let printed =
                if *typed == called { called.clone() } else { format!("{called} ({typed})") };
            holders.push(Self { numbers, printed: Some(printed) });
        }
        Ok(holders)
    }
}

/// With their numbers. Of an entry with a streak, only as many as the streak asks for.
fn exercises(lesson: &Lesson, student: &Name) -> Vec<(usize, Exercise)> {
    let slots = lesson.variant(student, 1);
    let entries = slots.chunk_by(|a, b| a.entry == b.entry);
    let printed =
        entries.flat_map(|slots| slots.iter().take(slots[0].streak.unwrap_or(usize::MAX)));
    (1..).zip(printed.map(|slot| slot.exercise.clone())).collect()
}

/// The answer keys come after all the worksheets, so that the pile divides in two.
pub fn page(lesson: &Lesson, holders: Vec<Holder>, keys: Keys) -> askama::Result<String> {
    let (mut papers, mut worked_keys, mut short_keys) = (Vec::new(), Vec::new(), Vec::new());
    for Holder { numbers, printed: name } in holders {
        let exercises = exercises(lesson, &numbers);
        let marked = || exercises.iter().filter(|(_, exercise)| exercise.asks_anything());
        if keys.worked {
            let exercises =
                marked().map(|(number, exercise)| ExerciseView::key(*number, exercise)).collect();
            worked_keys.push(Paper { name: name.clone(), is_key: true, exercises });
        }
        if keys.short {
            let answer = |(number, Exercise { task, .. }): &(usize, _)| {
                (*number, task.label(), task.answer_key().to_string())
            };
            short_keys
                .push(ShortKey { name: name.clone(), answers: marked().map(answer).collect() });
        }
        let asks_q = |(number, exercise): &(usize, Exercise)| {
            Some((exercise.task.blanks(Level::Mental).asks_q_for?, *number))
        };
        let asked: HashMap<_, _> = marked().rev().filter_map(asks_q).collect();
        let blank =
            |(number, exercise): &(usize, _)| ExerciseView::blank(*number, exercise, &asked);
        papers.push(Paper {
            name,
            is_key: false,
            exercises: exercises.iter().map(blank).collect(),
        });
    }
    papers.append(&mut worked_keys);
    WorksheetPage { lesson, papers, short_keys }.render()
}
