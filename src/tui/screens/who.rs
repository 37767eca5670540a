use super::{
    Go, Header, Screen, Typing, first_of,
    form::{Form, Question},
    moved,
};
use crate::{
    limits,
    practice::{Desk, Error, Syllabus},
    text::{
        name::Name,
        show::{elided, listed},
    },
    tui::{
        canvas::Canvas,
        field::Field,
        keys::{self, Action, Binding},
        theme,
    },
};

pub struct Who {
    form: Form,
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
        let form =
            Form::new(vec![Question::new("Name", Field::new(limits::NAME_CHARS), desk.student())]);
        Ok(Self { form, known, selected: 0, then })
    }
}

impl Screen for Who {
    fn header(&self, _: &Desk) -> Header {
        Header { title: "Who is working?".into(), ..Header::default() }
    }

    fn bindings(&self) -> Vec<Binding> {
        let mut bindings = self.form.bindings("that's me");
        if self.known.len() > 1 {
            bindings.splice(1..1, keys::arrows(Some("other names")));
        }
        bindings
    }

    fn update(&mut self, action: Action, desk: &mut Desk) -> Result<Go, Error> {
        match action {
            Action::Confirm => {
                let read = |text: &str| {
                    text.parse::<Name>()
                        .map_err(|cause| format!("cannot use that name, as {cause}"))
                };
                let Some(name) = self.form.read(0, read) else { return Ok(Go::Stay) };
                desk.choose_student(name);
                let lesson =
                    self.then.clone().map(|syllabus| first_of(syllabus, true, desk)).transpose()?;
                Ok(lesson.flatten().map_or(Go::Home, Go::Replace))
            }
            Action::Back => Ok(Go::Back),
            _ => {
                self.selected = moved(self.selected, action, self.known.len());
                let question = &mut self.form.questions[0];
                question.field.set("");
                question.default = self.known[self.selected].to_string();
                Ok(Go::Stay)
            }
        }
    }

    fn type_in(&mut self, typing: Typing) -> Go {
        self.form.type_in(typing)
    }

    fn draw(&self, canvas: &mut Canvas) {
        self.form.draw(canvas, "Type the name, login or email that your teacher knows you by. If the one below is yours, just press Enter.");
        if self.known.len() > 1 {
            let names = listed(&self.known, "and");
            canvas.text(
                &format!("On this computer: {}", elided(&names, canvas.width() * 2)),
                theme::QUIET,
            );
        }
    }
}
