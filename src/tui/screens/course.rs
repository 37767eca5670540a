use super::{for_session, prelude::*};
use crate::{
    lesson::{self, Lesson},
    practice::LessonRun,
    progress::LessonLine,
};

#[derive(Clone, Copy)]
pub enum Action {
    Open,
    Move(Move),
}

pub struct Course {
    lessons: Vec<Lesson>,
    lines: Vec<LessonLine>,
    selected: usize,
}

impl Course {
    /// The first lesson with something to do is selected.
    pub fn new(desk: &mut Desk) -> Result<Self, Error> {
        let lessons = lesson::course()?;
        let lines = lines_of(&lessons, desk)?;
        let selected = lines.iter().position(|line| !line.finished).unwrap_or(0);
        Ok(Self { lessons, lines, selected })
    }
}

fn lines_of(course: &[Lesson], desk: &mut Desk) -> Result<Vec<LessonLine>, Error> {
    let mut lines = LessonLine::all(course, &desk.read(|store, student| store.attempts(student))?);
    lines.truncate(course.len());
    Ok(lines)
}

impl Controls for Course {
    type Action = Action;

    fn bindings(&self, _: &Desk) -> Vec<Binding<Action>> {
        let mut bindings = vec![shown(Key::Enter, Action::Open, "open")];
        bindings.extend(keys::arrows(Action::Move, Some("choose")));
        bindings.extend([keys::method(), keys::back()]);
        bindings
    }

    fn update(&mut self, action: Action, desk: &mut Desk) -> Result<Transition, Error> {
        if let Action::Move(by) = action {
            self.selected = by.among(self.lessons.len(), self.selected);
            return Ok(Transition::Stay);
        }
        let run = LessonRun::open(self.lessons[self.selected].clone(), false, desk)?;
        Ok(Transition::Push(for_session(Session::lesson(run, desk), None)))
    }
}

impl Screen for Course {
    fn header(&self, desk: &Desk) -> Header {
        Header::of("The course", desk)
    }

    fn refresh(&mut self, desk: &mut Desk) -> Result<(), Error> {
        self.lines = lines_of(&self.lessons, desk)?;
        Ok(())
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        let room = usize::from(area.width) - 18;
        let rows = (1..).zip(&self.lines).map(|(number, line): (usize, _)| {
            [number.to_string(), elided(&line.title, room).into(), line.status()]
        });
        menu::draw(frame, area, &columns::lines([Right, Left, Left], rows), self.selected);
    }
}
