//! The days practised.

use jiff::{ToSpan, civil::Date};
use ratatui::prelude::*;

use crate::{progress::Days, tui::theme};

const INITIALS: [&str; 7] = ["M", "T", "W", "T", "F", "S", "S"];
const MOST_IN_STRIP: i32 = 14;

fn mark(days: &Days, date: Date) -> Span<'static> {
    match days.has(date) {
        true => Span::styled("■ ", theme::GOOD),
        false if date == days.today => Span::styled("□ ", theme::ACCENT),
        false if date > days.today => Span::raw("  "),
        false => Span::styled("· ", theme::QUIET),
    }
}

fn initial(days: &Days, date: Date) -> Span<'static> {
    let style = if date == days.today { theme::ACCENT } else { theme::QUIET };
    Span::styled(format!("{} ", INITIALS[date.weekday().to_monday_zero_offset() as usize]), style)
}

/// The latest days in a row, and their weekdays to go under them.
pub fn strip(days: &Days, width: u16) -> [Line<'static>; 2] {
    let count = i32::from(width / 2).min(MOST_IN_STRIP);
    let dates = || (0..count).rev().map(|back| days.today.saturating_sub(back.days()));
    [mark, initial].map(|draw| dates().map(|date| draw(days, date)).collect())
}

/// A column for each week, and a line for each weekday.
pub fn weeks(days: &Days, width: u16) -> Vec<Line<'static>> {
    let count = (i32::from(width / 2) - 2).min(Days::RECENT / 7);
    let monday = days.today.saturating_sub(days.today.weekday().to_monday_zero_offset().days());
    let line = |weekday: i32| {
        let date = |back: i32| monday.saturating_add((weekday - 7 * back).days());
        let marks = (0..count).rev().map(|back| mark(days, date(back)));
        [initial(days, date(0)), Span::raw(" ")].into_iter().chain(marks).collect()
    };
    (0..7).map(line).collect()
}
