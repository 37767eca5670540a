//! The marks as one self-contained page. The templates escape every value.

use askama::Template;

use super::{Report, Term, report::Student, term::Pupil};
use crate::{exercise::Tally, tutor::Mistake};

const BANDS: usize = 10;
/// How many of a term's commonest mistakes are followed from lesson to lesson.
const MISTAKES_FOLLOWED: usize = 8;

#[derive(Template)]
#[template(path = "report.html")]
struct ReportPage<'a> {
    report: &'a Report,
}

#[derive(Template)]
#[template(path = "term.html")]
struct TermPage<'a> {
    term: &'a Term,
    pupils: Vec<Pupil<'a>>,
    trends: Vec<Trend>,
}

/// One bar of the chart of scores.
struct Band {
    label: String,
    count: usize,
    /// A percentage of the tallest.
    height: usize,
}

/// How often the class made one mistake in each lesson.
struct Trend {
    mistake: Mistake,
    counts: Vec<usize>,
}

impl Report {
    pub fn to_html(&self) -> askama::Result<String> {
        ReportPage { report: self }.render()
    }

    fn bands(&self) -> Vec<Band> {
        let mut counts = [0; BANDS];
        for score in self.certain().filter_map(|student| student.score) {
            counts[(score as usize / BANDS).min(BANDS - 1)] += 1;
        }
        let tallest = counts.into_iter().max().unwrap_or(0).max(1);
        let band = |(band, count): (usize, usize)| {
            let top = if band + 1 == BANDS { 100 } else { band * 10 + 9 };
            Band { label: format!("{}–{top}", band * 10), count, height: count * 100 / tallest }
        };
        counts.into_iter().enumerate().map(band).collect()
    }
}

impl Student {
    fn commonest_mistake(&self) -> Option<(Mistake, usize)> {
        let mut tally = Tally::default();
        self.graded.mistakes.iter().for_each(|&mistake| tally.add(mistake, 1));
        tally.commonest_first().first().copied()
    }
}

impl TermPage<'_> {
    /// How strongly to tint a count, from 0 to 0.5.
    fn tint(&self, count: &usize) -> f64 {
        let most = self.trends.iter().flat_map(|trend| &trend.counts).max();
        most.map_or(0.0, |&most| *count as f64 / most as f64 / 2.0)
    }
}

fn trends(term: &Term) -> Vec<Trend> {
    let count_in = |report: &Report, wanted| {
        let mut counts = report.mistakes.commonest_first().into_iter();
        counts.find(|&(mistake, _)| mistake == wanted).map_or(0, |(_, count)| count)
    };
    let trend = |(mistake, _)| Trend {
        mistake,
        counts: term.lessons.iter().map(|report| count_in(report, mistake)).collect(),
    };
    term.mistakes().commonest_first().into_iter().take(MISTAKES_FOLLOWED).map(trend).collect()
}

impl Term {
    pub fn to_html(&self) -> askama::Result<String> {
        TermPage { term: self, pupils: self.pupils(), trends: trends(self) }.render()
    }
}
