use super::{first_of, prelude::*};
use crate::{
    limits,
    practice::Syllabus,
    text::{name::Name, show::listed},
    tui::widgets::dialog::{Action, Dialog},
};

pub struct Who {
    dialog: Dialog<1>,
    /// The current student first.
    known: Vec<Name>,
    selected: usize,
    /// The lessons that wait for the answer.
    then: Option<Syllabus>,
}

impl Who {
    pub fn new(then: Option<Syllabus>, desk: &mut Desk) -> Result<Self, Error> {
        let mut known = desk.read(|store, _| store.students())?;
        known.retain(|name| name != desk.student());
        known.insert(0, desk.student().clone());
        let name = TextBox::new(limits::NAME_CHARS).with_placeholder(desk.student());
        Ok(Self { dialog: Dialog::new(["Name"], [name]), known, selected: 0, then })
    }
}

impl Controls for Who {
    type Action = Action;

    fn bindings(&self, _: &Desk) -> Vec<Binding<Action>> {
        let mut bindings = self.dialog.bindings("that's me");
        if self.known.len() > 1 {
            bindings.splice(1..1, keys::arrows(Action::Move, Some("other names")));
        }
        bindings
    }

    fn update(&mut self, action: Action, desk: &mut Desk) -> Result<Transition, Error> {
        if let Action::Move(by) = action {
            self.selected = by.among(self.known.len(), self.selected);
            self.dialog.boxes =
                [TextBox::new(limits::NAME_CHARS).with_placeholder(&self.known[self.selected])];
            return Ok(Transition::Stay);
        }
        let read = |text: &str| {
            text.parse::<Name>().map_err(|cause| format!("cannot use that name, as {cause}"))
        };
        let Some(name) = self.dialog.read(0, read) else { return Ok(Transition::Stay) };
        desk.choose_student(name);
        let lesson = self.then.clone().map(|syllabus| first_of(syllabus, desk)).transpose()?;
        Ok(lesson.flatten().map_or(Transition::Home, Transition::Replace))
    }

    fn type_in(&mut self, typing: Typing) -> Result<Transition, String> {
        self.dialog.type_in(typing).map(|()| Transition::Stay)
    }
}

impl Screen for Who {
    fn header(&self, _: &Desk) -> Header {
        Header { title: "Who is working?".into(), ..Header::default() }
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        let introduction = "Type the name, login or email that your teacher knows you by. \
                            If the one below is yours, just press Enter.";
        let rest = self.dialog.draw(frame, area, introduction);
        if self.known.len() > 1 {
            let names = listed(&self.known, "and");
            let names =
                format!("On this computer: {}", elided(&names, usize::from(area.width) * 2));
            frame.render_widget(Paragraph::new(prose(&names, area.width, theme::QUIET)), rest);
        }
    }
}
