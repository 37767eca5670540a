//! Asking who is working.

use super::{
    Error, Input, Profile, Syllabus,
    session::{Change, Stage},
    view::{Feedback, Heading, NameScene, Scene},
};
use crate::{text::name::Name, tutor::Reply};

pub struct Naming {
    profile: Profile,
    others: Vec<Name>,
    /// The lessons that wait for the answer.
    then: Option<Syllabus>,
}

impl Naming {
    pub fn new(then: Option<Syllabus>, profile: &Profile) -> Result<Self, Error> {
        let mut others = profile.read(|store, _| store.students())?;
        others.retain(|name| *name != profile.student());
        Ok(Self { profile: profile.clone(), others, then })
    }

    fn choose(&self, typed: &str) -> Result<Change, Error> {
        match if typed.trim().is_empty() { Ok(self.profile.student()) } else { typed.parse() } {
            Ok(name) => self.profile.choose_student(name),
            Err(cause) => {
                let reply = Reply::please(&format!("try again, as {cause}."));
                return Ok(Change::Stay(Feedback::Reply(reply)));
            }
        }
        let lessons = self.then.clone().map(|syllabus| syllabus.open(&self.profile));
        Ok(lessons.transpose()?.map_or(Change::Close(None), Change::Become))
    }
}

impl Stage for Naming {
    fn take(&mut self, input: Input) -> Result<Change, Error> {
        match input {
            Input::Line(typed) => self.choose(&typed),
            Input::Leave => Ok(Change::Close(None)),
            Input::Move(_)
            | Input::ReadThrough
            | Input::Retry
            | Input::Again
            | Input::HandIn
            | Input::Tick => Ok(Change::NONE),
        }
    }

    fn heading(&self) -> Heading {
        Heading { title: "Who is working?".into(), ..Heading::default() }
    }

    fn scene(&self) -> Scene {
        Scene::Name(NameScene { current: self.profile.student(), others: self.others.clone() })
    }
}
