//! How a session went.

use crate::{
    exercise::{Exercise, Support, Tally},
    lesson::Attempt,
    text::show::tenths,
    tutor::{Mistake, Tutor},
};

/// One finished exercise that asked something.
#[derive(Debug, Clone)]
pub struct Outcome {
    pub exercise: Exercise,
    /// Out of 100.
    pub score: f64,
    pub is_clean: bool,
    mistakes: Vec<Mistake>,
}

impl Outcome {
    pub(super) fn of(exercise: &Exercise, tutor: &Tutor) -> Option<Self> {
        let support = Support::Fixed(tutor.first_level());
        Some(Self {
            score: tutor.score().filter(|_| tutor.is_finished())? * 100.0,
            exercise: Exercise { support, note: None, ..exercise.clone() },
            is_clean: tutor.is_clean(),
            mistakes: tutor.marks().mistakes().collect(),
        })
    }

    pub(super) fn all_of(attempt: &Attempt) -> Vec<Self> {
        let of = |at: usize| Self::of(&attempt.slots()[at].exercise, attempt.tutor(at)?);
        attempt.scored().into_iter().filter_map(of).collect()
    }

    pub(super) fn mean(outcomes: &[Self]) -> Option<f64> {
        let total: f64 = outcomes.iter().map(|outcome| outcome.score).sum();
        (!outcomes.is_empty()).then(|| total / outcomes.len() as f64)
    }
}

#[derive(Debug, Clone)]
pub struct Summary {
    pub score: Option<f64>,
    pub outcomes: Vec<Outcome>,
    pub lesson: Option<LessonSummary>,
    pub onward: Onward,
}

#[derive(Debug, Clone)]
pub struct LessonSummary {
    /// The lesson's own closing words.
    pub text: Option<String>,
    pub is_for_teacher: bool,
}

/// Where going on from a summary leads.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Onward {
    KeepPlaying,
    /// Another of the lessons that were asked for.
    NextLesson,
    /// The course goes on, though only this lesson was asked for.
    RestOfCourse,
    Nothing,
}

impl Summary {
    pub fn missed(&self) -> Vec<Exercise> {
        let missed = self.outcomes.iter().filter(|outcome| !outcome.is_clean);
        missed.map(|outcome| outcome.exercise.clone()).collect()
    }

    /// "Score: 87.5 out of 100. 6 of 8 had no slips."
    pub fn headline(&self) -> String {
        let Some(score) = self.score else { return "There was nothing to score.".into() };
        let (all, score) = (self.outcomes.len(), tenths(score));
        match all - self.missed().len() {
            clean if clean == all => format!("Score: {score} out of 100, with no slips."),
            _ if all == 1 => format!("Score: {score} out of 100."),
            clean => format!("Score: {score} out of 100. {clean} of {all} had no slips."),
        }
    }

    /// What to do about the commonest mistake, if any was named.
    pub fn tip(&self) -> Option<String> {
        let mut tally = Tally::default();
        self.outcomes
            .iter()
            .flat_map(|outcome| &outcome.mistakes)
            .for_each(|&mistake| tally.add(mistake, 1));
        let &(mistake, count) = tally.commonest_first().first()?;
        let times = if count == 1 { "once".into() } else { format!("{count} times") };
        Some(format!("Tip: you {} {times}. {}", mistake.deed, mistake.advice))
    }
}
