use divtutor::engine::Divisor;

use super::*;
use crate::{
    exercise::tests::{finish, right_move, say, task, tutor},
    lesson::tests::name,
    tutor::{Evidence, Level, Move, Skill},
};

fn seen(all_right: bool) -> Observation {
    let evidence = Evidence { all_right, luck: 1e-9, has_table_in_head: true };
    Observation { subject: Subject::Divisor(Divisor::new(7).unwrap()), evidence }
}

fn day(number: i64) -> Moment {
    Moment((20_000 + number) * Moment::DAY)
}

fn mastered() -> Estimate {
    let mut estimate = Estimate::UNTRIED;
    (0..4).for_each(|_| estimate.observe(&seen(true), day(0)));
    assert!(estimate.is_mastered());
    estimate
}

#[test]
fn reviews_come_at_widening_intervals() {
    let mut estimate = mastered();
    let is_reviewed = |&number: &i64| {
        let is_due = estimate.is_due(day(number));
        estimate.observe(&seen(true), day(number));
        is_due
    };
    assert_eq!((0..60).filter(is_reviewed).collect::<Vec<_>>(), [1, 4, 11, 25, 55]);
}

#[test]
fn a_failed_review_comes_back_soon_and_more_failures_end_mastery() {
    let mut estimate = mastered();
    estimate.observe(&seen(true), day(1));
    estimate.observe(&seen(false), day(4));
    assert!(estimate.is_due(day(5)));
    (0..3).for_each(|_| estimate.observe(&seen(false), day(5)));
    assert!(!estimate.is_mastered());
}

#[test]
fn a_skill_is_updated_once_and_a_yes_or_no_counts_for_nothing() {
    let mut tutor = tutor("table 3941 7", Level::Cells);
    for typed in "1 6 5 5 9 2 10 3 12 5 25 4 7 0 no".split(' ') {
        say(&mut tutor, typed);
    }
    finish(&mut tutor);
    let seen: Vec<_> = Observation::all_of(&tutor)
        .iter()
        .map(|seen| (seen.subject.to_string(), seen.evidence.all_right))
        .collect();
    let expected = [("adding", true), ("reducing", true), ("multiplying", false), ("7", false)];
    assert_eq!(seen, expected.map(|(subject, right)| (subject.to_string(), right)));
}

/// Saves a clean table of 3941 by 7, with each answer at the next of `times`.
fn save_table(store: &mut Store, mut times: impl Iterator<Item = Moment>) {
    let mut tutor = tutor("table 3941 7 ask remainder", Level::Mental);
    let mut journal = Journal::new(
        &name("Ann"),
        Activity::Play,
        &task("table 3941 7 ask remainder"),
        Level::Mental,
        times.next().unwrap(),
    );
    while !tutor.is_finished() {
        tutor.submit(&right_move(&tutor));
        journal.follow(&tutor, None, times.next().unwrap());
    }
    journal.end(&tutor);
    store.save(&mut journal).unwrap();
}

#[test]
fn a_clock_that_jumps_back_breaks_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let mut store = Store::at(folder.path());
    for _ in 0..4 {
        save_table(&mut store, (0..).map(|answer| Moment(day(400).0 + answer * 2000)));
    }
    save_table(&mut store, [day(400), day(3), Moment(i64::MIN), day(1), day(0)].into_iter());
    let stats = store.stats(&name("ann"), &[], day(0)).unwrap();
    let speeds: Vec<_> = stats.days.iter().map(|day| day.seconds_per_digit.unwrap()).collect();
    assert_eq!((stats.exercises, speeds), (5, vec![30.0, 2.0]));
    let mastery = store.mastery(&name("ANN")).unwrap();
    assert_eq!(mastery.due(day(3)), [Divisor::new(7).unwrap()]);
    assert_eq!(mastery.of(&Subject::Skill(Skill::Adding)).exercises, 5);
}

#[test]
fn damage_deep_in_the_file_stops_the_first_write() {
    let folder = tempfile::tempdir().unwrap();
    save_table(&mut Store::at(folder.path()), std::iter::repeat(day(0)));
    let path = folder.path().join("progress.sqlite3");
    let mut bytes = std::fs::read(&path).unwrap();
    let last_page = bytes.len() - 4096;
    bytes[last_page..].fill(0xaa);
    std::fs::write(&path, &bytes).unwrap();

    let mut tutor = tutor("mod 8 7", Level::Cells);
    let mut journal =
        Journal::new(&name("Ann"), Activity::Walk, &task("mod 8 7"), Level::Cells, day(0));
    tutor.submit(&Move::Hint);
    journal.follow(&tutor, None, day(0));
    let error = Store::at(folder.path()).save(&mut journal).unwrap_err();
    assert!(matches!(error.cause, Cause::Damaged(_)));
    assert_eq!(std::fs::read(&path).unwrap(), bytes);
}

/// Twelve days of Ann's tables, each quicker than the last.
pub fn history(store: &mut Store) -> Stats {
    for number in 0..12 {
        save_table(
            store,
            (0..).map(|answer| Moment(day(number).0 + answer * (7000 - number * 500))),
        );
    }
    store.stats(&name("Ann"), &[], day(30)).unwrap()
}
