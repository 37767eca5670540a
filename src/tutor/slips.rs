//! One small rule for each kind of mistake: the answers that it would lead to, and why.

use divtutor::engine::{BigInt, Multiplier, QChoice};
use num_traits::Signed as _;

use super::{
    Cell, Column, Mistake, Sheet,
    question::{Chain, Form, Goal, Value},
};
use crate::text::show::{Operand, Signed};

/// A question, and its place in the table if it has one.
pub struct Site<'a> {
    pub form: &'a Form,
    pub place: Option<(&'a Sheet, Cell)>,
}

/// A wrong answer, and how it comes about in the learner's own numbers.
pub struct Slip {
    pub value: BigInt,
    pub detail: String,
}

pub type Rule = fn(&Site) -> Option<Vec<Slip>>;

/// Likeliest first: when several rules fit an answer, the first is named.
pub const RULES: [(Mistake, Rule); 20] = [
    (Mistake::CIsRemainder, c_is_remainder),
    (Mistake::QSign, q_sign),
    (Mistake::MForQ, m_for_q),
    (Mistake::QTens, q_tens),
    (Mistake::NoCarry, no_carry),
    (Mistake::AddedQ, added_q),
    (Mistake::Sign, sign),
    (Mistake::WrongCarry, wrong_carry),
    (Mistake::WrongDigit, wrong_digit),
    (Mistake::WrongEnd, wrong_end),
    (Mistake::Quotient, quotient),
    (Mistake::LastDigit, last_digit),
    (Mistake::Complement, complement),
    (Mistake::TimesDivisor, times_divisor),
    (Mistake::TimesDigit, times_digit),
    (Mistake::TimesTable, times_table),
    (Mistake::NoMultiply, no_multiply),
    (Mistake::WrongCount, wrong_count),
    (Mistake::NoWeight, no_weight),
    (Mistake::Swapped, swapped),
];

/// `why` follows the wrong answer in a sentence.
fn slip(value: BigInt, why: &str) -> Slip {
    Slip { detail: format!("{} {why}.", Signed(&value)), value }
}

fn sum(a: &BigInt, b: &BigInt, why: &str) -> Slip {
    slip(a + b, &format!("is {} + {}, {why}", Signed(a), Operand(b)))
}

fn product(a: &BigInt, b: &BigInt, why: &str) -> Slip {
    slip(a * b, &format!("is {} × {}, {why}", Signed(a), Operand(b)))
}

fn no_carry(site: &Site) -> Option<Vec<Slip>> {
    let Form::Add { digit, .. } = site.form else { return None };
    Some(vec![slip(
        digit.clone(),
        "is the digit alone: the carry from the row above is added to it",
    )])
}

fn wrong_carry(site: &Site) -> Option<Vec<Slip>> {
    let (Form::Add { digit, .. }, Some((sheet, cell))) = (site.form, site.place) else {
        return None;
    };
    let row = cell.row - 1;
    let others = [Column::Sum, Column::Reduced, Column::Product];
    let written = others.into_iter().filter_map(|column| sheet.get(Cell { row, column }));
    let why = "but the carry is the last cell of the row above";
    Some(written.chain([&sheet.digits()[row]]).map(|other| sum(digit, other, why)).collect())
}

/// The answer with the digit of another row, at a cell that takes a digit.
fn with_digit_of(site: &Site, row: usize, why: &str) -> Option<Slip> {
    let (sheet, cell) = site.place?;
    let other = sheet.digits().get(row)?;
    match site.form {
        Form::Add { carry, .. } => Some(sum(other, carry, why)),
        Form::Reduce { divisor, .. } if cell == Cell::FIRST => {
            let source = format!("is {} mod {divisor}, {why}", Signed(other));
            Some(slip(divisor.reduce(other), &source))
        }
        _ => None,
    }
}

fn wrong_digit(site: &Site) -> Option<Vec<Slip>> {
    let (sheet, Cell { row, .. }) = site.place?;
    // To start with the other of two digits is to start from the wrong end.
    if row == 0 && sheet.digits().len() == 2 {
        return None;
    }
    let repeated = row.checked_sub(1);
    let repeated =
        repeated.and_then(|row| with_digit_of(site, row, "which uses the last row's digit again"));
    let skipped = with_digit_of(site, row + 1, "which skips to the next row's digit");
    Some(repeated.into_iter().chain(skipped).collect())
}

fn wrong_end(site: &Site) -> Option<Vec<Slip>> {
    let (sheet, cell) = site.place?;
    let why = "which counts digits from the left, and the table starts on the right";
    Some(vec![with_digit_of(site, sheet.c_cell().row - cell.row, why)?])
}

fn quotient(site: &Site) -> Option<Vec<Slip>> {
    let Form::Reduce { value, divisor } = site.form else { return None };
    let why = format!(
        "is how many times {divisor} goes into {}, and mod asks what is left over",
        Signed(value)
    );
    Some(vec![slip(value / divisor.value(), &why)])
}

fn last_digit(site: &Site) -> Option<Vec<Slip>> {
    let Form::Reduce { value, divisor } = site.form else { return None };
    let why = format!(
        "is the last digit of {}, and mod {divisor} takes away {divisor}s, not tens",
        Signed(value)
    );
    (value.abs() > BigInt::from(9)).then(|| vec![slip(value % 10, &why)])
}

fn complement(site: &Site) -> Option<Vec<Slip>> {
    let Form::Reduce { value, divisor } = site.form else { return None };
    let gap = divisor.residue(&-value);
    let next = value + &gap;
    let why = format!(
        "is how far {} is below {}, and mod counts from the multiple below",
        Signed(value),
        Signed(&next)
    );
    Some(vec![slip(gap, &why)])
}

fn added_q(site: &Site) -> Option<Vec<Slip>> {
    let Form::Multiply { value, by } = site.form else { return None };
    Some(vec![sum(value, by.q(), "and this column multiplies by q")])
}

fn no_multiply(site: &Site) -> Option<Vec<Slip>> {
    let Form::Multiply { value, .. } = site.form else { return None };
    Some(vec![slip(value.clone(), "is the cell before, and it has yet to be multiplied by q")])
}

fn times_divisor(site: &Site) -> Option<Vec<Slip>> {
    let Form::Multiply { value, by } = site.form else { return None };
    Some(vec![product(
        value,
        by.divisor().value(),
        "and this column multiplies by q, not by the divisor",
    )])
}

fn times_digit(site: &Site) -> Option<Vec<Slip>> {
    let (Form::Multiply { by, .. }, Some((sheet, cell))) = (site.form, site.place) else {
        return None;
    };
    Some(vec![product(
        &sheet.digits()[cell.row],
        by.q(),
        "which multiplies the digit, not the reduced sum",
    )])
}

fn times_table(site: &Site) -> Option<Vec<Slip>> {
    let Form::Multiply { value, by } = site.form else { return None };
    let why = "the fact next door in the times table";
    let mut slips = Vec::new();
    for step in [-1, 1] {
        slips.push(product(&(value + step), by.q(), why));
        // Nobody looks up the times table of 0 or 1.
        if value.abs() > BigInt::from(1) {
            slips.push(product(value, &(by.q() + step), why));
        }
    }
    Some(slips)
}

fn sign(site: &Site) -> Option<Vec<Slip>> {
    let Value::Number(right) = site.form.answer() else { return None };
    let flipped = |why: &str| slip(-&right, &format!("has the wrong sign: {why}"));
    Some(match site.form {
        Form::Add { digit, carry, .. } => vec![
            sum(digit, &-carry, "which turns the carry's sign round"),
            sum(&-digit, carry, "which turns the digit's sign round"),
            flipped("start at the digit, and see which side of 0 the carry takes you to"),
        ],
        Form::Multiply { .. } => {
            vec![flipped("like signs multiply to plus, and unlike signs to minus")]
        }
        Form::Reduce { .. } => {
            vec![flipped("it does not differ from the number by a multiple of the divisor")]
        }
        _ => return None,
    })
}

fn swapped(site: &Site) -> Option<Vec<Slip>> {
    let Value::Number(right) = site.form.answer() else { return None };
    let digits = right.magnitude().to_string().into_bytes();
    let swap = |index| {
        let mut digits = digits.clone();
        digits.swap(index - 1, index);
        let size = BigInt::parse_bytes(&digits, 10).filter(|_| digits[0] != b'0')?;
        Some(slip(size * right.signum(), "has two digits the wrong way round"))
    };
    Some((1..digits.len()).filter_map(swap).collect())
}

/// The values of q that the learner may have been aiming at.
fn aimed_at(site: &Site) -> Option<Vec<Multiplier>> {
    let Form::Q { likely, guided } = site.form else { return None };
    let positive = Multiplier::choose(likely.divisor(), &QChoice::Positive).ok()?;
    let negative =
        Multiplier::new(likely.divisor(), positive.q() - likely.divisor().value()).ok()?;
    let usual = [positive, negative];
    // Someone who has just found an unusual multiple is working from that one alone.
    let is_own_way = *guided && !usual.contains(likely);
    Some([likely.clone()].into_iter().chain(usual.into_iter().filter(|_| !is_own_way)).collect())
}

fn m_for_q(site: &Site) -> Option<Vec<Slip>> {
    let mut slips = Vec::new();
    for aim in aimed_at(site)? {
        let (m, multiple) = (aim.m(), aim.multiple());
        let counts =
            format!("is m, how many {}s make {}, and q counts tens", aim.divisor(), multiple.abs());
        slips.extend([m.abs(), m].map(|m| slip(m, &counts)));
        let itself = "is the multiple itself, and there is one more step to q";
        slips.extend([multiple.abs(), multiple].map(|multiple| slip(multiple, itself)));
    }
    Some(slips)
}

fn q_sign(site: &Site) -> Option<Vec<Slip>> {
    let flip = |aim: Multiplier| {
        let multiple = aim.multiple().abs();
        let sign = if aim.q().is_negative() {
            "1, which makes q negative"
        } else {
            "9, which makes q positive"
        };
        slip(-aim.q(), &format!("has the wrong sign: {multiple} ends in {sign}"))
    };
    Some(aimed_at(site)?.into_iter().map(flip).collect())
}

fn q_tens(site: &Site) -> Option<Vec<Slip>> {
    let mut slips = Vec::new();
    for aim in aimed_at(site)? {
        slips.push(slip(aim.q() * 10, "is the round number itself, and q is how many tens it has"));
        if aim.q().is_positive() {
            let why = format!("is the tens of {} before the 1 is added", aim.multiple());
            slips.push(slip(aim.q() - 1, &why));
        }
    }
    Some(slips)
}

fn c_is_remainder(site: &Site) -> Option<Vec<Slip>> {
    let Form::Chain(Chain { goal: Goal::Remainder { c }, divisor, .. }) = site.form else {
        return None;
    };
    let why = "is C, and C is not the remainder: multiplying by 10 undoes each q";
    Some(vec![slip(c.clone(), why), slip(divisor.residue(c), why)])
}

fn wrong_count(site: &Site) -> Option<Vec<Slip>> {
    let Form::Chain(chain) = site.form else { return None };
    (chain.times > 1).then(|| {
        vec![
            slip(chain.after(chain.times - 1), "is where you are one multiplication too early"),
            slip(
                chain.after(1),
                "is where you are after the first multiplication, and there are more",
            ),
            slip(chain.after(chain.times + 1), "is where you are one multiplication too late"),
        ]
    })
}

fn no_weight(site: &Site) -> Option<Vec<Slip>> {
    let Form::Digit { c, weight, divisor, is_leading: false, .. } = site.form else { return None };
    let why = format!(
        "would do if it were added to C as it is, but it is multiplied by {} first",
        Signed(weight)
    );
    Some(vec![slip(divisor.residue(&-c), &why)])
}
