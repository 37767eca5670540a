//! The state machine: question, answer, judgement, diagnosis and hint.
//!
//! It touches no file, clock or terminal. Its whole state follows from a task, a level and the
//! inputs so far, so resuming and grading are both a replay.

mod answer;
mod closing;
mod diagnosis;
mod example;
mod fading;
mod flow;
mod hint;
mod judge;
mod key;
mod marks;
mod method;
mod mistake;
mod prompt;
mod question;
mod record;
mod reply;
mod sheet;
mod slips;
mod step;

pub use closing::{how_to_find, rule_of};
pub use fading::Fader;
pub use key::AnswerKey;
pub use marks::{Evidence, Mark, Marks, Skill};
pub use method::{METHOD, METHOD_EXTRAS};
pub use mistake::{Mistake, Tally};
pub use prompt::{Prompt, title_of};
pub use record::{Entry, Input, Record};
pub use reply::{Judgement, Reply};
pub use sheet::{Sheet, headings};
pub use step::{Cell, Column, Step};

use divtutor::engine::Multiplier;

use crate::exercise::{Level, Task};
use flow::Flow;
use judge::Ruling;
use question::{Form, Question};

const WRONG_TRIES_BEFORE_HINT_OFFER: usize = 2;
const WRONG_TRIES_BEFORE_ANSWER: usize = 3;

/// What the learner may ask for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Aids {
    pub hints: bool,
    /// A lesson sets its own level, so there the learner cannot ask for less support.
    pub less_support: bool,
}

#[derive(Debug, Clone)]
pub struct Tutor {
    record: Record,
    aids: Aids,
    flow: Flow,
    question: Option<Question>,
    marks: Marks,
    was_opened: bool,
}

impl Tutor {
    pub fn new(task: Task, level: Level, aids: Aids) -> Self {
        let flow = Flow::new(&task, level);
        Self {
            question: flow.question(&task),
            record: Record { task, level, entries: Vec::new() },
            aids,
            flow,
            marks: Marks::default(),
            was_opened: false,
        }
    }

    /// Replays a record as far as its inputs answer the questions that they claim to.
    pub fn replay(record: &Record, aids: Aids) -> Self {
        // A hint that was taken still counts after the teacher turns hints off.
        let mut tutor = Self::new(record.task.clone(), record.level, Aids { hints: true, ..aids });
        for entry in &record.entries {
            if tutor.step() != Some(entry.step)
                || tutor.submit(&entry.input).judgement == Judgement::Please
            {
                break;
            }
        }
        tutor.aids = aids;
        tutor
    }

    /// Replies to one input. Everything but a `Please` joins the record.
    pub fn submit(&mut self, input: &Input) -> Reply {
        let Some(question) = self.question.take() else {
            return Reply::please("go on to the next exercise: this one is done.");
        };
        let reply = match input {
            Input::Cells => self.open_cells(&question),
            Input::Less => self.lessen_support(),
            Input::Next if !self.awaits_answer_to(&question) => {
                self.flow.fill(question.step, question.answer());
                Reply::noted("")
            }
            _ if !self.awaits_answer_to(&question) => Reply::please("read on: nothing is asked."),
            Input::Next => Reply::please("answer this question first."),
            Input::Hint => self.hint(&question),
            Input::Answer(typed) => self.check(&question, typed),
        };
        if reply.judgement != Judgement::Please {
            self.record.entries.push(Entry { step: question.step, input: input.clone() });
        }
        self.question = match reply.judgement {
            Judgement::Correct | Judgement::Noted => self.flow.question(&self.record.task),
            _ => Some(question),
        };
        reply
    }

    fn check(&mut self, question: &Question, typed: &str) -> Reply {
        let enter_keeps = self.flow.level == Level::Cells;
        match judge::judge(question, typed, enter_keeps) {
            Ruling::Please(text) => Reply::please(&text),
            Ruling::Almost(text) => Reply::new(Judgement::Almost, text),
            Ruling::Correct { step, value } => {
                self.marks.entry(question);
                self.flow.fill(step, value);
                Reply::new(Judgement::Correct, closing::remark(step, &self.flow, self.task()))
            }
            Ruling::Wrong(value) => {
                let finding = diagnosis::diagnose(question, self.flow.sheet.as_ref(), &value);
                let mark = self.marks.entry(question);
                mark.add_wrong_try(typed, finding.mistake);
                let tries = mark.wrong_tries.len();
                let mut reply = Reply::new(Judgement::NotQuite, finding.text);
                if !self.aids.hints && tries >= WRONG_TRIES_BEFORE_ANSWER {
                    reply.text = format!("{} {}", reply.text, hint::answer(question));
                }
                reply.mistake = finding.mistake;
                reply.offers_hint = self.aids.hints && tries >= WRONG_TRIES_BEFORE_HINT_OFFER;
                reply.offers_cells = self.flow.level > Level::Cells && question.has_inner_steps();
                reply
            }
        }
    }

    fn hint(&mut self, question: &Question) -> Reply {
        if !self.aids.hints {
            return Reply::please("have a go: hints are off in this lesson.");
        }
        let mark = self.marks.entry(question);
        mark.hints += 1;
        Reply::new(Judgement::Hint, hint::rung(question, self.flow.sheet.as_ref(), mark.hints))
    }

    fn open_cells(&mut self, question: &Question) -> Reply {
        if !self.has_cells_to_open(question) {
            return Reply::please("go on: this is already one step at a time.");
        }
        self.flow.level = Level::Cells;
        self.was_opened = true;
        Reply::noted("Now one cell at a time.")
    }

    fn lessen_support(&mut self) -> Reply {
        if !self.aids.less_support {
            return Reply::please("go on: the support is fixed here.");
        }
        if !self.has_steps() || self.flow.level == Level::Mental {
            return Reply::please("go on: there is no support left to take away.");
        }
        self.flow.level = self.flow.level.less_support();
        Reply::noted(match self.flow.level {
            Level::Watch | Level::Cells => "Now you type each cell.",
            Level::Rows => "Now one answer for each row.",
            Level::Mental => "Now the rest in your head.",
        })
    }

    fn has_steps(&self) -> bool {
        self.task().multiplier().is_some()
    }

    fn has_cells_to_open(&self, question: &Question) -> bool {
        match self.flow.level {
            Level::Watch => question.step != Step::Page,
            Level::Cells => false,
            Level::Rows | Level::Mental => {
                self.has_steps() && !matches!(question.step, Step::Verdict | Step::Digit)
            }
        }
    }

    fn awaits_answer_to(&self, question: &Question) -> bool {
        self.flow.level != Level::Watch && question.form != Form::Page
    }

    pub fn awaits_answer(&self) -> bool {
        self.question.as_ref().is_some_and(|question| self.awaits_answer_to(question))
    }

    pub fn can_open_cells(&self) -> bool {
        self.question.as_ref().is_some_and(|question| self.has_cells_to_open(question))
    }

    pub fn can_lessen_support(&self) -> bool {
        let level = self.flow.level;
        self.aids.less_support && self.awaits_answer() && self.has_steps() && level != Level::Mental
    }

    pub fn can_hint(&self) -> bool {
        self.aids.hints && self.awaits_answer()
    }

    pub fn task(&self) -> &Task {
        &self.record.task
    }

    pub fn record(&self) -> &Record {
        &self.record
    }

    /// The level now, which the learner may have changed since the record began.
    pub fn level(&self) -> Level {
        self.flow.level
    }

    pub fn step(&self) -> Option<Step> {
        self.question.as_ref().map(|question| question.step)
    }

    pub fn is_finished(&self) -> bool {
        self.question.is_none()
    }

    pub fn prompt(&self) -> Option<Prompt> {
        let question = self.question.as_ref()?;
        Some(prompt::prompt(question, self.flow.sheet.as_ref()))
    }

    /// The current step worked out, for a learner who is watching.
    pub fn explanation(&self) -> Option<String> {
        let question = self.question.as_ref().filter(|_| self.flow.level == Level::Watch)?;
        Some(example::worked(question, self.flow.sheet.as_ref()))
    }

    /// A right answer to the current question, as it would be typed.
    pub fn right_answer(&self) -> Option<String> {
        self.question.as_ref().map(|question| question.answer().to_string())
    }

    /// The cells whose values the current question uses.
    pub fn feeding_cells(&self) -> Vec<Cell> {
        match (self.step(), self.sheet()) {
            (Some(Step::Cell(cell)), Some(sheet)) => sheet.feeding(cell),
            (Some(Step::Verdict | Step::Digit), Some(sheet)) => vec![sheet.c_cell()],
            _ => Vec::new(),
        }
    }

    /// The table, once its q is known and it is certain to be needed.
    pub fn sheet(&self) -> Option<&Sheet> {
        self.flow.sheet.as_ref().filter(|_| self.flow.has_reached_table())
    }

    /// The q in use, unless the learner has yet to find it.
    pub fn multiplier(&self) -> Option<&Multiplier> {
        self.flow.multiplier.as_ref().filter(|_| !self.flow.needs_q)
    }

    /// What the result means, once the task is finished.
    pub fn closing(&self) -> Option<String> {
        self.is_finished().then(|| closing::closing(self.task(), &self.flow))?
    }

    pub fn marks(&self) -> &Marks {
        &self.marks
    }

    /// From 0 to 1, and 0 while unfinished. `None` for a task that asks nothing.
    pub fn score(&self) -> Option<f64> {
        if !self.task().asks_anything_at(self.record.level) {
            return None;
        }
        Some(if self.is_finished() { self.marks.share_earned(self.deciding_step()) } else { 0.0 })
    }

    /// The step whose answer settles the yes or no.
    fn deciding_step(&self) -> Step {
        self.flow.sheet.as_ref().map_or(Step::LastDigits, |sheet| Step::Cell(sheet.c_cell()))
    }

    pub fn was_opened(&self) -> bool {
        self.was_opened
    }

    /// Finished with no mistake, no hint and no extra support.
    pub fn is_clean(&self) -> bool {
        self.score() == Some(1.0) && !self.was_opened
    }
}

/// The finished worked example of a task, which is its answer key.
pub fn worked(task: &Task) -> Tutor {
    let aids = Aids { hints: false, less_support: false };
    let mut tutor = Tutor::new(task.clone(), Level::Watch, aids);
    while !tutor.is_finished() {
        tutor.submit(&Input::Next);
    }
    tutor
}

#[cfg(test)]
pub mod tests;
