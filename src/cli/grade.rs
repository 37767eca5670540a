use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result, ensure};
use clap::ValueEnum;

use super::{
    Status,
    output::{self, Console},
};
use crate::{
    classroom::{self, Report, Roster, gradebook, html},
    lesson,
    text::{show::listed, spreadsheet},
};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Table,
    Json,
    Csv,
    Html,
    Moodle,
    Canvas,
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  divtutor grade sevens.toml inbox\n  divtutor grade sevens.toml inbox --out report.html\n  divtutor grade sevens.toml inbox --roster class.csv --format canvas --out marks.csv"
)]
pub struct Args {
    /// Your own copy of the lesson
    lesson: PathBuf,
    /// Hand-in files, or folders of them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The class list, as Canvas, Moodle or Excel exports it
    #[arg(long, value_name = "CSV")]
    roster: Option<PathBuf>,
    /// What to write [default: by the ending of --out, else table]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    /// Write to this file, not to standard output
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

pub fn read_roster(path: Option<&Path>) -> Result<Option<Roster>> {
    path.map(|path| Roster::read(path).with_context(|| path.display().to_string())).transpose()
}

impl Args {
    fn format(&self) -> Result<Format> {
        let ending = self.out.as_deref().and_then(Path::extension).unwrap_or_default();
        let ending = ending.to_string_lossy().to_lowercase();
        ensure!(
            !matches!(ending.as_str(), "xlsx" | "xls" | "ods" | "pdf" | "docx"),
            "divtutor writes no .{ending} files: end the name in .csv for a spreadsheet, or in .html to print"
        );
        Ok(self.format.or(Format::from_str(&ending, true).ok()).unwrap_or(Format::Table))
    }

    pub fn run(self, console: Console) -> Result<Status> {
        let (lesson, format) = (lesson::load(&self.lesson)?, self.format()?);
        let roster = read_roster(self.roster.as_deref())?;
        let names = listed(self.paths.iter().take(3).map(|path| path.display()), "or");
        ensure!(
            self.paths.iter().any(|path| path.exists()),
            "there is no {names}: name the hand-ins, or their folder"
        );
        let inputs: Vec<PathBuf> =
            lesson.file.iter().map(|file| file.path.clone()).chain(self.roster).collect();
        let own: Vec<&Path> = inputs.iter().chain(&self.out).map(PathBuf::as_path).collect();
        let collected = classroom::collect(&lesson, &self.paths, &own, format == Format::Html);
        for stray in &collected.strays {
            console
                .warn(&format!("note: {} is not a hand-in, and was passed over", stray.display()));
        }
        ensure!(
            !collected.is_empty() || roster.is_some(),
            "there are no hand-ins in {names}: put the students' .json files there"
        );

        let report = Report::new(&lesson, collected, roster);
        let mut left_out = report.left_out.clone();
        let bytes = match format {
            Format::Table => console.charset.spell(&report.to_text()).as_bytes().into(),
            Format::Json => output::json(&report)?,
            Format::Csv => spreadsheet::csv_for_excel(report.csv_rows())?,
            Format::Html => html::report(&report)?.into_bytes(),
            Format::Moodle | Format::Canvas => {
                let book = if format == Format::Moodle {
                    gradebook::moodle(&report)?
                } else {
                    gradebook::canvas(&report)?
                };
                book.notes.iter().for_each(|note| console.warn(&format!("warning: {note}")));
                left_out.extend(book.left_out);
                book.csv
            }
        };
        left_out.iter().for_each(|reason| console.warn(&format!("error: left out {reason}")));
        match &self.out {
            Some(out) => {
                output::write_out(out, &bytes, inputs.iter().map(PathBuf::as_path))?;
                console.warn(&format!("Wrote {}: {}.", out.display(), report.headline()));
            }
            None => output::print_data(&bytes)?,
        }
        Ok(Status::finding_if(!left_out.is_empty()))
    }
}
