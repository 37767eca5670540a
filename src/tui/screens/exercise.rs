//! The exercise in play: a page to read, or a question with its table.

use ratatui::text::Line;

use super::{
    Go, Header, Method, Screen, Typing,
    panel::{Asking, reply_lines},
    summary::Results,
};
use crate::{
    exercise::{Level, Task},
    limits,
    practice::{Desk, Error, Heading, Session, Syllabus},
    text::show::{Signed, bar, tenths},
    tui::{
        canvas::{Canvas, styled_lines},
        field::Field,
        keys::{self, Action, Binding, Key, hidden, shown},
        pager::Pager,
        table::TableView,
        theme,
    },
    tutor::{Input, Judgement, Reply, Step, Tutor},
};

/// A longer note gets a page of its own.
const LONGEST_INLINE_NOTE: usize = 140;
const LEAST_TABLE_ROWS: usize = 3;
/// Kept free under a long table, so that it does not jump when a reply appears.
const LEAST_MESSAGE_LINES: usize = 2;
const MOST_PROGRESS_CELLS: usize = 10;

pub struct Exercise {
    /// `None` once it has been handed on to the summary.
    session: Option<Session>,
    following: Option<Syllabus>,
    /// Pages to read before the question, the next one last.
    pages: Vec<String>,
    note: Option<String>,
    field: Field,
    reply: Option<Reply>,
    closing: Option<String>,
    pager: Pager,
}

impl Exercise {
    pub fn new(session: Session, following: Option<Syllabus>) -> Self {
        let fresh = session.turn().filter(|turn| turn.is_fresh());
        let note = fresh.and_then(|turn| turn.exercise.note.as_deref());
        let is_text = fresh.is_some_and(|turn| turn.exercise.task == Task::Text);
        let is_page = |note: &&str| {
            is_text || note.contains('\n') || note.chars().count() > LONGEST_INLINE_NOTE
        };
        let opening: Vec<_> = session
            .caution()
            .filter(|_| fresh.is_some())
            .into_iter()
            .chain(session.intro())
            .collect();
        let opening = Some(opening.join("\n\n")).filter(|text| !text.is_empty());
        Self {
            pages: note.filter(is_page).map(String::from).into_iter().chain(opening).collect(),
            note: note.filter(|note| !is_page(note)).map(String::from),
            field: Field::new(limits::ANSWER_CHARS),
            reply: None,
            closing: session.turn().and_then(|turn| turn.tutor.closing()),
            pager: Pager::default(),
            session: Some(session),
            following,
        }
    }

    fn tutor(&self) -> Option<&Tutor> {
        Some(&self.session.as_ref()?.turn()?.tutor)
    }

    fn is_asking(&self) -> bool {
        self.pages.is_empty() && self.tutor().is_some_and(Tutor::awaits_answer)
    }

    fn confirm(&mut self, desk: &mut Desk) -> Go {
        if self.is_asking() {
            let typed = self.field.take();
            return match typed.trim().to_lowercase().as_str() {
                "help" => Go::push(Method::default()),
                "quit" => Go::Quit,
                _ => self.submit(&Input::read(&typed), desk),
            };
        }
        if !self.pages.is_empty() && self.pager.has_more() {
            self.pager.scroll(Action::PageDown);
            return Go::Stay;
        }
        self.pager = Pager::default();
        let was_page = self.pages.pop().is_some();
        let step = self.tutor().and_then(Tutor::step);
        if !self.pages.is_empty() || (was_page && step != Some(Step::Page)) {
            return Go::Stay;
        }
        if step.is_some() {
            self.submit(&Input::Next, desk);
            if step != Some(Step::Page) {
                return Go::Stay;
            }
        }
        self.session.take().map_or(Go::Back, |mut session| {
            session.advance(desk);
            Go::Replace(super::for_session(session, self.following.take()))
        })
    }

    fn submit(&mut self, input: &Input, desk: &mut Desk) -> Go {
        let asked = self.tutor().and_then(|tutor| tutor.prompt()?.expression.zip(tutor.step()));
        let Some(mut reply) = self.session.as_mut().map(|session| session.submit(input, desk))
        else {
            return Go::Stay;
        };
        match (reply.judgement, input, asked) {
            // The next question is on screen by now, so the reply says which one it is about.
            (Judgement::Correct, _, Some((expression, Step::Cell(cell))))
                if reply.text.is_empty() =>
            {
                let value = self.tutor().and_then(|tutor| tutor.sheet()?.get(cell));
                reply.text = value
                    .map(|value| format!("{expression} = {}", Signed(value)))
                    .unwrap_or_default();
            }
            (Judgement::Please, Input::Answer(typed), _) => self.field.offer_back(typed),
            (Judgement::Noted, ..) => self.field.set(""),
            _ => {}
        }
        self.note = self.note.take().filter(|_| reply.judgement == Judgement::Please);
        self.reply = Some(reply)
            .filter(|reply| !(reply.judgement == Judgement::Noted && reply.text.is_empty()));
        self.closing = self.tutor().and_then(Tutor::closing);
        self.pager = Pager::default();
        Go::Stay
    }

    /// Play has no end of its own, so leaving it shows how it went.
    fn leave(&mut self) -> Go {
        match self.session.take_if(|session| session.is_play() && session.heading().score.is_some())
        {
            Some(session) => Go::Replace(Box::new(Results::new(session, None))),
            None => Go::Back,
        }
    }

    fn draw_work(&self, tutor: &Tutor, canvas: &mut Canvas) {
        let width = canvas.width();
        let view = TableView::new(tutor, self.field.text(), width);
        canvas.lines(view.title());
        let prompt = tutor.prompt().filter(|_| tutor.awaits_answer());
        let lead = self.note.as_deref().or(prompt.as_ref().and_then(|prompt| prompt.purpose));
        let lead = lead.map(|text| styled_lines(text, width, theme::PLAIN)).unwrap_or_default();
        let asking =
            prompt.map(|prompt| Asking::new(&prompt.question, width, canvas.rows_left() / 2));
        let mut message =
            self.reply.as_ref().map(|reply| reply_lines(reply, width)).unwrap_or_default();
        if let Some(text) = tutor.explanation().as_ref().or(self.closing.as_ref()) {
            message.extend(self.note.as_ref().map(|_| Line::default()));
            message.extend(styled_lines(text, width, theme::STRONG));
        }
        let below = 1
            + lead.len()
            + asking.as_ref().map_or(0, Asking::height)
            + message.len().max(LEAST_MESSAGE_LINES);
        let room = canvas
            .rows_left()
            .saturating_sub(below + 1)
            .max(LEAST_TABLE_ROWS)
            .min(view.row_count());
        canvas.lines(view.rows(room));
        // The answer box must stay on screen, whatever else has to go.
        let spare = canvas
            .rows_left()
            .saturating_sub(asking.as_ref().map_or(0, Asking::height) + message.len().min(2));
        if spare > lead.len() {
            canvas.gap();
        }
        let is_airy = spare >= lead.len() + message.len() + 3;
        canvas.lines(lead.into_iter().take(spare));
        if let Some(asking) = asking {
            if is_airy && self.note.is_some() {
                canvas.gap();
            }
            asking.draw(canvas, &self.field);
            if is_airy {
                canvas.gap();
            }
        }
        self.pager.draw(canvas, message);
    }
}

fn progress_bar(heading: &Heading) -> Option<String> {
    let total = heading.total.filter(|&total| total > 1)?;
    let cells = total.min(MOST_PROGRESS_CELLS);
    let filled = (heading.done as f64 / total as f64 * cells as f64) as usize;
    Some(bar(filled, cells))
}

impl Screen for Exercise {
    fn header(&self, _: &Desk) -> Header {
        let Some(heading) = self.session.as_ref().map(Session::heading) else {
            return Header::default();
        };
        let detail = match heading.total {
            Some(1) => String::new(),
            Some(total) => format!(" · {} of {total}", heading.number),
            None => format!(" · exercise {}", heading.number),
        };
        let right = [
            progress_bar(heading),
            heading.score.map(|score| format!("score {}", tenths(score))),
            (heading.streak > 0 || heading.score.is_some())
                .then(|| format!("streak {}", heading.streak)),
        ];
        Header {
            title: heading.title.clone(),
            detail,
            right: right.into_iter().flatten().collect::<Vec<_>>().join("  "),
        }
    }

    fn bindings(&self) -> Vec<Binding> {
        let mut bindings = vec![shown(
            Key::Enter,
            Action::Confirm,
            if self.is_asking() { "check" } else { "go on" },
        )];
        if let Some(tutor) = self.tutor().filter(|_| self.pages.is_empty()) {
            let cells = if tutor.level() == Level::Watch { "let me try" } else { "cells" };
            bindings.extend(match (tutor.can_hint(), tutor.awaits_answer()) {
                (true, _) => Some(shown(Key::Char('?'), Action::Hint, "hint")),
                (false, asks) => asks.then_some(hidden(Key::Char('?'), Action::Hint)),
            });
            bindings.extend(tutor.can_open_cells().then_some(shown(
                Key::Tab,
                Action::Cells,
                cells,
            )));
            bindings.extend(tutor.can_lessen_support().then_some(shown(
                Key::BackTab,
                Action::Less,
                "less help",
            )));
        }
        bindings.extend([keys::METHOD, keys::BACK]);
        bindings.extend(Pager::bindings());
        bindings
    }

    fn update(&mut self, action: Action, desk: &mut Desk) -> Result<Go, Error> {
        self.pager.scroll(action);
        Ok(match action {
            Action::Confirm => self.confirm(desk),
            Action::Hint => self.submit(&Input::Hint, desk),
            Action::Cells => self.submit(&Input::Cells, desk),
            Action::Less => self.submit(&Input::Less, desk),
            Action::Back => self.leave(),
            _ => Go::Stay,
        })
    }

    fn type_in(&mut self, typing: Typing) -> Go {
        match typing {
            _ if self.is_asking() => typing.into_field(&mut self.field),
            Typing::Key(Key::Char(_)) => {
                Go::Notice("Nothing to type here. Press Enter to go on.".into())
            }
            _ => Go::Stay,
        }
    }

    fn loss_from(&self, action: Action, desk: &Desk) -> Option<&'static str> {
        (action == Action::Back && desk.trouble().is_some())
            .then_some("Leaving may lose this work, as it is not saved.")
    }

    fn close(&mut self, desk: &mut Desk) {
        if let Some(session) = &mut self.session {
            session.put_away(desk);
        }
    }

    fn draw(&self, canvas: &mut Canvas) {
        match (self.pages.last(), self.tutor()) {
            (Some(page), _) => {
                self.pager.draw(canvas, styled_lines(page, canvas.width(), theme::PLAIN))
            }
            (None, Some(tutor)) => self.draw_work(tutor, canvas),
            (None, None) => {}
        }
    }
}
