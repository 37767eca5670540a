//! The files that Canvas and Moodle import. A mark that is in doubt is left blank.

use std::collections::HashMap;

use super::{Report, roster::Person};
use crate::text::{
    name::key_of,
    spreadsheet::{self, optional},
};

#[derive(Debug, thiserror::Error)]
pub enum GradebookError {
    #[error(
        "Moodle cannot match a name: use a roster that has an email, username or ID number column"
    )]
    NoIdentifier,
    #[error(transparent)]
    Csv(#[from] csv::Error),
}

pub struct Gradebook {
    pub csv: Vec<u8>,
    /// Why each hand-in that has no mark here has none.
    pub left_out: Vec<String>,
    /// What the other reports would show, and a gradebook has no column for.
    pub notes: Vec<String>,
}

struct Row {
    person: Person,
    score: Option<f64>,
}

/// Everyone on the roster, or without one, everyone who handed in under the name that they gave.
fn rows(report: &Report) -> (Vec<Row>, Vec<String>) {
    let people = report.roster.iter().flat_map(|roster| &roster.people);
    let mut rows: Vec<_> =
        people.map(|person| Row { person: person.clone(), score: None }).collect();
    let mut left_out = Vec::new();
    for student in &report.students {
        let is_placed = student.person.is_some() || report.roster.is_none();
        if student.conflict || !is_placed {
            left_out.push(format!(
                "{} ({}): {}",
                student.file,
                student.student,
                optional(student.warnings.last())
            ));
        } else if let Some(position) = student.person {
            rows[position].score = student.score;
        } else {
            let given = &student.student;
            let email = if given.contains('@') { given.clone() } else { String::new() };
            let person =
                Person { name: given.clone(), login: given.clone(), email, ..Person::default() };
            rows.push(Row { person, score: student.score });
        }
    }
    (rows, left_out)
}

fn notes(report: &Report) -> Vec<String> {
    let missing =
        report.missing.iter().map(|name| format!("{name} is missing: their mark is blank"));
    let flagged = report.students.iter().flat_map(|student| {
        student.graded.warnings.iter().map(|warning| format!("{}: {warning}", student.student))
    });
    missing.chain(flagged).collect()
}

pub fn canvas(report: &Report) -> Result<Gradebook, GradebookError> {
    let (rows, left_out) = rows(report);
    let top = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", &report.title],
        ["Points Possible", "", "", "", "", "100"],
    ];
    let line = |Row { person, score }| {
        let login = if person.login.is_empty() { person.email } else { person.login };
        let name = if person.name.is_empty() { login.clone() } else { person.name };
        [name, person.canvas_id, person.id_number, login, person.section, optional(score)]
    };
    let lines = top.map(|row| row.map(String::from)).into_iter().chain(rows.into_iter().map(line));
    Ok(Gradebook { csv: spreadsheet::csv(lines)?, left_out, notes: notes(report) })
}

/// One row that Moodle cannot match aborts its whole import, so no such row is written.
pub fn moodle(report: &Report) -> Result<Gradebook, GradebookError> {
    type Identifier = fn(&Person) -> &String;
    let (rows, mut left_out) = rows(report);
    let columns: [(&str, Identifier); 3] =
        [("email", |p| &p.email), ("username", |p| &p.login), ("idnumber", |p| &p.id_number)];
    // An identifier that is blank, or that two people share, matches nobody for certain.
    let usable = |identifier: Identifier| {
        let mut uses = HashMap::<String, usize>::new();
        rows.iter().for_each(|row| *uses.entry(key_of(identifier(&row.person))).or_default() += 1);
        uses.retain(|key, uses| !key.is_empty() && *uses == 1);
        uses
    };
    let lacking = |identifier| rows.len() - usable(identifier).len();
    let (heading, identifier) =
        (columns.into_iter().min_by_key(|&(_, identifier)| lacking(identifier)))
            .filter(|&(_, identifier)| rows.is_empty() || lacking(identifier) < rows.len())
            .ok_or(GradebookError::NoIdentifier)?;
    let mut lines = vec![[heading.into(), report.title.clone()]];
    let usable = usable(identifier);
    for Row { person, score } in &rows {
        if usable.contains_key(&key_of(identifier(person))) {
            lines.push([identifier(person).clone(), optional(*score)]);
        } else if score.is_some() {
            left_out.push(format!(
                "{}: the roster has no {heading} of their own, so enter this mark by hand",
                person.called()
            ));
        }
    }
    Ok(Gradebook { csv: spreadsheet::csv(lines)?, left_out, notes: notes(report) })
}
