//! The order of the questions: what has been answered, and so what is asked next.

use divtutor::engine::{BigInt, Multiplier};
use num_traits::{One, Zero};

use super::{
    Cell, Column, Sheet, Step,
    question::{Chain, Deciding, Form, Goal, Question, Value},
};
use crate::exercise::{GapTask, Level, TableTask, Task};

/// A longer number is not written out again in the yes or no.
const LONGEST_REPEATED: usize = 20;

#[derive(Debug, Clone)]
pub struct Flow {
    pub level: Level,
    /// The task's q, until the learner finds their own.
    pub multiplier: Option<Multiplier>,
    pub needs_q: bool,
    has_multiple: bool,
    needs_last_digits: bool,
    pub sheet: Option<Sheet>,
    has_verdict: bool,
    links: Vec<BigInt>,
    pub weight: Option<BigInt>,
    is_done: bool,
}

impl Flow {
    pub fn new(task: &Task, level: Level) -> Self {
        let multiplier = task.multiplier().cloned();
        let sheet = task.places().zip(multiplier.clone());
        Self {
            level,
            multiplier,
            needs_q: task.asks_q(),
            has_multiple: false,
            needs_last_digits: matches!(task, Task::Table(table) if table.split.needs_last_digits()),
            sheet: sheet.map(|(places, multiplier)| Sheet::new(&places, multiplier)),
            has_verdict: false,
            links: Vec::new(),
            weight: None,
            is_done: false,
        }
    }

    pub fn has_reached_table(&self) -> bool {
        !self.needs_last_digits && !self.needs_q
    }

    fn is_stepwise(&self) -> bool {
        self.level <= Level::Cells
    }

    pub fn question(&self, task: &Task) -> Option<Question> {
        if self.is_done {
            return None;
        }
        match task {
            Task::Text => Some(Question { step: Step::Page, form: Form::Page }),
            Task::Mod(task) => Some(Question {
                step: Step::Mod,
                form: Form::Reduce { value: task.number.clone(), divisor: task.divisor.clone() },
            }),
            Task::Rule(_) => self.q_question(),
            Task::Table(task) => (self.last_digits_question(task))
                .or_else(|| self.table_question())
                .or_else(|| self.verdict_question(task))
                .or_else(|| self.remainder_question(task)),
            Task::MissingDigit(task) => self.table_question().or_else(|| self.gap_question(task)),
        }
    }

    fn last_digits_question(&self, task: &TableTask) -> Option<Question> {
        let test = self.needs_last_digits.then(|| task.last_digits())??;
        let form = Form::Reduce { value: test.value(), divisor: test.divisor().clone() };
        Some(Question { step: Step::LastDigits, form })
    }

    fn q_question(&self) -> Option<Question> {
        let likely = self.needs_q.then(|| self.multiplier.clone())??;
        Some(if self.is_stepwise() && !self.has_multiple {
            Question { step: Step::Multiple, form: Form::Multiple(likely) }
        } else {
            Question { step: Step::Q, form: Form::Q { likely, guided: self.has_multiple } }
        })
    }

    fn table_question(&self) -> Option<Question> {
        let sheet = self.sheet.as_ref().filter(|sheet| sheet.c().is_none())?;
        if self.needs_q {
            return self.q_question();
        }
        let next = sheet.first_empty();
        let next_reduced = Cell {
            row: next.row + usize::from(next.column > Column::Reduced),
            column: Column::Reduced,
        };
        let cell = match self.level {
            Level::Watch | Level::Cells => next,
            Level::Rows => next_reduced,
            Level::Mental => sheet.c_cell(),
        };
        let form = if cell == next {
            sheet.form(cell, sheet.latest())
        } else {
            Form::Leap {
                result: sheet.work_on(next, sheet.latest(), cell),
                by: sheet.multiplier().clone(),
                is_one_row: self.level == Level::Rows,
            }
        };
        Some(Question { step: Step::Cell(cell), form })
    }

    fn c(&self) -> Option<&BigInt> {
        self.sheet.as_ref()?.c()
    }

    fn verdict_question(&self, task: &TableTask) -> Option<Question> {
        if self.has_verdict {
            return None;
        }
        let deciding = match self.c() {
            Some(c) => Deciding::C(c.clone()),
            None => Deciding::LastDigits(task.last_digits()?.left_over()),
        };
        let digits = task.number.digits();
        let about = if digits.len() <= LONGEST_REPEATED { digits } else { "the number" }.into();
        let divisor = task.divisor.clone();
        Some(Question { step: Step::Verdict, form: Form::Verdict { about, divisor, deciding } })
    }

    fn remainder_question(&self, task: &TableTask) -> Option<Question> {
        let sheet = self.sheet.as_ref().filter(|_| task.asks_remainder)?;
        let c = sheet.c()?;
        let goal = Goal::Remainder { c: c.clone() };
        self.chain_question(goal, c, 10.into(), sheet.digits().len() - 1)
    }

    fn gap_question(&self, task: &GapTask) -> Option<Question> {
        let multiplier = self.multiplier.as_ref()?;
        let rows_after = task.number.rows_after_gap();
        if rows_after > 0 && self.weight.is_none() {
            let q = multiplier.q().clone();
            return self.chain_question(Goal::Weight, &BigInt::one(), q, rows_after);
        }
        let form = Form::Digit {
            c: self.c()?.clone(),
            weight: self.weight.clone().unwrap_or_else(BigInt::one),
            divisor: multiplier.divisor().clone(),
            fitting: task.number.fitting_digits(multiplier),
            is_leading: rows_after == 0,
        };
        Some(Question { step: Step::Digit, form })
    }

    fn chain_question(
        &self,
        goal: Goal,
        start: &BigInt,
        factor: BigInt,
        total: usize,
    ) -> Option<Question> {
        let done = self.links.len();
        let from = self.links.last().unwrap_or(start).clone();
        // From 0 every link is 0, so asking for each would teach nothing.
        let is_link = self.is_stepwise() && done + 1 < total && !from.is_zero();
        let step = match goal {
            _ if is_link => Step::Link(done + 1),
            Goal::Remainder { .. } => Step::Remainder,
            Goal::Weight => Step::Weight,
        };
        let times = if is_link { 1 } else { total - done };
        let divisor = self.multiplier.as_ref()?.divisor().clone();
        let chain = Chain { goal, from, factor, times, done, total, divisor };
        Some(Question { step, form: Form::Chain(chain) })
    }

    /// Takes an answer that has been judged right.
    pub fn fill(&mut self, step: Step, value: Value) {
        match (step, value) {
            (Step::LastDigits, _) => self.needs_last_digits = false,
            (Step::Multiple, Value::Number(multiple)) => {
                self.has_multiple = true;
                let ends_in_nine = &multiple % 10u8 == BigInt::from(9);
                self.use_q((if ends_in_nine { multiple } else { -multiple } + 1) / 10);
            }
            (Step::Q, Value::Number(q)) => {
                self.needs_q = false;
                self.use_q(q);
            }
            (Step::Cell(cell), Value::Number(value)) => {
                if let Some(sheet) = &mut self.sheet {
                    sheet.fill(cell, value);
                }
            }
            (Step::Verdict, _) => self.has_verdict = true,
            (Step::Link(_), Value::Number(value)) => self.links.push(value),
            (Step::Weight, Value::Number(value)) => self.weight = Some(value),
            _ => self.is_done = true,
        }
    }

    fn use_q(&mut self, q: BigInt) {
        let found = self.multiplier.as_ref().map(|old| Multiplier::new(old.divisor(), q));
        if let Some(Ok(found)) = found {
            if let Some(sheet) = &mut self.sheet {
                sheet.multiplier = found.clone();
            }
            self.multiplier = Some(found);
        }
    }
}
