use anyhow::Result;

use super::{Context, Status};
use crate::{
    exercise::{Divisors, Lengths, QRule, Support, values},
    practice::{PlayOptions, Start},
    tutor::{Cues, Level},
};

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  divtutor play\n  divtutor play --divisor 11-49 --digits 4-6 --count 10 --seed 1"
)]
pub struct Args {
    /// Such as 7, 7,13,17 or 11-49 [default: more as you master them]
    #[arg(long, value_name = "D", allow_negative_numbers = true)]
    divisor: Option<Divisors>,
    /// Such as 5 or 4-6 [default: to suit you]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    digits: Option<Lengths>,
    /// An integer, positive, smallest or ask
    #[arg(long, allow_negative_numbers = true)]
    q: Option<QRule>,
    /// How much you type: watch, cells, rows, mental or auto [default: auto]
    #[arg(long, value_name = "S")]
    support: Option<Support>,
    #[command(flatten)]
    rounds: Rounds,
}

/// The flags that `play` and `factor` share.
#[derive(clap::Args)]
pub struct Rounds {
    /// Stop after this many [default: never]
    #[arg(long, value_name = "N", value_parser = |text: &str| values::whole(text, 1), allow_negative_numbers = true)]
    count: Option<u64>,
    /// The same seed gives everybody the same numbers
    #[arg(long, value_name = "N", value_parser = |text: &str| values::whole(text, 0), allow_negative_numbers = true)]
    seed: Option<u64>,
    /// Whether questions spell out their sums: always, fade or never [default: fade]
    #[arg(long, value_name = "C", value_parser = values::cues)]
    cues: Option<Cues>,
}

impl Rounds {
    pub fn play(self, options: PlayOptions, context: &Context) -> Result<Status> {
        let count = self.count.map(|count| usize::try_from(count).unwrap_or(usize::MAX));
        // In lines, examples print straight through, so endless ones would never wait to be stopped.
        let is_endless =
            context.is_plain() && options.support == Some(Support::Fixed(Level::Watch));
        let count = count.or(options.count).or(is_endless.then_some(1));
        let options = PlayOptions { count, seed: self.seed, cues: self.cues, ..options };
        context.open(Start::Play(options.checked()?))
    }
}

impl Args {
    pub fn run(self, context: &Context) -> Result<Status> {
        let Self { divisor: divisors, digits: lengths, q, support, rounds } = self;
        rounds
            .play(PlayOptions { divisors, lengths, q, support, ..PlayOptions::default() }, context)
    }
}
