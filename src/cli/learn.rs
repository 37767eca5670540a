use std::path::PathBuf;

use anyhow::Result;

use super::{Context, Status};
use crate::{
    lesson,
    practice::{self, Start, Syllabus},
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
}

impl Args {
    pub fn run(self, context: &Context) -> Result<Status> {
        let named = self.lesson.as_deref().map(lesson::load_all).transpose()?;
        let mut desk = context.desk()?;
        let lessons = match named {
            Some(lessons) => lessons,
            None => match practice::last_lesson(&mut desk, self.again)? {
                Some(last) if self.again => vec![last],
                Some(last) => [vec![last.clone()], Syllabus::after(&last)?.lessons].concat(),
                None => lesson::course()?,
            },
        };
        context.tutor(desk, Start::Lessons(Syllabus { lessons, again: self.again }))
    }
}
