//! One file a screen.

mod course;
mod exercise;
mod home;
mod method;
mod own_number;
mod progress;
mod sprint;
mod sprint_setup;
mod summary;
mod who;

/// What nearly every screen needs.
mod prelude {
    pub(super) use ratatui::{
        layout::Constraint::{Fill, Length},
        prelude::*,
        widgets::Paragraph,
    };

    pub(super) use crate::{
        practice::{Desk, Error, Session},
        text::{
            columns::{
                self,
                Align::{Left, Right},
            },
            show::elided,
        },
        tui::{
            chrome::Header,
            keys::{self, Binding, Effect, Key, Move, Typing, hidden, shown},
            screen::{Controls, Screen, Transition},
            theme,
            widgets::{extent, menu, pager::Pager, prose, text_box::TextBox, up_to},
        },
    };
}

pub use method::Method;

use super::screen::Screen;
use crate::practice::{Desk, Error, LessonRun, Session, Start, Syllabus};

/// Home, and above it whatever the command asked for.
pub fn opening(start: Start, desk: &mut Desk) -> Result<Vec<Box<dyn Screen>>, Error> {
    let home: Box<dyn Screen> = Box::new(home::Home::new(desk)?);
    let top: Option<Box<dyn Screen>> = match start {
        Start::Home => None,
        Start::Lessons(syllabus) if syllabus.needs_name(desk) => {
            Some(Box::new(who::Who::new(Some(syllabus), desk)?))
        }
        Start::Lessons(syllabus) => first_of(syllabus, desk)?,
        Start::Walk(exercise) => Some(for_session(Session::walk(exercise, desk), None)),
        Start::Play(options) => Some(for_session(Session::play(options, desk)?, None)),
        Start::Sprint(options) => Some(Box::new(sprint::Race::start(options, desk)?)),
    };
    Ok([home].into_iter().chain(top).collect())
}

/// The session's next exercise, or its summary if it has none. `following` are the lessons after it.
fn for_session(session: Session, following: Option<Syllabus>) -> Box<dyn Screen> {
    match session.turn() {
        Some(_) => Box::new(exercise::ExerciseScreen::new(session, following)),
        None => Box::new(summary::Results::new(session, following)),
    }
}

/// The first lesson with something to do, or else the last.
fn first_of(mut syllabus: Syllabus, desk: &mut Desk) -> Result<Option<Box<dyn Screen>>, Error> {
    Ok(syllabus.open_next(desk, true)?.map(|run| for_lesson(run, syllabus, desk)))
}

fn for_lesson(run: LessonRun, rest: Syllabus, desk: &mut Desk) -> Box<dyn Screen> {
    for_session(Session::lesson(run, desk), Some(rest).filter(|rest| !rest.lessons.is_empty()))
}
