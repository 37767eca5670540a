//! From the many ways that terminals report a key to one, and from keys to actions.

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Key {
    Char(char),
    Enter,
    Esc,
    Tab,
    BackTab,
    Up,
    Down,
    Left,
    Right,
    PageUp,
    PageDown,
    Home,
    End,
    Backspace,
    Delete,
    ClearLine,
    F1,
    Interrupt,
    Suspend,
    Redraw,
}

impl Key {
    pub fn of(event: &KeyEvent) -> Option<Self> {
        // Windows sends a release after each press.
        if event.kind == KeyEventKind::Release {
            return None;
        }
        let held = |modifier| event.modifiers.contains(modifier);
        Some(match event.code {
            // AltGr arrives as Ctrl and Alt together.
            KeyCode::Char(c)
                if held(KeyModifiers::CONTROL) == held(KeyModifiers::ALT) && !c.is_control() =>
            {
                Self::Char(c)
            }
            KeyCode::Char(c) if held(KeyModifiers::CONTROL) => match c.to_ascii_lowercase() {
                'a' => Self::Home,
                'c' => Self::Interrupt,
                'e' => Self::End,
                'h' => Self::Backspace,
                'j' | 'm' => Self::Enter,
                'l' => Self::Redraw,
                'u' => Self::ClearLine,
                'z' => Self::Suspend,
                _ => return None,
            },
            KeyCode::Enter => Self::Enter,
            KeyCode::Esc => Self::Esc,
            KeyCode::Tab => Self::Tab,
            KeyCode::BackTab => Self::BackTab,
            KeyCode::Up => Self::Up,
            KeyCode::Down => Self::Down,
            KeyCode::Left => Self::Left,
            KeyCode::Right => Self::Right,
            KeyCode::PageUp => Self::PageUp,
            KeyCode::PageDown => Self::PageDown,
            KeyCode::Home => Self::Home,
            KeyCode::End => Self::End,
            KeyCode::Backspace => Self::Backspace,
            KeyCode::Delete => Self::Delete,
            KeyCode::F(1) => Self::F1,
            _ => return None,
        })
    }

    pub fn name(self) -> String {
        match self {
            Self::Char(c) => c.into(),
            Self::Up => "↑↓".into(),
            Self::BackTab => "Shift+Tab".into(),
            other => format!("{other:?}"),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Confirm,
    Back,
    Quit,
    Method,
    Hint,
    Cells,
    Less,
    Up,
    Down,
    PageUp,
    PageDown,
    NextPart,
    PreviousPart,
    Retry,
    Again,
    HandIn,
}

/// The key bar is drawn from the same bindings that keys are looked up in.
#[derive(Debug, Clone, Copy)]
pub struct Binding {
    pub key: Key,
    pub action: Action,
    /// `None` keeps a second key for the same action out of the bar.
    pub label: Option<&'static str>,
}

pub const fn shown(key: Key, action: Action, label: &'static str) -> Binding {
    Binding { key, action, label: Some(label) }
}

pub const fn hidden(key: Key, action: Action) -> Binding {
    Binding { key, action, label: None }
}

pub const BACK: Binding = shown(Key::Esc, Action::Back, "back");
pub const METHOD: Binding = shown(Key::Char('m'), Action::Method, "method");

/// The arrows and page keys, named in the bar if there is a `label`.
pub fn arrows(label: Option<&'static str>) -> [Binding; 4] {
    [
        Binding { key: Key::Up, action: Action::Up, label },
        hidden(Key::Down, Action::Down),
        hidden(Key::PageUp, Action::PageUp),
        hidden(Key::PageDown, Action::PageDown),
    ]
}

pub fn action_for(key: Key, bindings: &[Binding]) -> Option<Action> {
    let key = match key {
        Key::F1 => return Some(Action::Method),
        Key::Char(c) => Key::Char(c.to_ascii_lowercase()),
        key => key,
    };
    bindings.iter().find(|binding| binding.key == key).map(|binding| binding.action)
}
