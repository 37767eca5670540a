use proptest::prelude::*;

use super::{grade::Graded, html::Audience, *};
use crate::{
    exercise::tests::{say, seeded},
    lesson::{
        Lesson,
        tests::{EVERY_KEY, lesson, lesson_of, mangled, name, take},
    },
    text::decode::decode,
    tutor::Move,
};

const CANVAS: &str = "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1),Current Score
,,,,,Manual Posting,
    Points Possible,,,,,10.00,(read only)
\"Lee, Ann\",11,S1,alee,7B,9,90
\"Ray, Sam\",12,S2,sray,7B,,
\"Ray, Sam\",13,S3,sray2,7B,,
\"Student, Test\",14,,ab12,7B,,
";

fn homework() -> Lesson {
    lesson_of(&[
        "number = 3941; divisor = 7; support = 'rows'",
        "divisor = 13; digits = 6; support = 'mental'",
    ])
}

/// Clean work, but for `first_input` at the very start.
fn hand_in(student: &str, first_input: &str) -> HandIn {
    let attempt = take(&homework(), student, |position, tutor| {
        if position == 0 && !first_input.is_empty() {
            say(tutor, first_input);
        }
    });
    HandIn::new(&homework(), &name(student), &attempt)
}

fn report_on(lesson: &Lesson, hand_ins: &[HandIn], roster: Option<&str>) -> Report {
    let graded =
        |(index, hand_in)| Graded::new(lesson, hand_in, format!("{index}.json").into(), true);
    let collected = Collected {
        graded: hand_ins.iter().enumerate().map(graded).collect(),
        ..Collected::default()
    };
    Report::new(lesson, collected, roster.map(|text| Roster::parse(text).unwrap()))
}

fn report(hand_ins: &[HandIn], roster: Option<&str>) -> Report {
    report_on(&homework(), hand_ins, roster)
}

fn scores(report: &Report) -> Vec<f64> {
    report.students.iter().filter_map(|student| student.score).collect()
}

#[test]
fn a_score_comes_from_the_replay_alone() {
    let json = hand_in("Ann", "3").to_json().unwrap().replacen('{', "{\"score\": 100,", 1);
    let report = report(&[HandIn::parse(&json).unwrap()], None);
    assert_eq!(scores(&report), [90.0]);
    assert_eq!(serde_json::to_string(&report.mistakes).unwrap(), r#"{"wrong-end":1}"#);
}

#[test]
fn work_that_is_not_this_students_or_not_this_lessons_earns_nothing() {
    let copied = HandIn { student: name("Ben"), ..hand_in("Ann", "") };
    let mut cut = hand_in("Ann", "");
    cut.work[0].record.moves.remove(1);
    let mut eased = hand_in("Ann", "");
    eased.work[0].record.moves[0].made = Move::Less;
    let changed = lesson_of(&[
        "number = 3948; divisor = 7; support = 'rows'",
        "divisor = 13; digits = 6; support = 'mental'",
    ]);
    for (report, warning) in [
        (report(&[copied], None), "not this student's numbers"),
        (report(&[cut], None), "do not follow"),
        (report(&[eased], None), "do not follow"),
        (report_on(&changed, &[hand_in("Ann", "")], None), "has changed"),
    ] {
        assert_eq!(scores(&report), [50.0], "{warning}");
        assert!(report.students[0].warnings[0].contains(warning));
    }
}

#[test]
fn a_file_that_continues_another_replaces_it_and_a_conflict_reports_both() {
    let (whole, mut early) = (hand_in("Ann", "3"), hand_in("ANN", "3"));
    early.work.pop();
    early.work[0].record.moves.truncate(2);
    for files in
        [[early.clone(), whole.clone()], [whole.clone(), early], [whole.clone(), whole.clone()]]
    {
        assert_eq!(scores(&report(&files, None)), [90.0]);
    }
    let conflict = report(&[whole, hand_in("Ann", "")], None);
    assert_eq!(scores(&conflict), [90.0, 100.0]);
    assert!(conflict.students.iter().all(|student| student.conflict));
    assert_eq!(gradebook::moodle(&conflict).unwrap().csv, b"email,Test\r\n");
}

#[test]
fn rosters_are_read_as_they_are_exported() {
    for text in [
        CANVAS,
        "\"First name\",\"Last name\",\"ID number\",Institution,\"Email address\"\nAnn,Lee,S1,,alee\n",
        "Class 7B;;\n;;\nSurname;First Name;E-mail\nLee;Ann;alee\n;;\n",
        "sep=;\nName;Username\nLee, Ann;alee\n",
        "Year 7, maths\n\nNAME\tLogin\nAnn  Lee\tALEE\n",
    ] {
        let roster = Roster::parse(text).unwrap();
        for given in ["alee", "ann lee", "Lee,Ann"] {
            assert_eq!(roster.find(&name(given)), [0], "{given} in {text}");
        }
        assert!(roster.find(&name("Ann")).is_empty());
    }
    assert_eq!(Roster::parse("Name,Surname\nLina,Li\n").unwrap().people[0].called(), "Lina Li");
    assert_eq!(Roster::parse("Name\nLee, Ann\n").unwrap().people[0].called(), "Ann Lee");
    for text in [
        "Ann Lee\nSam Ray\n",
        "Name,Email\n",
        "Name,Email\nLee, Ann,a@x\n",
        "Name,Email\n\"Ann,a@x\nSam,s@x\n",
    ] {
        assert!(Roster::parse(text).is_err(), "{text}");
    }
}

#[test]
fn gradebooks_hold_only_certain_marks() {
    let report =
        report(&[hand_in("ALEE", "3"), hand_in("Sam Ray", ""), hand_in("Zed", "")], Some(CANVAS));
    assert_eq!([report.unknown.join(","), report.ambiguous.join(",")], ["Zed", "Sam Ray"]);
    let [canvas, moodle] =
        [gradebook::canvas(&report), gradebook::moodle(&report)].map(Result::unwrap);
    assert_eq!(
        String::from_utf8(canvas.csv).unwrap(),
        "Student,ID,SIS User ID,SIS Login ID,Section,Test\r\nPoints Possible,,,,,100\r\n\
         \"Lee, Ann\",11,S1,alee,7B,90\r\n\"Ray, Sam\",12,S2,sray,7B,\r\n\"Ray, Sam\",13,S3,sray2,7B,\r\n"
    );
    assert_eq!(moodle.csv, b"username,Test\r\nalee,90\r\nsray,\r\nsray2,\r\n");
    assert_eq!(moodle.left_out.len(), 2);
}

#[test]
fn a_schools_own_id_never_goes_in_canvas_id_column() {
    let report = report(&[hand_in("Ann", "")], Some("Name,ID\nAnn,77\n"));
    assert!(gradebook::canvas(&report).unwrap().csv.ends_with(b"Ann,,77,,,100\r\n"));
    assert!(gradebook::moodle(&self::report(&[], Some("Name\nAnn\n"))).is_err());
}

#[test]
fn pages_escape_names_and_lesson_text() {
    let page = html::report(&report(&[hand_in("<script>", "3")], None)).unwrap();
    assert!(!page.contains("<script>") && page.contains("<del>3</del> 1"));
    let lesson = lesson_of(&["number = 3941; divisor = 7; note = '<img src=x>'"]);
    let [blank, keyed] = [false, true]
        .map(|key| html::worksheet(&lesson, &Audience::Student(name("<b>")), key).unwrap());
    assert!(!keyed.contains("<img") && !keyed.contains("<b>"));
    assert!(keyed.contains("<td>25</td>") && !blank.contains("<td>25</td>"));
}

#[test]
fn finishing_a_shorter_copy_is_flagged() {
    let longer = lesson_of(&[
        "number = 3941; divisor = 7; support = 'rows'",
        "divisor = 13; digits = 6; support = 'mental'; count = 3",
    ]);
    let report = report_on(&longer, &[hand_in("Ann", "")], None);
    assert_eq!(scores(&report), [50.0]);
    assert!(report.students[0].warnings[0].contains("shorter copy"));
}

#[test]
fn a_hand_in_never_replaces_one_that_holds_more() {
    let (folder, whole) = (tempfile::tempdir().unwrap(), hand_in("Ann", ""));
    let (path, part) =
        (folder.path().join("ann.json"), HandIn { work: whole.work[..1].into(), ..whole.clone() });
    assert_eq!(
        [&part, &whole, &part].map(|next| next.write(&path, &homework()).is_ok()),
        [true, true, false]
    );
    assert_eq!(HandIn::read(&path).unwrap(), whole);
}

#[test]
fn moodle_gets_an_identifier_that_nobody_shares() {
    let report = report(
        &[hand_in("Ann", "")],
        Some("Name:Email:Username\nAnn:home@x:ann\nBen:home@x:ben\nTotal:2:\n"),
    );
    assert_eq!(gradebook::moodle(&report).unwrap().csv, b"username,Test\r\nann,100\r\nben,\r\n");
}

#[test]
fn a_newer_hand_in_asks_for_an_upgrade() {
    assert!(
        HandIn::parse(r#"{"format": 2, "work": 7}"#).unwrap_err().to_string().contains("upgrade")
    );
}

proptest! {
    #![proptest_config(seeded(800))]

    #[test]
    fn any_bytes_give_a_hand_in_that_can_be_marked_or_an_error(
        bytes in mangled(include_str!("../../tests/fixtures/format-1/hand-in.json")),
    ) {
        if let Some(hand_in) = decode(&bytes).ok().and_then(|text| HandIn::parse(&text).ok()) {
            let report = report_on(&lesson(EVERY_KEY), &[hand_in], None);
            prop_assert!((0.0..=100.0).contains(&scores(&report)[0]));
        }
    }

    #[test]
    fn any_bytes_give_a_roster_of_people_or_an_error(bytes in mangled(CANVAS)) {
        if let Some(roster) = decode(&bytes).ok().and_then(|text| Roster::parse(&text).ok()) {
            prop_assert!(roster.people.iter().all(|person| !person.called().is_empty()));
        }
    }
}
