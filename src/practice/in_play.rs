use super::{
    Profile,
    view::{ExerciseScene, Step},
};
use crate::{
    exercise::Exercise,
    progress::{Activity, Journal},
    tutor::{Aids, Level, Move, Reply, Tutor},
};

/// The exercise in play, with its tutor and its journal.
#[derive(Debug)]
pub struct InPlay {
    pub exercise: Exercise,
    pub tutor: Tutor,
    pub journal: Journal,
    profile: Profile,
}

impl InPlay {
    pub fn new(exercise: Exercise, tutor: Tutor, activity: Activity, profile: &Profile) -> Self {
        let (student, now) = (profile.student(), profile.now());
        let journal = Journal::new(&student, activity, &exercise.task, tutor.level(), now);
        Self { exercise, tutor, journal, profile: profile.clone() }
    }

    /// Outside a lesson, with every aid. `automatic` is the level if the exercise leaves it open.
    pub fn free(
        exercise: Exercise,
        automatic: Level,
        activity: Activity,
        profile: &Profile,
    ) -> Self {
        let level = exercise.support.level_or(automatic);
        let tutor = Tutor::new(exercise.task.script(), level, Aids::ALL);
        Self::new(exercise, tutor, activity, profile)
    }

    /// Judges a move and takes it down. The caller saves before the reply is shown.
    pub fn submit(&mut self, made: &Move) -> Reply {
        let reply = self.tutor.submit(made);
        self.journal.follow(&self.tutor, reply.mistake, self.profile.now());
        reply
    }

    pub fn save(&mut self) {
        self.profile.save(&mut self.journal);
    }

    pub fn scene(&self) -> Box<ExerciseScene> {
        let tutor = &self.tutor;
        let watching = || tutor.explanation().zip(tutor.right_answer());
        let step = (tutor.prompt().map(Step::Asking))
            .or_else(|| {
                watching().map(|(explanation, answer)| Step::Watching { explanation, answer })
            })
            .or_else(|| tutor.closing().map(|closing| Step::Finished { closing }))
            .unwrap_or(Step::Reading);
        Box::new(ExerciseScene {
            note: self.exercise.note.clone(),
            title: self.exercise.task.title(),
            given: tutor.given(),
            figure: tutor.figure(),
            level: tutor.level(),
            is_fresh: tutor.moves().is_empty(),
            step,
            #[cfg(test)]
            answer: tutor.right_answer(),
            can_hint: tutor.can_hint(),
            can_open_cells: tutor.can_open_cells(),
            can_lessen_support: tutor.can_lessen_support(),
        })
    }
}

impl Drop for InPlay {
    fn drop(&mut self) {
        self.profile.keep(&self.journal);
    }
}
