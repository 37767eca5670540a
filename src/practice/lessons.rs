//! Opening a lesson where the student left it.

use std::collections::HashMap;

use super::{
    Error, Profile, in_play::InPlay, naming::Naming, resume::lessons_to_learn, run::Run,
    session::Stage,
};
use crate::{
    lesson::{Attempt, Lesson, SlotRecord, Topic},
    progress::{Activity, AttemptSummary, Journal, LessonPlace, Moment, StoreError},
    tutor::{Help, Judging},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WhichAttempt {
    Latest,
    /// A new one, on fresh numbers.
    Fresh,
}

/// Lessons to take in order: the course, a folder, or just one.
#[derive(Debug, Clone)]
pub struct Syllabus {
    pub lessons: Vec<Lesson>,
    pub which: WhichAttempt,
}

impl Syllabus {
    pub fn of(lessons: Vec<Lesson>) -> Self {
        Self { lessons, which: WhichAttempt::Latest }
    }

    /// The rest of the course after a built-in lesson; nothing after a lesson file.
    pub(super) fn after(lesson: &Lesson, profile: &Profile) -> Result<Self, Error> {
        Ok(Self::of(lessons_to_learn(Topic::after(lesson), profile)?))
    }

    /// The first lesson that has something to do, or else the last one's result. If a teacher
    /// will mark the work, it first asks who is working.
    pub(super) fn open(mut self, profile: &Profile) -> Result<Box<dyn Stage>, Error> {
        if profile.is_student_in_doubt() && self.lessons.iter().any(|lesson| lesson.file.is_some())
        {
            return Ok(Box::new(Naming::new(Some(self), profile)?));
        }
        Ok(match self.take_next(profile)? {
            Some(run) => Box::new(Run::lesson(run, self, profile)),
            None => Box::new(Run::play(Default::default(), profile)?),
        })
    }

    /// Takes lessons out up to the first that has something to do, or else up to the last.
    pub(super) fn take_next(&mut self, profile: &Profile) -> Result<Option<LessonRun>, StoreError> {
        while !self.lessons.is_empty() {
            let run = LessonRun::open(self.lessons.remove(0), self.which, profile)?;
            if run.has_work_left() || self.lessons.is_empty() {
                return Ok(Some(run));
            }
        }
        Ok(None)
    }
}

#[derive(Debug)]
pub struct LessonRun {
    pub lesson: Lesson,
    pub attempt: Attempt,
    /// The saved journals of exercises that were left unfinished, by position.
    open_journals: HashMap<usize, Journal>,
    /// When each exercise was last worked on, by its key.
    pub(super) times: HashMap<String, Moment>,
    /// Said when the saved work seems to be from another lesson with this one's id.
    pub(super) shared_id: Option<String>,
    position: usize,
}

impl LessonRun {
    /// Once the latest attempt is finished, anything left in the first comes back, because the
    /// first is the one that is handed in.
    pub fn open(
        lesson: Lesson,
        which: WhichAttempt,
        profile: &Profile,
    ) -> Result<Self, StoreError> {
        // A practice attempt would give away the answers of a quiz that is still being marked.
        let which = match lesson.help {
            Help::Quiz if Self::numbered(lesson.clone(), 1, profile)?.has_work_left() => {
                WhichAttempt::Latest
            }
            Help::Quiz | Help::Hints | Help::NoHints => which,
        };
        let attempts = profile.read(|store, student| store.attempts(student))?;
        let numbers = attempts.iter().filter(|attempt| attempt.lesson == lesson.key());
        let latest = numbers.map(|attempt| attempt.number).fold(0, u32::max);
        let number = latest.saturating_add(u32::from(which == WhichAttempt::Fresh)).max(1);
        let run = Self::numbered(lesson, number, profile)?;
        // An edit to the lesson, or a second window, can leave the saved summary behind.
        let summary = AttemptSummary::of(&run.lesson, &run.attempt);
        if summary.number == latest && !attempts.contains(&summary) {
            profile.write(|store, student| store.correct_attempt(student, &summary));
        }
        if number > 1 && !run.has_work_left() {
            let first = Self::numbered(run.lesson.clone(), 1, profile)?;
            if first.has_work_left() {
                return Ok(first);
            }
        }
        Ok(run)
    }

    pub fn numbered(lesson: Lesson, number: u32, profile: &Profile) -> Result<Self, StoreError> {
        let mut attempt = Attempt::new(&lesson, &profile.student(), number);
        let summary = AttemptSummary::of(&lesson, &attempt);
        let (mut open_journals, mut times, mut has_unfit_work) =
            (HashMap::new(), HashMap::new(), false);
        let saved = profile.read(|store, student| store.lesson_work(student, &summary))?;
        let copy = profile.read(|store, student| store.file_of(student, &summary.lesson))?;
        let earlier = copy.and_then(|copy| lesson.edited_from(copy));
        let has_same_pages =
            earlier.as_ref().is_none_or(|earlier| earlier.notes().eq(lesson.notes()));
        for journal in profile.unsaved().into_iter().chain(saved) {
            let Some(place) = journal.activity.place() else { continue };
            let filed = SlotRecord { slot: place.slot.clone(), record: journal.record() };
            // The first release did not note which page was read.
            let is_unknown_page =
                !filed.record.task.asks_anything() && filed.record.judging == Judging::First;
            if (&place.attempt.lesson, place.attempt.number) != (&summary.lesson, number)
                || (is_unknown_page && !has_same_pages)
            {
                continue;
            }
            // Work on exercises that have since changed stays in the database, unused.
            let Ok(position) = attempt.restore(&filed) else {
                has_unfit_work |= filed.record.task.asks_anything();
                continue;
            };
            times.insert(attempt.slots()[position].key.clone(), journal.last_moved());
            if attempt.tutor(position).is_some_and(|tutor| !tutor.is_finished()) {
                open_journals.insert(position, journal);
            }
        }
        let is_other = |earlier: &Lesson| has_unfit_work || !lesson.is_named_as(earlier);
        let shared_id = earlier.filter(is_other).map(|earlier| {
            format!(
                "This lesson has the same id as the \"{}\" that you worked on before, so work on that counts here too. If it is meant to be a new lesson, it needs its own `id`: tell your teacher.",
                earlier.title
            )
        });
        Ok(Self { lesson, attempt, open_journals, times, shared_id, position: 0 })
    }

    pub(super) fn has_work_left(&self) -> bool {
        self.attempt.next().is_some()
    }

    /// A reminder of what is marked, and the introduction if the lesson has not been begun.
    pub(super) fn preface(&self) -> Vec<String> {
        let is_practice = self.attempt.number > 1 && self.lesson.file.is_some();
        let caution = "This attempt is practice. Only your first attempt is handed in.";
        let caution = (is_practice && self.position == 0).then(|| caution.into());
        let is_new = self.position == 0 && self.attempt.tutor(0).is_none();
        let due = self.lesson.due.map(|due| format!("This lesson is due on {due}."));
        let opening = [self.lesson.intro.clone(), due].map(|text| text.filter(|_| is_new));
        [self.shared_id.clone(), caution].into_iter().chain(opening).flatten().collect()
    }

    fn activity(&self) -> Activity {
        Activity::Lesson(Box::new(LessonPlace {
            slot: self.attempt.slots()[self.position].key.clone(),
            attempt: AttemptSummary::of(&self.lesson, &self.attempt),
            file: self.lesson.file.clone(),
        }))
    }

    pub(super) fn next(&mut self, profile: &Profile) -> Option<InPlay> {
        self.position = self.attempt.next()?;
        let exercise = self.attempt.slots()[self.position].exercise.clone();
        let tutor = self.attempt.tutor_for(self.position);
        let mut in_play = InPlay::new(exercise, tutor, self.activity(), profile);
        if let Some(journal) = self.open_journals.remove(&self.position) {
            in_play.journal = journal;
            in_play.journal.activity = self.activity();
        }
        Some(in_play)
    }

    pub(super) fn conclude(&mut self, in_play: &mut InPlay) {
        self.attempt.keep(self.position, in_play.tutor.clone());
        self.times
            .insert(self.attempt.slots()[self.position].key.clone(), in_play.journal.last_moved());
        in_play.journal.activity = self.activity();
    }
}
