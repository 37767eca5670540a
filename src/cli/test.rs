use std::{
    io::{self, IsTerminal, Write},
    time::{Duration, Instant},
};

use anyhow::Result;
use divtutor::engine::{BigInt, Divisor, Number};

use super::{Status, output::Console};
use crate::{
    exercise::{Invalid, values},
    text::{
        digit_stream::{self, Streamed},
        integer,
        show::{elided, grouped},
    },
};

const PROGRESS_AFTER: Duration = Duration::from_secs(1);
const PROGRESS_EVERY: Duration = Duration::from_millis(200);

#[derive(Clone)]
enum Source {
    Given(Number),
    Stdin,
}

/// A number here makes no table, so it has no limit but the system's on an argument.
fn source(text: &str) -> Result<Source, Invalid> {
    match integer::fold(text).as_str() {
        "-" => Ok(Source::Stdin),
        _ => Ok(Source::Given(Number::new(values::integer(text, usize::MAX)?)?)),
    }
}

#[derive(clap::Args)]
#[command(
    after_help = "Exits 0 if the number is divisible, and 1 if it is not.\n\nExamples:\n  divtutor test 3941 7\n  divtutor test - 97 < digits.txt"
)]
pub struct Args {
    /// A whole number, or - to read one of any length from standard input
    #[arg(value_parser = source, allow_negative_numbers = true)]
    number: Source,
    /// A whole number from 1 up
    #[arg(value_parser = values::divisor, allow_negative_numbers = true)]
    divisor: Divisor,
}

impl Args {
    pub fn run(self, console: Console) -> Result<Status> {
        let (subject, remainder) = match &self.number {
            Source::Given(number) => {
                (elided(number.digits(), 120).into(), self.divisor.residue(&number.value()))
            }
            Source::Stdin => {
                let read = stream(&self.divisor, console)?;
                (format!("The {}-digit number", grouped(read.digit_count as usize)), read.remainder)
            }
        };
        let has_remainder = remainder != BigInt::ZERO;
        let verdict = if has_remainder { "is not divisible" } else { "is divisible" };
        match console
            .print(&format!("{subject} {verdict} by {}: remainder {remainder}.", self.divisor))
        {
            // The exit status is the answer, even if nobody reads the line.
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
            _ => Ok(Status::finding_if(has_remainder)),
        }
    }
}

fn stream(divisor: &Divisor, console: Console) -> Result<Streamed> {
    let is_typed = io::stdin().is_terminal();
    if is_typed {
        let end = if cfg!(windows) { "Ctrl+Z and Enter" } else { "Ctrl+D" };
        console.warn(&format!("Type or paste the number, then press Enter and {end}."));
    }
    let shows_progress = io::stderr().is_terminal() && !is_typed;
    let (mut due, mut shown) = (Instant::now() + PROGRESS_AFTER, 0);
    let result = digit_stream::remainder_of(crate::text::stdin::lock(), divisor, |digits| {
        if shows_progress && Instant::now() >= due {
            let line = format!("{} digits read", grouped(digits as usize));
            (due, shown) = (Instant::now() + PROGRESS_EVERY, line.len());
            let _ = write!(io::stderr(), "\r{line}");
        }
    });
    if shown > 0 {
        let _ = write!(io::stderr(), "\r{:shown$}\r", "");
    }
    Ok(result?)
}
