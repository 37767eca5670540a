//! A task as plain strings: its form in the database, in hand-ins and in JSON output.

use serde::{Deserialize, Serialize};

use super::{GapTask, Invalid, Kind, ModTask, QRule, RuleTask, TableTask, Task, values};
use crate::limits;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Spec {
    pub kind: String,
    pub number: Option<String>,
    pub divisor: Option<String>,
    pub q: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub places: Option<Vec<String>>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub remainder: bool,
}

impl From<&Task> for Spec {
    fn from(task: &Task) -> Self {
        let mut spec = Self {
            kind: task.kind().name().into(),
            number: None,
            divisor: task.divisor().map(ToString::to_string),
            q: task.multiplier().map(|multiplier| match task {
                Task::Rule(_) => multiplier.q().to_string(),
                _ if task.asks_q() => QRule::Ask.to_string(),
                _ => multiplier.q().to_string(),
            }),
            places: None,
            remainder: false,
        };
        match task {
            Task::Table(task) => {
                spec.number = Some(task.number.to_string());
                spec.remainder = task.asks_remainder;
                spec.places = (task.shuffle.as_ref())
                    .map(|places| places.as_slice().iter().map(ToString::to_string).collect());
            }
            Task::MissingDigit(task) => spec.number = Some(task.number.to_string()),
            Task::Mod(task) => spec.number = Some(task.number.to_string()),
            Task::Rule(_) | Task::Text => {}
        }
        spec
    }
}

impl Spec {
    pub fn to_task(&self) -> Result<Task, Invalid> {
        let number = self.number.as_deref().unwrap_or_default();
        let divisor = || values::divisor(self.divisor.as_deref().unwrap_or_default());
        let q = self.q.as_deref().map_or(Ok(QRule::default()), str::parse)?;
        Ok(match self.kind.parse()? {
            Kind::Table => {
                let places = self.places.as_ref();
                let places = places.map(|list| values::places_of(list.iter().map(String::as_str)));
                Task::Table(
                    TableTask::new(values::number(number)?, divisor()?, &q)?
                        .shuffled(places.transpose()?)?
                        .with_remainder(self.remainder)?,
                )
            }
            Kind::Rule => Task::Rule(RuleTask::new(&divisor()?, &q)?),
            Kind::MissingDigit => {
                Task::MissingDigit(GapTask::new(values::gap_number(number)?, &divisor()?, &q)?)
            }
            Kind::Mod => Task::Mod(ModTask {
                number: values::integer(number, limits::NUMBER_DIGITS)?,
                divisor: divisor()?,
            }),
            Kind::Text => Task::Text,
        })
    }

    /// Every part in a fixed order. Work is filed under this, so it must never change.
    pub fn identity(&self) -> String {
        let text = |part: &Option<String>| part.clone().unwrap_or_default();
        let places = self.places.as_ref().map(|places| places.join(","));
        let parts = [&self.number, &self.divisor, &self.q, &places].map(text);
        format!("{} {} {}", self.kind, parts.join(" "), self.remainder)
    }
}
