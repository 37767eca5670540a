//! A Unix terminal, which sends bytes.
//!
//! crossterm's reader is not used. After a sequence that it doesn't know it blocks until the next
//! key, it leaves input past 1 KiB unread, and it spins on a terminal that has hung up.

use std::{
    io::{self, Read},
    os::{fd::AsRawFd, unix::net::UnixStream},
    time::Duration,
};

use crossterm::{
    event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind},
    terminal,
};
use filedescriptor::{POLLIN, pollfd};
use signal_hook::{consts::SIGWINCH, low_level::pipe};
use termina::event::{KeyCode as Code, KeyEventKind, Modifiers};

const READ_BYTES: usize = 1024;
/// A terminal sends a sequence in one go, so a longer pause means that no more is coming.
const SEQUENCE_GAP: Duration = Duration::from_millis(25);

pub struct Source {
    parser: termina::Parser,
    /// Gets a byte for each resize.
    resizes: UnixStream,
}

impl Source {
    pub fn open() -> io::Result<Self> {
        let (resizes, sender) = UnixStream::pair()?;
        pipe::register(SIGWINCH, sender)?;
        Ok(Self { parser: termina::Parser::default(), resizes })
    }

    /// Whatever comes first within `patience`, which may amount to no event.
    pub fn read(&mut self, patience: Option<Duration>) -> io::Result<Vec<Event>> {
        let [is_resized, has_keys] = readable([&self.resizes, &io::stdin()], patience)?;
        let mut events = Vec::new();
        if is_resized && self.resizes.read(&mut [0; READ_BYTES])? > 0 {
            let (columns, rows) = terminal::size()?;
            events.push(Event::Resize(columns, rows));
        }
        if has_keys {
            self.parser.parse(&keyboard_bytes()?, false);
            events.extend(std::iter::from_fn(|| self.parser.pop()).filter_map(translate));
        }
        Ok(events)
    }
}

/// The bytes that are waiting, never cut at the start of a sequence.
fn keyboard_bytes() -> io::Result<Vec<u8>> {
    let (mut bytes, mut buffer) = (Vec::new(), [0; READ_BYTES]);
    let more_follows = || readable([&io::stdin()], Some(SEQUENCE_GAP)).map(|[has_keys]| has_keys);
    loop {
        // The standard library's buffer would hide input from `readable`.
        let count = rustix::io::retry_on_intr(|| rustix::io::read(io::stdin(), &mut buffer))?;
        if count == 0 {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        bytes.extend(&buffer[..count]);
        match bytes.as_slice() {
            [.., b'\x1b'] if count == READ_BYTES && more_follows()? => {}
            // Alt with one of these keys looks like a sequence's start, and would swallow what is typed next.
            [before @ .., b'\x1b', b'[' | b']' | b'O' | b'P'] => {
                if !more_follows()? {
                    return Ok(before.into());
                }
            }
            _ => return Ok(bytes),
        }
    }
}

/// Which of the files can be read without waiting. A signal ends the wait early.
fn readable<const N: usize>(
    files: [&dyn AsRawFd; N],
    patience: Option<Duration>,
) -> io::Result<[bool; N]> {
    use filedescriptor::Error::{Io, Poll};

    let mut polled = files.map(|file| pollfd { fd: file.as_raw_fd(), events: POLLIN, revents: 0 });
    // Only whole milliseconds count, and rounding down would spin through the last one.
    let patience = patience.map(|patience| patience + Duration::from_micros(999));
    // Unlike the system's own `poll`, this one works on a macOS terminal.
    match filedescriptor::poll(&mut polled, patience) {
        Ok(_) => Ok(polled.map(|file| file.revents != 0)),
        Err(Poll(error) | Io(error)) if error.kind() == io::ErrorKind::Interrupted => {
            Ok([false; N])
        }
        Err(error) => Err(io::Error::other(error)),
    }
}

fn translate_mouse(mouse: termina::event::MouseEvent) -> Option<Event> {
    use termina::event::{MouseButton as Button, MouseEventKind as Kind};

    let kind = match mouse.kind {
        Kind::Down(Button::Left) => MouseEventKind::Down(MouseButton::Left),
        Kind::ScrollUp => MouseEventKind::ScrollUp,
        Kind::ScrollDown => MouseEventKind::ScrollDown,
        _ => return None,
    };
    let (column, row, modifiers) = (mouse.column, mouse.row, KeyModifiers::NONE);
    Some(Event::Mouse(MouseEvent { kind, column, row, modifiers }))
}

fn translate(event: termina::Event) -> Option<Event> {
    let key = match event {
        termina::Event::Paste(text) => return Some(Event::Paste(text)),
        termina::Event::Mouse(mouse) => return translate_mouse(mouse),
        termina::Event::Key(key) if key.kind != KeyEventKind::Release => key,
        _ => return None,
    };
    let code = match key.code {
        Code::Char(c) => KeyCode::Char(c),
        Code::Function(number) => KeyCode::F(number),
        Code::Enter => KeyCode::Enter,
        Code::Escape => KeyCode::Esc,
        Code::Tab => KeyCode::Tab,
        Code::BackTab => KeyCode::BackTab,
        Code::Backspace => KeyCode::Backspace,
        Code::Delete => KeyCode::Delete,
        Code::Up => KeyCode::Up,
        Code::Down => KeyCode::Down,
        Code::Left => KeyCode::Left,
        Code::Right => KeyCode::Right,
        Code::PageUp => KeyCode::PageUp,
        Code::PageDown => KeyCode::PageDown,
        Code::Home => KeyCode::Home,
        Code::End => KeyCode::End,
        _ => return None,
    };
    let mut modifiers = KeyModifiers::NONE;
    modifiers.set(KeyModifiers::SHIFT, key.modifiers.contains(Modifiers::SHIFT));
    modifiers.set(KeyModifiers::CONTROL, key.modifiers.contains(Modifiers::CONTROL));
    modifiers.set(KeyModifiers::ALT, key.modifiers.contains(Modifiers::ALT));
    Some(Event::Key(KeyEvent::new(code, modifiers)))
}
