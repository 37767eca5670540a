//! Home at three sizes: bare, in cards, and in large cards.

use super::{super::prelude::*, Home, Item};
use crate::{
    practice::Overview,
    tui::widgets::{
        board, calendar,
        menu::Selected,
        path::{self, Stop},
    },
};

const FOR_CARDS: Size = Size::new(70, 17);
const FOR_LARGE_CARDS: Size = Size::new(88, 31);
const NAME_WIDTH: usize = 15;

pub fn draw(home: &Home, frame: &mut Frame, area: Rect) {
    let fits = |size: Size| area.width >= size.width && area.height >= size.height;
    let (next, list, pictures) = if fits(FOR_CARDS) {
        let is_large = fits(FOR_LARGE_CARDS);
        let (course, next, side) = if is_large { (6, 3, 50) } else { (4, 3, 34) };
        let [course, rest] = area.layout(&Layout::vertical([Length(course), Fill(1)]));
        let next = if rest.height < 14 { 1 } else { next };
        let [next, rest] = rest.layout(&Layout::vertical([Length(next), up_to(26)]));
        let [list, side] = rest.layout(&Layout::horizontal([Fill(1), Length(side)]).spacing(1));
        let [divisors, days] =
            side.layout(&Layout::vertical([Fill(1), Length(if is_large { 11 } else { 5 })]));
        draw_cards(&home.overview, frame, [course, divisors, days]);
        let list = list.inner(Margin::new(0, is_large.into()));
        (card::middle(next, Size::new(next.width, 1)), list, [course, divisors, days])
    } else {
        let [next, rest] = area.layout(&Layout::vertical([Length(1), Fill(1)]).spacing(1));
        let [list, side] = rest.layout(&Layout::horizontal([Length(18), Fill(1)]).spacing(1));
        let pictures = side.layout(&Layout::vertical([3, 6, 3].map(up_to)));
        draw_bare(&home.overview, frame, pictures);
        (next, list, pictures)
    };
    let others = menu::places(list, home.items.len() - 1, home.selected.saturating_sub(1));
    let mut places = vec![(0, next)];
    places.extend(others.into_iter().map(|(position, row)| (position + 1, row)));
    for &(position, row) in &places {
        let selected = Selected::when(position, home.selected);
        let entry = home.entry(home.items[position]);
        let name_width = if list.width > 20 || position > 0 { NAME_WIDTH } else { 0 };
        menu::row(frame, row, &entry, name_width, selected);
    }
    frame.buffer_mut().set_style(next, theme::ACCENT.not_dim());
    let position = |wanted| home.items.iter().position(|&item| item == wanted);
    let opened = [Item::Course, Item::Play, Item::Today].map(position).into_iter().zip(pictures);
    places.extend(opened.filter_map(|(position, area)| Some((position?, area))));
    home.targets.set(places);
}

fn draw_cards(overview: &Overview, frame: &mut Frame, [course, divisors, days]: [Rect; 3]) {
    let stops = Stop::all(&overview.path);
    let inside = card::draw(frame, course, "The course", &path::count(&stops));
    card::centred(frame, inside, path::lines(&stops, inside.width).into());

    let inside = card::draw(frame, divisors, "Divisors", &board::count(&overview.board));
    card::centred(frame, inside, board::lines(&overview.board, inside.as_size()));

    let inside = card::draw(frame, days, "Days", "");
    let run = Line::styled(overview.days.describe_run(), run_style(overview));
    let mut lines = match inside.height {
        ..9 => calendar::strip(&overview.days, inside.width).into(),
        9.. => [calendar::weeks(&overview.days, inside.width), vec![Line::default()]].concat(),
    };
    lines.push(run);
    card::centred(frame, inside, lines);
}

fn draw_bare(overview: &Overview, frame: &mut Frame, [course, divisors, days]: [Rect; 3]) {
    let stops = Stop::all(&overview.path);
    let [path, _] = path::lines(&stops, course.width);
    let heading = |text| Line::styled(format!(" {text}"), theme::STRONG);
    frame.render_widget(Paragraph::new(vec![heading(path::count(&stops)), path]), course);

    let mut lines = vec![heading(board::count(&overview.board))];
    lines.extend(board::lines(&overview.board, Size::new(divisors.width, 4)));
    frame.render_widget(Paragraph::new(lines), divisors);

    let mut lines = vec![heading(overview.days.describe_run()).patch_style(run_style(overview))];
    lines.extend(calendar::strip(&overview.days, days.width - 1).map(|mut line| {
        line.spans.insert(0, " ".into());
        line
    }));
    frame.render_widget(Paragraph::new(lines), days);
}

fn run_style(overview: &Overview) -> Style {
    if overview.days.run > 0 { theme::GOOD } else { theme::PLAIN }
}
