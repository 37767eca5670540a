use ratatui::widgets::{Bar, BarChart, Block, Borders, Row, Table, Tabs};

use super::prelude::*;
use crate::{
    progress::{Day, Stats, SubjectLine, Trend},
    text::show::bar,
};

/// A page's parts from the top down, for a given width.
type Page = fn(&Stats, u16) -> Vec<Buffer>;

const PAGES: [(&str, Page); 4] =
    [("Course", course), ("Mastery", mastery), ("Charts", charts), ("Mistakes", mistakes)];
const BAR_CELLS: usize = 10;
const CHART_ROWS: usize = 5;
const AXIS_WIDTH: u16 = 6;

#[derive(Clone, Copy)]
pub enum Action {
    Turn(Arrow),
    Scroll(Arrow),
}

pub struct Progress {
    stats: Stats,
    page: usize,
    pager: Pager,
}

impl Progress {
    pub fn new(profile: &Profile) -> Result<Self, Error> {
        let stats = profile.stats()?;
        Ok(Self { stats, page: 0, pager: Pager::default() })
    }
}

impl Controls for Progress {
    type Action = Action;

    fn bindings(&self, _: &Profile) -> Vec<Binding<Action>> {
        let (next, previous) = (Action::Turn(Arrow::Down), Action::Turn(Arrow::Up));
        let mut bindings = vec![shown(Key::Tab, next, "next page"), keys::method(), keys::back()];
        bindings.extend([Key::Right, Key::Enter].map(|key| hidden(key, next)));
        bindings.extend([Key::Left, Key::BackTab].map(|key| hidden(key, previous)));
        bindings.extend(keys::arrows(Action::Scroll, None));
        bindings
    }

    fn update(&mut self, action: Action, _: &Profile) -> Result<Transition, Error> {
        match action {
            Action::Turn(by) => {
                (self.page, self.pager) = (by.among(PAGES.len(), self.page), Pager::default());
            }
            Action::Scroll(by) => self.pager.scroll(by),
        }
        Ok(Transition::Stay)
    }
}

impl Screen for Progress {
    fn header(&self, profile: &Profile) -> Header {
        Header::of("Progress", profile)
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        let [top, rest] = area.layout(&Layout::vertical([Length(2), Fill(1)]));
        let tabs = Tabs::new(PAGES.map(|(title, _)| format!(" {title} "))).select(self.page);
        frame.render_widget(tabs.padding("", "").divider("").highlight_style(theme::SELECTED), top);
        let mut parts = vec![words(&(self.stats.headline() + "\n"), area.width)];
        parts.extend(PAGES[self.page].1(&self.stats, area.width));
        self.pager.draw_buffers(frame, rest, &parts);
    }
}

fn course(stats: &Stats, width: u16) -> Vec<Buffer> {
    let rows = stats.lessons.iter().map(|lesson| {
        let (mark, style) =
            if lesson.finished { ("✓", theme::GOOD) } else { ("·", theme::QUIET) };
        let title = elided(&lesson.title, usize::from(width) - 17);
        [Line::styled(mark, style), title.into(), lesson.status().into()]
    });
    vec![table(rows.collect(), width)]
}

fn mastery(stats: &Stats, width: u16) -> Vec<Buffer> {
    let row = |(name, line): (String, &SubjectLine)| {
        let filled = line.mastery_out_of(BAR_CELLS);
        let gauge = Span::styled(bar(filled, 0), theme::ACCENT)
            + Span::styled(bar(0, BAR_CELLS - filled), theme::QUIET);
        [name.into(), gauge, Line::raw(line.percent()).right_aligned(), line.status().into()]
    };
    let mut rows: Vec<_> = stats.subjects().map(row).collect();
    rows.insert(stats.skills.len(), Default::default());
    let mut parts = vec![table(rows, width)];
    parts.extend(stats.divisors.is_empty().then(|| words(Stats::NO_DIVISORS, width)));
    if !stats.sprints.is_empty() {
        let best = stats.sprints.iter().map(|line| {
            let setting = elided(&line.setting, usize::from(width) - 14);
            [setting.into(), Line::raw(line.points()).right_aligned()]
        });
        parts.extend([words("\nBest sprints", width), table(best.collect(), width)]);
    }
    parts
}

fn charts(stats: &Stats, width: u16) -> Vec<Buffer> {
    let room = width - AXIS_WIDTH - 1;
    let days = stats.latest_days(room.into());
    let Some(dates) = Day::span(days) else { return vec![words(Stats::NO_DAYS, width)] };
    let pitch = (room / extent(days.len())).min(3);
    let [accuracy, speed] = Trend::both(days);
    vec![
        words(&accuracy.caption, width),
        chart(&accuracy, pitch, width),
        words(&format!("\n{}", speed.caption), width),
        chart(&speed, pitch, width),
        words(&format!("{:1$} {dates}, a bar a day", "", AXIS_WIDTH.into()), width),
    ]
}

fn mistakes(stats: &Stats, width: u16) -> Vec<Buffer> {
    vec![words(&stats.advice(), width)]
}

/// `pitch` is the width of a day's bar and the gap after it.
fn chart(trend: &Trend, pitch: u16, width: u16) -> Buffer {
    let scale = format!("{:>5}{}    0", trend.top, "\n".repeat(CHART_ROWS - 1));
    let mut buffer = rendered(Paragraph::new(scale), width, CHART_ROWS);
    let [_, plot] = buffer.area.layout(&Layout::horizontal([Length(AXIS_WIDTH), Fill(1)]));
    let eighths = CHART_ROWS * 8;
    let bars = trend.out_of(eighths).map(|height| Bar::new(height as u64).text_value(""));
    BarChart::new(bars.collect::<Vec<_>>())
        .block(Block::new().borders(Borders::LEFT).border_style(theme::QUIET))
        .max(eighths as u64)
        .bar_width((pitch - 1).max(1))
        .bar_gap((pitch > 1).into())
        .bar_style(theme::ACCENT)
        .render(plot, &mut buffer);
    buffer
}

fn table<const N: usize>(rows: Vec<[Line; N]>, width: u16) -> Buffer {
    let widest = |column: usize| rows.iter().map(|row| row[column].width()).fold(0, usize::max);
    let (columns, height) = (Vec::from_iter((0..N).map(widest).map(up_to)), rows.len());
    rendered(Table::new(rows.into_iter().map(Row::new), columns).column_spacing(2), width, height)
}

fn words(text: &str, width: u16) -> Buffer {
    let lines = prose(text, width, theme::PLAIN);
    let height = lines.len();
    rendered(Paragraph::new(lines), width, height)
}

fn rendered(widget: impl Widget, width: u16, height: usize) -> Buffer {
    let mut buffer = Buffer::empty(Rect::new(0, 0, width, extent(height)));
    widget.render(buffer.area, &mut buffer);
    buffer
}
