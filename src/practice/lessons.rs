//! Opening a lesson where the student left it.

use std::collections::HashMap;

use super::{Desk, Turn};
use crate::{
    lesson::{self, Attempt, Lesson, LessonError, Work},
    progress::{Activity, AttemptSummary, LessonPlace, StoreError, WorkLog},
};

/// Lessons to take in order: the course, a folder, or just one.
#[derive(Debug, Clone)]
pub struct Syllabus {
    pub lessons: Vec<Lesson>,
    /// Whether each lesson starts a new attempt.
    pub again: bool,
}

impl Syllabus {
    pub fn of(lessons: Vec<Lesson>) -> Self {
        Self { lessons, again: false }
    }

    /// Whether to ask who is working first, since a teacher will mark the work.
    pub fn needs_name(&self, desk: &Desk) -> bool {
        desk.is_student_in_doubt && self.lessons.iter().any(|lesson| lesson.file.is_some())
    }

    /// The rest of the course after a built-in lesson; nothing after a lesson file.
    pub fn after(lesson: &Lesson) -> Result<Self, LessonError> {
        let course = if lesson.file.is_none() { lesson::course()? } else { Vec::new() };
        Ok(Self::of(course.into_iter().skip_while(|other| other.id != lesson.id).skip(1).collect()))
    }

    /// Takes out the first lesson that has something to do. With `or_last`, the last lesson
    /// opens even if it is finished, so that there is a result to show.
    pub fn open_next(
        &mut self,
        desk: &mut Desk,
        or_last: bool,
    ) -> Result<Option<LessonRun>, StoreError> {
        while !self.lessons.is_empty() {
            let run = LessonRun::open(self.lessons.remove(0), self.again, desk)?;
            if run.attempt.next().is_some() || (or_last && self.lessons.is_empty()) {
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
    /// The saved logs of exercises that were left unfinished, by position.
    open_logs: HashMap<usize, WorkLog>,
    position: usize,
}

impl LessonRun {
    /// Opens the latest attempt. Once that is finished, anything left in the first comes back,
    /// because the first is the one that is handed in.
    pub fn open(lesson: Lesson, again: bool, desk: &mut Desk) -> Result<Self, StoreError> {
        let attempts = desk.read(|store, student| store.attempts(student))?;
        let numbers = attempts.iter().filter(|attempt| attempt.lesson == lesson.id.key());
        let latest = numbers.map(|attempt| attempt.number).max().unwrap_or(0);
        let run = Self::numbered(lesson, latest.saturating_add(u32::from(again)).max(1), desk)?;
        // An edit to the lesson, or a second window, can leave the saved summary behind.
        let summary = AttemptSummary::of(&run.lesson, &run.attempt);
        if summary.number == latest && !attempts.contains(&summary) {
            desk.write(|store, student| store.correct_attempt(student, &summary));
        }
        if run.attempt.number > 1 && run.attempt.next().is_none() {
            let first = Self::numbered(run.lesson.clone(), 1, desk)?;
            if first.attempt.next().is_some() {
                return Ok(first);
            }
        }
        Ok(run)
    }

    pub fn numbered(lesson: Lesson, number: u32, desk: &mut Desk) -> Result<Self, StoreError> {
        let mut attempt = Attempt::new(&lesson, desk.student(), number);
        let summary = AttemptSummary::of(&lesson, &attempt);
        let mut open_logs = HashMap::new();
        let saved = desk.read(|store, student| store.lesson_work(student, &summary))?;
        for log in desk.unsaved().cloned().chain(saved) {
            let Activity::Lesson(place) = &log.activity else { continue };
            if (&place.attempt.lesson, place.attempt.number) != (&summary.lesson, number) {
                continue;
            }
            // Work on exercises that have since changed stays in the database, unused.
            if let Ok(position) =
                attempt.restore(&Work { slot: place.slot.clone(), record: log.record() })
                && attempt.tutor(position).is_some_and(|tutor| !tutor.is_finished())
            {
                open_logs.insert(position, log);
            }
        }
        Ok(Self { lesson, attempt, open_logs, position: 0 })
    }

    /// The attempt that is handed in.
    pub fn first_attempt(&self, desk: &mut Desk) -> Result<Attempt, StoreError> {
        match self.attempt.number {
            1 => Ok(self.attempt.clone()),
            _ => Ok(Self::numbered(self.lesson.clone(), 1, desk)?.attempt),
        }
    }

    pub(super) fn position(&self) -> usize {
        self.position
    }

    fn activity(&self) -> Activity {
        Activity::Lesson(Box::new(LessonPlace {
            slot: self.attempt.slots()[self.position].key.clone(),
            attempt: AttemptSummary::of(&self.lesson, &self.attempt),
            file: self.lesson.file.clone(),
        }))
    }

    pub(super) fn next_turn(&mut self, desk: &Desk) -> Option<Turn> {
        self.position = self.attempt.next()?;
        let exercise = self.attempt.slots()[self.position].exercise.clone();
        let mut turn =
            Turn::new(exercise, self.attempt.tutor_for(self.position), self.activity(), desk);
        if let Some(log) = self.open_logs.remove(&self.position) {
            let activity = std::mem::replace(&mut turn.log, log).activity;
            turn.log.activity = activity;
        }
        Some(turn)
    }

    pub(super) fn conclude(&mut self, turn: &mut Turn) {
        self.attempt.keep(self.position, turn.tutor.clone());
        turn.log.activity = self.activity();
    }
}
