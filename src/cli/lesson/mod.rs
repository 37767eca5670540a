mod check;
mod list;
mod new;
mod show;
mod worksheet;

use anyhow::Result;

use super::{Context, Status};

#[derive(clap::Subcommand)]
pub enum Command {
    /// List the built-in course
    List,
    /// Start a lesson file that runs as it is
    New(new::Args),
    /// Report every error in lesson files
    Check(check::Args),
    /// Print the exercises that a student gets, with their answers
    Show(show::Args),
    /// Write a printable worksheet
    Worksheet(worksheet::Args),
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<Status> {
        match self {
            Self::List => list::run(context.console),
            Self::New(args) => args.run(context.console),
            Self::Check(args) => args.run(context.console),
            Self::Show(args) => args.run(context),
            Self::Worksheet(args) => args.run(context),
        }
    }
}
