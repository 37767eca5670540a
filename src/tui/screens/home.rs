use divtutor::engine::Divisor;

use super::{
    Go, Header, Method, Screen, Typing, course::Course, for_session, moved, own_number::OwnNumber,
    progress::Progress, sprint_setup::SprintSetup, who::Who,
};
use crate::{
    practice::{Desk, Error, NextUp, PlayOptions, Session},
    text::{
        columns::{self, Align::Left},
        show::{elided, listed},
    },
    tui::{
        canvas::Canvas,
        keys::{self, Action, Binding, Key, hidden, shown},
        theme,
    },
};

#[derive(Clone, Copy)]
enum Item {
    Continue,
    Course,
    Play,
    OwnNumber,
    Sprint,
    Progress,
    Method,
    Switch,
}

const ITEMS: [Item; 8] = [
    Item::Continue,
    Item::Course,
    Item::Play,
    Item::OwnNumber,
    Item::Sprint,
    Item::Progress,
    Item::Method,
    Item::Switch,
];

pub struct Home {
    selected: usize,
    next_up: NextUp,
    due: Vec<Divisor>,
}

impl Home {
    pub fn new(desk: &mut Desk) -> Result<Self, Error> {
        let due = desk.read(|store, student| store.mastery(student))?.due(desk.now());
        Ok(Self { selected: 0, next_up: NextUp::find(desk)?, due })
    }

    fn row(&self, item: Item, next_up: &str, room: usize) -> [String; 2] {
        let (name, detail) = match item {
            Item::Continue if matches!(self.next_up, NextUp::Beginning) => ("Start", next_up),
            Item::Continue => ("Continue", next_up),
            Item::Course => ("The course", "choose a lesson"),
            Item::Play => ("Play", "random numbers to suit you"),
            Item::OwnNumber => ("Your own number", "or just start typing it"),
            Item::Sprint => ("Sprint", "race the clock"),
            Item::Progress => ("Progress", "see how far you have come"),
            Item::Method => ("The method", "on one screen"),
            Item::Switch => ("Switch student", "if this is not you"),
        };
        [name.into(), elided(detail, room).into()]
    }

    fn open(&self, desk: &mut Desk) -> Result<Go, Error> {
        Ok(match ITEMS[self.selected] {
            // Found afresh, as another window may have moved on since.
            Item::Continue => {
                let next_up = NextUp::find(desk)?;
                match next_up.awaiting_name(desk)? {
                    Some(syllabus) => Go::push(Who::new(Some(syllabus), desk)?),
                    None => Go::Push(for_session(next_up.open(desk)?, None)),
                }
            }
            Item::Course => Go::push(Course::new(desk)?),
            Item::Play => Go::Push(for_session(Session::play(PlayOptions::default(), desk)?, None)),
            Item::OwnNumber => Go::push(OwnNumber::new()),
            Item::Sprint => Go::push(SprintSetup::new()),
            Item::Progress => Go::push(Progress::new(desk)?),
            Item::Method => Go::push(Method::default()),
            Item::Switch => Go::push(Who::new(None, desk)?),
        })
    }
}

impl Screen for Home {
    fn header(&self, desk: &Desk) -> Header {
        Header::of("divtutor", desk)
    }

    fn bindings(&self) -> Vec<Binding> {
        let mut bindings = vec![shown(Key::Enter, Action::Confirm, "open")];
        bindings.extend(keys::arrows(Some("choose")));
        bindings.extend([
            keys::METHOD,
            shown(Key::Char('q'), Action::Quit, "quit"),
            hidden(Key::Esc, Action::Back),
        ]);
        bindings
    }

    fn update(&mut self, action: Action, desk: &mut Desk) -> Result<Go, Error> {
        self.selected = moved(self.selected, action, ITEMS.len());
        match action {
            Action::Confirm => self.open(desk),
            Action::Quit | Action::Back => Ok(Go::Quit),
            _ => Ok(Go::Stay),
        }
    }

    fn type_in(&mut self, typing: Typing) -> Go {
        if !matches!(typing, Typing::Key(Key::Char('0'..='9')) | Typing::Paste(_)) {
            return Go::Stay;
        }
        let mut form = OwnNumber::new();
        match form.type_in(typing) {
            Go::Stay => Go::push(form),
            notice => notice,
        }
    }

    /// Esc means "back" everywhere else, so one too many is easy to press.
    fn loss_from(&self, action: Action, _: &Desk) -> Option<&'static str> {
        (action == Action::Back).then_some("From here, Esc quits.")
    }

    fn refresh(&mut self, desk: &mut Desk) -> Result<(), Error> {
        let has_switched = matches!(ITEMS[self.selected], Item::Switch);
        *self = Self { selected: if has_switched { 0 } else { self.selected }, ..Self::new(desk)? };
        Ok(())
    }

    fn draw(&self, canvas: &mut Canvas) {
        let is_roomy = canvas.rows_left() >= 16;
        canvas.text("Is 3941 divisible by 7?", theme::ACCENT);
        canvas.text("Learn to tell in your head, for any divisor.", theme::PLAIN);
        canvas.gap();
        if !self.due.is_empty() {
            let due = listed(self.due.iter(), "and");
            canvas.text(
                &format!("Due for review in Play: {}", elided(&due, canvas.width() - 24)),
                theme::NOTICE,
            );
            if is_roomy {
                canvas.gap();
            }
        }
        let next_up = self.next_up.describe();
        let rows = ITEMS.map(|item| self.row(item, &next_up, canvas.width() - 20));
        canvas.menu(&columns::lines([Left, Left], rows), self.selected);
    }
}
