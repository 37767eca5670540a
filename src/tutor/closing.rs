//! What an answer or a finished task means.

use divtutor::engine::{BigInt, Divisor, Multiplier, Table};
use num_integer::Integer;
use num_traits::{Signed as _, Zero};

use super::{Step, flow::Flow, prompt::ending_for};
use crate::{
    exercise::{GapTask, ModTask, TableTask, Task},
    text::show::{Operand, Signed, counted, listed},
};

/// "7 × 7 = 49 = 10 × 5 − 1, so q = 5"
pub fn rule_of(multiplier: &Multiplier) -> String {
    let (m, multiple, q) = (multiplier.m(), multiplier.multiple(), multiplier.q());
    let product = format!("{} × {} = {}", Signed(&m), multiplier.divisor(), Signed(&multiple));
    format!("{product} = 10 × {} − 1, so q = {}", Operand(q), Signed(q))
}

/// The way to this q from its multiple.
pub fn q_from_multiple(multiplier: &Multiplier) -> String {
    let (size, q) = (multiplier.multiple().abs(), multiplier.q());
    let tens = q.abs() * 10;
    match ending_for(multiplier) {
        9 => format!("{size} + 1 = {tens}. Drop the 0, and q = {q}."),
        _ => format!("{size} − 1 = {tens}. Drop the 0 and make it negative: q = {}.", Signed(q)),
    }
}

/// The way to this q from its divisor.
pub fn how_to_find(multiplier: &Multiplier) -> String {
    let (m, multiple) = (multiplier.m().abs(), multiplier.multiple().abs());
    let (divisor, ending) = (multiplier.divisor(), ending_for(multiplier));
    format!("{m} × {divisor} = {multiple} ends in {ending}. {}", q_from_multiple(multiplier))
}

/// A negative residue is shown both ways: "−3, that is 8".
fn both_ways(value: &BigInt, divisor: &Divisor) -> String {
    if value.is_negative() {
        format!("{}, that is {}", Signed(value), divisor.residue(value))
    } else {
        value.to_string()
    }
}

/// What follows "Correct." for the steps that settle something.
pub fn remark(step: Step, flow: &Flow, task: &Task) -> String {
    let remark = match (step, &flow.sheet, &flow.multiplier) {
        (Step::Q, _, Some(found)) if task.is_table() => {
            Some(format!("Use q = {}.", Signed(found.q())))
        }
        (Step::Multiple, _, Some(found)) if ending_for(found) == 1 => {
            Some("It ends in 1, so it gives a negative q.".into())
        }
        (Step::LastDigits, Some(_), Some(rest)) => {
            Some(format!("That part passes, so a table for {} decides the rest.", rest.divisor()))
        }
        (Step::LastDigits, None, _) => {
            let test = if let Task::Table(table) = task { table.last_digits() } else { None };
            test.map(|test| format!("The last digits leave {}.", test.left_over()))
        }
        (Step::Cell(_), Some(sheet), Some(by)) => {
            sheet.c().map(|c| format!("C = {}.", both_ways(c, by.divisor())))
        }
        (Step::Weight, ..) => {
            flow.weight.as_ref().map(|weight| format!("The gap's weight is {}.", Signed(weight)))
        }
        _ => None,
    };
    remark.unwrap_or_default()
}

pub fn closing(task: &Task, flow: &Flow) -> Option<String> {
    Some(match task {
        Task::Table(task) => table(task, flow),
        Task::Rule(_) => rule_of(flow.multiplier.as_ref()?) + ".",
        Task::MissingDigit(task) => gap(task),
        Task::Mod(ModTask { number, divisor }) if number.is_negative() => {
            format!(
                "{} mod {divisor} = {}.",
                Signed(number),
                both_ways(&divisor.reduce(number), divisor)
            )
        }
        Task::Mod(ModTask { number, divisor }) => {
            let (times, left) = number.div_rem(divisor.value());
            format!("{number} ÷ {divisor} = {times}, remainder {left}.")
        }
        Task::Text => return None,
    })
}

fn table(task: &TableTask, flow: &Flow) -> String {
    let TableTask { number, divisor, split, .. } = task;
    let (quotient, remainder) = number.value().div_rem(divisor.value());
    let verdict = if remainder.is_zero() { "divides" } else { "does not divide" };
    let division = format!("{number} ÷ {divisor} = {quotient}, remainder {remainder}.");
    let Some((by, c)) =
        flow.sheet.as_ref().and_then(|sheet| Some((sheet.multiplier(), sheet.c()?)))
    else {
        let outcome = if remainder.is_zero() { "pass" } else { "fail" };
        let part = split.twos_and_fives();
        return format!(
            "The last digits {outcome} the test for {part}, so {divisor} {verdict} the number. {division}"
        );
    };
    let shown = both_ways(c, by.divisor());
    let reason = match (split.needs_last_digits(), c.is_zero()) {
        (false, true) => format!("C = {shown}"),
        (false, false) => format!("C = {shown}, not 0"),
        (true, true) => format!(
            "The last digits pass for {} and C = 0 for {}",
            split.twos_and_fives(),
            by.divisor()
        ),
        (true, false) => format!("For {}, C = {shown}, not 0", by.divisor()),
    };
    let c = by.divisor().residue(c);
    let caution =
        if c == remainder || task.asks_remainder { "" } else { " C itself is not the remainder." };
    let comparison = task.shuffle.as_ref().map(|_| ordinary_c(task, by, &c)).unwrap_or_default();
    format!("{reason}, so {divisor} {verdict} the number. {division}{caution}{comparison}")
}

/// Shuffles agree on C only at one number of places, so the shorter is padded with zeros.
fn ordinary_c(task: &TableTask, by: &Multiplier, shuffled_c: &BigInt) -> String {
    let (ordinary, shuffle) = (task.number.places(), task.places());
    let ordinary_c = Table::new(&ordinary, by).c();
    if ordinary.count() == shuffle.count() {
        return format!(" The ordinary table gives C = {ordinary_c} too.");
    }
    let count = ordinary.count().max(shuffle.count());
    let common = Table::new(&shuffle.padded(count), by).c();
    format!(
        " The ordinary table gives C = {ordinary_c} with {}, and this one {shuffled_c} with {}. Padded with zeros to {count}, both give {common}.",
        counted(ordinary.count(), "place"),
        shuffle.count()
    )
}

fn gap(task: &GapTask) -> String {
    let (number, divisor) = (task.number.to_string(), task.multiplier.divisor());
    let fitting = task.number.fitting_digits(&task.multiplier);
    let Some(first) = fitting.first() else {
        return format!("No digit brings C to 0, so none makes {number} a multiple of {divisor}.");
    };
    let filled: BigInt = number.replace('?', &first.to_string()).parse().unwrap_or_default();
    let check = format!("{filled} ÷ {divisor} = {}, remainder 0.", &filled / divisor.value());
    match fitting.len() {
        1 => format!("Only {first} fits: {check}"),
        _ => format!("The digits {} fit. With {first}, {check}", listed(&fitting, "and")),
    }
}
