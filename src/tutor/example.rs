//! The steps of a worked example, in words.

use divtutor::engine::{BigInt, Divisor};
use num_traits::{Signed as _, Zero};

use super::{
    Cell, Column, Sheet, Step,
    closing::{how_to_find, q_from_multiple},
    hint::purpose,
    prompt::{ending_for, gap_formula},
    question::{Chain, Deciding, Form, Question, Value},
};
use crate::text::show::{Operand, Signed, counted};

/// The step done for the learner, with its reason.
pub fn worked(question: &Question, sheet: Option<&Sheet>) -> String {
    let answer = match question.answer() {
        Value::Number(number) => number,
        _ => BigInt::ZERO,
    };
    let result = Signed(&answer);
    match &question.form {
        Form::Page | Form::Leap { .. } => String::new(),
        Form::Add { digit, carry, .. } => {
            let (digit, carry) = (Signed(digit), Operand(carry));
            format!("The next digit is {digit}. Add the carry: {digit} + {carry} = {result}.")
        }
        Form::Reduce { value, divisor } => worked_reduction(question.step, value, divisor, sheet),
        Form::Multiply { value, by } => {
            format!("Multiply by q: {} × {} = {result}.", Signed(value), Operand(by.q()))
        }
        Form::Multiple(likely) => format!(
            "Look for a multiple of {} that ends in {}: {} × {0} = {result}.",
            likely.divisor(),
            ending_for(likely),
            likely.m().abs()
        ),
        Form::Q { likely, guided: true } => q_from_multiple(likely),
        Form::Q { likely, .. } => how_to_find(likely),
        Form::Verdict { deciding, .. } => {
            let what = if let Deciding::C(_) = deciding { "C is" } else { "the last digits left" };
            format!(
                "Only 0 means divisible. Here {what} {}, so the answer is {}.",
                Signed(deciding.value()),
                question.answer()
            )
        }
        Form::Chain(chain) => worked_chain(question, chain, &answer),
        Form::Digit { c, weight, divisor, fitting, .. } => {
            let found = match fitting.first() {
                Some(&x) => format!("With n = {x} it is {}.", Signed(&(c + weight * x))),
                None => "No digit does that.".into(),
            };
            format!(
                "A digit n in the gap turns C into {}, which must be a multiple of {divisor}. {found}",
                gap_formula(c, weight)
            )
        }
    }
}

fn worked_reduction(
    step: Step,
    value: &BigInt,
    divisor: &Divisor,
    sheet: Option<&Sheet>,
) -> String {
    let left = divisor.reduce(value);
    let multiple = value - &left;
    let (shown, result) = (Signed(value), Signed(&left));
    let how = if multiple.is_zero() {
        format!("It holds no whole {divisor}, so it stays: {shown} mod {divisor} = {result}.")
    } else {
        let (verb, size) = (if value.is_negative() { "Add" } else { "Take away" }, multiple.abs());
        let times = &size / divisor.value();
        format!(
            "{verb} {times} × {divisor} = {size}, and {result} is left: {shown} mod {divisor} = {result}."
        )
    };
    let Step::Cell(cell) = step else {
        let lead = if step == Step::LastDigits {
            format!("For {divisor}, only the end of the number matters. ")
        } else {
            String::new()
        };
        return lead + &how;
    };
    let lead = if cell == Cell::FIRST {
        "Start on the right, and reduce the units digit.".into()
    } else {
        format!("Reduce {shown}.")
    };
    let tail = match cell.column {
        Column::Carry => " That is the carry for the next row.",
        _ if sheet.is_some_and(|sheet| sheet.c_cell() == cell) => {
            " There are no more digits. This last value is called C."
        }
        _ => "",
    };
    format!("{lead} {how}{tail}")
}

fn worked_chain(question: &Question, chain: &Chain, answer: &BigInt) -> String {
    let lead = if chain.done == 0 { purpose(question) + " " } else { String::new() };
    let (from, factor) = (Signed(&chain.from), Operand(&chain.factor));
    let work = match chain.times {
        1 => {
            let product = &chain.from * &chain.factor;
            format!(
                "Step {} of {}: {from} × {factor} = {}, which reduces to {answer}.",
                chain.done + 1,
                chain.total,
                Signed(&product)
            )
        }
        times => format!(
            "{from}, multiplied by {factor} and reduced {}, is {answer}.",
            counted(times, "time")
        ),
    };
    let tail = match question.step {
        Step::Remainder => " That is the remainder.",
        Step::Weight => " That is the gap's weight.",
        _ => "",
    };
    format!("{lead}{work}{tail}")
}
