//! Marks one hand-in by replaying it against the teacher's own copy of the lesson.

use std::path::PathBuf;

use serde::Serialize;

use super::{HandIn, transcript::Transcript, views::ExerciseView};
use crate::{
    lesson::{Attempt, Lesson, Mismatch, SlotRecord},
    text::{name::Name, show::listed},
    tutor::{Level, Mistake},
};

const OLD_COPY: &str = "if you have edited it, grade with the copy that you handed out";
const MOST_NAMED_IN_A_WARNING: usize = 5;

/// What is kept of a hand-in once it is marked. The tutors are dropped, to grade a school at once.
#[derive(Debug)]
pub struct Graded {
    pub student: Name,
    pub file: PathBuf,
    pub score: Option<f64>,
    pub counts: Counts,
    pub warnings: Vec<String>,
    pub mistakes: Vec<Mistake>,
    pub finished: Vec<EntryScore>,
    /// Empty unless they were asked for.
    pub tables: Vec<ExerciseView>,
    pub transcript: Transcript,
}

#[derive(Debug, Clone, Copy, Serialize)]
pub struct Counts {
    pub done: usize,
    pub total: usize,
    /// Questions on which a hint was taken.
    pub hints: usize,
    /// Exercises that the student opened into cells, for more support than was set.
    pub opened: usize,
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
            let asks_anything =
                work.record.task.asks_anything() && work.record.level != Level::Watch;
            if let (Err(mismatch), true) = (attempt.restore(work), asks_anything) {
                refused.push((mismatch, work));
            }
        }
        let mut warnings = warnings(&refused);
        if hand_in.claims_finished && warnings.is_empty() && attempt.next().is_some() {
            warnings.push(format!("they finished a shorter copy of the lesson: {OLD_COPY}"));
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
            counts: Counts {
                done: attempt.done(),
                total: scored.len(),
                hints: tutors()
                    .flat_map(|(_, tutor)| tutor.marks().iter())
                    .filter(|(_, mark)| mark.hints > 0)
                    .count(),
                opened: tutors().filter(|(_, tutor)| tutor.was_opened()).count(),
            },
            warnings,
            mistakes: tutors().flat_map(|(_, tutor)| tutor.marks().mistakes()).collect(),
            finished: finished.collect(),
            tables: tutors()
                .filter(|_| with_tables)
                .map(|(at, tutor)| {
                    ExerciseView::worked(at + 1, &*attempt.slots()[at].exercise.task, tutor)
                })
                .collect(),
            transcript: Transcript::of(hand_in),
        }
    }
}

fn warnings(refused: &[(Mismatch, &SlotRecord)]) -> Vec<String> {
    let reasons = [
        (Mismatch::Changed, format!("the lesson has changed: {OLD_COPY}")),
        (Mismatch::OtherNumbers, "those are not this student's numbers".into()),
        (Mismatch::Broken, "its answers do not follow the tutor's questions".into()),
        (Mismatch::Repeated, "it is a second copy of one exercise".into()),
    ];
    let warning = |(kind, reason)| {
        let of_kind = refused.iter().filter(|(mismatch, _)| *mismatch == kind);
        let mut labels: Vec<_> = of_kind.map(|(_, work)| work.record.task.label()).collect();
        if labels.len() > MOST_NAMED_IN_A_WARNING {
            let more = labels.split_off(MOST_NAMED_IN_A_WARNING - 1).len();
            labels.push(format!("{more} more"));
        }
        (!labels.is_empty())
            .then(|| format!("work on {} earns nothing, as {reason}", listed(labels, "and")))
    };
    reasons.into_iter().filter_map(warning).collect()
}
