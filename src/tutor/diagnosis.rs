//! Works out what the learner probably did, and says nothing when it cannot tell.

use divtutor::engine::BigInt;
use num_traits::Zero;

use super::{
    Cell, Mistake, Sheet,
    question::{Deciding, Form, Question, Value},
    sheet::cells_between,
    slips::{RULES, Rule, Site, Slip},
};
use crate::text::show::{Operand, Signed};

pub struct Finding {
    pub mistake: Option<Mistake>,
    pub text: String,
}

/// A kind of mistake that would give the learner's answer.
struct Suspect {
    mistake: Mistake,
    detail: String,
}

pub fn diagnose(question: &Question, sheet: Option<&Sheet>, given: &Value) -> Finding {
    let place = question.place(sheet);
    let named = match (&question.form, given, place) {
        (Form::Leap { is_one_row: true, .. }, Value::Number(given), Some((sheet, cell))) => {
            in_a_row(sheet, cell, given)
        }
        // So many slips could explain a whole table's result that naming one would be a guess.
        (Form::Leap { .. }, ..) => None,
        (form, Value::Number(given), _) => in_one_step(&Site { form, place }, given),
        _ => None,
    };
    named.unwrap_or_else(|| Finding { mistake: None, text: unexplained(&question.form, given) })
}

fn suspects(site: &Site, fits: impl Fn(&Slip) -> bool) -> Vec<Suspect> {
    let suspect = |(mistake, rule): (Mistake, Rule)| {
        let slip = rule(site)?.into_iter().find(&fits)?;
        Some(Suspect { mistake, detail: slip.detail })
    };
    RULES.into_iter().filter_map(suspect).collect()
}

fn in_one_step(site: &Site, given: &BigInt) -> Option<Finding> {
    let suspects = suspects(site, |slip| slip.value == *given);
    let Suspect { mistake, detail } = suspects.first()?;
    let text = match suspects.len() {
        1 => detail.clone(),
        _ => format!("it looks like you {}. {detail}", mistake.deed()),
    };
    Some(Finding { mistake: Some(*mistake), text })
}

/// Tries every slip in every cell that was done in the head, and works each on to `target`.
fn in_a_row(sheet: &Sheet, target: Cell, given: &BigInt) -> Option<Finding> {
    let divisor = sheet.multiplier().divisor();
    let mut before = sheet.latest().clone();
    let mut all = Vec::new();
    for cell in cells_between(sheet.first_empty(), target) {
        let form = sheet.form(cell, &before);
        let site = Site { form: &form, place: Some((sheet, cell)) };
        all.extend(suspects(&site, |slip| {
            divisor.divides(&(sheet.work_on(cell.next(), &slip.value, target) - given))
        }));
        before = sheet.work(cell, &before);
    }
    let Suspect { mistake, detail } = all.first()?;
    all.iter().all(|other| other.mistake == *mistake).then(|| Finding {
        mistake: Some(*mistake),
        text: format!("You reach {} if you {} on the way. {detail}", Signed(given), mistake.deed()),
    })
}

/// What can be said of any wrong answer to this question, without guessing at its cause.
fn unexplained(form: &Form, given: &Value) -> String {
    match (form, given) {
        (Form::Multiple(likely), Value::Number(given)) if likely.divisor().divides(given) => {
            format!(
                "{} is a multiple of {}, but look at its last digit.",
                Signed(given),
                likely.divisor()
            )
        }
        (Form::Multiple(likely), Value::Number(given)) => {
            format!("{} is not in the times table of {}.", Signed(given), likely.divisor())
        }
        (Form::Q { likely, .. }, Value::Number(given)) => format!(
            "10 × {} − 1 is {}, which is no multiple of {}.",
            Operand(given),
            Signed(&(given * 10 - 1)),
            likely.divisor()
        ),
        (Form::Verdict { deciding: Deciding::C(_), .. }, _) => {
            "Look at C. The number is divisible when C is 0, and only then.".into()
        }
        (Form::Verdict { .. }, _) => {
            "Look at what the last digits left over. It has to be 0.".into()
        }
        (Form::Digit { is_leading: true, .. }, Value::Number(given)) if given.is_zero() => {
            "The gap is the first digit, and a number cannot start with 0.".into()
        }
        (Form::Digit { c, weight, divisor, .. }, Value::Number(given)) => format!(
            "{} + {} × {given} is {}, which is no multiple of {divisor}.",
            Signed(c),
            Operand(weight),
            Signed(&(c + weight * given))
        ),
        (Form::Digit { .. }, _) => "There is a digit that works.".into(),
        _ => "Work it through once more.".into(),
    }
}
