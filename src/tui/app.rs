//! The stack of screens.

use std::{ops::ControlFlow, time::Duration};

use crossterm::event::Event;
use ratatui::Frame;

use super::{
    Look, chrome,
    keys::{self, Key},
    screen::{Screen, Transition},
    screens,
};
use crate::{
    practice::{Desk, Error, Start},
    text::show::{elided, printable, sentence},
};

/// What the event loop is to do.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum AfterEvent {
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
    warned: Option<Key>,
}

impl App {
    pub fn new(mut desk: Desk, start: Start, look: Look) -> Result<Self, Error> {
        let stack = screens::opening(start, &mut desk)?;
        Ok(Self { desk, stack, look, notice: None, warned: None })
    }

    pub fn time_to_tick(&self) -> Option<Duration> {
        self.stack.last()?.time_to_tick()
    }

    pub fn tick(&mut self) {
        if let Some(screen) = self.stack.last_mut() {
            screen.tick(&mut self.desk);
        }
    }

    pub fn handle(&mut self, event: &Event) -> AfterEvent {
        let typing = match keys::read(event) {
            ControlFlow::Continue(typing) => typing,
            ControlFlow::Break(after) => return after,
        };
        self.notice = None;
        let Some(screen) = self.stack.last_mut() else { return AfterEvent::Quit };
        let handled = screen.handle(typing, self.warned.take(), &mut self.desk);
        if let Err(error) = handled.and_then(|transition| self.follow(transition)) {
            self.notice = Some(sentence(printable(&error.to_string())));
        }
        if self.stack.is_empty() { AfterEvent::Quit } else { AfterEvent::Continue }
    }

    fn follow(&mut self, transition: Transition) -> Result<(), Error> {
        match transition {
            Transition::Stay => {}
            Transition::Notice(notice) => self.notice = Some(notice),
            Transition::Warning(key, loss) => {
                self.warned = Some(key);
                self.notice = Some(format!("{loss} Press that key again to do it."));
            }
            Transition::Push(screen) => self.stack.push(screen),
            Transition::Replace(screen) => {
                self.close_down_to(self.stack.len() - 1);
                self.stack.push(screen);
            }
            Transition::Back => self.return_to(self.stack.len() - 1)?,
            Transition::Home => self.return_to(1)?,
            Transition::Quit => self.close_down_to(0),
        }
        Ok(())
    }

    fn return_to(&mut self, keep: usize) -> Result<(), Error> {
        self.close_down_to(keep);
        self.stack.last_mut().map_or(Ok(()), |screen| screen.refresh(&mut self.desk))
    }

    fn close_down_to(&mut self, keep: usize) {
        for mut screen in self.stack.drain(keep..) {
            screen.close(&mut self.desk);
        }
    }

    pub fn draw(&self, frame: &mut Frame) {
        if let Some((screen, area)) = self.stack.last().zip(chrome::usable_area(frame)) {
            let (header, labels) = (screen.header(&self.desk), screen.labels(&self.desk));
            let area = chrome::draw(frame, area, header, self.alert(area.width.into()), &labels);
            screen.draw(frame, area);
        }
        self.look.apply(frame.buffer_mut());
    }

    fn alert(&self, width: usize) -> Option<String> {
        Some(match (&self.notice, self.desk.trouble()) {
            (Some(notice), _) => elided(notice, width * 6).into_owned(),
            // Home has the room to say why, and what to do.
            (None, Some(trouble)) if self.stack.len() == 1 => format!(
                "Work is not being saved: {}.",
                printable(&elided(&trouble.to_string(), width * 3))
            ),
            (None, Some(_)) => "Your work is not being saved. Home says why.".into(),
            (None, None) => return None,
        })
    }
}

impl Drop for App {
    /// Ctrl+C leaves the screens open, and they may hold work for the desk to try again.
    fn drop(&mut self) {
        self.close_down_to(0);
    }
}
