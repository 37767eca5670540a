//! All that a face needs to draw a session.

use std::{sync::Arc, time::Duration};

use super::{Error, Summary};
use crate::{
    text::name::Name,
    tutor::{Answer, Figure, Level, Prompt, Reply, figure::Picture},
};

#[derive(Debug)]
pub struct View {
    pub arrival: Arrival,
    pub heading: Heading,
    pub scene: Scene,
    /// What the last input brought, beyond the scene.
    pub feedback: Feedback,
    /// Why work is not being saved, if it is not.
    pub save_error: Option<String>,
}

/// How much has changed since the last view, for a face that speaks only of what is new.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Arrival {
    Nothing,
    /// Another exercise, or the summary.
    Scene,
    /// Another lesson, sprint or round of play.
    Activity,
}

#[derive(Debug, Default)]
pub enum Feedback {
    #[default]
    Nothing,
    Reply(Reply),
    /// The steps of a worked example that were read through.
    Steps(Vec<String>),
    /// The method was asked for.
    Help,
    /// The figure was asked for, in words.
    Figure,
    /// The learner asked to stop altogether.
    Quit,
    Notice(String),
    /// The input could not be carried out, and nothing has changed.
    Failed(Error),
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Heading {
    pub title: String,
    /// Whose work it is, in a lesson.
    pub student: Option<Name>,
    /// What to read before the first exercise.
    pub preface: Vec<String>,
    /// Of the exercise in play, from 1.
    pub number: usize,
    /// `None` when there is no end.
    pub total: Option<usize>,
    pub done: usize,
    pub streak: usize,
    /// The running score of play, out of 100.
    pub score: Option<f64>,
}

#[derive(Debug)]
pub enum Scene {
    Name(NameScene),
    Exercise(Box<ExerciseScene>),
    Summary(Summary),
    Sprint(SprintScene),
    SprintResult(SprintResult),
    /// The session is over, perhaps with a word on how to go on later.
    Closed(Option<String>),
}

#[derive(Debug)]
pub struct NameScene {
    /// Who is taken to be working unless another name is typed.
    pub current: Name,
    pub others: Vec<Name>,
}

#[derive(Debug)]
pub struct ExerciseScene {
    pub note: Option<Arc<str>>,
    pub title: Option<String>,
    /// What the learner is given to work with: "Use q = 5."
    pub given: Option<String>,
    pub figure: Option<Figure>,
    pub picture: Option<Picture>,
    pub level: Level,
    /// Whether no move has been made, now or in an earlier sitting.
    pub is_fresh: bool,
    pub step: Step,
    #[cfg(test)]
    pub answer: Option<Answer>,
    pub can_hint: bool,
    pub can_open_cells: bool,
    pub can_lessen_support: bool,
}

#[derive(Debug)]
pub enum Step {
    /// The note is all that there is.
    Reading,
    Watching {
        explanation: String,
        answer: Answer,
    },
    Asking(Prompt),
    Finished {
        closing: String,
    },
}

#[derive(Debug)]
pub struct SprintScene {
    pub exercise: Box<ExerciseScene>,
    pub time_left: Duration,
    pub points: u32,
    pub best: Option<u32>,
}

#[derive(Debug)]
pub struct SprintResult {
    pub was_stopped: bool,
    pub points: u32,
    /// "7 points: 9 right and 2 wrong. That is a new personal best."
    pub verdict: String,
    pub to_review: Vec<Review>,
}

#[derive(Debug)]
pub struct Review {
    pub label: String,
    pub reason: String,
    /// The command that tutors it.
    pub command: String,
}
