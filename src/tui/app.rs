//! The stack of screens, and the frame round whichever is on top.

use std::time::Duration;

use crossterm::event::Event;
use ratatui::{
    layout::{Margin, Rect, Size},
    text::{Line, Span},
};

use super::{
    Look,
    canvas::{Canvas, styled_lines},
    keys::{self, Action, Binding, Key},
    picture::Picture,
    screens::{self, Go, Header, Screen, Typing},
    theme,
};
use crate::{
    practice::{Desk, Error, Start},
    text::show::{elided, printable, sentence},
};

const LEAST_WIDTH: u16 = 50;
const LEAST_HEIGHT: u16 = 16;
/// Longer lines are hard to read, and would part the table from its question.
const MOST_WIDTH: u16 = 100;
const ROOMY_HEIGHT: u16 = 22;
const ROOMY_WIDTH: u16 = 70;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Flow {
    Continue,
    Redraw,
    Suspend,
    Quit,
}

pub struct App {
    desk: Desk,
    /// Home is at the bottom.
    stack: Vec<Box<dyn Screen>>,
    look: Look,
    /// Shown until the next key.
    notice: Option<String>,
    /// A key that would lose work, and must be pressed again to do so.
    unconfirmed: Option<Action>,
}

impl App {
    pub fn new(mut desk: Desk, start: Start, look: Look) -> Result<Self, Error> {
        let stack = screens::opening(start, &mut desk)?;
        Ok(Self { desk, stack, look, notice: None, unconfirmed: None })
    }

    pub fn time_to_tick(&self) -> Option<Duration> {
        self.stack.last()?.time_to_tick()
    }

    pub fn tick(&mut self) {
        if let Some(screen) = self.stack.last_mut() {
            screen.tick(&mut self.desk);
        }
    }

    pub fn handle(&mut self, event: &Event) -> Flow {
        let typing = match event {
            Event::Key(key) => match Key::of(key) {
                Some(Key::Interrupt) => return Flow::Quit,
                Some(Key::Suspend) => return Flow::Suspend,
                Some(Key::Redraw) => return Flow::Redraw,
                Some(key) => Typing::Key(key),
                None => return Flow::Continue,
            },
            Event::Paste(text) => Typing::Paste(text),
            _ => return Flow::Continue,
        };
        self.notice = None;
        if let Err(error) = self.update(typing).and_then(|go| self.navigate(go)) {
            self.notice = Some(sentence(printable(&error.to_string())));
        }
        if self.stack.is_empty() { Flow::Quit } else { Flow::Continue }
    }

    fn update(&mut self, typing: Typing) -> Result<Go, Error> {
        let unconfirmed = self.unconfirmed.take();
        let Some(screen) = self.stack.last_mut() else { return Ok(Go::Quit) };
        let action = match typing {
            Typing::Key(key) => keys::action_for(key, &screen.bindings()),
            Typing::Paste(_) => None,
        };
        let Some(action) = action else { return Ok(screen.type_in(typing)) };
        match screen.loss_from(action, &self.desk) {
            Some(loss) if unconfirmed != Some(action) => {
                self.unconfirmed = Some(action);
                Ok(Go::Notice(format!("{loss} Press that key again to do it.")))
            }
            _ if action == Action::Method && screen.may_be_covered() => {
                Ok(Go::push(screens::Method::default()))
            }
            _ => screen.update(action, &mut self.desk),
        }
    }

    fn navigate(&mut self, go: Go) -> Result<(), Error> {
        let keep = match go {
            Go::Stay => return Ok(()),
            Go::Notice(notice) => {
                self.notice = Some(notice);
                return Ok(());
            }
            Go::Push(screen) => {
                self.stack.push(screen);
                return Ok(());
            }
            Go::Replace(screen) => {
                self.close_down_to(self.stack.len() - 1);
                self.stack.push(screen);
                return Ok(());
            }
            Go::Back => self.stack.len() - 1,
            Go::Home => 1,
            Go::Quit => 0,
        };
        self.close_down_to(keep);
        self.stack.last_mut().map_or(Ok(()), |screen| screen.refresh(&mut self.desk))
    }

    fn close_down_to(&mut self, keep: usize) {
        for mut screen in self.stack.drain(keep..) {
            screen.close(&mut self.desk);
        }
    }

    pub fn draw(&self, size: Size) -> Picture {
        let (mut picture, whole) = (Picture::new(size, self.look), Rect::from(size));
        match self.stack.last() {
            Some(screen) if size.width >= LEAST_WIDTH && size.height >= LEAST_HEIGHT => {
                self.draw_screen(&**screen, &mut picture, whole);
            }
            _ => {
                let text = format!(
                    "Window too small. Make it {LEAST_WIDTH} by {LEAST_HEIGHT}, or press Ctrl+C to quit."
                );
                Canvas::new(&mut picture, whole).text(&text, theme::PLAIN);
            }
        }
        picture
    }

    fn draw_screen(&self, screen: &dyn Screen, picture: &mut Picture, whole: Rect) {
        let outer = Rect { x: 1, width: whole.width.min(MOST_WIDTH) - 2, ..whole };
        let width = usize::from(outer.width);
        let is_roomy = whole.height >= ROOMY_HEIGHT;
        let rule = is_roomy.then(|| Line::styled("─".repeat(width), theme::QUIET));
        let mut header = vec![header_line(screen.header(&self.desk), width)];
        header.extend(rule.iter().flat_map(|rule| [rule.clone(), Line::default()]));
        let mut footer = self.alerts(width);
        footer.extend(rule.into_iter().chain(key_bar(&screen.bindings(), width)));
        let [top, middle, bottom] = split(outer, header.len(), footer.len());
        let indent = if outer.width >= ROOMY_WIDTH { 2 } else { 0 };
        Canvas::new(picture, top).lines(header);
        screen.draw(&mut Canvas::new(picture, middle.inner(Margin::new(indent, 0))));
        Canvas::new(picture, bottom).lines(footer);
    }

    fn alerts(&self, width: usize) -> Vec<Line<'static>> {
        let alert = match (&self.notice, self.desk.trouble()) {
            (Some(notice), _) => elided(notice, width * 6).into_owned(),
            // Home has the room to say why, and what to do.
            (None, Some(trouble)) if self.stack.len() == 1 => format!(
                "Work is not being saved: {}.",
                printable(&elided(&trouble.to_string(), width * 3))
            ),
            (None, Some(_)) => "Your work is not being saved. Home says why.".into(),
            (None, None) => return Vec::new(),
        };
        styled_lines(&format!("! {alert}"), width, theme::NOTICE)
    }
}

impl Drop for App {
    /// Ctrl+C leaves the screens open, and they may hold work for the desk to try again.
    fn drop(&mut self) {
        self.close_down_to(0);
    }
}

/// Cuts `top` and `bottom` lines off an area.
fn split(area: Rect, top: usize, bottom: usize) -> [Rect; 3] {
    let bottom = (bottom as u16).min(area.height);
    let top = (top as u16).min(area.height - bottom);
    [
        Rect { height: top, ..area },
        Rect { y: top, height: area.height - top - bottom, ..area },
        Rect { y: area.height - bottom, height: bottom, ..area },
    ]
}

fn header_line(Header { title, detail, right }: Header, width: usize) -> Line<'static> {
    let (right, detail) = (Span::styled(right, theme::ACCENT), Span::raw(detail));
    let room = width.saturating_sub(right.width() + detail.width() + 2);
    let mut title = Span::styled(title, theme::STRONG);
    // Wide characters take two columns each, so one cut may not be enough.
    for most in (1..=room).rev() {
        if title.width() > room {
            title.content = elided(&title.content, most).into_owned().into();
        }
    }
    let space = " ".repeat(width.saturating_sub(title.width() + detail.width() + right.width()));
    Line::from(vec![title, detail, space.into(), right])
}

/// Wraps on to a second line before it would hide a key.
fn key_bar(bindings: &[Binding], width: usize) -> Vec<Line<'static>> {
    let labelled = bindings.iter().filter_map(|binding| Some((binding.key.name(), binding.label?)));
    let mut lines: Vec<Line> = Vec::new();
    for (key, label) in labelled {
        let entry = [Span::styled(key, theme::ACCENT), Span::raw(format!(" {label}"))];
        let gap = if width >= ROOMY_WIDTH.into() { "   " } else { "  " };
        match lines.last_mut() {
            Some(line)
                if line.width() + gap.len() + entry[0].width() + entry[1].width() <= width =>
            {
                line.push_span(gap);
                line.extend(entry);
            }
            _ => lines.push(Line::from(entry.to_vec())),
        }
    }
    lines
}
