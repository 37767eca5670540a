use std::path::PathBuf;

use anyhow::Result;

use crate::{
    classroom::html::{self, Audience},
    cli::{Context, Status, output, roster::RosterArgs},
    lesson,
};

#[derive(clap::Args)]
#[command(
    after_help = "With --roster, each student gets a page with their own numbers.\n\nExample:\n  divtutor lesson worksheet sevens.toml --key --roster class.csv --out sevens.html"
)]
pub struct Args {
    /// A lesson file, or a built-in lesson's id
    lesson: PathBuf,
    /// Add the answer key, on pages of its own
    #[arg(long)]
    key: bool,
    #[command(flatten)]
    roster: RosterArgs,
    /// The HTML file to write
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
}

impl Args {
    pub fn run(self, context: &Context) -> Result<Status> {
        let lesson = lesson::load(&self.lesson)?;
        let audience = match (self.roster.read(context.console)?, context.given_student()?) {
            (Some(roster), _) => Audience::Class(roster.into()),
            (None, Some(student)) => Audience::Student(student),
            (None, None) => Audience::Anyone(context.student()?),
        };
        let page = html::worksheet(&lesson, &audience, self.key)?;
        let inputs = lesson.file.iter().map(|file| file.path.as_path()).chain(self.roster.path());
        output::write_out(&self.out, page.as_bytes(), inputs)?;
        context.console.warn(&format!(
            "Wrote {}. Open it in a browser, and print it from there.",
            self.out.display()
        ));
        Ok(Status::Success)
    }
}
