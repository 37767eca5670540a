//! What a screen is. It takes actions and says where to go; it never judges or saves.

use std::time::Duration;

use ratatui::{
    Frame,
    layout::{Position, Rect},
};

use super::{
    chrome::Header,
    keys::{self, Binding, Effect, Key, Typing},
    screens::Method,
    terminal::Mouse,
};
use crate::practice::{Error, Profile};

pub enum Transition {
    Stay,
    /// Stay, and say this above the key bar.
    Notice(String),
    /// Stay, and say what pressing this key again would lose.
    Warning(Key, &'static str),
    Push(Box<dyn Screen>),
    Replace(Box<dyn Screen>),
    Back,
    /// Go back, and give the same key to the screen below.
    BackWithKey,
    Quit,
}

impl Transition {
    pub fn push(screen: impl Screen + 'static) -> Self {
        Self::Push(Box::new(screen))
    }
}

/// A screen's keys, and what they do.
pub trait Controls {
    type Action;
    fn bindings(&self, profile: &Profile) -> Vec<Binding<Self::Action>>;
    fn update(&mut self, action: Self::Action, profile: &Profile) -> Result<Transition, Error>;

    /// What a click here does. Clicks come only while [`Screen::mouse`] asks for them.
    fn click(&self, _at: Position) -> Option<Self::Action> {
        None
    }

    /// Takes what no binding claimed. An `Err` is a notice for the user.
    fn type_in(&mut self, _typing: Typing) -> Result<Transition, String> {
        Ok(Transition::Stay)
    }
}

/// A screen's looks, and its life on the stack.
pub trait Screen: AnyControls {
    fn header(&self, profile: &Profile) -> Header;
    fn draw(&self, frame: &mut Frame, area: Rect);

    /// Only menus and choices take the mouse, so that text elsewhere can be selected.
    fn mouse(&self) -> Mouse {
        Mouse::Selects
    }

    /// Called when the screen above this one closes.
    fn refresh(&mut self, _profile: &Profile) -> Result<(), Error> {
        Ok(())
    }

    /// `Some` only while a clock or a cheer is on show.
    fn time_to_tick(&self) -> Option<Duration> {
        None
    }

    fn tick(&mut self) -> Transition {
        Transition::Stay
    }
}

/// [`Controls`] without its type of action, so that unlike screens can share a stack.
pub trait AnyControls {
    fn labels(&self, profile: &Profile) -> Vec<(Key, &'static str)>;
    /// `warned` is the key whose warning is on show.
    fn handle(
        &mut self,
        typing: Typing,
        warned: Option<Key>,
        profile: &Profile,
    ) -> Result<Transition, Error>;
}

impl<T: Controls> AnyControls for T {
    fn labels(&self, profile: &Profile) -> Vec<(Key, &'static str)> {
        self.bindings(profile).iter().filter_map(|bound| Some((bound.key, bound.label?))).collect()
    }

    fn handle(
        &mut self,
        typing: Typing,
        warned: Option<Key>,
        profile: &Profile,
    ) -> Result<Transition, Error> {
        let pressed = match typing {
            Typing::Key(Key::Char(c)) => Some(Key::Char(c.to_ascii_lowercase())),
            Typing::Key(key) => Some(key),
            Typing::ClearLine | Typing::Paste(_) => None,
            Typing::Click(at) => {
                let action = self.click(at);
                return action.map_or(Ok(Transition::Stay), |action| self.update(action, profile));
            }
        };
        let mut bindings =
            self.bindings(profile).into_iter().chain([keys::hidden(keys::F1, Effect::Method)]);
        let Some(binding) = bindings.find(|binding| Some(binding.key) == pressed) else {
            return Ok(self.type_in(typing).unwrap_or_else(Transition::Notice));
        };
        Ok(match (binding.loss.filter(|_| warned != pressed), binding.effect) {
            (Some(loss), _) => Transition::Warning(binding.key, loss),
            (None, Effect::Own(action)) => self.update(action, profile)?,
            (None, Effect::Method) => Transition::push(Method::default()),
            (None, Effect::Back) => Transition::Back,
            (None, Effect::Quit) => Transition::Quit,
        })
    }
}
