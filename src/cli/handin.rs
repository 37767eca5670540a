use std::path::PathBuf;

use anyhow::{Result, bail};

use super::{Context, Status};
use crate::{classroom::HandIn, lesson, practice::LessonRun, text::show::listed};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  divtutor handin sevens.toml --out ann.json")]
pub struct Args {
    /// The lesson file, or a built-in lesson's id
    lesson: PathBuf,
    /// The file to write, and to send to your teacher
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
}

impl Args {
    pub fn run(self, context: &Context) -> Result<Status> {
        let lesson = lesson::load(&self.lesson)?;
        let profile = context.profile()?;
        let (student, workers) =
            (profile.student(), profile.report(|store, _| store.students_of(&lesson.key()))?);
        let LessonRun { lesson, attempt, .. } = LessonRun::numbered(lesson, 1, &profile)?;
        if let Some(error) = profile.save_error() {
            bail!(error);
        }
        if !workers.contains(&student) {
            let cure = match workers.as_slice() {
                [] => "take the lesson first, with `divtutor learn`".into(),
                others => format!(
                    "there is work by {}, so add --student with your name",
                    listed(others.iter().take(10), "and")
                ),
            };
            bail!("{student} has no work on \"{}\" here: {cure}", lesson.title);
        }
        HandIn::new(&lesson, &student, &attempt).write(&self.out, &lesson)?;
        let (done, total, out) = (attempt.done(), attempt.scored().len(), self.out.display());
        let note = format!(
            "Wrote {out}: the first attempt of {student}, with {done} of {total} exercises done. Send it to your teacher."
        );
        // The hand-in itself may be going to standard output.
        if self.out.is_file() && !self.out.is_symlink() {
            context.console.print(&note)?
        } else {
            context.console.warn(&note)
        }
        Ok(Status::Success)
    }
}
