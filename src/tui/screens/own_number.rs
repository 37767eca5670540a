use super::{
    Go, Header, Screen, Typing, for_session,
    form::{Form, Question},
};
use crate::{
    exercise::{Exercise, QRule, Support, TableTask, Task, values},
    limits,
    practice::{Desk, Error, Session},
    tui::{
        canvas::Canvas,
        field::Field,
        keys::{Action, Binding},
    },
};

pub struct OwnNumber(Form);

impl OwnNumber {
    pub fn new() -> Self {
        // Twice the digits leaves room for grouping.
        let field = |digits: usize| Field::new(2 * digits).joining_lines();
        Self(Form::new(vec![
            Question::new("Number", field(limits::NUMBER_DIGITS), ""),
            Question::new("Divisor", field(limits::FACTOR_DIGITS), ""),
        ]))
    }

    fn task(&mut self) -> Option<TableTask> {
        let number = self.0.read(0, values::number)?;
        self.0.read(1, |text| TableTask::new(number, values::divisor(text)?, &QRule::default()))
    }
}

impl Screen for OwnNumber {
    fn header(&self, desk: &Desk) -> Header {
        Header::of("Your own number", desk)
    }

    fn bindings(&self) -> Vec<Binding> {
        self.0.bindings("go on")
    }

    fn update(&mut self, action: Action, desk: &mut Desk) -> Result<Go, Error> {
        if action != Action::Confirm {
            return Ok(self.0.update(action));
        }
        Ok(self.task().map_or(Go::Stay, |task| {
            let exercise = Exercise::new(Task::Table(task), Support::CELLS);
            Go::Replace(for_session(Session::walk(exercise, desk), None))
        }))
    }

    fn type_in(&mut self, typing: Typing) -> Go {
        self.0.type_in(typing)
    }

    fn draw(&self, canvas: &mut Canvas) {
        self.0
            .draw(canvas, "Type any whole number and press Enter. Then type what to divide it by.");
    }
}
