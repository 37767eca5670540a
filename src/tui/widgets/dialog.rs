//! A few labelled boxes, one of which has the focus.

use ratatui::{prelude::*, widgets::Paragraph};

use super::{extent, prose, text_box::TextBox, up_to};
use crate::{
    text::show::sentence,
    tui::{
        keys::{self, Arrow, Binding, Key, Typing, hidden, shown},
        theme,
    },
};

#[derive(Clone, Copy)]
pub enum Action {
    Confirm,
    Move(Arrow),
}

pub struct Dialog<const N: usize> {
    labels: [&'static str; N],
    pub boxes: [TextBox; N],
    focus: usize,
    error: Option<String>,
}

impl<const N: usize> Dialog<N> {
    pub fn new(labels: [&'static str; N], boxes: [TextBox; N]) -> Self {
        Self { labels, boxes, focus: 0, error: None }
    }

    pub fn bindings(&self, confirm: &'static str) -> Vec<Binding<Action>> {
        let mut bindings = vec![shown(Key::Enter, Action::Confirm, confirm), keys::back()];
        if N > 1 {
            bindings.insert(1, shown(Key::Tab, Action::Move(Arrow::Down), "next box"));
            bindings.push(hidden(Key::BackTab, Action::Move(Arrow::Up)));
            bindings.extend(keys::arrows(Action::Move, None));
        }
        bindings
    }

    pub fn move_focus(&mut self, by: Arrow) {
        self.focus = by.among(N, self.focus);
    }

    pub fn type_in(&mut self, typing: Typing) -> Result<(), String> {
        self.error = None;
        self.boxes[self.focus].type_in(typing)
    }

    /// Reads one box. If its text cannot be used, the focus goes to it with the reason.
    pub fn read<T, E: std::fmt::Display>(
        &mut self,
        position: usize,
        read: impl FnOnce(&str) -> Result<T, E>,
    ) -> Option<T> {
        let typed = self.boxes[position].text();
        let text = if typed.trim().is_empty() { &self.boxes[position].placeholder } else { typed };
        let result = read(text);
        self.error = result.as_ref().err().filter(|_| !text.is_empty()).map(sentence);
        result.inspect_err(|_| self.focus = position).ok()
    }

    /// Returns the room that is left below.
    pub fn draw(&self, frame: &mut Frame, area: Rect, introduction: &str) -> Rect {
        let introduction = prose(introduction, area.width, theme::PLAIN);
        let error = self.error.iter().map(|error| format!("✗ {error}"));
        let error: Text = error.flat_map(|error| prose(&error, area.width, theme::BAD)).collect();
        let [top, boxes, _, below, rest] = area.layout(&Layout::vertical([
            up_to(introduction.len() + 1),
            Constraint::Length(extent(N)),
            up_to(1),
            up_to(error.height()),
            Constraint::Fill(1),
        ]));
        frame.render_widget(Paragraph::new(introduction), top);
        frame.render_widget(Paragraph::new(error), below);
        let width = self.labels.map(str::len).into_iter().fold(0, usize::max);
        for (position, row) in boxes.rows().enumerate() {
            let label = format!("{:width$}  ", self.labels[position]);
            if position == self.focus {
                self.boxes[position].draw_focused(frame, row, &label);
            } else {
                self.boxes[position].draw(frame, row, &label, theme::QUIET);
            }
        }
        rest
    }
}
