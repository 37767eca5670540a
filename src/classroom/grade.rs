//! Marks one hand-in by replaying it against the teacher's own copy of the lesson.

use std::{collections::BTreeMap, fmt::Write, path::PathBuf};

use super::{HandIn, views::ExerciseView};
use crate::{
    exercise::{Level, Spec, Task},
    lesson::{Attempt, Lesson, Mismatch, Work},
    text::{name::Name, show::listed},
    tutor::Mistake,
};

const MOST_NAMED_IN_A_WARNING: usize = 5;

/// What is kept of a hand-in once it is marked. The tutors are dropped, to grade a school at once.
#[derive(Debug)]
pub struct Graded {
    pub student: Name,
    pub file: PathBuf,
    pub score: Option<f64>,
    pub done: usize,
    pub total: usize,
    pub hints: usize,
    pub warnings: Vec<String>,
    pub mistakes: Vec<Mistake>,
    pub finished: Vec<EntryScore>,
    /// Empty unless they were asked for.
    pub tables: Vec<ExerciseView>,
    /// Each exercise's task and inputs as text, by its key.
    traces: BTreeMap<String, String>,
}

#[derive(Debug, Clone, Copy)]
pub struct EntryScore {
    pub entry: usize,
    pub score: f64,
}

impl Graded {
    pub fn new(lesson: &Lesson, hand_in: &HandIn, file: PathBuf, with_tables: bool) -> Self {
        let mut attempt = Attempt::new(lesson, &hand_in.student, 1);
        let mut refused = Vec::new();
        for work in &hand_in.work {
            let asks_anything = work.record.task != Task::Text && work.record.level != Level::Watch;
            if let (Err(mismatch), true) = (attempt.restore(work), asks_anything) {
                refused.push((mismatch, work));
            }
        }
        let scored = attempt.scored();
        let tutors = || scored.iter().filter_map(|&at| Some((at, attempt.tutor(at)?)));
        let finished =
            tutors().filter(|(_, tutor)| tutor.is_finished()).map(|(at, tutor)| EntryScore {
                entry: attempt.slots()[at].entry,
                score: tutor.score().unwrap_or(0.0) * 100.0,
            });
        Self {
            student: hand_in.student.clone(),
            file,
            score: attempt.score(),
            done: attempt.done(),
            total: scored.len(),
            hints: tutors()
                .flat_map(|(_, tutor)| tutor.marks().iter())
                .filter(|(_, mark)| mark.hints > 0)
                .count(),
            warnings: warnings(&refused),
            mistakes: tutors().flat_map(|(_, tutor)| tutor.marks().mistakes()).collect(),
            finished: finished.collect(),
            tables: tutors()
                .filter(|_| with_tables)
                .map(|(at, tutor)| ExerciseView::worked(at + 1, tutor))
                .collect(),
            traces: hand_in.work.iter().map(|work| (work.slot.clone(), trace(work))).collect(),
        }
    }

    /// Whether this holds all the work of `earlier`, and perhaps more. Work that `earlier` did on
    /// a copy of the lesson that has since changed is no reason for doubt.
    pub fn continues(&self, earlier: &Self, is_current: impl Fn(&str) -> bool) -> bool {
        earlier.traces.iter().all(|(slot, trace)| match self.traces.get(slot) {
            Some(later) => later.starts_with(trace),
            None => !is_current(slot),
        })
    }
}

fn trace(Work { record, .. }: &Work) -> String {
    let mut text = format!("{} {}\n", Spec::from(&record.task).identity(), record.level.name());
    for entry in &record.entries {
        // Writing to a string cannot fail.
        let _ = writeln!(text, "{entry}");
    }
    text
}

fn warnings(refused: &[(Mismatch, &Work)]) -> Vec<String> {
    let reasons = [
        (Mismatch::Changed, "that exercise has changed or gone from the lesson"),
        (Mismatch::OtherNumbers, "those are not this student's numbers"),
        (Mismatch::Broken, "its answers do not follow the tutor's questions"),
        (Mismatch::Repeated, "it is a second copy of one exercise"),
    ];
    let warning = |(kind, reason)| {
        let of_kind = refused.iter().filter(|(mismatch, _)| *mismatch == kind);
        let mut labels: Vec<_> = of_kind.map(|(_, work)| work.record.task.label()).collect();
        if labels.len() > MOST_NAMED_IN_A_WARNING {
            let more = labels.split_off(MOST_NAMED_IN_A_WARNING - 1).len();
            labels.push(format!("{more} more"));
        }
        (!labels.is_empty())
            .then(|| format!("work on {} earns nothing: {reason}", listed(labels, "and")))
    };
    reasons.into_iter().filter_map(warning).collect()
}
