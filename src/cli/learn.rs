use std::path::PathBuf;

use anyhow::Result;

use super::{Context, Status};
use crate::{
    lesson,
    practice::{self, Start, Syllabus, WhichAttempt},
};

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  divtutor learn\n  divtutor learn undoing-ten --again\n  divtutor learn sevens.toml"
)]
pub struct Args {
    /// A built-in lesson's id, a TOML file, or a folder of them [default: where you left off]
    lesson: Option<PathBuf>,
    /// Start a new attempt, on fresh numbers
    #[arg(long)]
    again: bool,
}

impl Args {
    pub fn run(self, context: &Context) -> Result<Status> {
        let named = self.lesson.as_deref().map(lesson::load_all).transpose()?;
        if let Some([lesson]) = named.as_deref()
            && let Some(newer) = lesson.key().replacement()
        {
            context.console.warn(&format!(
                "note: this is `{}`, from the first course: the course now has `{newer}` in its place",
                lesson.id
            ));
        }
        let profile = context.profile()?;
        let which = if self.again { WhichAttempt::Fresh } else { WhichAttempt::Latest };
        let lessons = named.map_or_else(|| practice::lessons_to_go_on_with(which, &profile), Ok)?;
        context.tutor(profile, Some(Start::Lessons(Syllabus { lessons, which })))
    }
}
