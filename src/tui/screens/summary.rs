use std::path::PathBuf;

use super::{for_lesson, for_session, prelude::*};
use crate::{
    classroom::HandIn,
    practice::{LessonRun, Summary, Syllabus},
    text::show::{one_line, sentence, tenths},
};

#[derive(Clone, Copy)]
pub enum Action {
    GoOn,
    Retry,
    HandIn,
    Again,
    Scroll(Move),
}

pub struct Results {
    /// `None` once play has gone on with it.
    session: Option<Session>,
    summary: Summary,
    following: Option<Syllabus>,
    pager: Pager,
}

impl Results {
    pub fn new(session: Session, following: Option<Syllabus>) -> Self {
        let following = following.or_else(|| Syllabus::after(&session.lesson_run()?.lesson).ok());
        Self {
            summary: session.summary(),
            following: following.filter(|rest| !rest.lessons.is_empty()),
            session: Some(session),
            pager: Pager::default(),
        }
    }

    fn run(&self) -> Option<&LessonRun> {
        self.session.as_ref()?.lesson_run()
    }

    fn can_play_on(&self) -> bool {
        self.session.as_ref().is_some_and(|session| session.turn().is_some())
    }

    fn go_on(&mut self, desk: &mut Desk) -> Result<Transition, Error> {
        if let Some(session) = self.session.take_if(|session| session.turn().is_some()) {
            return Ok(Transition::Replace(for_session(session, None)));
        }
        let Some(mut rest) = self.following.clone() else { return Ok(Transition::Back) };
        let next = rest.open_next(desk, false)?.map(|run| for_lesson(run, rest, desk));
        Ok(next.map_or(Transition::Back, Transition::Replace))
    }

    /// Written in the current folder, or at home if that cannot be written to.
    fn hand_in(run: &LessonRun, desk: &mut Desk) -> Result<String, Error> {
        let attempt = run.first_attempt(desk)?;
        let hand_in = HandIn::new(&run.lesson, desk.student(), &attempt);
        let write_in = |folder: PathBuf| {
            let path = folder.join(hand_in.file_name());
            hand_in.write(&path, &run.lesson).map(|()| path).map_err(sentence)
        };
        let written = std::env::current_dir()
            .map_err(sentence)
            .and_then(write_in)
            .or_else(|error| dirs::home_dir().and_then(|home| write_in(home).ok()).ok_or(error));
        Ok(one_line(&written.map_or_else(
            |error| error,
            |path| format!("Send this file to your teacher: {}", path.display()),
        )))
    }
}

impl Controls for Results {
    type Action = Action;

    fn bindings(&self, desk: &Desk) -> Vec<Binding<Action>> {
        let onward = match (&self.following, self.can_play_on()) {
            (_, true) => "keep playing",
            (Some(_), _) => "next lesson",
            (None, _) => "done",
        };
        let loss = (self.run().is_some() && desk.trouble().is_some())
            .then_some("This lesson is not saved: hand it in with h before you leave.");
        let mut bindings = vec![Binding { loss, ..shown(Key::Enter, Action::GoOn, onward) }];
        if self.summary.outcomes.iter().any(|outcome| !outcome.is_clean) {
            bindings.push(shown(Key::Char('r'), Action::Retry, "retry missed"));
        }
        if self.run().is_some() {
            bindings.extend([
                shown(Key::Char('h'), Action::HandIn, "hand in"),
                shown(Key::Char('a'), Action::Again, "again"),
            ]);
        }
        bindings.extend([
            Binding { loss, ..keys::back() },
            Binding { label: None, ..keys::method() },
            Binding { loss, ..hidden(Key::Char('q'), Effect::Quit) },
        ]);
        bindings.extend(keys::arrows(Action::Scroll, None));
        bindings
    }

    fn update(&mut self, action: Action, desk: &mut Desk) -> Result<Transition, Error> {
        Ok(match (action, self.run()) {
            (Action::GoOn, _) => self.go_on(desk)?,
            (Action::Retry, _) => {
                Transition::Push(for_session(Session::retry(self.summary.missed(), desk), None))
            }
            (Action::HandIn, Some(run)) => Transition::Notice(Self::hand_in(run, desk)?),
            (Action::Again, Some(run)) => {
                let run = LessonRun::open(run.lesson.clone(), true, desk)?;
                Transition::Push(for_session(Session::lesson(run, desk), self.following.clone()))
            }
            (Action::HandIn | Action::Again, None) => Transition::Stay,
            (Action::Scroll(by), _) => {
                self.pager.scroll(by);
                Transition::Stay
            }
        })
    }
}

impl Screen for Results {
    fn header(&self, desk: &Desk) -> Header {
        let detail = if self.can_play_on() { " · so far" } else { " · done" }.into();
        Header { detail, ..Header::of(&self.summary.title, desk) }
    }

    fn close(&mut self, desk: &mut Desk) {
        if let Some(session) = &mut self.session {
            session.put_away(desk);
        }
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        let width = area.width;
        let mut lines = prose(&self.summary.headline(), width, theme::ACCENT);
        let is_for_teacher = self.run().is_some_and(|run| run.lesson.file.is_some());
        let reminder = is_for_teacher
            .then(|| "Press h to make the file that you send to your teacher.".to_string());
        for paragraph in
            [self.summary.text.clone(), self.summary.tip(), reminder].into_iter().flatten()
        {
            lines.push(Line::default());
            lines.extend(prose(&paragraph, width, theme::PLAIN));
        }
        lines.push(Line::default());
        let outcomes = &self.summary.outcomes;
        let rows = outcomes.iter().map(|outcome| {
            [
                outcome.exercise.task.label(),
                outcome.exercise.support.to_string(),
                tenths(outcome.score).to_string(),
            ]
        });
        for (outcome, row) in outcomes.iter().zip(columns::lines([Left, Left, Right], rows)) {
            let mark = if outcome.is_clean {
                Span::styled("✓ ", theme::GOOD)
            } else {
                Span::styled("✗ ", theme::BAD)
            };
            lines.push(Line::from(vec![mark, row.into()]));
        }
        self.pager.draw(frame, area, &lines);
    }
}
