//! A sprint while its clock runs, and its result afterwards.

use std::time::{Duration, Instant};

use super::{for_session, prelude::*};
use crate::{
    limits,
    practice::{Sprint, SprintOptions},
    tui::{table::TableView, widgets::panel::reply_lines},
    tutor::{Input, Reply},
};

#[derive(Clone, Copy)]
pub enum Action {
    Check,
    Hint,
    Stop,
    Retry,
    Again,
    Scroll(Move),
}

pub struct Race {
    sprint: Sprint,
    /// As of the last tick, so that drawing reads no clock.
    time_left: Duration,
    is_stopped: bool,
    answer: TextBox,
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
            answer: TextBox::new(limits::ANSWER_CHARS),
            reply: None,
            pager: Pager::default(),
        })
    }

    fn is_running(&self) -> bool {
        !self.is_stopped && self.sprint.tutor().is_some()
    }

    fn result(&self, width: u16) -> Vec<Line<'static>> {
        let ending = if self.is_stopped { "Stopped." } else { "Time is up." };
        let mut lines = prose(ending, width, theme::STRONG);
        lines.extend(prose(&self.sprint.result(), width, theme::ACCENT));
        let review = self.sprint.to_review();
        if !review.is_empty() {
            lines.extend(prose("\nWorth walking through:", width, theme::PLAIN));
            let rows = review
                .into_iter()
                .map(|(exercise, reason)| [format!("  {}", exercise.task.label()), reason]);
            lines.extend(columns::lines([Left, Left], rows).into_iter().map(Line::raw));
        }
        lines
    }
}

impl Controls for Race {
    type Action = Action;

    /// Enter does nothing once the time is up, as one may be on its way for the last answer.
    fn bindings(&self, _: &Desk) -> Vec<Binding<Action>> {
        if self.is_running() {
            let loss = Some("This stops the sprint early.");
            return vec![
                shown(Key::Enter, Action::Check, "check"),
                hidden(Key::Char('?'), Action::Hint),
                shown(keys::F1, Effect::Method, "method"),
                Binding { loss, ..shown(Key::Esc, Action::Stop, "stop") },
            ];
        }
        let mut bindings = Vec::new();
        if !self.sprint.to_review().is_empty() {
            bindings.push(shown(Key::Char('r'), Action::Retry, "walk through these"));
        }
        bindings.extend([
            shown(Key::Char('a'), Action::Again, "again"),
            keys::back(),
            hidden(Key::Char('q'), Effect::Quit),
        ]);
        bindings.extend(keys::arrows(Action::Scroll, None));
        bindings
    }

    fn update(&mut self, action: Action, desk: &mut Desk) -> Result<Transition, Error> {
        match action {
            Action::Check => {
                self.reply =
                    self.sprint.submit(&Input::read(&self.answer.take()), desk, Instant::now())
            }
            Action::Hint => self.reply = self.sprint.submit(&Input::Hint, desk, Instant::now()),
            Action::Stop => self.is_stopped = true,
            Action::Again => *self = Self::start(self.sprint.options.clone(), desk)?,
            Action::Retry => {
                let exercises =
                    self.sprint.to_review().into_iter().map(|(exercise, _)| exercise).collect();
                return Ok(Transition::Push(for_session(Session::retry(exercises, desk), None)));
            }
            Action::Scroll(by) => self.pager.scroll(by),
        }
        self.tick(desk);
        Ok(Transition::Stay)
    }

    fn type_in(&mut self, typing: Typing) -> Result<Transition, String> {
        if self.is_running() {
            self.answer.type_in(typing)?;
        }
        Ok(Transition::Stay)
    }
}

impl Screen for Race {
    fn header(&self, _: &Desk) -> Header {
        let seconds = self.time_left.as_secs_f64().ceil() as u64;
        let mut right = format!("points {}", self.sprint.score());
        if self.is_running() {
            right.extend(self.sprint.best().map(|best| format!("  best {best}")));
            right += &format!("  {}:{:02}", seconds / 60, seconds % 60);
        }
        Header {
            title: format!("Sprint {}", self.sprint.options.setting()),
            detail: String::new(),
            right,
        }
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

    fn draw(&self, frame: &mut Frame, area: Rect) {
        let Some(tutor) = self.sprint.tutor().filter(|_| !self.is_stopped) else {
            return self.pager.draw(frame, area, &self.result(area.width));
        };
        let title = TableView::new(tutor, "", area.width).title();
        let [top, middle, rest] =
            area.layout(&Layout::vertical([up_to(title.len() + 1), Length(1), Fill(1)]));
        frame.render_widget(Paragraph::new(title), top);
        self.answer.draw_focused(frame, middle, "What is C?  ");
        let message = match &self.reply {
            Some(reply) => reply_lines(reply, area.width),
            None => prose(Sprint::RULES, area.width, theme::QUIET),
        };
        frame.render_widget(Paragraph::new(message), rest);
    }
}
