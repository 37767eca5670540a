//! Grading the course when some of the work is on lessons that it has retired.

use super::{Report, term::LessonResult};

fn replaces(new: &Report, old: &Report) -> bool {
    old.replacement == Some(&new.lesson)
}

/// A class that took only retired lessons is graded on those. Any other class is graded on the
/// course, and on each retired lesson that someone handed in.
pub(super) fn in_use(mut reports: Vec<Report>) -> Vec<Report> {
    if !reports.iter().any(|old| reports.iter().any(|new| replaces(new, old))) {
        return reports;
    }
    let is_retired = |report: &Report| report.replacement.is_some();
    let has_work = |report: &Report| !report.students.is_empty();
    let mut worked = reports.iter().filter(|report| has_work(report)).peekable();
    if worked.peek().is_some() && worked.all(is_retired) {
        reports.retain(is_retired);
    } else {
        reports.retain(|report| has_work(report) || !is_retired(report));
    }
    reports
}

/// A retired lesson and its replacement count once: whichever has the better mark.
pub(super) fn counted<'a>(
    results: &'a [LessonResult<'a>],
) -> impl Iterator<Item = &'a LessonResult<'a>> {
    let gives_way = |own: &LessonResult, other: &LessonResult| {
        let stands_in = |old: &LessonResult, new: &LessonResult| old.score() > new.score();
        (replaces(other.report, own.report) && !stands_in(own, other))
            || (replaces(own.report, other.report) && stands_in(other, own))
    };
    results.iter().filter(move |own| !results.iter().any(|other| gives_way(own, other)))
}
