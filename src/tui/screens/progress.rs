use ratatui::text::{Line, Span};

use super::{Go, Header, Screen, moved};
use crate::{
    lesson,
    practice::{Desk, Error},
    progress::Stats,
    text::columns::wrapped,
    tui::{
        canvas::Canvas,
        keys::{self, Action, Binding, Key, hidden, shown},
        pager::Pager,
        theme,
    },
};

pub struct Progress {
    stats: Stats,
    page: usize,
    pager: Pager,
}

impl Progress {
    pub fn new(desk: &mut Desk) -> Result<Self, Error> {
        let (student, now) = (desk.student().clone(), desk.now());
        let stats = desk.store().stats(&student, &lesson::course()?, now)?;
        Ok(Self { stats, page: 0, pager: Pager::default() })
    }
}

/// Bars and ticks take the accent; the words stay plain.
fn coloured(line: String) -> Line<'static> {
    let span = |c: char| match c {
        '■' | '▁'..='█' => Span::styled(c.to_string(), theme::ACCENT),
        '✓' => Span::styled(c.to_string(), theme::GOOD),
        '□' | '│' | '·' => Span::styled(c.to_string(), theme::QUIET),
        _ => Span::raw(c.to_string()),
    };
    // A combining mark must stay in one span with its letter.
    let mut spans: Vec<Span> = Vec::new();
    for next in line.chars().map(span) {
        match spans.last_mut() {
            Some(last) if last.style == next.style => last.content.to_mut().push_str(&next.content),
            _ => spans.push(next),
        }
    }
    spans.into()
}

impl Screen for Progress {
    fn header(&self, desk: &Desk) -> Header {
        Header::of("Progress", desk)
    }

    fn bindings(&self) -> Vec<Binding> {
        let mut bindings =
            vec![shown(Key::Tab, Action::NextPart, "next page"), keys::METHOD, keys::BACK];
        bindings.extend([Key::Right, Key::Enter].map(|key| hidden(key, Action::NextPart)));
        bindings.extend([Key::Left, Key::BackTab].map(|key| hidden(key, Action::PreviousPart)));
        bindings.extend(Pager::bindings());
        bindings
    }

    fn update(&mut self, action: Action, _: &mut Desk) -> Result<Go, Error> {
        match action {
            Action::NextPart | Action::PreviousPart => {
                (self.page, self.pager) =
                    (moved(self.page, action, Stats::PAGE_COUNT), Pager::default());
            }
            Action::Back => return Ok(Go::Back),
            _ => self.pager.scroll(action),
        }
        Ok(Go::Stay)
    }

    fn draw(&self, canvas: &mut Canvas) {
        let pages = self.stats.pages(canvas.width());
        let tabs = pages.iter().enumerate().map(|(position, page)| {
            Span::styled(
                format!(" {} ", page.title),
                if position == self.page { theme::SELECTED } else { theme::PLAIN },
            )
        });
        canvas.line(Line::from_iter(tabs));
        canvas.gap();
        let text = format!("{}\n\n{}", self.stats.headline(), pages[self.page].text);
        self.pager.draw(canvas, wrapped(&text, canvas.width()).into_iter().map(coloured).collect());
    }
}
