//! The full-screen tutor: event, action, update, draw, on a blocking read.

mod app;
mod canvas;
mod field;
mod input;
mod keys;
mod pager;
mod picture;
mod screens;
mod table;
mod terminal;
mod theme;

use anyhow::Result;
use crossterm::event::Event;

use crate::practice::{Desk, Start};
use app::{App, Flow};
pub use theme::Look;

pub fn run(desk: Desk, start: Start, look: Look) -> Result<()> {
    let mut app = App::new(desk, start, look)?;
    let mut screen = terminal::FullScreen::enter()?;
    let mut events = input::Events::listen()?;
    loop {
        screen.draw(|size| app.draw(size))?;
        // Without a clock on show, nothing wakes the process but the user.
        let Some(event) = events.next_within(app.time_to_tick())? else {
            app.tick();
            continue;
        };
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
