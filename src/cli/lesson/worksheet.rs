use std::path::PathBuf;

use anyhow::Result;

use crate::{
    classroom::html::{self, Audience},
    cli::{Context, Status, grade::read_roster, output},
    lesson,
};

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  divtutor lesson worksheet sevens.toml --key --roster class.csv --out sevens.html"
)]
pub struct Args {
    /// A lesson file, or a built-in lesson's id
    lesson: PathBuf,
    /// Add the answer key, on pages of its own
    #[arg(long)]
    key: bool,
    /// Make a page for each student on this class list, each with their own numbers
    #[arg(long, value_name = "CSV")]
    roster: Option<PathBuf>,
    /// The HTML file to write
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
}

impl Args {
    pub fn run(self, context: &Context) -> Result<Status> {
        let lesson = lesson::load(&self.lesson)?;
        let audience = match (read_roster(self.roster.as_deref())?, context.given_student()?) {
            (Some(roster), _) => Audience::Class(roster),
            (None, Some(student)) => Audience::Student(student),
            (None, None) => Audience::Anyone(context.student()?),
        };
        let page = html::worksheet(&lesson, &audience, self.key)?;
        let inputs =
            lesson.file.iter().map(|file| file.path.as_path()).chain(self.roster.as_deref());
        output::write_out(&self.out, page.as_bytes(), inputs)?;
        context.console.warn(&format!(
            "Wrote {}. Open it in a browser, and print it from there.",
            self.out.display()
        ));
        Ok(Status::Success)
    }
}
