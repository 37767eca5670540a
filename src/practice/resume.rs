//! What Continue means.

use super::{Error, Profile, Syllabus, WhichAttempt, run::Run, session::Stage};
use crate::{
    lesson::{self, Lesson, Origin},
    progress::{Journal, LastLesson},
};

/// Found from saved summaries, with nothing replayed, because home shows it at once.
#[derive(Debug, Clone)]
pub enum NextUp {
    /// Nothing has been saved of any lesson.
    Beginning,
    Table(Box<Journal>),
    Lesson(LastLesson),
    /// The first lesson of the course that is not finished.
    Course(Box<Lesson>),
    /// The whole course is done.
    Play,
}

impl NextUp {
    pub fn find(profile: &Profile) -> Result<Self, Error> {
        if let Some(journal) = profile.read(|store, student| store.open_work(student))? {
            return Ok(Self::Table(Box::new(journal)));
        }
        let tested_out = profile.read(|store, student| store.tested_out(student))?;
        let is_passed = |last: &LastLesson| {
            last.attempt.number == 1
                && last.attempt.lesson.origin == Origin::Course
                && tested_out.contains(&last.attempt.lesson.id)
        };
        Ok(match profile.read(|store, student| store.last_lesson(student))? {
            Some(last) if last.has_work_left && !is_passed(&last) => Self::Lesson(last),
            None if tested_out.is_empty() => Self::Beginning,
            Some(_) | None => {
                let attempts = profile.read(|store, student| store.attempts(student))?;
                let is_done = |id: &str| {
                    attempts.iter().any(|a| {
                        a.lesson.id == id
                            && a.lesson.origin == Origin::Course
                            && a.number == 1
                            && a.is_finished
                    })
                };
                lesson::first_in_course(|id| !is_done(id) && !tested_out.contains(id))?
                    .map(Box::new)
                    .map_or(Self::Play, Self::Course)
            }
        })
    }

    pub fn describe(&self) -> String {
        match self {
            Self::Beginning => "lesson 1: a test for 7".into(),
            Self::Table(journal) => journal.task.label(),
            Self::Lesson(last) => last.attempt.title.clone(),
            Self::Course(lesson) => lesson.title.clone(),
            Self::Play => "course done: keep it fresh".into(),
        }
    }

    pub(super) fn open(self, profile: &Profile) -> Result<Box<dyn Stage>, Error> {
        let lesson = match self {
            Self::Table(journal) => return Ok(Box::new(Run::resume(*journal, profile)?)),
            Self::Play => return Ok(Box::new(Run::play(Default::default(), profile)?)),
            Self::Lesson(last) => lesson_of(&last, profile)?,
            Self::Course(lesson) => Some(*lesson),
            Self::Beginning => None,
        };
        let lesson =
            lesson.map_or_else(|| lesson::first_in_course(|_| true), |found| Ok(Some(found)))?;
        Syllabus::of(Vec::from_iter(lesson)).open(profile)
    }
}

/// What `learn` takes when no lesson is named: the last one again, or on from where it stands.
pub fn lessons_to_go_on_with(which: WhichAttempt, profile: &Profile) -> Result<Vec<Lesson>, Error> {
    let last = profile.read(|store, student| store.last_lesson(student))?;
    let last = last.filter(|last| last.has_work_left || which == WhichAttempt::Fresh);
    Ok(match (last.map(|last| lesson_of(&last, profile)).transpose()?.flatten(), which) {
        (Some(last), WhichAttempt::Fresh) => vec![last],
        (Some(last), WhichAttempt::Latest) => {
            [vec![last.clone()], Syllabus::after(&last)?.lessons].concat()
        }
        (None, _) => lesson::course()?,
    })
}

/// A lesson file is read afresh if it is still there, and otherwise from the saved copy.
fn lesson_of(last: &LastLesson, profile: &Profile) -> Result<Option<Lesson>, Error> {
    let is_it = |lesson: &Lesson| lesson.key() == last.attempt.lesson;
    Ok(match profile.read(|store, student| store.file_of(student, &last.attempt.lesson))? {
        Some(saved) => match saved.path.is_file().then(|| lesson::load(&saved.path)) {
            Some(Ok(lesson)) if is_it(&lesson) => Some(lesson),
            _ => Some(Lesson::from_file(saved)?),
        },
        None => lesson::first_in_course(|id| id == last.attempt.lesson.id)?,
    })
}
