use divtutor::engine::Divisor;

use super::{
    Method, SessionScreen, course::Course, own_number::OwnNumber, prelude::*, progress::Progress,
    sprint_setup::SprintSetup,
};
use crate::{
    practice::{NextUp, PlayOptions},
    text::show::listed,
};

#[derive(Clone, Copy)]
pub enum Action {
    Open(usize),
    Move(Arrow),
}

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
    targets: Targets,
    next_up: NextUp,
    due: Vec<Divisor>,
}

impl Home {
    pub fn new(profile: &Profile) -> Result<Self, Error> {
        let due = profile.read(|store, student| store.mastery(student))?.due(profile.now());
        Ok(Self { selected: 0, targets: Targets::default(), next_up: NextUp::find(profile)?, due })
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

    fn open(&self, profile: &Profile) -> Result<Transition, Error> {
        let start = |start| SessionScreen::open(start, profile).map(Transition::Push);
        Ok(match ITEMS[self.selected] {
            Item::Continue => start(Start::Continue)?,
            Item::Course => Transition::push(Course::new(profile)?),
            Item::Play => start(Start::Play(PlayOptions::default()))?,
            Item::OwnNumber => Transition::push(OwnNumber::new()),
            Item::Sprint => Transition::push(SprintSetup::new()),
            Item::Progress => Transition::push(Progress::new(profile)?),
            Item::Method => Transition::push(Method::default()),
            Item::Switch => start(Start::Name)?,
        })
    }
}

impl Controls for Home {
    type Action = Action;

    fn bindings(&self, _: &Profile) -> Vec<Binding<Action>> {
        let mut bindings = vec![shown(Key::Enter, Action::Open(self.selected), "open")];
        bindings.extend(keys::arrows(Action::Move, Some("choose")));
        bindings.extend([keys::method(), shown(Key::Char('q'), Effect::Quit, "quit")]);
        // Esc means "back" everywhere else, so one too many is easy to press.
        let loss = Some("From here, Esc quits.");
        bindings.push(Binding { loss, ..hidden(Key::Esc, Effect::Quit) });
        bindings
    }

    fn click(&self, at: Position) -> Option<Action> {
        self.targets.at(at).map(Action::Open)
    }

    fn update(&mut self, action: Action, profile: &Profile) -> Result<Transition, Error> {
        match action {
            Action::Open(item) => {
                self.selected = item;
                return self.open(profile);
            }
            Action::Move(by) => self.selected = by.among(ITEMS.len(), self.selected),
        }
        Ok(Transition::Stay)
    }

    fn type_in(&mut self, typing: Typing) -> Result<Transition, String> {
        if !matches!(typing, Typing::Key(Key::Char('0'..='9')) | Typing::Paste(_)) {
            return Ok(Transition::Stay);
        }
        let mut screen = OwnNumber::new();
        screen.type_in(typing).map(|_| Transition::push(screen))
    }
}

impl Screen for Home {
    fn header(&self, profile: &Profile) -> Header {
        Header::of("divtutor", profile)
    }

    fn refresh(&mut self, profile: &Profile) -> Result<(), Error> {
        let has_switched = matches!(ITEMS[self.selected], Item::Switch);
        *self =
            Self { selected: if has_switched { 0 } else { self.selected }, ..Self::new(profile)? };
        Ok(())
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        let width = usize::from(area.width);
        let mut lines = vec![
            Line::styled("Is 3941 divisible by 7?", theme::ACCENT),
            Line::raw("Learn to tell in your head, for any divisor."),
            Line::default(),
        ];
        if !self.due.is_empty() {
            let due = listed(self.due.iter(), "and");
            let due = format!("Due for review in Play: {}", elided(&due, width - 24));
            lines.push(Line::styled(due, theme::NOTICE));
            lines.extend((area.height >= 16).then(Line::default));
        }
        let [top, rest] = area.layout(&Layout::vertical([up_to(lines.len()), Fill(1)]));
        frame.render_widget(Paragraph::new(lines), top);
        let next_up = self.next_up.describe();
        let rows = ITEMS.map(|item| self.row(item, &next_up, width - 20));
        menu::draw(frame, rest, &columns::lines([Left, Left], rows), self.selected, &self.targets);
    }

    fn mouse(&self) -> Mouse {
        Mouse::Clicks
    }
}
