use divtutor::engine::Divisor;

use super::{
    Method, course::Course, for_session, own_number::OwnNumber, prelude::*, progress::Progress,
    sprint_setup::SprintSetup, who::Who,
};
use crate::{
    practice::{NextUp, PlayOptions},
    text::show::listed,
};

#[derive(Clone, Copy)]
pub enum Action {
    Open,
    Move(Move),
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

    fn open(&self, desk: &mut Desk) -> Result<Transition, Error> {
        Ok(match ITEMS[self.selected] {
            // Found afresh, as another window may have moved on since.
            Item::Continue => {
                let next_up = NextUp::find(desk)?;
                match next_up.awaiting_name(desk)? {
                    Some(syllabus) => Transition::push(Who::new(Some(syllabus), desk)?),
                    None => Transition::Push(for_session(next_up.open(desk)?, None)),
                }
            }
            Item::Course => Transition::push(Course::new(desk)?),
            Item::Play => {
                Transition::Push(for_session(Session::play(PlayOptions::default(), desk)?, None))
            }
            Item::OwnNumber => Transition::push(OwnNumber::new()),
            Item::Sprint => Transition::push(SprintSetup::new()),
            Item::Progress => Transition::push(Progress::new(desk)?),
            Item::Method => Transition::push(Method::default()),
            Item::Switch => Transition::push(Who::new(None, desk)?),
        })
    }
}

impl Controls for Home {
    type Action = Action;

    fn bindings(&self, _: &Desk) -> Vec<Binding<Action>> {
        let mut bindings = vec![shown(Key::Enter, Action::Open, "open")];
        bindings.extend(keys::arrows(Action::Move, Some("choose")));
        bindings.extend([keys::method(), shown(Key::Char('q'), Effect::Quit, "quit")]);
        // Esc means "back" everywhere else, so one too many is easy to press.
        let loss = Some("From here, Esc quits.");
        bindings.push(Binding { loss, ..hidden(Key::Esc, Effect::Quit) });
        bindings
    }

    fn update(&mut self, action: Action, desk: &mut Desk) -> Result<Transition, Error> {
        match action {
            Action::Open => return self.open(desk),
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
    fn header(&self, desk: &Desk) -> Header {
        Header::of("divtutor", desk)
    }

    fn refresh(&mut self, desk: &mut Desk) -> Result<(), Error> {
        let has_switched = matches!(ITEMS[self.selected], Item::Switch);
        *self = Self { selected: if has_switched { 0 } else { self.selected }, ..Self::new(desk)? };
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
        menu::draw(frame, rest, &columns::lines([Left, Left], rows), self.selected);
    }
}
