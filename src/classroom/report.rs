//! The class's marks: who each hand-in belongs to, and what to teach again.

use std::collections::{BTreeMap, HashSet};

use serde::Serialize;

use super::{
    Collected, Roster,
    grade::{Counts, Graded},
};
use crate::{
    exercise::Tally,
    lesson::Lesson,
    text::{
        show::{counted, listed, one_line, tenths},
        spreadsheet::optional,
    },
};

pub(super) const MOST_LISTED: usize = 5;

/// In the shape of `grade --format json`.
#[derive(Debug, Serialize)]
pub struct Report {
    pub lesson: String,
    pub title: String,
    pub mean: Option<f64>,
    pub students: Vec<Student>,
    /// On the roster, with no hand-in.
    pub missing: Vec<String>,
    /// Handed in, but matching nobody on the roster, or several people.
    pub unknown: Vec<String>,
    pub ambiguous: Vec<String>,
    /// Hardest first.
    pub exercises: Vec<ExerciseLine>,
    pub mistakes: Tally,
    pub left_out: Vec<String>,
    #[serde(skip)]
    pub(super) roster: Option<Roster>,
}

#[derive(Debug, Serialize)]
pub struct Student {
    /// The name as the student gave it.
    pub student: String,
    /// Their name on the roster.
    pub name: Option<String>,
    pub score: Option<f64>,
    #[serde(flatten)]
    pub counts: Counts,
    pub warnings: Vec<String>,
    pub file: String,
    /// Whether another hand-in for the same person disagrees with this one.
    pub conflict: bool,
    #[serde(skip)]
    pub(super) person: Option<usize>,
    #[serde(skip)]
    pub(super) graded: Graded,
}

#[derive(Debug, Serialize)]
pub struct ExerciseLine {
    /// Which `[[exercise]]` of the lesson, from 1.
    pub entry: usize,
    pub label: String,
    /// How many times it was finished, by the whole class.
    pub finished: usize,
    pub mean: f64,
}

fn mean(scores: &[f64]) -> Option<f64> {
    (!scores.is_empty()).then(|| tenths(scores.iter().sum::<f64>() / scores.len() as f64))
}

impl Student {
    fn new(graded: Graded) -> Self {
        Self {
            student: graded.student.to_string(),
            name: None,
            score: graded.score.map(tenths),
            counts: graded.counts,
            warnings: graded.warnings.clone(),
            file: one_line(&graded.file.to_string_lossy()),
            conflict: false,
            person: None,
            graded,
        }
    }

    pub fn called(&self) -> &str {
        self.name.as_deref().unwrap_or(&self.student)
    }
}

impl Report {
    pub fn new(lesson: &Lesson, collected: Collected, roster: Option<Roster>) -> Self {
        let mut report = Self {
            lesson: lesson.id.to_string(),
            title: lesson.title.clone(),
            mean: None,
            students: without_superseded(lesson, collected.graded).map(Student::new).collect(),
            missing: Vec::new(),
            unknown: Vec::new(),
            ambiguous: Vec::new(),
            exercises: Vec::new(),
            mistakes: Tally::default(),
            left_out: collected.left_out.iter().map(|line| one_line(line)).collect(),
            roster,
        };
        report.match_roster();
        report.flag_conflicts();
        report.sum_up(lesson);
        report.students.sort_by_cached_key(|student| student.called().to_lowercase());
        report
    }

    fn match_roster(&mut self) {
        let Some(roster) = &self.roster else { return };
        let mut seen = HashSet::new();
        for student in &mut self.students {
            match roster.find(&student.graded.student) {
                &[person] => {
                    seen.insert(person);
                    (student.person, student.name) =
                        (Some(person), Some(roster.people[person].called()));
                }
                [] => {
                    student
                        .warnings
                        .push("unknown: nobody on the roster has this login, email or name, so enter this mark by hand".into());
                    self.unknown.push(student.student.clone());
                }
                several => {
                    let people =
                        listed(several.iter().take(MOST_LISTED).map(|&at| roster.label(at)), "and");
                    student.warnings.push(format!("ambiguous: this fits {people}, so ask whose it is and enter the mark by hand"));
                    self.ambiguous.push(student.student.clone());
                }
            }
        }
        let absent = (0..roster.people.len()).filter(|person| !seen.contains(person));
        self.missing = absent.map(|person| roster.label(person)).collect();
    }

    fn flag_conflicts(&mut self) {
        let mut by_person = BTreeMap::<_, Vec<&mut Student>>::new();
        for student in &mut self.students {
            let person = student.person.ok_or_else(|| student.graded.student.key().to_string());
            by_person.entry(person).or_default().push(student);
        }
        for rivals in by_person.into_values().filter(|rivals| rivals.len() > 1) {
            let files = listed(rivals.iter().take(MOST_LISTED).map(|student| &student.file), "and");
            for student in rivals {
                student.conflict = true;
                student.warnings.push(format!(
                    "conflict: {files} hold different work, so keep only the one that counts"
                ));
            }
        }
    }

    fn sum_up(&mut self, lesson: &Lesson) {
        let mut by_entry = BTreeMap::<usize, Vec<f64>>::new();
        for graded in self.students.iter().map(|student| &student.graded) {
            graded.mistakes.iter().for_each(|&mistake| self.mistakes.add(mistake, 1));
            graded
                .finished
                .iter()
                .for_each(|one| by_entry.entry(one.entry).or_default().push(one.score));
        }
        let labels = lesson.entry_labels();
        let line = |(entry, scores): (usize, Vec<f64>)| {
            Some(ExerciseLine {
                entry: entry + 1,
                label: labels[entry].clone(),
                finished: scores.len(),
                mean: mean(&scores)?,
            })
        };
        self.exercises = by_entry.into_iter().filter_map(line).collect();
        self.exercises.sort_by(|a, b| a.mean.total_cmp(&b.mean));
        self.mean = mean(
            &self.students.iter().filter_map(|student| student.graded.score).collect::<Vec<_>>(),
        );
    }

    pub fn headline(&self) -> String {
        let mean = optional(self.mean.map(|mean| format!(", mean score {mean}")));
        format!("{}{mean}", counted(self.students.len(), "hand-in"))
    }

    /// The few exercises on which the class lost most.
    pub fn hardest(&self) -> impl Iterator<Item = &ExerciseLine> {
        self.exercises.iter().filter(|line| line.mean < 100.0).take(MOST_LISTED)
    }
}

/// Of two hand-ins under one name, one that continues the other replaces it.
fn without_superseded(lesson: &Lesson, all: Vec<Graded>) -> impl Iterator<Item = Graded> {
    let current = lesson.slot_keys();
    let mut by_name = BTreeMap::<String, Vec<Graded>>::new();
    for graded in all {
        let kept = by_name.entry(graded.student.key().into()).or_default();
        if !kept.iter().any(|other| other.transcript.continues(&graded.transcript, &current)) {
            kept.retain(|other| !graded.transcript.continues(&other.transcript, &current));
            kept.push(graded);
        }
    }
    by_name.into_values().flatten()
}
