use super::Desk;
use crate::{
    exercise::{Exercise, Level},
    progress::{Activity, WorkLog},
    tutor::{Aids, Input, Reply, Tutor},
};

/// The exercise in play, with its tutor and its log.
#[derive(Debug)]
pub struct Turn {
    pub exercise: Exercise,
    pub tutor: Tutor,
    pub(super) log: WorkLog,
}

/// Outside a lesson the learner may ask for anything.
pub(super) const FREE: Aids = Aids { hints: true, less_support: true };

impl Turn {
    pub(super) fn new(exercise: Exercise, tutor: Tutor, activity: Activity, desk: &Desk) -> Self {
        let log = WorkLog::new(desk.student(), activity, tutor.task(), tutor.level(), desk.now());
        Self { exercise, tutor, log }
    }

    /// `automatic` is the level if the exercise leaves it open.
    pub(super) fn free(
        exercise: Exercise,
        automatic: Level,
        activity: Activity,
        desk: &Desk,
    ) -> Self {
        let tutor = Tutor::new(exercise.task.clone(), exercise.support.level_or(automatic), FREE);
        Self::new(exercise, tutor, activity, desk)
    }

    /// Judges and logs an input. The caller saves the log before the reply is shown.
    pub(super) fn take(&mut self, input: &Input, desk: &Desk) -> Reply {
        let reply = self.tutor.submit(input);
        self.log.follow(&self.tutor, reply.mistake, desk.now());
        reply
    }

    /// Whether nothing has been typed yet, now or in an earlier sitting.
    pub fn is_fresh(&self) -> bool {
        self.tutor.record().entries.is_empty()
    }
}
