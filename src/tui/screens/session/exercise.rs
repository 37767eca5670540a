//! The exercise in play: a page to read, or a question with its table.

use super::{super::prelude::*, Action, SessionScreen, send};
use crate::{
    practice::{
        Input,
        view::{ExerciseScene, Heading, Scene, Step},
    },
    text::show::{Signed, bar, bracketed, listed},
    tui::{
        table::TableView,
        widgets::panel::{Asking, reply_lines},
    },
    tutor::{Figure, Level, Move, Reply, ReplyWord, answer::letter},
};

/// A longer note gets a page of its own.
const LONGEST_INLINE_NOTE: usize = 140;
const LEAST_TABLE_ROWS: usize = 3;
/// Kept free under a long table, so that it does not jump when a reply appears.
const LEAST_MESSAGE_LINES: usize = 2;
const MOST_PROGRESS_CELLS: usize = 10;

pub fn pages_and_note(scene: &ExerciseScene, heading: &Heading) -> (Vec<String>, Option<String>) {
    let is_short =
        |note: &String| !note.contains('\n') && note.chars().count() <= LONGEST_INLINE_NOTE;
    let is_new = scene.is_fresh && !matches!(scene.step, Step::Reading);
    let mut long = scene.note.as_deref().filter(|_| is_new).map(String::from);
    let short = long.take_if(|note| is_short(note));
    let preface =
        (scene.is_fresh && !heading.preface.is_empty()).then(|| heading.preface.join("\n\n"));
    (long.into_iter().chain(preface).collect(), short)
}

/// The next question is on screen by now, so a right answer's reply says which one it is about.
pub fn with_sum(mut reply: Reply, before: &Scene, after: &Scene) -> Reply {
    let sum = || {
        let (Scene::Exercise(before), Scene::Exercise(after)) = (before, after) else {
            return None;
        };
        let (Step::Asking(prompt), Some(Figure::Table(table))) = (&before.step, &before.figure)
        else {
            return None;
        };
        let value = after.figure.as_ref()?.sheet()?.get(table.asked?)?;
        Some(format!("{} = {}", prompt.expression.as_ref()?, Signed(value)))
    };
    if reply.word == ReplyWord::Correct {
        reply.text = reply.text.or_else(sum);
    }
    reply
}

pub fn header(heading: &Heading) -> Header {
    let detail = match heading.total {
        Some(1) => String::new(),
        Some(total) => format!(" · {} of {total}", heading.number),
        None => format!(" · exercise {}", heading.number),
    };
    let right =
        [progress_bar(heading), (heading.streak > 0).then(|| format!("streak {}", heading.streak))];
    Header {
        title: heading.title.clone(),
        detail,
        right: right.into_iter().flatten().collect::<Vec<_>>().join("  "),
    }
}

impl SessionScreen {
    pub(super) fn is_asking(&self, scene: &ExerciseScene) -> bool {
        self.pages.is_empty() && matches!(scene.step, Step::Asking(_))
    }

    fn page<'a>(&'a self, scene: &'a ExerciseScene) -> Option<&'a str> {
        let own = scene.note.as_deref().filter(|_| matches!(scene.step, Step::Reading));
        self.pages.last().map(String::as_str).or(own)
    }

    pub(super) fn exercise_bindings(&self, scene: &ExerciseScene) -> Vec<Binding<Action>> {
        let make = |key, made, label| send(key, Input::Move(made), label);
        let (mut bindings, mut method) = (Vec::new(), keys::method());
        if self.page(scene).is_some() {
            bindings.push(shown(Key::Enter, Action::TurnPage, "go on"));
        } else if self.is_asking(scene) {
            let hint = make(Key::Char('?'), Move::Hint, "hint");
            bindings.push(shown(Key::Enter, Action::Check, "check"));
            bindings.push(Binding { label: hint.label.filter(|_| scene.can_hint), ..hint });
            method.key = keys::F1;
        } else {
            bindings.push(send(Key::Enter, Input::NEXT, "go on"));
        }
        if self.pages.is_empty() {
            let cells = if scene.level == Level::Watch { "let me try" } else { "cells" };
            bindings.extend(scene.can_open_cells.then(|| make(Key::Tab, Move::Cells, cells)));
            bindings.extend(
                scene.can_lessen_support.then(|| make(Key::BackTab, Move::Less, "less help")),
            );
        }
        let loss = self
            .view
            .save_error
            .as_ref()
            .map(|_| "Leaving may lose this work, as it is not saved.");
        bindings.extend([method, Binding { loss, ..send(Key::Esc, Input::Leave, "back") }]);
        bindings
    }

    pub(super) fn draw_exercise(&self, scene: &ExerciseScene, frame: &mut Frame, area: Rect) {
        let width = area.width;
        if let Some(page) = self.page(scene) {
            return self.pager.draw(frame, area, &prose(page, width, theme::PLAIN));
        }
        let (prompt, text) = match &scene.step {
            Step::Asking(prompt) => (Some(prompt), None),
            Step::Watching { explanation: text, .. } | Step::Finished { closing: text } => {
                (None, Some(text))
            }
            Step::Reading => (None, None),
        };
        let table = TableView::new(scene, self.typed.text(), width);
        let title = table.title();
        let left = usize::from(area.height).saturating_sub(title.len());
        let lead = self.note.as_deref().or(prompt.and_then(|prompt| prompt.lead));
        let choices = prompt.iter().flat_map(|prompt| prompt.choices.iter().enumerate());
        let choices = choices.map(|(position, choice)| format!("  {}) {choice}", letter(position)));
        let passage = prompt.and_then(|prompt| prompt.passage.as_deref());
        let lead = scene
            .figure
            .iter()
            .flat_map(summary_of)
            .chain([lead, passage].into_iter().flatten().map(String::from));
        let lead: Vec<_> =
            lead.chain(choices).flat_map(|text| prose(&text, width, theme::PLAIN)).collect();
        let asking = prompt.map(|prompt| Asking::new(&prompt.question, width, left / 2));
        let mut message = self.reply.as_ref().map_or(Vec::new(), |reply| reply_lines(reply, width));
        if let Some(text) = text {
            message.extend(self.note.as_ref().map(|_| Line::default()));
            message.extend(prose(text, width, theme::STRONG));
        }

        let asking_height = asking.as_ref().map_or(0, Asking::height);
        let below = 1 + lead.len() + asking_height + message.len().max(LEAST_MESSAGE_LINES);
        let rows = left.saturating_sub(below + 1).max(LEAST_TABLE_ROWS).min(table.row_count());
        let table_height = if rows > 0 { rows + 1 } else { 0 };
        let spare = left.saturating_sub(table_height + asking_height + message.len().min(2));
        let air = usize::from(asking.is_some() && spare >= lead.len() + message.len() + 3);
        let [top, middle, _, above, question, _, rest] = area.layout(&Layout::vertical([
            up_to(title.len()),
            up_to(table_height),
            up_to((spare > lead.len()).into()),
            up_to(lead.len().min(spare) + if self.note.is_some() { air } else { 0 }),
            // The answer box must stay on screen, whatever else has to go.
            Length(extent(asking_height)),
            up_to(air),
            Fill(1),
        ]));
        frame.render_widget(Paragraph::new(title), top);
        table.draw(frame, middle);
        frame.render_widget(Paragraph::new(lead), above);
        if let Some(asking) = asking {
            asking.draw(frame, question, &self.typed);
        }
        self.pager.draw(frame, rest, &message);
    }
}

fn progress_bar(heading: &Heading) -> Option<String> {
    let total = heading.total.filter(|&total| total > 1)?;
    let cells = total.min(MOST_PROGRESS_CELLS);
    let filled = (heading.done as f64 / total as f64 * cells as f64) as usize;
    Some(bar(filled, cells))
}

/// What a figure holds beyond its table.
fn summary_of(figure: &Figure) -> Option<String> {
    match figure {
        Figure::Table(_) => None,
        Figure::Places(now) => Some(format!(
            "Places {}, value {}, weighted sum {}, C = {}",
            bracketed(&now.places),
            now.places.value(),
            Signed(&now.weighted_sum),
            now.c
        )),
        Figure::Factors(now) => {
            let testing = now.testing.map_or(String::new(), |prime| format!(" Testing {prime}."));
            let ruled_out = elided(&listed(&now.ruled_out, "and"), 60).into_owned();
            let par =
                now.par.map_or(String::new(), |par| format!(" {} tests, par {par}.", now.tests));
            Some(format!(
                "{} is left: try primes up to {}. Ruled out: {ruled_out}.{testing}{par}",
                now.rest, now.bound
            ))
        }
    }
}
