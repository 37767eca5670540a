//! What Continue means.

use super::{Desk, Error, LessonRun, Session, Syllabus};
use crate::{
    lesson::{self, Lesson},
    progress::{LastLesson, WorkLog},
};

/// Found from saved summaries, with nothing replayed, because home shows it at once.
#[derive(Debug, Clone)]
pub enum NextUp {
    /// Nothing has been saved of any lesson.
    Beginning,
    Table(Box<WorkLog>),
    Lesson(LastLesson),
    /// The title of the first lesson of the course that is not finished.
    Course(String),
    /// The whole course is done.
    Play,
}

impl NextUp {
    pub fn find(desk: &mut Desk) -> Result<Self, Error> {
        if let Some(log) = desk.read(|store, student| store.open_work(student))? {
            return Ok(Self::Table(Box::new(log)));
        }
        Ok(match desk.read(|store, student| store.last_lesson(student))? {
            Some(last) if last.has_work_left => Self::Lesson(last),
            Some(_) => {
                let attempts = desk.read(|store, student| store.attempts(student))?;
                let is_done = |id: &str| {
                    attempts.iter().any(|a| a.lesson == id && a.number == 1 && a.is_finished)
                };
                lesson::first_in_course(|id| !is_done(id))?
                    .map_or(Self::Play, |next| Self::Course(next.title))
            }
            None => Self::Beginning,
        })
    }

    pub fn describe(&self) -> String {
        match self {
            Self::Beginning => "lesson 1: a test for 7".into(),
            Self::Table(log) => log.task.label(),
            Self::Lesson(last) => last.attempt.title.clone(),
            Self::Course(title) => title.clone(),
            Self::Play => "course done: keep it fresh".into(),
        }
    }

    /// The lesson, if it must not be opened until the student has said who they are.
    pub fn awaiting_name(&self, desk: &mut Desk) -> Result<Option<Syllabus>, Error> {
        let (Self::Lesson(last), true) = (self, desk.is_student_in_doubt) else { return Ok(None) };
        let syllabus = Syllabus::of(Vec::from_iter(lesson_of(last, desk)?));
        Ok(syllabus.needs_name(desk).then_some(syllabus))
    }

    /// Opens it, or play if the whole course is done.
    pub fn open(self, desk: &mut Desk) -> Result<Session, Error> {
        let run = match self {
            Self::Table(log) => return Ok(Session::resume(*log, desk)?),
            Self::Lesson(last) => match lesson_of(&last, desk)? {
                Some(lesson) => Some(LessonRun::open(lesson, false, desk)?),
                None => return Self::Beginning.open(desk),
            },
            Self::Beginning | Self::Course(_) | Self::Play => {
                Syllabus::of(lesson::course()?).open_next(desk, false)?
            }
        };
        Ok(match run {
            Some(run) => Session::lesson(run, desk),
            None => Session::play(Default::default(), desk)?,
        })
    }
}

/// The lesson that was worked on last; unless `even_finished`, only if it has more to do.
pub fn last_lesson(desk: &mut Desk, even_finished: bool) -> Result<Option<Lesson>, Error> {
    match desk.read(|store, student| store.last_lesson(student))? {
        Some(last) if even_finished || last.has_work_left => lesson_of(&last, desk),
        _ => Ok(None),
    }
}

/// A lesson file is read afresh if it is still there, and otherwise from the saved copy.
fn lesson_of(last: &LastLesson, desk: &mut Desk) -> Result<Option<Lesson>, Error> {
    let is_it = |lesson: &Lesson| lesson.id.key() == last.attempt.lesson;
    Ok(match desk.read(|store, _| store.file_of(last))? {
        Some(saved) => match saved.path.is_file().then(|| lesson::load(&saved.path)) {
            Some(Ok(lesson)) if is_it(&lesson) => Some(lesson),
            _ => Some(Lesson::from_file(saved)?),
        },
        None => lesson::first_in_course(|id| id == last.attempt.lesson)?,
    })
}
