//! Lessons, play and sprints behind one door: [`Session::handle`] takes an [`Input`] and gives a
//! [`View`].

mod beginners;
mod cheer;
mod farewell;
mod help;
mod homework;
mod in_play;
mod lessons;
mod naming;
mod overview;
mod placement;
mod play;
mod profile;
mod resume;
mod run;
mod session;
mod sprint;
mod summary;
mod today;
pub mod view;

pub use cheer::Cheer;
pub use help::{Example, METHOD, METHOD_EXTRAS, MethodStep};
pub use homework::take_in;
pub use lessons::{LessonRun, Syllabus, WhichAttempt};
pub use naming::Trust;
pub use overview::{Grasp, Overview, Tile};
pub use placement::PlacementResult;
pub use play::{Game, PlayOptions};
pub use profile::Profile;
pub use resume::{NextUp, lessons_on, lessons_to_go_on_with};
pub use session::{Input, Session, Start};
pub use sprint::SprintOptions;
pub use summary::{Onward, Outcome, Summary};
pub use today::TodayResult;
pub use view::View;

use crate::{lesson::LessonError, progress::StoreError};

#[derive(Debug, Clone, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Store(#[from] StoreError),
    #[error(transparent)]
    Lesson(#[from] LessonError),
    #[error("no number could be dealt for {0}: try another date")]
    NoNumber(jiff::civil::Date),
}

#[cfg(test)]
mod retired_tests;
#[cfg(test)]
pub mod tests;
