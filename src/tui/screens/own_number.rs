use super::{for_session, prelude::*};
use crate::{
    exercise::{Exercise, QRule, Support, TableTask, Task, values},
    limits,
    tui::widgets::dialog::{Action, Dialog},
};

pub struct OwnNumber(Dialog<2>);

impl OwnNumber {
    pub fn new() -> Self {
        // Twice the digits leaves room for grouping.
        let text_box = |digits: usize| TextBox::new(2 * digits).joining_lines();
        let boxes = [limits::NUMBER_DIGITS, limits::FACTOR_DIGITS].map(text_box);
        Self(Dialog::new(["Number", "Divisor"], boxes))
    }

    fn task(&mut self) -> Option<TableTask> {
        let number = self.0.read(0, values::number)?;
        self.0.read(1, |text| TableTask::new(number, values::divisor(text)?, &QRule::default()))
    }
}

impl Controls for OwnNumber {
    type Action = Action;

    fn bindings(&self, _: &Desk) -> Vec<Binding<Action>> {
        self.0.bindings("go on")
    }

    fn update(&mut self, action: Action, desk: &mut Desk) -> Result<Transition, Error> {
        match action {
            Action::Move(by) => self.0.move_focus(by),
            Action::Confirm => {
                if let Some(task) = self.task() {
                    let exercise = Exercise::new(Task::Table(task), Support::CELLS);
                    return Ok(Transition::Replace(for_session(
                        Session::walk(exercise, desk),
                        None,
                    )));
                }
            }
        }
        Ok(Transition::Stay)
    }

    fn type_in(&mut self, typing: Typing) -> Result<Transition, String> {
        self.0.type_in(typing).map(|()| Transition::Stay)
    }
}

impl Screen for OwnNumber {
    fn header(&self, desk: &Desk) -> Header {
        Header::of("Your own number", desk)
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        let introduction = "Type any whole number and press Enter. Then type what to divide it by.";
        self.0.draw(frame, area, introduction);
    }
}
