use anyhow::Result;

use super::{Context, Status, play::Rounds};
use crate::{
    exercise::{Lengths, Support, factor::FactorTask},
    practice::{Game, PlayOptions},
};

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  divtutor factor 2021\n  divtutor factor --digits 4 --count 3 --seed 1"
)]
pub struct Args {
    /// From 2 to 999,999 [default: random numbers to suit you]
    #[arg(allow_negative_numbers = true, conflicts_with_all = ["digits", "count", "seed"])]
    number: Option<FactorTask>,
    /// From 2 to 6, such as 4 or 3-5 [default: 3]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    digits: Option<Lengths>,
    /// How much of each test you type: watch, cells, rows, mental or auto [default: auto]
    #[arg(long, value_name = "S")]
    support: Option<Support>,
    #[command(flatten)]
    rounds: Rounds,
}

impl Args {
    pub fn run(self, context: &Context) -> Result<Status> {
        let (game, count) = (Game::Factors(self.number), self.number.map(|_| 1));
        let (lengths, support) = (self.digits, self.support);
        self.rounds
            .play(PlayOptions { game, lengths, count, support, ..PlayOptions::default() }, context)
    }
}
