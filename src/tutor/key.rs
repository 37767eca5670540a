//! A task's final answers, for a teacher.

use std::fmt;

use divtutor::engine::{BigInt, Table};
use serde::Serialize;

use crate::{exercise::Task, text::show::listed};

/// In the shape of `answer` in `lesson show --format json`. What does not apply is left out.
#[derive(Debug, Default, Serialize)]
pub struct AnswerKey {
    #[serde(skip_serializing_if = "Option::is_none")]
    q: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    c: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    divisible: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    remainder: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    digits: Option<Vec<String>>,
}

impl AnswerKey {
    pub fn of(task: &Task) -> Self {
        let table =
            task.places().zip(task.multiplier()).map(|(places, by)| Table::new(&places, by));
        let mut key = Self {
            q: task.multiplier().map(|by| by.q().to_string()),
            c: table.map(|table| table.c().to_string()),
            ..Self::default()
        };
        match task {
            Task::Table(task) => {
                let remainder = task.divisor.residue(&task.number.value());
                key.divisible = Some(remainder == BigInt::ZERO);
                key.remainder = Some(remainder.to_string());
            }
            Task::MissingDigit(task) => {
                key.digits = Some(
                    task.number
                        .fitting_digits(&task.multiplier)
                        .iter()
                        .map(u8::to_string)
                        .collect(),
                );
            }
            Task::Mod(task) => key.remainder = Some(task.divisor.residue(&task.number).to_string()),
            Task::Rule(_) | Task::Text => {}
        }
        key
    }
}

impl fmt::Display for AnswerKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = [
            self.q.as_ref().map(|q| format!("q = {q}")),
            self.c.as_ref().map(|c| format!("C = {c}")),
            self.divisible.map(|yes| if yes { "yes" } else { "no" }.into()),
            self.remainder.as_ref().map(|remainder| format!("remainder {remainder}")),
            self.digits.as_ref().map(|digits| match digits.as_slice() {
                [] => "none".into(),
                digits => format!("digit {}", listed(digits, "or")),
            }),
        ];
        f.write_str(&parts.into_iter().flatten().collect::<Vec<_>>().join(", "))
    }
}
