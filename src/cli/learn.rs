use std::path::PathBuf;

use anyhow::Result;

use super::{Context, Status};
use crate::{
    lesson,
    practice::{self, Start, Syllabus, WhichAttempt},
};

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  divtutor learn\n  divtutor learn finding-q --again\n  divtutor learn sevens.toml"
)]
pub struct Args {
    /// A built-in lesson's id, a TOML file, or a folder of them [default: where you left off]
    lesson: Option<PathBuf>,
    /// Start a new attempt, on fresh numbers
    #[arg(long)]
    again: bool,
    /// Take a quiz, to skip the lessons of the course that you know
    #[arg(long, conflicts_with_all = ["lesson", "again"])]
    test_out: bool,
}

impl Args {
    pub fn run(self, context: &Context) -> Result<Status> {
        if self.test_out {
            return context.open(Start::Placement);
        }
        let named = self.lesson.as_deref().map(lesson::load_all).transpose()?;
        let profile = context.profile()?;
        let which = if self.again { WhichAttempt::Fresh } else { WhichAttempt::Latest };
        let lessons = named.map_or_else(|| practice::lessons_to_go_on_with(which, &profile), Ok)?;
        context.tutor(profile, Some(Start::Lessons(Syllabus { lessons, which })))
    }
}
