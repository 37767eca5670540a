use super::{
    Profile,
    play::{Dealt, Flags},
    view::{ExerciseScene, Step},
};
use crate::{
    exercise::Exercise,
    progress::{Activity, Journal},
    tutor::{Fluency, Move, Reply, Rules, Tutor},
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

    /// Outside a lesson, where the learner may ask for anything.
    pub fn free(dealt: Dealt, flags: &Flags, fluency: &Fluency, profile: &Profile) -> Self {
        let Dealt { exercise, level, activity } = dealt;
        let tutor =
            Tutor::new(exercise.task.script(), exercise.support.level_or(level), Rules::FREE);
        let tutor = tutor.cued(exercise.cues, fluency.clone());
        let mut in_play = Self::new(exercise, tutor, activity, profile);
        in_play.journal.flags = flags.to_json();
        in_play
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
