use super::{Go, Header, Screen, for_session, moved};
use crate::{
    lesson::{self, Lesson},
    practice::{Desk, Error, LessonRun, Session},
    progress::LessonLine,
    text::{
        columns::{
            self,
            Align::{Left, Right},
        },
        show::elided,
    },
    tui::{
        canvas::Canvas,
        keys::{self, Action, Binding, Key, shown},
    },
};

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

impl Screen for Course {
    fn header(&self, desk: &Desk) -> Header {
        Header::of("The course", desk)
    }

    fn bindings(&self) -> Vec<Binding> {
        let mut bindings = vec![shown(Key::Enter, Action::Confirm, "open")];
        bindings.extend(keys::arrows(Some("choose")));
        bindings.extend([keys::METHOD, keys::BACK]);
        bindings
    }

    fn update(&mut self, action: Action, desk: &mut Desk) -> Result<Go, Error> {
        self.selected = moved(self.selected, action, self.lessons.len());
        Ok(match action {
            Action::Confirm => {
                let run = LessonRun::open(self.lessons[self.selected].clone(), false, desk)?;
                Go::Push(for_session(Session::lesson(run, desk), None))
            }
            Action::Back => Go::Back,
            _ => Go::Stay,
        })
    }

    fn refresh(&mut self, desk: &mut Desk) -> Result<(), Error> {
        self.lines = lines_of(&self.lessons, desk)?;
        Ok(())
    }

    fn draw(&self, canvas: &mut Canvas) {
        let rows = (1..).zip(&self.lines).map(|(number, line): (usize, _)| {
            [number.to_string(), elided(&line.title, canvas.width() - 18).into(), line.status()]
        });
        let rows = columns::lines([Right, Left, Left], rows);
        canvas.menu(&rows, self.selected);
    }
}
