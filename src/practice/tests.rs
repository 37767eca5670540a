use std::time::{Duration, Instant};

use divtutor::engine::Divisor;
use tempfile::TempDir;

use super::*;
use crate::{
    exercise::{Dice, Level, Support, Task},
    lesson::{
        Lesson,
        tests::{lesson_of, name},
    },
    progress::{Mastery, Moment, Store, Subject},
    tutor::{
        Input, Judgement, Skill, Tutor,
        tests::{ALL_AIDS, finish, right_input, say, task},
    },
};

const NOW: Moment = Moment(20_000 * Moment::DAY);

pub fn desk(folder: &TempDir) -> Desk {
    let mut desk = Desk::open(Store::at(folder.path()), None, name("Ann")).unwrap();
    desk.clock = || NOW;
    desk
}

/// One run of the program on a lesson.
struct Sitting {
    desk: Desk,
    session: Session,
}

impl Sitting {
    fn new(folder: &TempDir, lesson: &Lesson, again: bool) -> Self {
        let mut desk = desk(folder);
        let run = LessonRun::open(lesson.clone(), again, &mut desk).unwrap();
        Self { session: Session::lesson(run, &mut desk), desk }
    }

    fn tutor(&self) -> &Tutor {
        &self.session.turn().unwrap().tutor
    }

    fn types(mut self, inputs: &str) -> Self {
        for typed in inputs.split(' ') {
            self.session.submit(&Input::read(typed), &mut self.desk);
        }
        self
    }

    fn finishes(mut self) -> Option<f64> {
        while let Some(turn) = self.session.turn() {
            if turn.tutor.is_finished() {
                self.session.advance(&mut self.desk);
            } else {
                self.session.submit(&right_input(&turn.tutor), &mut self.desk);
            }
        }
        self.session.summary().score
    }
}

#[test]
fn a_lesson_resumes_with_the_learners_q_residues_and_misses() {
    let (folder, lesson) = (
        TempDir::new().unwrap(),
        lesson_of(&["number = 3941; divisor = 7; q = 'ask'; support = 'rows'"]),
    );
    Sitting::new(&folder, &lesson, false).types("-2 3 -6 ? ?");
    let mut resumed = Sitting::new(&folder, &lesson, false);
    assert_eq!(resumed.tutor().prompt().unwrap().question, "What is (−6 × (−2) + 4) mod 7?");
    assert!(resumed.session.submit(&Input::Hint, &mut resumed.desk).text.starts_with("3 of 3"));
    assert_eq!(resumed.finishes().unwrap().round(), 67.0);
    assert!(Sitting::new(&folder, &lesson, false).session.turn().is_none());
}

#[test]
fn unchanged_exercises_keep_their_work_when_the_lesson_is_edited() {
    let folder = TempDir::new().unwrap();
    Sitting::new(&folder, &lesson_of(&["divisor = 7", "number = 26; divisor = 13"]), false)
        .finishes();
    let edited = Sitting::new(
        &folder,
        &lesson_of(&["number = 39; divisor = 13", "divisor = 7; note = 'New'"]),
        false,
    );
    assert_eq!(
        (edited.tutor().task().label().as_str(), edited.session.heading().done),
        ("39 by 13", 1)
    );
}

#[test]
fn again_brings_fresh_numbers_and_never_strands_the_first_attempt() {
    let (folder, lesson) = (TempDir::new().unwrap(), lesson_of(&["divisor = 7; digits = 6"]));
    let first = Sitting::new(&folder, &lesson, false).types("?").tutor().task().clone();
    let second = Sitting::new(&folder, &lesson, true);
    assert_ne!(*second.tutor().task(), first);
    assert_eq!(second.finishes(), Some(100.0));
    assert!(matches!(NextUp::find(&mut desk(&folder)).unwrap(), NextUp::Lesson(_)));
    assert_eq!(*Sitting::new(&folder, &lesson, false).tutor().task(), first);
}

#[test]
fn two_copies_on_one_exercise_never_mix_their_residues() {
    let (folder, lesson) = (TempDir::new().unwrap(), lesson_of(&["number = 3941; divisor = 7"]));
    let one = Sitting::new(&folder, &lesson, false).types("1 5");
    let other = Sitting::new(&folder, &lesson, false).types("-2");
    let (_one, _other) = (one.types("5 9"), other.types("2 2 10"));
    assert_eq!(
        Sitting::new(&folder, &lesson, false).tutor().prompt().unwrap().question,
        "What is 10 mod 7?"
    );
    assert_eq!(Sitting::new(&folder, &lesson, false).finishes(), Some(100.0));
}

#[test]
fn continue_goes_back_to_an_unfinished_table_of_ones_own() {
    let folder = TempDir::new().unwrap();
    let mut first = desk(&folder);
    let exercise = crate::exercise::Exercise::new(task("table 3941 7"), Support::CELLS);
    Sitting { session: Session::walk(exercise, &mut first), desk: first }.types("1 5 -2");
    let mut desk = desk(&folder);
    let session = NextUp::find(&mut desk).unwrap().open(&mut desk).unwrap();
    assert_eq!(session.turn().unwrap().tutor.prompt().unwrap().question, "What is 4 + (−2)?");
    desk.choose_student(name("Ben"));
    assert!(matches!(NextUp::find(&mut desk).unwrap(), NextUp::Beginning));
    assert_eq!(self::desk(&folder).student(), &name("ben"));
}

#[test]
fn work_done_while_saving_fails_is_saved_once_it_can_be() {
    let (parent, lesson) = (
        TempDir::new().unwrap(),
        lesson_of(&["kind = 'mod'; number = 8; divisor = 7", "divisor = 7"]),
    );
    let folder = TempDir::new_in(&parent).unwrap();
    std::fs::remove_dir(&folder).and_then(|()| std::fs::write(&folder, "in the way")).unwrap();
    let mut sitting = Sitting::new(&folder, &lesson, false).types("1");
    sitting.session.advance(&mut sitting.desk);
    assert!(sitting.desk.trouble().is_some());
    std::fs::remove_file(&folder).unwrap();
    assert!(sitting.types("?").desk.trouble().is_none());
    assert_eq!(Sitting::new(&folder, &lesson, false).session.heading().done, 1);
}

#[test]
fn unsaved_work_is_resumed_and_tried_once_more_at_the_end() {
    let (folder, lesson) = (TempDir::new().unwrap(), lesson_of(&["number = 3941; divisor = 7"]));
    let obstacle = folder.path().join("progress.sqlite3");
    std::fs::create_dir(&obstacle).unwrap();
    let Sitting { mut desk, mut session } = Sitting::new(&folder, &lesson, false).types("1 5");
    session.put_away(&mut desk);
    let reopened = LessonRun::open(lesson.clone(), false, &mut desk).unwrap();
    assert_eq!(reopened.attempt.work()[0].record.entries.len(), 2);
    std::fs::remove_dir(&obstacle).unwrap();
    drop(desk);
    assert_eq!(Sitting::new(&folder, &lesson, false).tutor().record().entries.len(), 2);
}

#[test]
fn a_summary_left_behind_by_a_second_window_is_corrected() {
    let (folder, lesson) = (TempDir::new().unwrap(), lesson_of(&["number = 3941; divisor = 7"]));
    let behind = Sitting::new(&folder, &lesson, false);
    Sitting::new(&folder, &lesson, false).finishes();
    behind.types("1");
    let mut desk = Sitting::new(&folder, &lesson, false).desk;
    assert!(matches!(NextUp::find(&mut desk).unwrap(), NextUp::Course(_)));
}

fn player(divisors: Option<&str>, support: Option<Support>, seed: usize) -> Player {
    let options = PlayOptions {
        divisors: divisors.map(|text| text.parse().unwrap()),
        support,
        ..PlayOptions::default()
    };
    let mut player = Player::new(options, Mastery::default());
    player.dice = Dice::new(&[&seed.to_string()]);
    player
}

/// Plays one exercise. `first_try` may type something before each right answer.
fn round(
    player: &mut Player,
    now: Moment,
    mut first_try: impl FnMut(&Tutor) -> Option<String>,
) -> Tutor {
    let (exercise, level) = player.deal(now).unwrap();
    let mut tutor = Tutor::new(exercise.task, exercise.support.level_or(level), ALL_AIDS);
    while tutor.awaits_answer() {
        if first_try(&tutor)
            .is_none_or(|typed| say(&mut tutor, &typed).judgement != Judgement::Correct)
        {
            tutor.submit(&right_input(&tutor));
        }
    }
    finish(&mut tutor);
    player.conclude(&tutor, now);
    tutor
}

fn is_by(tutor: &Tutor, divisor: u8) -> bool {
    tutor.task().divisor() == Divisor::new(divisor).ok().as_ref()
}

#[test]
fn a_learner_weak_on_one_divisor_of_three_gets_it_at_least_half_the_time() {
    for seed in 0..10 {
        let (mut player, mut dice) =
            (player(Some("7,13,17"), None, seed), Dice::new(&["weak", &seed.to_string()]));
        let mut slip = |tutor: &Tutor| {
            (dice.index(100) < if is_by(tutor, 13) { 30 } else { 1 }).then(|| "?".into())
        };
        let weak = (0..100).filter(|_| is_by(&round(&mut player, NOW, &mut slip), 13)).count();
        assert!(weak >= 50, "seed {seed}: {weak}");
    }
}

#[test]
fn a_guesser_never_reaches_mastery() {
    for (seed, divisor) in [3, 7, 13].into_iter().enumerate() {
        for support in [None, Some(Support::Fixed(Level::Mental))] {
            let (mut player, mut dice) =
                (player(Some(&divisor.to_string()), support, seed), Dice::new(&["guess"]));
            for _ in 0..500 {
                round(&mut player, NOW, |_| Some(dice.index(divisor).to_string()));
                let subjects = Skill::ALL
                    .map(Subject::Skill)
                    .into_iter()
                    .chain([Subject::Divisor(Divisor::new(divisor).unwrap())]);
                assert!(
                    !subjects.into_iter().any(|subject| player.mastery.of(&subject).is_mastered())
                );
            }
        }
    }
}

#[test]
fn mastery_widens_the_range_lengthens_numbers_and_brings_reviews() {
    let mut player = player(None, None, 0);
    let tables: Vec<_> = (0..120).map(|_| round(&mut player, NOW, |_| None)).collect();
    assert!(
        tables[..4].iter().all(|tutor| [7, 9, 19].iter().any(|&divisor| is_by(tutor, divisor)))
    );
    assert!(player.mastery.divisors().count() > 12);
    assert!(
        tables
            .iter()
            .any(|tutor| tutor.level() == Level::Mental
                && tutor.sheet().unwrap().digits().len() == 6)
    );
    assert!(!tables.iter().any(|tutor| tutor.task().asks_q()));

    let later = Moment(NOW.0 + 2 * Moment::DAY);
    let due = player.mastery.due(later);
    let review = round(&mut player, later, |_| None);
    assert!(review.task().asks_q() && review.task().divisor() == due.first());
    assert_eq!(player.mastery.due(later), due[1..]);
}

#[test]
fn someone_who_keeps_failing_gets_an_example_unless_a_flag_says_otherwise() {
    let five_rounds = |mut player: Player| {
        [(); 5]
            .map(|()| round(&mut player, NOW, |_| Some("?".into())))
            .map(|t| (t.level().name(), t.sheet().unwrap().digits().len()))
    };
    assert_eq!(
        five_rounds(player(Some("7"), None, 0))[2..],
        [("cells", 3), ("watch", 2), ("cells", 2)]
    );
    let flags = PlayOptions {
        lengths: "5".parse().ok(),
        support: Some(Support::Fixed(Level::Rows)),
        ..PlayOptions::default()
    };
    assert_eq!(five_rounds(Player::new(flags, Mastery::default())), [("rows", 5); 5]);
}

#[test]
fn a_seed_gives_everybody_the_same_numbers_for_good() {
    let [strong, weak] = [None, Some("?".to_string())].map(|first_try| {
        let mut player = Player::new(
            PlayOptions { seed: Some(1), ..PlayOptions::default() },
            Mastery::default(),
        );
        [(); 6].map(|()| round(&mut player, NOW, |_| first_try.clone()).task().label()).join(", ")
    });
    assert_eq!(strong, weak);
    insta::assert_snapshot!(strong);
}

#[test]
fn a_sprint_charges_for_misses_keeps_a_best_and_ends_on_time() {
    let (folder, start) = (TempDir::new().unwrap(), Instant::now());
    let (mut desk, at) = (desk(&folder), |seconds| start + Duration::from_secs(seconds));
    let options = |seconds| SprintOptions::new("7".parse().unwrap(), None, seconds).unwrap();
    let mut sprint = Sprint::start(options(60), &mut desk, start).unwrap();
    let mut tasks: Vec<Task> = Vec::new();
    for (seconds, error) in [(2, 0), (30, 0), (31, 1), (35, 0), (60, 0)] {
        let tutor = sprint.tutor().unwrap();
        tasks.push(tutor.task().clone());
        let typed = (tutor.right_answer().unwrap().parse::<u8>().unwrap() + error) % 7;
        assert_eq!(
            sprint.submit(&Input::read(&typed.to_string()), &mut desk, at(seconds)).is_some(),
            seconds < 60
        );
    }
    assert_eq!(sprint.result(), "2 points: 3 right and 1 wrong. That is a new personal best.");
    assert!(
        sprint
            .to_review()
            .iter()
            .map(|(exercise, _)| &exercise.task)
            .eq([2, 1, 3].map(|lap| &tasks[lap]))
    );
    let bests =
        [60, 61].map(|seconds| Sprint::start(options(seconds), &mut desk, start).unwrap().best());
    assert_eq!(bests, [Some(2), None]);
}
