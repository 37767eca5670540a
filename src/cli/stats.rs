use anyhow::Result;
use clap::ValueEnum;

use super::{
    Context, Status,
    output::{Console, json, print_data},
};
use crate::{lesson, text::spreadsheet};

const WIDTH: usize = 76;

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Table,
    Json,
    Csv,
}

#[derive(clap::Args)]
pub struct Args {
    /// How to print it
    #[arg(long, default_value = "table", ignore_case = true)]
    format: Format,
}

impl Args {
    pub fn run(self, context: &Context) -> Result<Status> {
        let mut desk = context.desk()?;
        let (student, now) = (desk.student().clone(), desk.now());
        let stats = desk.store().stats(&student, &lesson::course()?, now)?;
        match self.format {
            Format::Json => print_data(&json(&stats)?)?,
            Format::Csv => print_data(&spreadsheet::csv_for_excel(stats.csv_rows())?)?,
            Format::Table => {
                let pages = stats.pages(WIDTH).map(|page| {
                    format!("\n\n{}\n\n{}", page.title, textwrap::indent(&page.text, "  "))
                });
                let console = if context.is_plain() { Console::new(true) } else { context.console };
                console.print(&format!(
                    "Progress of {student}. {}{}",
                    stats.headline(),
                    pages.concat()
                ))?;
            }
        }
        Ok(Status::Success)
    }
}
