use std::sync::Arc;

use anyhow::Result;
use divtutor::engine::{Divisor, Number, Places};

use super::{Context, Status};
use crate::{
    exercise::{Exercise, Invalid, QRule, Support, table::TableTask, values},
    practice::Start,
    tutor::Cues,
};

/// The arguments that `walk` and `solve` share.
#[derive(clap::Args)]
pub struct TableArgs {
    /// A whole number from 0 up
    #[arg(value_parser = values::number, allow_negative_numbers = true)]
    number: Number,
    /// A whole number from 1 up
    #[arg(value_parser = values::divisor, allow_negative_numbers = true)]
    divisor: Divisor,
    /// An integer, positive, smallest or, when tutoring, ask
    #[arg(long, allow_negative_numbers = true)]
    pub q: Option<QRule>,
    /// A shuffle of the number, highest place first, such as -1,25,4 for 154
    #[arg(long, value_name = "P", value_parser = values::places, allow_hyphen_values = true)]
    places: Option<Places>,
}

impl TableArgs {
    pub fn into_task(self) -> Result<TableTask, Invalid> {
        TableTask::new(self.number, self.divisor, &self.q.unwrap_or(QRule::DEFAULT))?
            .shuffled(self.places)
    }
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  divtutor walk 3941 7\n  divtutor walk 32893 7 --q -2 --support rows"
)]
pub struct Args {
    #[command(flatten)]
    table: TableArgs,
    /// How much you type: watch, cells, rows, mental or auto
    #[arg(long, value_name = "S", default_value = "cells")]
    support: Support,
    /// Whether questions spell out their sums: always, fade or never
    #[arg(long, value_name = "C", default_value = "always", value_parser = values::cues)]
    cues: Cues,
    /// Also recover the remainder from C
    #[arg(long)]
    remainder: bool,
}

impl Args {
    pub fn run(self, context: &Context) -> Result<Status> {
        let task = self.table.into_task()?;
        let task = Arc::new(if self.remainder { task.with_remainder()? } else { task });
        context.open(Start::Walk(Exercise { cues: self.cues, ..Exercise::new(task, self.support) }))
    }
}
