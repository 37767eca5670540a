//! The full-screen tutor: event, action, update, draw, on a blocking read.

mod app;
mod chrome;
mod figures;
mod input;
mod keys;
mod screen;
mod screens;
mod terminal;
mod theme;
mod widgets;

use anyhow::Result;
use crossterm::event::Event;

use crate::practice::{Profile, Start};
use app::{AfterEvent, App};
pub use theme::Look;

pub fn run(profile: Profile, start: Option<Start>, look: Look) -> Result<()> {
    let mut app = App::new(profile, start, look)?;
    let mut screen = terminal::FullScreen::enter()?;
    let mut events = input::Events::listen()?;
    loop {
        terminal::set_mouse(app.mouse());
        screen.draw(|frame| app.draw(frame))?;
        // Without a clock on show, nothing wakes the process but the user.
        let Some(event) = events.next_within(app.time_to_tick())? else {
            app.tick();
            continue;
        };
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
