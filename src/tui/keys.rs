//! From the many ways that terminals report a key to one, and from keys to what they do.

use std::ops::ControlFlow::{self, Break, Continue};

pub use crossterm::event::KeyCode as Key;
use crossterm::event::{Event, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position;

use super::app::AfterEvent;

/// Opens the method from any screen, even one where `m` is part of an answer.
pub const F1: Key = Key::F(1);

/// An event that is for the screen on top.
#[derive(Clone, Copy)]
pub enum Typing<'a> {
    Key(Key),
    ClearLine,
    Paste(&'a str),
    Click(Position),
}

/// Breaks on an event that no screen needs to hear of.
pub fn read(event: &Event) -> ControlFlow<AfterEvent, Typing<'_>> {
    let event = match event {
        // Windows sends a release after each press.
        Event::Key(event) if !event.is_release() => event,
        Event::Paste(text) => return Continue(Typing::Paste(text)),
        Event::Mouse(event) => return read_mouse(*event),
        _ => return Break(AfterEvent::Continue),
    };
    let held = |modifier| event.modifiers.contains(modifier);
    // AltGr arrives as Ctrl and Alt together.
    let is_text = held(KeyModifiers::CONTROL) == held(KeyModifiers::ALT);
    Continue(Typing::Key(match event.code {
        Key::Char(c) if is_text && !c.is_control() => event.code,
        Key::Char(c) if held(KeyModifiers::CONTROL) => match c.to_ascii_lowercase() {
            'a' => Key::Home,
            'e' => Key::End,
            'h' => Key::Backspace,
            'j' | 'm' => Key::Enter,
            'u' => return Continue(Typing::ClearLine),
            'c' => return Break(AfterEvent::Quit),
            'l' => return Break(AfterEvent::Redraw),
            'z' => return Break(AfterEvent::Suspend),
            _ => return Break(AfterEvent::Continue),
        },
        Key::Char(_) => return Break(AfterEvent::Continue),
        key => key,
    }))
}

/// The wheel is the arrow keys, as terminals make it while the mouse is theirs.
fn read_mouse(event: MouseEvent) -> ControlFlow<AfterEvent, Typing<'static>> {
    Continue(match event.kind {
        MouseEventKind::Down(MouseButton::Left) => Typing::Click((event.column, event.row).into()),
        MouseEventKind::ScrollUp => Typing::Key(Key::Up),
        MouseEventKind::ScrollDown => Typing::Key(Key::Down),
        _ => return Break(AfterEvent::Continue),
    })
}

pub fn name(key: Key) -> String {
    match key {
        Key::Char(_) | Key::F(_) => key.to_string(),
        Key::Up => "↑↓".into(),
        Key::Left => "←→".into(),
        Key::BackTab => "Shift+Tab".into(),
        _ => format!("{key:?}"),
    }
}

#[derive(Debug, Clone, Copy)]
pub enum Arrow {
    Up,
    Down,
    PageUp,
    PageDown,
}

impl Arrow {
    /// Moves a selection in a list of `count`, round the ends.
    pub fn among(self, count: usize, selected: usize) -> usize {
        match self {
            Self::Up => (selected + count - 1) % count,
            Self::Down => (selected + 1) % count,
            Self::PageUp => 0,
            Self::PageDown => count - 1,
        }
    }
}

/// One of a screen's own actions, or something that is the same on every screen.
pub enum Effect<A> {
    Own(A),
    Method,
    Back,
    Quit,
}

impl<A> From<A> for Effect<A> {
    fn from(action: A) -> Self {
        Self::Own(action)
    }
}

/// The key bar is drawn from the same bindings that keys are looked up in.
pub struct Binding<A> {
    pub key: Key,
    pub effect: Effect<A>,
    /// `None` keeps the key out of the bar.
    pub label: Option<&'static str>,
    /// What the key would throw away. If anything, it must be pressed twice.
    pub loss: Option<&'static str>,
}

pub fn hidden<A>(key: Key, effect: impl Into<Effect<A>>) -> Binding<A> {
    Binding { key, effect: effect.into(), label: None, loss: None }
}

pub fn shown<A>(key: Key, effect: impl Into<Effect<A>>, label: &'static str) -> Binding<A> {
    Binding { label: Some(label), ..hidden(key, effect) }
}

pub fn back<A>() -> Binding<A> {
    shown(Key::Esc, Effect::Back, "back")
}

/// Not for a screen that is taking an answer, which may hold an `m`.
pub fn method<A>() -> Binding<A> {
    shown(Key::Char('m'), Effect::Method, "method")
}

/// The arrows and page keys, named in the bar if there is a `label`.
pub fn arrows<A>(action: fn(Arrow) -> A, label: Option<&'static str>) -> [Binding<A>; 4] {
    [
        Binding { label, ..hidden(Key::Up, action(Arrow::Up)) },
        hidden(Key::Down, action(Arrow::Down)),
        hidden(Key::PageUp, action(Arrow::PageUp)),
        hidden(Key::PageDown, action(Arrow::PageDown)),
    ]
}
