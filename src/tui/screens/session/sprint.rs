//! A sprint while its clock runs, and its result afterwards.

use super::{super::prelude::*, Action, SessionScreen, send};
use crate::{
    practice::{
        Input, SprintOptions,
        view::{SprintResult, SprintScene},
    },
    tui::{figures::title, widgets::panel::reply_lines},
    tutor::Move,
};

pub fn running_bindings() -> Vec<Binding<Action>> {
    vec![
        shown(Key::Enter, Action::Check, "check"),
        hidden(Key::Char('?'), Action::Send(Input::Move(Move::Hint))),
        shown(keys::F1, Effect::Method, "method"),
        Binding {
            loss: Some("This stops the sprint early."),
            ..send(Key::Esc, Input::Leave, "stop")
        },
    ]
}

/// Enter does nothing, as one may be on its way for the last answer.
pub fn result_bindings(result: &SprintResult) -> Vec<Binding<Action>> {
    let retry = send(Key::Char('r'), Input::Retry, "walk through these");
    let rest = [
        send(Key::Char('a'), Input::Again, "again"),
        send(Key::Esc, Input::Leave, "back"),
        hidden(Key::Char('q'), Effect::Quit),
    ];
    (!result.to_review.is_empty()).then_some(retry).into_iter().chain(rest).collect()
}

pub fn standing(scene: &SprintScene) -> String {
    let seconds = scene.time_left.as_secs_f64().ceil() as u64;
    let mut standing = format!("points {}", scene.points);
    standing.extend(scene.best.map(|best| format!("  best {best}")));
    standing + &format!("  {}:{:02}", seconds / 60, seconds % 60)
}

pub fn result(result: &SprintResult, width: u16) -> Vec<Line<'static>> {
    let ending = if result.was_stopped { "Stopped." } else { "Time is up." };
    let mut lines = prose(ending, width, theme::STRONG);
    lines.extend(prose(&result.verdict, width, theme::ACCENT));
    if !result.to_review.is_empty() {
        lines.extend(prose("\nWorth walking through:", width, theme::PLAIN));
        let rows =
            result.to_review.iter().map(|lap| [format!("  {}", lap.label), lap.reason.clone()]);
        lines.extend(columns::lines([Left, Left], rows).into_iter().map(Line::raw));
    }
    lines
}

impl SessionScreen {
    pub(super) fn draw_sprint(&self, scene: &SprintScene, frame: &mut Frame, area: Rect) {
        let title = title::lines(&scene.exercise, None, area.width.into());
        let [top, middle, rest] =
            area.layout(&Layout::vertical([up_to(title.len() + 1), Length(1), Fill(1)]));
        frame.render_widget(Paragraph::new(title), top);
        self.typed.draw_focused(frame, middle, "What is C?  ");
        let message = match &self.reply {
            Some(reply) => reply_lines(reply, area.width),
            None => prose(SprintOptions::RULES, area.width, theme::QUIET),
        };
        frame.render_widget(Paragraph::new(message), rest);
    }
}
