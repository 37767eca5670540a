//! The three rungs of a hint: what the step is for, its working, and its answer.

use divtutor::engine::{BigInt, Divisor};
use num_traits::Signed as _;

use super::{
    Cell, Column, Sheet, Step,
    prompt::{ending_for, gap_formula},
    question::{Chain, Deciding, Form, Goal, Question, Value},
};
use crate::text::show::{Operand, Signed, listed};

/// The most links of a chain, or rows of a table, that a hint spells out.
const MOST_SPELLED: usize = 8;

/// What follows the word "Hint" the `count`th time that one is asked for.
pub fn rung(question: &Question, sheet: Option<&Sheet>, count: usize) -> String {
    match count {
        1 => format!("1 of 3: {}", purpose(question)),
        2 => format!("2 of 3: {}", working(question, sheet)),
        _ => format!("3 of 3: {}", answer(question)),
    }
}

pub fn answer(question: &Question) -> String {
    let answer = match question.answer() {
        Value::Number(number) => Signed(&number).to_string(),
        word => word.to_string(),
    };
    format!("The answer is {answer}. Type it to go on.")
}

pub fn purpose(question: &Question) -> String {
    match &question.form {
        Form::Page => String::new(),
        Form::Add { .. } => "This cell adds the row's digit and the carry, the last cell of the row above.".into(),
        Form::Reduce { divisor, .. } if question.step == Step::LastDigits => format!(
            "The other digits always make a multiple of {divisor}. Divide these by {divisor}, and keep what is left over."
        ),
        Form::Reduce { divisor, .. } => format!(
            "\"mod {divisor}\" asks what is left over when you take away as many {divisor}s as you can."
        ),
        Form::Multiply { .. } => "This cell multiplies the cell on its left by q.".into(),
        Form::Leap { is_one_row: true, .. } => {
            "Multiply the last reduced value by q, add this row's digit, then keep the remainder.".into()
        }
        Form::Leap { .. } => {
            "Start with the units digit. Multiply by q, add the next digit and reduce. Repeat until the digits run out.".into()
        }
        Form::Multiple(likely) => format!(
            "q comes from a multiple that is 1 away from a ten. Count up in {}s, and watch the last digit.",
            likely.divisor()
        ),
        Form::Q { guided: true, .. } => "Your multiple is 1 away from a round number, and q counts the tens in that.".into(),
        Form::Q { likely, .. } => {
            format!("q comes from a multiple of {} that ends in {}, as it is 1 away from a ten.", likely.divisor(), ending_for(likely))
        }
        Form::Verdict { deciding: Deciding::C(_), .. } => "The number is divisible when C is 0, and only then.".into(),
        Form::Verdict { .. } => "The number can only be divisible if its last digits leave 0.".into(),
        Form::Chain(Chain { goal: Goal::Remainder { .. }, .. }) => {
            "Multiplying by 10 undoes one q. Do it to C and reduce, once for each row but the first.".into()
        }
        Form::Chain(_) => {
            "The weight is what 1 in the gap adds to C. Each row after the gap multiplies it by q.".into()
        }
        Form::Digit { .. } => "The missing digit adds itself times its weight to C, and that must bring C to 0.".into(),
    }
}

fn working(question: &Question, sheet: Option<&Sheet>) -> String {
    match &question.form {
        Form::Page => String::new(),
        Form::Add { digit, carry, .. } => {
            let way = if carry.is_negative() { "down" } else { "up" };
            format!("Start at {} and count {way} {}.", Signed(digit), carry.magnitude())
        }
        Form::Reduce { value, divisor } => multiples_around(value, divisor),
        Form::Multiply { value, by } => product_working(value, by.q()),
        Form::Leap { .. } => match question.place(sheet) {
            Some((sheet, cell)) => leap_working(sheet, cell),
            None => purpose(question),
        },
        Form::Multiple(likely) | Form::Q { likely, guided: false } => {
            let (divisor, ending) = (likely.divisor(), ending_for(likely));
            let tries = listed([1, 3, 7, 9].map(|m| format!("{m} × {divisor}")), "and");
            let then = match (question.step, ending) {
                (Step::Multiple, _) => "",
                (_, 9) => " Add 1 to it, and count the tens.",
                _ => " Count its tens, and make that negative.",
            };
            format!("Try {tries}. One of them ends in {ending}.{then}")
        }
        Form::Q { likely, .. } => {
            let sign = if ending_for(likely) == 1 { ", and put a minus sign in front" } else { "" };
            format!("The round number is {}. Divide it by 10{sign}.", likely.q().abs() * 10)
        }
        Form::Verdict { deciding: Deciding::C(c), .. } => {
            format!("Your C is {}. Is that 0?", Signed(c))
        }
        Form::Verdict { deciding, .. } => {
            format!("The last digits left {}. Is that 0?", deciding.value())
        }
        Form::Chain(chain) => chain_working(chain),
        Form::Digit { c, weight, divisor, is_leading, .. } => {
            let first = u8::from(*is_leading);
            let values =
                (first..=9).map(|digit| divisor.residue(&(c + weight * digit)).to_string());
            let values = values.collect::<Vec<_>>().join(", ");
            format!(
                "For n from {first} to 9, {} reduces to {values}. Look for a 0.",
                gap_formula(c, weight)
            )
        }
    }
}

fn multiples_around(value: &BigInt, divisor: &Divisor) -> String {
    let d = divisor.value();
    if value.magnitude() < d.magnitude() {
        return format!("{} holds no whole {d}, so there is nothing to take away.", Signed(value));
    }
    let below = value - divisor.residue(value);
    let above = &below + d;
    let towards_zero = if value.is_negative() { "+" } else { "−" };
    let (value, near) = (Signed(value), (value - divisor.reduce(value)).abs());
    format!(
        "The multiples of {d} around {value} are {} and {}. What is {value} {towards_zero} {near}?",
        Signed(&below),
        Signed(&above)
    )
}

fn product_working(value: &BigInt, q: &BigInt) -> String {
    let (size, step) = (value.abs(), q.abs());
    let sizes = match u8::try_from(&size) {
        Ok(0) => return "No lots of anything make nothing.".into(),
        Ok(1) => format!("Multiplying {step} by 1 leaves it as it is."),
        Ok(2..=10) => {
            format!("{} × {step} is {}. Add one more {step}.", &size - 1, (&size - 1) * &step)
        }
        _ => {
            let units = &size % 10;
            format!("Split it up: {} × {step}, plus {units} × {step}.", &size - &units)
        }
    };
    match (value.is_negative(), q.is_negative()) {
        (false, false) => sizes,
        (true, true) => format!("{sizes} Two minus signs make a plus."),
        _ => format!("{sizes} One minus sign makes the answer negative."),
    }
}

/// Works up to the last reduction, and leaves that to the learner.
fn leap_working(sheet: &Sheet, target: Cell) -> String {
    let (first, latest) = (sheet.first_empty(), sheet.latest());
    let at = |row, column| sheet.work_on(first, latest, Cell { row, column });
    let last_sum = at(target.row, Column::Sum);
    let reduce = format!("Now reduce {} mod {}.", Signed(&last_sum), sheet.multiplier().divisor());
    let carry = at(target.row - 1, Column::Carry);
    let add = format!(
        "{} + {} = {}",
        Signed(&sheet.digits()[target.row]),
        Operand(&carry),
        Signed(&last_sum)
    );
    let rows = (first.row + usize::from(first.column > Column::Reduced))
        .max(target.row.saturating_sub(MOST_SPELLED))..target.row;
    let reduced: Vec<_> = rows.map(|row| Signed(&at(row, Column::Reduced)).to_string()).collect();
    let lead = if !reduced.is_empty() {
        format!(
            "The rows before the last reduce to {}. The last carry is {}",
            reduced.join(", "),
            Signed(&carry)
        )
    } else if first.column == Column::Product {
        let (q, product) = (sheet.multiplier().q(), at(first.row, Column::Product));
        format!(
            "{} × {} = {}, so the carry is {}",
            Signed(latest),
            Operand(q),
            Signed(&product),
            Signed(&carry)
        )
    } else {
        format!("The carry is {}", Signed(&carry))
    };
    format!("{lead}, and {add}. {reduce}")
}

fn chain_working(chain: &Chain) -> String {
    let Some(earlier) = chain.times.checked_sub(1) else {
        return "There is only one row, so nothing was multiplied by q, and there is nothing to undo.".into();
    };
    let from = if earlier == 0 { chain.from.clone() } else { chain.after(earlier) };
    let product = &from * &chain.factor;
    let shown = earlier.saturating_sub(MOST_SPELLED) + 1..=earlier;
    let links: Vec<_> = shown.map(|times| chain.after(times)).collect();
    let lead = if links.is_empty() {
        String::new()
    } else {
        format!("On the way you pass {}. Last, ", listed(links, "and"))
    };
    let (from, factor, product) = (Signed(&from), Operand(&chain.factor), Signed(&product));
    format!("{lead}{from} × {factor} = {product}. Now reduce {product} mod {}.", chain.divisor)
}
