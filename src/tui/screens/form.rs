//! A few labelled fields, one of which has the focus.

use ratatui::text::Span;

use super::{Go, Typing, moved};
use crate::{
    text::show::sentence,
    tui::{
        canvas::Canvas,
        field::Field,
        keys::{self, Action, Binding, Key, hidden, shown},
        theme,
    },
};

pub struct Question {
    pub label: &'static str,
    pub field: Field,
    /// What an empty field stands for.
    pub default: String,
}

impl Question {
    pub fn new(label: &'static str, field: Field, default: impl ToString) -> Self {
        Self { label, field, default: default.to_string() }
    }
}

pub struct Form {
    pub questions: Vec<Question>,
    pub focus: usize,
    error: Option<String>,
}

impl Form {
    pub fn new(questions: Vec<Question>) -> Self {
        Self { questions, focus: 0, error: None }
    }

    pub fn bindings(&self, confirm: &'static str) -> Vec<Binding> {
        let mut bindings = vec![shown(Key::Enter, Action::Confirm, confirm)];
        if self.questions.len() > 1 {
            bindings.extend([
                shown(Key::Tab, Action::NextPart, "next box"),
                hidden(Key::BackTab, Action::PreviousPart),
            ]);
            bindings.extend(keys::arrows(None));
        }
        bindings.push(keys::BACK);
        bindings
    }

    /// Deals with every action but Confirm.
    pub fn update(&mut self, action: Action) -> Go {
        self.focus = moved(self.focus, action, self.questions.len());
        if action == Action::Back { Go::Back } else { Go::Stay }
    }

    pub fn type_in(&mut self, typing: Typing) -> Go {
        self.error = None;
        typing.into_field(&mut self.questions[self.focus].field)
    }

    /// Reads one answer. If it cannot be used, the focus goes to it with the reason.
    pub fn read<T, E: std::fmt::Display>(
        &mut self,
        position: usize,
        read: impl FnOnce(&str) -> Result<T, E>,
    ) -> Option<T> {
        let Question { field, default, .. } = &self.questions[position];
        let text = if field.text().trim().is_empty() { default } else { field.text() };
        let is_blank = text.is_empty();
        let result = read(text);
        self.error = result.as_ref().err().filter(|_| !is_blank).map(sentence);
        if result.is_err() {
            self.focus = position;
        }
        result.ok()
    }

    pub fn draw(&self, canvas: &mut Canvas, introduction: &str) {
        canvas.text(introduction, theme::PLAIN);
        canvas.gap();
        let width =
            self.questions.iter().map(|question| question.label.len()).max().unwrap_or(0) + 2;
        for (position, Question { label, field, default }) in self.questions.iter().enumerate() {
            canvas.field(
                Span::styled(format!("{label:width$}"), theme::STRONG),
                field,
                default,
                position == self.focus,
            );
        }
        canvas.gap();
        if let Some(error) = &self.error {
            canvas.text(&format!("✗ {error}"), theme::BAD);
        }
    }
}
