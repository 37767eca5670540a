//! One file a screen. A screen takes actions and says where to go; it never judges or saves.

mod course;
mod exercise;
mod form;
mod home;
mod method;
mod own_number;
mod panel;
mod progress;
mod sprint;
mod sprint_setup;
mod summary;
mod who;

use std::time::Duration;

pub use method::Method;

use super::{
    canvas::Canvas,
    field::Field,
    keys::{Action, Binding, Key},
};
use crate::{
    practice::{Desk, Error, Session, Start, Syllabus},
    text::show::elided,
};

pub enum Go {
    Stay,
    /// Stay, and say this above the key bar.
    Notice(String),
    Push(Box<dyn Screen>),
    Replace(Box<dyn Screen>),
    Back,
    Home,
    Quit,
}

impl Go {
    pub fn push(screen: impl Screen + 'static) -> Self {
        Self::Push(Box::new(screen))
    }
}

/// Input that no binding claimed.
#[derive(Clone, Copy)]
pub enum Typing<'a> {
    Key(Key),
    Paste(&'a str),
}

impl Typing<'_> {
    fn into_field(self, field: &mut Field) -> Go {
        let typed = match self {
            Self::Key(key) => field.press(key),
            Self::Paste(text) => field.paste(text),
        };
        typed.map_or_else(Go::Notice, |()| Go::Stay)
    }
}

/// The top line. Only the title is cut short when they do not all fit.
#[derive(Default)]
pub struct Header {
    pub title: String,
    pub detail: String,
    pub right: String,
}

impl Header {
    /// A title, and whose progress this is.
    fn of(title: &str, desk: &Desk) -> Self {
        let right = format!("student: {}", elided(desk.student().as_str(), 16));
        Self { title: title.into(), detail: String::new(), right }
    }
}

pub trait Screen {
    fn header(&self, desk: &Desk) -> Header;
    fn bindings(&self) -> Vec<Binding>;
    fn update(&mut self, action: Action, desk: &mut Desk) -> Result<Go, Error>;
    fn draw(&self, canvas: &mut Canvas);

    fn type_in(&mut self, _typing: Typing) -> Go {
        Go::Stay
    }

    /// What `action` would throw away. If anything, its key must be pressed twice.
    fn loss_from(&self, _action: Action, _desk: &Desk) -> Option<&'static str> {
        None
    }

    /// Whether the method may open on top of this screen.
    fn may_be_covered(&self) -> bool {
        true
    }

    /// Called when the screen above this one closes.
    fn refresh(&mut self, _desk: &mut Desk) -> Result<(), Error> {
        Ok(())
    }

    fn close(&mut self, _desk: &mut Desk) {}

    /// `Some` only while a clock is on show.
    fn time_to_tick(&self) -> Option<Duration> {
        None
    }

    fn tick(&mut self, _desk: &mut Desk) {}
}

/// Home, and above it whatever the command asked for.
pub fn opening(start: Start, desk: &mut Desk) -> Result<Vec<Box<dyn Screen>>, Error> {
    let home: Box<dyn Screen> = Box::new(home::Home::new(desk)?);
    let top: Option<Box<dyn Screen>> = match start {
        Start::Home => None,
        Start::Lessons(syllabus) if syllabus.needs_name(desk) => {
            Some(Box::new(who::Who::new(Some(syllabus), desk)?))
        }
        Start::Lessons(syllabus) => first_of(syllabus, true, desk)?,
        Start::Walk(exercise) => Some(for_session(Session::walk(exercise, desk), None)),
        Start::Play(options) => Some(for_session(Session::play(options, desk)?, None)),
        Start::Sprint(options) => Some(Box::new(sprint::Race::start(options, desk)?)),
    };
    Ok([home].into_iter().chain(top).collect())
}

/// The session's next exercise, or its summary if it has none. `following` are the lessons after it.
fn for_session(session: Session, following: Option<Syllabus>) -> Box<dyn Screen> {
    match session.turn() {
        Some(_) => Box::new(exercise::Exercise::new(session, following)),
        None => Box::new(summary::Results::new(session, following)),
    }
}

fn first_of(
    mut syllabus: Syllabus,
    or_last: bool,
    desk: &mut Desk,
) -> Result<Option<Box<dyn Screen>>, Error> {
    let run = syllabus.open_next(desk, or_last)?;
    let following = Some(syllabus).filter(|rest| !rest.lessons.is_empty());
    Ok(run.map(|run| for_session(Session::lesson(run, desk), following)))
}

/// Moves a selection in a list of `count`, round the ends.
fn moved(selected: usize, action: Action, count: usize) -> usize {
    match action {
        Action::Up | Action::PreviousPart => (selected + count - 1) % count,
        Action::Down | Action::NextPart => (selected + 1) % count,
        Action::PageUp => 0,
        Action::PageDown => count - 1,
        _ => selected,
    }
}
