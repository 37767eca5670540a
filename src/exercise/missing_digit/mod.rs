//! `missing-digit`: which digit makes this number divisible?

mod script;

use std::sync::Arc;

use divtutor::engine::{BigInt, Divisor, GapNumber};

use super::{
    AnswerKey, AnyTask, Blanks, Dice, Invalid, Kind, QRule, Spec, Task,
    entry::{self, Source},
    invalid::require_multiplier,
    recipe::{Drawn, Shape, Span, Wanted},
    table::TableQ,
    task::cut,
    values,
};
use crate::{
    text::{
        fields::{Fields, Reported},
        show::listed,
    },
    tutor::{Level, Script},
};

pub const KIND: Kind = Kind {
    name: "missing-digit",
    lesson_keys: &["number", "divisor", "q", "digits", "count", "streak"],
    support: None,
    mistakes: &[script::NO_WEIGHT],
    ability: Some(|by| format!("find a missing digit for {by}")),
    read,
    restore: |spec| {
        Ok(Arc::new(GapTask::new(
            values::gap_number(spec.number()?)?,
            &spec.divisor()?,
            &spec.q()?,
        )?))
    },
};

fn read(fields: &mut Fields) -> Result<Source, Reported> {
    if !entry::has_number(fields) {
        return entry::random(fields, Ok(Gaps));
    }
    let (q, divisor) = (entry::q(fields), entry::one_divisor(fields));
    let task = GapTask::new(entry::number(fields, values::gap_number)?, &divisor?, &q?);
    entry::given(fields, task)
}

#[derive(Debug)]
pub struct Gaps;

impl Shape for Gaps {
    fn name(&self) -> &'static str {
        "missing-digit"
    }

    fn what(&self) -> &'static str {
        "missing digits by"
    }

    fn number(&self, span: &Span, divisor: &Divisor, _: Wanted, dice: &mut Dice) -> BigInt {
        span.multiple(divisor.value(), dice)
    }

    fn task(&self, drawn: Drawn, dice: &mut Dice) -> Result<AnyTask, Invalid> {
        let mut digits = drawn.number.to_string();
        let gap = dice.index(digits.len());
        digits.replace_range(gap..=gap, "?");
        Ok(Arc::new(GapTask::new(digits.parse()?, drawn.divisor, drawn.q)?))
    }
}

#[derive(Debug, Clone)]
pub struct GapTask {
    number: GapNumber,
    q: TableQ,
}

impl GapTask {
    pub fn new(number: GapNumber, divisor: &Divisor, q: &QRule) -> Result<Self, Invalid> {
        require_multiplier("finding a missing digit", divisor)?;
        Ok(Self { number, q: TableQ::new(divisor, q)? })
    }

    fn by(&self) -> &Divisor {
        self.q.multiplier.divisor()
    }

    fn fitting(&self) -> Vec<u8> {
        self.number.fitting_digits(&self.q.multiplier)
    }
}

impl Task for GapTask {
    fn spec(&self) -> Spec {
        Spec { q: Some(self.q.stored()), ..Spec::on(&KIND, &self.number, self.by()) }
    }

    fn title(&self) -> Option<String> {
        let (number, divisor) = (&self.number, self.by());
        Some(format!("Which digit makes {number} divisible by {divisor}? Work with 0 in the gap."))
    }

    fn label_within(&self, most: usize) -> String {
        format!("{} by {}", cut(&self.number, most), cut(self.by(), most))
    }

    fn script(&self) -> Box<dyn Script> {
        Box::new(script::Search::new(self.clone()))
    }

    fn answer_key(&self) -> AnswerKey {
        let digits: Vec<_> = self.fitting().iter().map(u8::to_string).collect();
        let words = match digits.is_empty() {
            true => "none".into(),
            false => format!("digit {}", listed(&digits, "or")),
        };
        AnswerKey::of_table(&self.number.places(), &self.q.multiplier).with("digits", digits, words)
    }

    fn blanks(&self, level: Level) -> Blanks {
        let mut blanks = self.q.blanks(self.number.places(), level);
        blanks.after.extend(["The gap's weight:".into(), "The digit, or none:".into()]);
        blanks
    }

    fn divisor(&self) -> Option<&Divisor> {
        Some(self.by())
    }
}
