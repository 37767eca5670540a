//! The Windows console, which reports each key going down and up, and a paste as so many keys.

use std::{
    io,
    time::{Duration, Instant},
};

use crossterm::event::{
    self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseEventKind,
};

/// Keys that follow each other within this are read together.
const BURST_GAP: Duration = Duration::from_millis(10);
/// Nobody types faster than a held key repeats.
const FASTEST_KEY: Duration = Duration::from_millis(30);
/// A dead key reports no press, so its release would pass for an Alt code.
const DEAD_KEYS: &str = "^`~'\"´¨¸ˇ˘˛˙˝΄";
const ALT_GR: KeyModifiers = KeyModifiers::CONTROL.union(KeyModifiers::ALT);

pub struct Source {
    keyboard: Keyboard,
    last_read: Instant,
}

impl Source {
    pub fn open() -> io::Result<Self> {
        Ok(Self { keyboard: Keyboard::default(), last_read: Instant::now() })
    }

    /// Whatever comes first within `patience`, which may amount to no event.
    pub fn read(&mut self, patience: Option<Duration>) -> io::Result<Vec<Event>> {
        let was_waiting = event::poll(Duration::ZERO)?;
        let unwatched = if was_waiting { self.last_read.elapsed() } else { Duration::ZERO };
        let (mut burst, mut ends) = (Vec::new(), Instant::now());
        let mut has_more = patience.map_or(Ok(true), event::poll)?;
        while has_more {
            if let Some(event) = self.keyboard.interpret(event::read()?) {
                if text_of(&event).is_some() {
                    ends = Instant::now() + BURST_GAP;
                }
                burst.push(event);
            }
            has_more = event::poll(ends.saturating_duration_since(Instant::now()))?;
        }
        self.last_read = Instant::now();
        Ok(with_pastes_joined(&burst, unwatched))
    }
}

/// crossterm gives an Alt code as a release like any other. It differs only in having had no press.
#[derive(Default)]
struct Keyboard {
    held: Vec<char>,
    /// Until a key goes down in this window, a release may be of one pressed in another.
    has_seen_press: bool,
}

impl Keyboard {
    fn interpret(&mut self, event: Event) -> Option<Event> {
        match event {
            Event::Key(key) if key.kind == KeyEventKind::Release => self.release(key),
            Event::Key(key) => self.press(key),
            Event::FocusGained | Event::FocusLost => {
                *self = Self::default();
                None
            }
            // The console cannot be asked to leave movements out.
            Event::Mouse(mouse) if mouse.kind == MouseEventKind::Moved => None,
            Event::Mouse(_) | Event::Paste(_) | Event::Resize(..) => Some(event),
        }
    }

    fn press(&mut self, key: KeyEvent) -> Option<Event> {
        self.has_seen_press = true;
        if let KeyCode::Char(c) = key.code {
            if !self.held.contains(&c) {
                self.held.push(c);
            }
            if key.modifiers.contains(ALT_GR) {
                // Where AltGr gives a key no meaning, crossterm reports the key's own letter or digit.
                return (!c.is_ascii_alphanumeric()).then(|| Event::Key(key.code.into()));
            }
        }
        Some(Event::Key(KeyEvent::new(key.code, key.modifiers)))
    }

    fn release(&mut self, key: KeyEvent) -> Option<Event> {
        let KeyCode::Char(c) = key.code else { return None };
        if !self.held.is_empty() {
            // With Shift let go first, a key comes up as another character than it went down as.
            self.held.remove(self.held.iter().position(|&held| held == c).unwrap_or(0));
            return None;
        }
        let is_alt_code = !key.modifiers.intersects(ALT_GR)
            && !DEAD_KEYS.contains(c)
            && (self.has_seen_press || !c.is_ascii());
        is_alt_code.then(|| Event::Key(key.code.into()))
    }
}

/// The character that an event would be in pasted text.
fn text_of(event: &Event) -> Option<char> {
    let Event::Key(key) = event else { return None };
    match key.code {
        KeyCode::Enter => Some('\n'),
        KeyCode::Char('j') if key.modifiers == KeyModifiers::CONTROL => Some('\n'),
        KeyCode::Tab => Some('\t'),
        KeyCode::Char(c) if !key.modifiers.intersects(ALT_GR) => Some(c),
        _ => None,
    }
}

/// Text that came faster than anyone types is a paste, whose line ends then submit nothing.
/// Keys may have been typed ahead for as long as the keyboard was `unwatched`.
fn with_pastes_joined(burst: &[Event], unwatched: Duration) -> Vec<Event> {
    let most_typed = 1 + unwatched.as_millis() / FASTEST_KEY.as_millis();
    let mut events = Vec::new();
    for run in burst.chunk_by(|a, b| text_of(a).is_some() && text_of(b).is_some()) {
        if run.len() as u128 > most_typed {
            events.push(Event::Paste(run.iter().filter_map(text_of).collect()));
        } else {
            events.extend_from_slice(run);
        }
    }
    events
}

#[cfg(test)]
mod tests {
    use super::*;

    fn key(c: char, modifiers: KeyModifiers, kind: KeyEventKind) -> Event {
        let code = match c {
            '\r' => KeyCode::Enter,
            '\x1b' => KeyCode::Esc,
            c => KeyCode::Char(c),
        };
        Event::Key(KeyEvent::new_with_kind(code, modifiers, kind))
    }

    fn down(c: char) -> Event {
        key(c, KeyModifiers::NONE, KeyEventKind::Press)
    }

    fn up(c: char) -> Event {
        key(c, KeyModifiers::NONE, KeyEventKind::Release)
    }

    fn strokes(text: &str) -> Vec<Event> {
        text.chars().flat_map(|c| [down(c), up(c)]).collect()
    }

    fn presses(text: &str) -> Vec<Event> {
        text.chars().map(down).collect()
    }

    fn interpreted(raw: impl IntoIterator<Item = Event>) -> Vec<Event> {
        let mut keyboard = Keyboard::default();
        raw.into_iter().filter_map(|event| keyboard.interpret(event)).collect()
    }

    fn at_once(raw: impl IntoIterator<Item = Event>) -> Vec<Event> {
        with_pastes_joined(&interpreted(raw), Duration::ZERO)
    }

    #[test]
    fn each_stroke_counts_once_however_keys_overlap_or_repeat() {
        assert_eq!(interpreted(strokes("11\r")), presses("11\r"));
        assert_eq!(interpreted([down('1'), down('2'), up('1'), up('2')]), presses("12"));
        assert_eq!(interpreted([down('0'), down('0'), up('0'), up('×')]), presses("00×"));
    }

    #[test]
    fn letting_go_of_shift_first_types_nothing_more() {
        // On a French keyboard, 1 and 2 are & and é with Shift.
        assert_eq!(interpreted([down('1'), down('2'), up('&'), up('é')]), presses("12"));
    }

    #[test]
    fn an_alt_code_is_typed_on_its_release() {
        assert_eq!(interpreted([strokes("Zo"), vec![up('ë')]].concat()), presses("Zoë"));
        assert_eq!(interpreted([up('É')]), presses("É"));
        assert_eq!(interpreted([down('\r'), up('\r'), up('?')]), presses("\r?"));
    }

    #[test]
    fn a_key_pressed_elsewhere_and_a_dead_key_are_no_alt_codes() {
        assert_eq!(interpreted([up('r'), up('\r')]), []);
        assert_eq!(interpreted([down('1'), up('1'), Event::FocusGained, up('q')]), presses("1"));
        assert_eq!(interpreted([up('¨'), down('ë'), up('e')]), presses("ë"));
    }

    #[test]
    fn altgr_types_its_character_and_ctrl_stays_ctrl() {
        let with = |c, modifiers| key(c, modifiers, KeyEventKind::Press);
        assert_eq!(interpreted([with('@', ALT_GR), up('q'), with('ł', ALT_GR)]), presses("@ł"));
        assert_eq!(interpreted([with('q', ALT_GR), up('q')]), []);
        let interrupt = || with('c', KeyModifiers::CONTROL);
        assert_eq!(at_once([down('1'), interrupt()]), [down('1'), interrupt()]);
    }

    #[test]
    fn a_pasted_line_presses_no_enter() {
        assert_eq!(at_once(strokes("5\r")), [Event::Paste("5\n".into())]);
        let line_feed = key('j', KeyModifiers::CONTROL, KeyEventKind::Press);
        assert_eq!(
            at_once([vec![up('−')], strokes("2\r"), vec![line_feed], strokes("q")].concat()),
            [Event::Paste("−2\n\nq".into())]
        );
    }

    #[test]
    fn a_lone_key_is_no_paste_and_other_events_keep_their_place() {
        assert_eq!(at_once(strokes("\r")), presses("\r"));
        assert_eq!(
            at_once([strokes("12\x1b"), vec![Event::Resize(80, 24)]].concat()),
            [Event::Paste("12".into()), down('\x1b'), Event::Resize(80, 24)]
        );
    }

    #[test]
    fn keys_typed_during_a_slow_save_stay_keys() {
        let typed = presses("14\r0\r");
        assert_eq!(with_pastes_joined(&typed, Duration::from_millis(400)), typed);
        assert_eq!(
            with_pastes_joined(&typed, Duration::from_millis(20)),
            [Event::Paste("14\n0\n".into())]
        );
    }
}
