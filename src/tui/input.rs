//! All reading of the keyboard, and all waiting, for the full screen.
//!
//! Screens see the same events on every system: key presses, clicks, whole pastes and resizes.

// Compiled everywhere, so that its tests and lints run everywhere.
#[cfg_attr(unix, allow(dead_code))]
mod console;
#[cfg(unix)]
mod tty;

use std::{
    collections::VecDeque,
    io,
    time::{Duration, Instant},
};

use crossterm::event::Event;

#[cfg(not(unix))]
use console::Source;
#[cfg(unix)]
use tty::Source;

pub struct Events {
    source: Source,
    ready: VecDeque<Event>,
}

impl Events {
    /// Resizes are heard from now on, so call this before the first frame.
    pub fn listen() -> io::Result<Self> {
        Ok(Self { source: Source::open()?, ready: VecDeque::new() })
    }

    /// The next event, or `None` once `patience` runs out. With no patience given, it waits for good.
    pub fn next_within(&mut self, patience: Option<Duration>) -> io::Result<Option<Event>> {
        let started = Instant::now();
        let time_left = || patience.map(|patience| patience.saturating_sub(started.elapsed()));
        while self.ready.is_empty() {
            self.ready.extend(self.source.read(time_left())?);
            if time_left() == Some(Duration::ZERO) {
                break;
            }
        }
        Ok(self.ready.pop_front())
    }
}
