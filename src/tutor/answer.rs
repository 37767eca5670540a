//! Reading a typed answer as the type that was asked for. An `Err` is what follows "Please".

use divtutor::engine::BigInt;

use super::question::Value;
use crate::{
    limits,
    text::integer::{self, Unreadable},
};

fn word(typed: &str) -> String {
    integer::fold(typed).trim_end_matches(['.', '!']).to_lowercase()
}

pub fn number(typed: &str) -> Result<BigInt, String> {
    integer::read(typed, limits::ANSWER_CHARS).map_err(|cause| match cause {
        Unreadable::Empty => "type a number, then press Enter.".into(),
        Unreadable::NotANumber => "type one whole number, such as 25 or −6.".into(),
        Unreadable::AmbiguousPoint => {
            "leave the point out: it is ambiguous, and could mean a decimal or thousands.".into()
        }
        cause => format!("try again, as {cause}."),
    })
}

pub fn yes_or_no(typed: &str) -> Result<Value, String> {
    match word(typed).as_str() {
        "y" | "yes" | "yeah" | "yep" => Ok(Value::Yes),
        "n" | "no" | "nope" => Ok(Value::No),
        _ => Err("type yes or no (y or n will do).".into()),
    }
}

/// One digit, several as in "2 or 9", or none at all for "none".
pub fn digits(typed: &str) -> Result<Vec<u8>, String> {
    let digit = |text: &str| {
        let value = u8::try_from(number(text).ok()?).ok();
        value.filter(|&digit| digit <= 9)
    };
    let word = word(typed);
    if matches!(word.as_str(), "none" | "no" | "n" | "no digit") {
        return Ok(Vec::new());
    }
    let parts = word.split([',', ' ', ';', '/']).filter(|part| !matches!(*part, "" | "or" | "and"));
    (digit(typed).map(|digit| vec![digit]))
        .or_else(|| parts.map(digit).collect())
        .filter(|digits: &Vec<u8>| !digits.is_empty())
        .ok_or_else(|| "type one digit from 0 to 9, or none.".into())
}
