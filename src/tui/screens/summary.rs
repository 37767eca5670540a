use std::path::PathBuf;

use ratatui::text::{Line, Span};

use super::{Go, Header, Screen, first_of, for_session};
use crate::{
    classroom::HandIn,
    practice::{Desk, Error, LessonRun, Session, Summary, Syllabus},
    text::{
        columns::{
            self,
            Align::{Left, Right},
        },
        show::{one_line, sentence, tenths},
    },
    tui::{
        canvas::{Canvas, styled_lines},
        keys::{self, Action, Binding, Key, hidden, shown},
        pager::Pager,
        theme,
    },
};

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

    fn go_on(&mut self, desk: &mut Desk) -> Result<Go, Error> {
        if let Some(session) = self.session.take_if(|session| session.turn().is_some()) {
            return Ok(Go::Replace(for_session(session, None)));
        }
        let next =
            self.following.clone().map(|syllabus| first_of(syllabus, false, desk)).transpose()?;
        Ok(next.flatten().map_or(Go::Back, Go::Replace))
    }

    /// Written in the current folder, or at home if that cannot be written to.
    fn hand_in(run: &LessonRun, desk: &mut Desk) -> Result<String, Error> {
        let attempt = run.first_attempt(desk)?;
        let hand_in = HandIn::new(&run.lesson, desk.student(), &attempt);
        let write_in = |folder: PathBuf| {
            let path = folder.join(hand_in.file_name());
            hand_in.write(&path, &run.lesson).map(|()| path)
        };
        let written = write_in(std::env::current_dir().unwrap_or_default())
            .or_else(|error| dirs::home_dir().and_then(|home| write_in(home).ok()).ok_or(error));
        Ok(one_line(&written.map_or_else(sentence, |path| {
            format!("Send this file to your teacher: {}", path.display())
        })))
    }
}

impl Screen for Results {
    fn header(&self, desk: &Desk) -> Header {
        let detail = if self.can_play_on() { " · so far" } else { " · done" }.into();
        Header { detail, ..Header::of(&self.summary.title, desk) }
    }

    fn bindings(&self) -> Vec<Binding> {
        let onward = match (&self.following, self.can_play_on()) {
            (_, true) => "keep playing",
            (Some(_), _) => "next lesson",
            (None, _) => "done",
        };
        let mut bindings = vec![shown(Key::Enter, Action::Confirm, onward)];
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
            keys::BACK,
            hidden(keys::METHOD.key, Action::Method),
            hidden(Key::Char('q'), Action::Quit),
        ]);
        bindings.extend(Pager::bindings());
        bindings
    }

    fn update(&mut self, action: Action, desk: &mut Desk) -> Result<Go, Error> {
        self.pager.scroll(action);
        Ok(match (action, self.run()) {
            (Action::Confirm, _) => self.go_on(desk)?,
            (Action::Retry, _) => {
                Go::Push(for_session(Session::retry(self.summary.missed(), desk), None))
            }
            (Action::HandIn, Some(run)) => Go::Notice(Self::hand_in(run, desk)?),
            (Action::Again, Some(run)) => {
                let run = LessonRun::open(run.lesson.clone(), true, desk)?;
                Go::Push(for_session(Session::lesson(run, desk), self.following.clone()))
            }
            (Action::Back, _) => Go::Back,
            (Action::Quit, _) => Go::Quit,
            _ => Go::Stay,
        })
    }

    fn loss_from(&self, action: Action, desk: &Desk) -> Option<&'static str> {
        let leaves = matches!(action, Action::Confirm | Action::Back | Action::Quit);
        (leaves && self.run().is_some() && desk.trouble().is_some())
            .then_some("This lesson is not saved: hand it in with h before you leave.")
    }

    fn close(&mut self, desk: &mut Desk) {
        if let Some(session) = &mut self.session {
            session.put_away(desk);
        }
    }

    fn draw(&self, canvas: &mut Canvas) {
        let width = canvas.width();
        let mut lines = styled_lines(&self.summary.headline(), width, theme::ACCENT);
        let is_for_teacher = self.run().is_some_and(|run| run.lesson.file.is_some());
        let reminder = is_for_teacher
            .then(|| "Press h to make the file that you send to your teacher.".to_string());
        for paragraph in
            [self.summary.text.clone(), self.summary.tip(), reminder].into_iter().flatten()
        {
            lines.push(Line::default());
            lines.extend(styled_lines(&paragraph, width, theme::PLAIN));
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
        self.pager.draw(canvas, lines);
    }
}
