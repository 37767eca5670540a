//! How a lesson or a round of play went.

use super::{super::prelude::*, Action, send};
use crate::{
    practice::{Input, Onward, Summary, View, view::Heading},
    text::show::tenths,
};

pub fn bindings(summary: &Summary, view: &View) -> Vec<Binding<Action>> {
    let onward = match summary.onward {
        Onward::KeepPlaying => "keep playing",
        Onward::NextLesson | Onward::RestOfCourse => "next lesson",
        Onward::Nothing => "done",
    };
    let loss = (summary.lesson.is_some() && view.save_error.is_some())
        .then_some("This lesson is not saved: hand it in with h before you leave.");
    let mut bindings = vec![Binding { loss, ..send(Key::Enter, Input::NEXT, onward) }];
    if summary.outcomes.iter().any(|outcome| !outcome.is_clean) {
        bindings.push(send(Key::Char('r'), Input::Retry, "retry missed"));
    }
    if summary.lesson.is_some() {
        bindings.push(send(Key::Char('h'), Input::HandIn, "hand in"));
        bindings.push(send(Key::Char('a'), Input::Again, "again"));
    }
    bindings.extend([
        Binding { loss, ..send(Key::Esc, Input::Leave, "back") },
        Binding { label: None, ..keys::method() },
        Binding { loss, ..hidden(Key::Char('q'), Effect::Quit) },
    ]);
    bindings
}

pub fn header(summary: &Summary, heading: &Heading, profile: &Profile) -> Header {
    let detail = if summary.onward == Onward::KeepPlaying { " · so far" } else { " · done" }.into();
    Header { detail, ..Header::of(&heading.title, profile) }
}

pub fn lines(summary: &Summary, width: u16) -> Vec<Line<'static>> {
    let mut lines = prose(&summary.headline(), width, theme::ACCENT);
    let is_for_teacher = summary.lesson.as_ref().is_some_and(|lesson| lesson.is_for_teacher);
    let reminder = is_for_teacher
        .then(|| "Press h to make the file that you send to your teacher.".to_string());
    for paragraph in
        [summary.lesson.as_ref().and_then(|lesson| lesson.text.clone()), summary.tip(), reminder]
            .into_iter()
            .flatten()
    {
        lines.push(Line::default());
        lines.extend(prose(&paragraph, width, theme::PLAIN));
    }
    lines.push(Line::default());
    let outcomes = &summary.outcomes;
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
    lines
}
