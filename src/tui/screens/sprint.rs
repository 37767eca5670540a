//! A sprint while its clock runs, and its result afterwards.

use std::time::{Duration, Instant};

use ratatui::text::Line;

use super::{
    Go, Header, Screen, Typing, for_session,
    panel::{Asking, reply_lines},
};
use crate::{
    limits,
    practice::{Desk, Error, Session, Sprint, SprintOptions},
    text::columns::{self, Align::Left},
    tui::{
        canvas::{Canvas, styled_lines},
        field::Field,
        keys::{self, Action, Binding, Key, hidden, shown},
        pager::Pager,
        table::TableView,
        theme,
    },
    tutor::{Input, Reply},
};

pub struct Race {
    sprint: Sprint,
    /// As of the last tick, so that drawing reads no clock.
    time_left: Duration,
    is_stopped: bool,
    field: Field,
    reply: Option<Reply>,
    pager: Pager,
}

impl Race {
    pub fn start(options: SprintOptions, desk: &mut Desk) -> Result<Self, Error> {
        let now = Instant::now();
        let sprint = Sprint::start(options, desk, now)?;
        Ok(Self {
            time_left: sprint.time_left(now),
            sprint,
            is_stopped: false,
            field: Field::new(limits::ANSWER_CHARS),
            reply: None,
            pager: Pager::default(),
        })
    }

    fn is_running(&self) -> bool {
        !self.is_stopped && self.sprint.tutor().is_some()
    }

    fn draw_result(&self, canvas: &mut Canvas) {
        let width = canvas.width();
        let mut lines = styled_lines(
            if self.is_stopped { "Stopped." } else { "Time is up." },
            width,
            theme::STRONG,
        );
        lines.extend(styled_lines(&self.sprint.result(), width, theme::ACCENT));
        let review = self.sprint.to_review();
        if !review.is_empty() {
            lines.extend(styled_lines("\nWorth walking through:", width, theme::PLAIN));
            let rows = review
                .into_iter()
                .map(|(exercise, reason)| [format!("  {}", exercise.task.label()), reason]);
            lines.extend(columns::lines([Left, Left], rows).into_iter().map(Line::raw));
        }
        self.pager.draw(canvas, lines);
    }
}

impl Screen for Race {
    fn header(&self, _: &Desk) -> Header {
        let seconds = self.time_left.as_secs_f64().ceil() as u64;
        let clock = if self.is_running() {
            format!("  {}:{:02}", seconds / 60, seconds % 60)
        } else {
            String::new()
        };
        let best = self
            .sprint
            .best()
            .filter(|_| self.is_running())
            .map(|best| format!("  best {best}"))
            .unwrap_or_default();
        Header {
            title: format!("Sprint {}", self.sprint.options.setting()),
            detail: String::new(),
            right: format!("points {}{best}{clock}", self.sprint.score()),
        }
    }

    /// Enter does nothing once the time is up, as one may be on its way for the last answer.
    fn bindings(&self) -> Vec<Binding> {
        if self.is_running() {
            return vec![
                shown(Key::Enter, Action::Confirm, "check"),
                hidden(Key::Char('?'), Action::Hint),
                keys::METHOD,
                shown(Key::Esc, Action::Back, "stop"),
            ];
        }
        let mut bindings = Vec::new();
        if !self.sprint.to_review().is_empty() {
            bindings.push(shown(Key::Char('r'), Action::Retry, "walk through these"));
        }
        bindings.extend([
            shown(Key::Char('a'), Action::Again, "again"),
            keys::BACK,
            hidden(Key::Char('q'), Action::Quit),
        ]);
        bindings.extend(Pager::bindings());
        bindings
    }

    fn update(&mut self, action: Action, desk: &mut Desk) -> Result<Go, Error> {
        self.pager.scroll(action);
        match action {
            Action::Confirm => {
                self.reply =
                    self.sprint.submit(&Input::read(&self.field.take()), desk, Instant::now())
            }
            Action::Hint => self.reply = self.sprint.submit(&Input::Hint, desk, Instant::now()),
            Action::Back if self.is_running() => self.is_stopped = true,
            Action::Back => return Ok(Go::Back),
            Action::Quit => return Ok(Go::Quit),
            Action::Again => *self = Self::start(self.sprint.options.clone(), desk)?,
            Action::Retry => {
                let exercises =
                    self.sprint.to_review().into_iter().map(|(exercise, _)| exercise).collect();
                return Ok(Go::Push(for_session(Session::retry(exercises, desk), None)));
            }
            _ => {}
        }
        self.tick(desk);
        Ok(Go::Stay)
    }

    fn type_in(&mut self, typing: Typing) -> Go {
        if self.is_running() { typing.into_field(&mut self.field) } else { Go::Stay }
    }

    fn loss_from(&self, action: Action, _: &Desk) -> Option<&'static str> {
        (action == Action::Back && self.is_running()).then_some("This stops the sprint early.")
    }

    /// Until the clock's next second, which is no time at all if it is showing an old one.
    fn time_to_tick(&self) -> Option<Duration> {
        let next =
            Duration::from_secs((self.time_left.as_secs_f64().ceil() as u64).saturating_sub(1));
        self.is_running().then(|| self.sprint.time_left(Instant::now()).saturating_sub(next))
    }

    fn tick(&mut self, desk: &mut Desk) {
        if self.is_running() {
            let now = Instant::now();
            self.time_left = self.sprint.time_left(now);
            self.sprint.tick(desk, now);
        }
    }

    fn draw(&self, canvas: &mut Canvas) {
        let Some(tutor) = self.sprint.tutor().filter(|_| !self.is_stopped) else {
            return self.draw_result(canvas);
        };
        let width = canvas.width();
        canvas.lines(TableView::new(tutor, "", width).title());
        canvas.gap();
        Asking::new("What is C?", width, canvas.rows_left()).draw(canvas, &self.field);
        match &self.reply {
            Some(reply) => canvas.lines(reply_lines(reply, width)),
            None => canvas.text(Sprint::RULES, theme::QUIET),
        }
    }
}
