//! Lessons, play and sprints behind one door: [`Session::handle`] takes an [`Input`] and gives a
//! [`View`].

mod farewell;
mod help;
mod homework;
mod in_play;
mod lessons;
mod naming;
mod play;
mod profile;
mod resume;
mod run;
mod session;
mod sprint;
mod summary;
pub mod view;

pub use help::{METHOD, METHOD_EXTRAS, METHOD_IN_SENTENCES};
pub use homework::take_in;
pub use lessons::{LessonRun, Syllabus, WhichAttempt};
pub use play::{Game, PlayOptions};
pub use profile::Profile;
pub use resume::{NextUp, lessons_on, lessons_to_go_on_with};
pub use session::{Input, Session, Start};
pub use sprint::SprintOptions;
pub use summary::{Onward, Summary};
pub use view::View;

use crate::{lesson::LessonError, progress::StoreError};

#[derive(Debug, Clone, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Store(#[from] StoreError),
    #[error(transparent)]
    Lesson(#[from] LessonError),
}

#[cfg(test)]
mod retired_tests;
#[cfg(test)]
pub mod tests;
