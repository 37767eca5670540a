//! Whether an answer is right. Why a wrong one is wrong is for `diagnosis`.

use divtutor::engine::{BigInt, Divisor, Multiplier};
use num_traits::Signed as _;

use super::{
    Step, answer,
    question::{Form, Question, Value},
};
use crate::{limits, text::show::Signed};

#[derive(Debug, PartialEq, Eq)]
pub enum Ruling {
    /// `step` is the one asked, unless the learner skipped the multiple and gave q.
    Correct {
        step: Step,
        value: Value,
    },
    Almost(String),
    Wrong(Value),
    Please(String),
}

/// With `enter_keeps`, nothing typed at a reduction answers with the number unchanged.
pub fn judge(question: &Question, typed: &str, enter_keeps: bool) -> Ruling {
    if typed.chars().nth(limits::ANSWER_CHARS).is_some() {
        let limit = limits::ANSWER_CHARS;
        return Ruling::Please(format!("keep an answer within the limit of {limit} characters."));
    }
    let step = question.step;
    let ruling = match &question.form {
        Form::Verdict { .. } => answer::yes_or_no(typed).map(|value| {
            if value == question.answer() {
                Ruling::Correct { step, value }
            } else {
                Ruling::Wrong(value)
            }
        }),
        Form::Digit { fitting, .. } => answer::digits(typed).map(|given| digits(&given, fitting)),
        Form::Reduce { value, .. } if enter_keeps && typed.trim().is_empty() => {
            Ok(match number(question, value.clone()) {
                Ruling::Almost(text) => {
                    Ruling::Almost(format!("Enter alone means \"nothing to reduce\", but {text}"))
                }
                ruling => ruling,
            })
        }
        _ => answer::number(typed).map(|given| number(question, given)),
    };
    ruling.unwrap_or_else(Ruling::Please)
}

fn digits(given: &[u8], fitting: &[u8]) -> Ruling {
    let value = |digit: Option<&u8>| digit.map_or(Value::None, |&d| Value::Number(d.into()));
    let stray = given.iter().find(|digit| !fitting.contains(digit));
    if stray.is_some() || given.is_empty() != fitting.is_empty() {
        Ruling::Wrong(value(stray))
    } else {
        Ruling::Correct { step: Step::Digit, value: value(given.first()) }
    }
}

fn number(question: &Question, given: BigInt) -> Ruling {
    let Value::Number(right) = question.answer() else {
        return Ruling::Wrong(Value::Number(given));
    };
    let mut step = question.step;
    let fit = match &question.form {
        Form::Add { divisor, .. } => exact(&given, &right, divisor, "sum"),
        Form::Multiply { by, .. } => exact(&given, &right, by.divisor(), "product"),
        Form::Reduce { divisor, .. } => residue(&given, &right, divisor),
        Form::Leap { by, .. } => residue(&given, &right, by.divisor()),
        Form::Chain(chain) if step == Step::Remainder => remainder(&given, &right, &chain.divisor),
        Form::Chain(chain) => residue(&given, &right, &chain.divisor),
        Form::Multiple(_) | Form::Q { .. } if is_too_long_for_q(&given) => {
            let limit = limits::FACTOR_DIGITS;
            return Ruling::Please(format!("find a smaller one: q has a limit of {limit} digits."));
        }
        Form::Multiple(likely) if gives_q(&given, likely.divisor()) => {
            return Ruling::Correct { step, value: Value::Number(given.abs()) };
        }
        // 19 is a valid q for 7, but here it is a try at a multiple.
        Form::Multiple(likely)
            if ends_in_1_or_9(&given) && given.abs() > *likely.divisor().value().max(&9.into()) =>
        {
            Fit::Wrong
        }
        Form::Multiple(likely) | Form::Q { likely, .. }
            if Multiplier::new(likely.divisor(), given.clone()).is_ok() =>
        {
            step = Step::Q;
            Fit::Right
        }
        Form::Multiple(likely) if given.abs() == likely.m().abs() => Fit::Almost(format!(
            "{} × {} is the one. Type what it comes to.",
            given.abs(),
            likely.divisor()
        )),
        _ => Fit::Wrong,
    };
    match fit {
        Fit::Right => Ruling::Correct { step, value: Value::Number(given) },
        Fit::Almost(text) => Ruling::Almost(text),
        Fit::Wrong => Ruling::Wrong(Value::Number(given)),
    }
}

enum Fit {
    Right,
    Almost(String),
    Wrong,
}

/// The multiple that gives the longest q has one digit more than it.
fn is_too_long_for_q(given: &BigInt) -> bool {
    given.magnitude().to_string().len() > limits::FACTOR_DIGITS + 1
}

fn gives_q(multiple: &BigInt, divisor: &Divisor) -> bool {
    divisor.divides(multiple) && ends_in_1_or_9(multiple)
}

fn ends_in_1_or_9(value: &BigInt) -> bool {
    [1, 9].map(BigInt::from).contains(&(value.abs() % 10u8))
}

fn is_reduced(value: &BigInt, divisor: &Divisor) -> bool {
    value.magnitude() < divisor.value().magnitude()
}

fn exact(given: &BigInt, right: &BigInt, divisor: &Divisor, what: &str) -> Fit {
    if given == right {
        Fit::Right
    } else if divisor.divides(&(given - right)) && is_reduced(given, divisor) {
        Fit::Almost(format!(
            "You are a step ahead: {} is already reduced. Type the whole {what} first.",
            Signed(given)
        ))
    } else {
        Fit::Wrong
    }
}

fn residue(given: &BigInt, right: &BigInt, divisor: &Divisor) -> Fit {
    if !divisor.divides(&(given - right)) {
        Fit::Wrong
    } else if is_reduced(given, divisor) {
        Fit::Right
    } else if given.is_negative() {
        let given = Signed(given);
        Fit::Almost(format!(
            "{given} is still too far below 0. Add {divisor} until it is above −{divisor}."
        ))
    } else {
        Fit::Almost(format!(
            "{given} is still too large. Take {divisor} away until it is below {divisor}."
        ))
    }
}

fn remainder(given: &BigInt, right: &BigInt, divisor: &Divisor) -> Fit {
    match residue(given, right, divisor) {
        Fit::Right | Fit::Almost(_) if given.is_negative() => Fit::Almost(format!(
            "A remainder is never negative. Add {divisor} until it is 0 or more."
        )),
        fit => fit,
    }
}
