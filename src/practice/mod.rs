//! Chooses the next exercise, feeds the tutor, and records what happens.

mod adaptive;
mod desk;
mod lessons;
mod play;
mod resume;
mod session;
mod sprint;
mod summary;
mod turn;

pub use desk::Desk;
pub use lessons::{LessonRun, Syllabus};
pub use play::{PlayOptions, Player};
pub use resume::{NextUp, last_lesson};
pub use session::{Heading, Session};
pub use sprint::{Sprint, SprintOptions};
pub use summary::Summary;
pub use turn::Turn;

use crate::{exercise::Exercise, lesson::LessonError, progress::StoreError};

/// What a command asks either interface to open.
pub enum Start {
    Home,
    Lessons(Syllabus),
    Walk(Exercise),
    Play(PlayOptions),
    Sprint(SprintOptions),
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Store(#[from] StoreError),
    #[error(transparent)]
    Lesson(#[from] LessonError),
}

#[cfg(test)]
pub mod tests;
