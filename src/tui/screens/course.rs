use super::{SessionScreen, prelude::*};
use crate::{
    lesson::{self, Lesson},
    practice::Syllabus,
    progress::LessonLine,
};

#[derive(Clone, Copy)]
pub enum Action {
    Open(usize),
    Move(Arrow),
}

pub struct Course {
    lessons: Vec<Lesson>,
    lines: Vec<LessonLine>,
    selected: usize,
    targets: Targets,
}

impl Course {
    /// The first lesson with something to do is selected.
    pub fn new(profile: &Profile) -> Result<Self, Error> {
        let lessons = lesson::course()?;
        let lines = lines_of(&lessons, profile)?;
        let selected = lines.iter().position(|line| !line.finished).unwrap_or(0);
        Ok(Self { lessons, lines, selected, targets: Targets::default() })
    }
}

fn lines_of(course: &[Lesson], profile: &Profile) -> Result<Vec<LessonLine>, Error> {
    let mut lines =
        LessonLine::all(course, &profile.read(|store, student| store.attempts(student))?);
    lines.truncate(course.len());
    Ok(lines)
}

impl Controls for Course {
    type Action = Action;

    fn bindings(&self, _: &Profile) -> Vec<Binding<Action>> {
        let mut bindings = vec![shown(Key::Enter, Action::Open(self.selected), "open")];
        bindings.extend(keys::arrows(Action::Move, Some("choose")));
        bindings.extend([keys::method(), keys::back()]);
        bindings
    }

    fn click(&self, at: Position) -> Option<Action> {
        self.targets.at(at).map(Action::Open)
    }

    fn update(&mut self, action: Action, profile: &Profile) -> Result<Transition, Error> {
        match action {
            Action::Open(lesson) => self.selected = lesson,
            Action::Move(by) => {
                self.selected = by.among(self.lessons.len(), self.selected);
                return Ok(Transition::Stay);
            }
        }
        let lesson = Syllabus::of(vec![self.lessons[self.selected].clone()]);
        Ok(Transition::Push(SessionScreen::open(Start::Lessons(lesson), profile)?))
    }
}

impl Screen for Course {
    fn header(&self, profile: &Profile) -> Header {
        Header::of("The course", profile)
    }

    fn refresh(&mut self, profile: &Profile) -> Result<(), Error> {
        self.lines = lines_of(&self.lessons, profile)?;
        Ok(())
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        let room = usize::from(area.width) - 18;
        let rows = (1..).zip(&self.lines).map(|(number, line): (usize, _)| {
            [number.to_string(), elided(&line.title, room).into(), line.status()]
        });
        menu::draw(
            frame,
            area,
            &columns::lines([Right, Left, Left], rows),
            self.selected,
            &self.targets,
        );
    }

    fn mouse(&self) -> Mouse {
        Mouse::Clicks
    }
}
