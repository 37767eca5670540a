//! The exercise in play: a page to read, or a question with its table.

use super::{Method, prelude::*, summary::Results};
use crate::{
    exercise::{Level, Task},
    limits,
    practice::{Heading, Syllabus},
    text::show::{Signed, bar, tenths},
    tui::{
        table::TableView,
        widgets::panel::{Asking, reply_lines},
    },
    tutor::{Input, Judgement, Reply, Step, Tutor},
};

/// A longer note gets a page of its own.
const LONGEST_INLINE_NOTE: usize = 140;
const LEAST_TABLE_ROWS: usize = 3;
/// Kept free under a long table, so that it does not jump when a reply appears.
const LEAST_MESSAGE_LINES: usize = 2;
const MOST_PROGRESS_CELLS: usize = 10;

pub enum Action {
    Confirm,
    Submit(Input),
    Leave,
    Scroll(Move),
}

pub struct ExerciseScreen {
    /// `None` once it has been handed on to the summary.
    session: Option<Session>,
    following: Option<Syllabus>,
    /// Pages to read before the question, the next one last.
    pages: Vec<String>,
    note: Option<String>,
    answer: TextBox,
    reply: Option<Reply>,
    closing: Option<String>,
    pager: Pager,
}

impl ExerciseScreen {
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
            answer: TextBox::new(limits::ANSWER_CHARS),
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

    fn confirm(&mut self, desk: &mut Desk) -> Transition {
        if self.is_asking() {
            let typed = self.answer.take();
            return match typed.trim().to_lowercase().as_str() {
                "help" => Transition::push(Method::default()),
                "quit" => Transition::Quit,
                _ => self.submit(&Input::read(&typed), desk),
            };
        }
        if !self.pages.is_empty() && self.pager.has_more() {
            self.pager.scroll(Move::PageDown);
            return Transition::Stay;
        }
        self.pager = Pager::default();
        let was_page = self.pages.pop().is_some();
        let step = self.tutor().and_then(Tutor::step);
        if !self.pages.is_empty() || (was_page && step != Some(Step::Page)) {
            return Transition::Stay;
        }
        if step.is_some() {
            self.submit(&Input::Next, desk);
            if step != Some(Step::Page) {
                return Transition::Stay;
            }
        }
        self.session.take().map_or(Transition::Back, |mut session| {
            session.advance(desk);
            Transition::Replace(super::for_session(session, self.following.take()))
        })
    }

    fn submit(&mut self, input: &Input, desk: &mut Desk) -> Transition {
        let asked = self.tutor().and_then(|tutor| tutor.prompt()?.expression.zip(tutor.step()));
        let Some(mut reply) = self.session.as_mut().map(|session| session.submit(input, desk))
        else {
            return Transition::Stay;
        };
        match (reply.judgement, input, asked) {
            // The next question is on screen by now, so the reply says which one it is about.
            (Judgement::Correct, _, Some((expression, Step::Cell(cell))))
                if reply.text.is_empty() =>
            {
                if let Some(value) = self.tutor().and_then(|tutor| tutor.sheet()?.get(cell)) {
                    reply.text = format!("{expression} = {}", Signed(value));
                }
            }
            (Judgement::Please, Input::Answer(typed), _) => self.answer.offer_back(typed),
            (Judgement::Noted, ..) => self.answer = TextBox::new(limits::ANSWER_CHARS),
            _ => {}
        }
        self.note = self.note.take().filter(|_| reply.judgement == Judgement::Please);
        self.reply = Some(reply)
            .filter(|reply| !(reply.judgement == Judgement::Noted && reply.text.is_empty()));
        self.closing = self.tutor().and_then(Tutor::closing);
        self.pager = Pager::default();
        Transition::Stay
    }

    /// Play has no end of its own, so leaving it shows how it went.
    fn leave(&mut self) -> Transition {
        match self.session.take_if(|session| session.is_play() && session.heading().score.is_some())
        {
            Some(session) => Transition::Replace(Box::new(Results::new(session, None))),
            None => Transition::Back,
        }
    }
}

impl Controls for ExerciseScreen {
    type Action = Action;

    fn bindings(&self, desk: &Desk) -> Vec<Binding<Action>> {
        let (confirm, method) = if self.is_asking() {
            ("check", shown(keys::F1, Effect::Method, "method"))
        } else {
            ("go on", keys::method())
        };
        let mut bindings = vec![shown(Key::Enter, Action::Confirm, confirm)];
        if let Some(tutor) = self.tutor().filter(|_| self.pages.is_empty()) {
            if tutor.can_hint() || tutor.awaits_answer() {
                let hint = hidden(Key::Char('?'), Action::Submit(Input::Hint));
                bindings.push(Binding { label: tutor.can_hint().then_some("hint"), ..hint });
            }
            if tutor.can_open_cells() {
                let label = if tutor.level() == Level::Watch { "let me try" } else { "cells" };
                bindings.push(shown(Key::Tab, Action::Submit(Input::Cells), label));
            }
            if tutor.can_lessen_support() {
                bindings.push(shown(Key::BackTab, Action::Submit(Input::Less), "less help"));
            }
        }
        let loss = desk.trouble().map(|_| "Leaving may lose this work, as it is not saved.");
        bindings.extend([method, Binding { loss, ..shown(Key::Esc, Action::Leave, "back") }]);
        bindings.extend(keys::arrows(Action::Scroll, None));
        bindings
    }

    fn update(&mut self, action: Action, desk: &mut Desk) -> Result<Transition, Error> {
        Ok(match action {
            Action::Confirm => self.confirm(desk),
            Action::Submit(input) => self.submit(&input, desk),
            Action::Leave => self.leave(),
            Action::Scroll(by) => {
                self.pager.scroll(by);
                Transition::Stay
            }
        })
    }

    fn type_in(&mut self, typing: Typing) -> Result<Transition, String> {
        if self.is_asking() {
            self.answer.type_in(typing)?;
        } else if let Typing::Key(Key::Char(_)) = typing {
            return Err("Nothing to type here. Press Enter to go on.".into());
        }
        Ok(Transition::Stay)
    }
}

impl Screen for ExerciseScreen {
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

    fn close(&mut self, desk: &mut Desk) {
        if let Some(session) = &mut self.session {
            session.put_away(desk);
        }
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        if let Some(page) = self.pages.last() {
            self.pager.draw(frame, area, &prose(page, area.width, theme::PLAIN));
        } else if let Some(tutor) = self.tutor() {
            self.draw_work(tutor, frame, area);
        }
    }
}

impl ExerciseScreen {
    fn draw_work(&self, tutor: &Tutor, frame: &mut Frame, area: Rect) {
        let width = area.width;
        let table = TableView::new(tutor, self.answer.text(), width);
        let title = table.title();
        let left = usize::from(area.height).saturating_sub(title.len());
        let prompt = tutor.prompt().filter(|_| tutor.awaits_answer());
        let lead = self.note.as_deref().or(prompt.as_ref().and_then(|prompt| prompt.purpose));
        let lead = lead.map_or(Vec::new(), |text| prose(text, width, theme::PLAIN));
        let asking = prompt.map(|prompt| Asking::new(&prompt.question, width, left / 2));
        let mut message = self.reply.as_ref().map_or(Vec::new(), |reply| reply_lines(reply, width));
        if let Some(text) = tutor.explanation().as_ref().or(self.closing.as_ref()) {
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
            asking.draw(frame, question, &self.answer);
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
