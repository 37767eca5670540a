//! The full-screen tutor: event, action, update, draw, on a blocking read.

mod app;
mod chrome;
mod figures;
mod keys;
mod screen;
mod screens;
mod terminal;
mod theme;
mod widgets;

use std::time::Duration;

use anyhow::Result;
use crossterm::event::{self, Event};

use crate::practice::{Profile, Start};
use app::{AfterEvent, App};
pub use theme::Look;

pub fn run(profile: Profile, start: Option<Start>, look: Look) -> Result<()> {
    let mut app = App::new(profile, start, look)?;
    let mut screen = terminal::FullScreen::enter()?;
    screen.draw(|frame| app.draw(frame))?;
    // crossterm hears of resizes only from its first poll, so the loop's frame catches any before it.
    event::poll(Duration::ZERO)?;
    loop {
        terminal::set_mouse(app.mouse());
        screen.draw(|frame| app.draw(frame))?;
        // Without a clock on show, nothing wakes the process but the user.
        if let Some(wait) = app.time_to_tick()
            && !event::poll(wait)?
        {
            app.tick();
            continue;
        }
        let event = event::read()?;
        if let Event::Resize(..) = event {
            screen.forget_contents();
        }
        match app.handle(&event) {
            AfterEvent::Continue => {}
            AfterEvent::Redraw => screen.forget_contents(),
            AfterEvent::Suspend => terminal::suspend(),
            AfterEvent::Quit => return Ok(()),
        }
    }
}

#[cfg(test)]
mod tests;
