//! The full-screen tutor: event, action, update, draw, on a blocking read.

mod app;
mod canvas;
mod field;
mod keys;
mod pager;
mod picture;
mod screens;
mod table;
mod terminal;
mod theme;

use std::time::Duration;

use anyhow::Result;
use crossterm::event::{self, Event};

use crate::practice::{Desk, Start};
use app::{App, Flow};
pub use theme::Look;

pub fn run(desk: Desk, start: Start, look: Look) -> Result<()> {
    let mut app = App::new(desk, start, look)?;
    let mut screen = terminal::FullScreen::enter()?;
    screen.draw(|size| app.draw(size))?;
    // crossterm hears of resizes only from its first poll, so the loop's frame catches any before it.
    event::poll(Duration::ZERO)?;
    loop {
        screen.draw(|size| app.draw(size))?;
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
            Flow::Continue => {}
            Flow::Redraw => screen.forget_contents(),
            Flow::Suspend => terminal::suspend(),
            Flow::Quit => return Ok(()),
        }
    }
}

#[cfg(test)]
mod tests;
