use std::time::{Duration, Instant};

use divtutor::engine::Divisor;
use strum::VariantArray;
use tempfile::TempDir;

use super::{
    play::Play,
    session::{Change, Stage},
    sprint::Sprint,
    view::{Feedback, Scene, Step},
    *,
};
use crate::{
    exercise::{
        Dice, Exercise, Support, Tally,
        tests::{finish, right_move, say, task},
    },
    lesson::{
        Lesson,
        tests::{lesson_of, name},
    },
    progress::{Mastery, Moment, Store, Subject},
    tutor::{Cues, Fluency, Help, Level, ReplyWord, Rules, Skill, Tutor},
};

mod coming_back;

/// At 11:00 UTC, which is the same date in nearly every time zone.
const NOW: Moment = Moment(20_000 * Moment::DAY + 11 * Moment::DAY / 24);

pub fn profile(folder: &TempDir) -> Profile {
    Profile::open(Store::at(folder.path()), None, name("Ann"), || NOW).unwrap()
}

/// One run of the program.
pub struct Sitting {
    pub profile: Profile,
    session: Session,
    pub view: View,
}

impl Sitting {
    pub fn on(profile: Profile, start: Start) -> Self {
        let (session, view) = Session::start(start, &profile).unwrap();
        Self { profile, session, view }
    }

    pub fn new(folder: &TempDir, lesson: &Lesson) -> Self {
        Self::on(profile(folder), Start::Lessons(Syllabus::of(vec![lesson.clone()])))
    }

    pub fn sends(mut self, input: Input) -> Self {
        self.view = self.session.handle(input);
        self
    }

    pub fn types(self, lines: &str) -> Self {
        lines.split(' ').fold(self, |sitting, line| sitting.sends(Input::Line(line.into())))
    }

    #[track_caller]
    pub fn scene(&self) -> &view::ExerciseScene {
        let Scene::Exercise(scene) = &self.view.scene else { panic!("{:?}", self.view) };
        scene
    }

    pub fn title(&self) -> String {
        self.scene().title.clone().unwrap()
    }

    #[track_caller]
    pub fn question(&self) -> &str {
        let Step::Asking(prompt) = &self.scene().step else { panic!("{:?}", self.view) };
        &prompt.question
    }

    #[track_caller]
    pub fn reply(&self) -> String {
        let Feedback::Reply(reply) = &self.view.feedback else { panic!("{:?}", self.view) };
        reply.to_string()
    }

    /// What a learner who is always right does next.
    pub fn goes_on(self) -> Self {
        match (&self.scene().step, self.scene().answer.clone()) {
            (Step::Asking(_), Some(answer)) => self.sends(Input::Line(answer.to_string())),
            _ => self.sends(Input::NEXT),
        }
    }

    pub fn finishes(mut self) -> Option<f64> {
        loop {
            match &self.view.scene {
                Scene::Summary(summary) => return summary.score,
                _ => self = self.goes_on(),
            }
        }
    }
}

#[test]
fn a_lesson_resumes_with_the_learners_q_residues_and_misses() {
    let (folder, lesson) = (
        TempDir::new().unwrap(),
        lesson_of(&["number = 3941; divisor = 7; q = 'ask'; support = 'rows'"]),
    );
    Sitting::new(&folder, &lesson).types("-2 3 -6 ? ?");
    let resumed = Sitting::new(&folder, &lesson);
    assert_eq!(resumed.question(), "What is (−6 × (−2) + 4) mod 7?");
    let resumed = resumed.types("?");
    assert!(resumed.reply().starts_with("Hint 3 of 3"));
    assert_eq!(resumed.finishes().unwrap().round(), 67.0);
    assert!(matches!(Sitting::new(&folder, &lesson).view.scene, Scene::Summary(_)));
}

#[test]
fn unchanged_exercises_keep_their_work_when_the_lesson_is_edited() {
    let folder = TempDir::new().unwrap();
    Sitting::new(&folder, &lesson_of(&["divisor = 7", "number = 26; divisor = 13"])).finishes();
    let edited = Sitting::new(
        &folder,
        &lesson_of(&["number = 39; divisor = 13", "divisor = 7; note = 'New'"]),
    );
    assert_eq!((edited.title().as_str(), edited.view.heading.done), ("Is 39 divisible by 13?", 1));
}

#[test]
fn again_brings_fresh_numbers_and_never_strands_the_first_attempt() {
    let (folder, lesson) = (TempDir::new().unwrap(), lesson_of(&["divisor = 7; digits = 6"]));
    let first = Sitting::new(&folder, &lesson).types("?").title();
    let second = Sitting::on(
        profile(&folder),
        Start::Lessons(Syllabus { lessons: vec![lesson.clone()], which: WhichAttempt::Fresh }),
    );
    assert_ne!(second.title(), first);
    assert_eq!(second.finishes(), Some(100.0));
    assert!(matches!(NextUp::find(&profile(&folder)).unwrap(), NextUp::Lesson(_)));
    assert_eq!(Sitting::new(&folder, &lesson).title(), first);
}

#[test]
fn a_quiz_cannot_be_practised_until_it_is_finished() {
    let folder = TempDir::new().unwrap();
    let mut quiz = lesson_of(&["divisor = 7; digits = 6"]);
    quiz.help = Help::Quiz;
    let again = || {
        let syllabus = Syllabus { lessons: vec![quiz.clone()], which: WhichAttempt::Fresh };
        Sitting::on(profile(&folder), Start::Lessons(syllabus))
    };
    let first = Sitting::new(&folder, &quiz).types("-99").title();
    assert_eq!(again().title(), first);
}

#[test]
fn two_copies_on_one_exercise_never_mix_their_residues() {
    let (folder, lesson) = (TempDir::new().unwrap(), lesson_of(&["number = 3941; divisor = 7"]));
    let one = Sitting::new(&folder, &lesson).types("1 5");
    let other = Sitting::new(&folder, &lesson).types("-2");
    let (_one, _other) = (one.types("5 9"), other.types("2 2 10"));
    assert_eq!(Sitting::new(&folder, &lesson).question(), "What is 10 mod 7?");
    assert_eq!(Sitting::new(&folder, &lesson).finishes(), Some(100.0));
}

#[test]
fn continue_goes_back_to_an_unfinished_table_of_ones_own() {
    let folder = TempDir::new().unwrap();
    let exercise = Exercise::new(task("table 3941 7"), Support::CELLS);
    Sitting::on(profile(&folder), Start::Walk(exercise)).types("1 5 -2");
    assert_eq!(Sitting::on(profile(&folder), Start::Continue).question(), "What is 4 + (−2)?");
    let ben = Sitting::on(profile(&folder), Start::Name).types("Ben").profile;
    assert!(matches!(NextUp::find(&ben).unwrap(), NextUp::Beginning));
    assert_eq!(profile(&folder).student(), name("ben"));
}

#[test]
fn work_done_while_saving_fails_is_saved_once_it_can_be() {
    let (parent, lesson) = (
        TempDir::new().unwrap(),
        lesson_of(&["kind = 'mod'; number = 8; divisor = 7", "divisor = 7"]),
    );
    let folder = TempDir::new_in(&parent).unwrap();
    std::fs::remove_dir(&folder).and_then(|()| std::fs::write(&folder, "in the way")).unwrap();
    let sitting = Sitting::new(&folder, &lesson).types("1").sends(Input::NEXT);
    assert!(sitting.view.save_error.is_some());
    std::fs::remove_file(&folder).unwrap();
    assert!(sitting.types("?").view.save_error.is_none());
    assert_eq!(Sitting::new(&folder, &lesson).view.heading.done, 1);
}

#[test]
fn unsaved_work_is_resumed_and_tried_once_more_at_the_end() {
    let (folder, lesson) = (TempDir::new().unwrap(), lesson_of(&["number = 3941; divisor = 7"]));
    let obstacle = folder.path().join("progress.sqlite3");
    std::fs::create_dir(&obstacle).unwrap();
    let profile = Sitting::new(&folder, &lesson).types("1 5 quit").profile;
    let reopened = Sitting::on(profile, Start::Lessons(Syllabus::of(vec![lesson.clone()])));
    assert_eq!(reopened.question(), "What is 5 mod 7?");
    std::fs::remove_dir(&obstacle).unwrap();
    drop(reopened);
    assert_eq!(Sitting::new(&folder, &lesson).question(), "What is 5 mod 7?");
}

#[test]
fn a_summary_left_behind_by_a_second_window_is_corrected() {
    let (folder, lesson) = (TempDir::new().unwrap(), lesson_of(&["number = 3941; divisor = 7"]));
    let behind = Sitting::new(&folder, &lesson);
    Sitting::new(&folder, &lesson).finishes();
    behind.types("1");
    let profile = Sitting::new(&folder, &lesson).profile;
    assert!(matches!(NextUp::find(&profile).unwrap(), NextUp::Course(_)));
}

fn player(divisors: Option<&str>, support: Option<Support>, seed: usize) -> Play {
    let options = PlayOptions {
        divisors: divisors.map(|text| text.parse().unwrap()),
        support,
        ..PlayOptions::default()
    };
    let mut player = Play::new(options, Mastery::default(), Tally::default());
    player.dice = Dice::new(&[&seed.to_string()]);
    player
}

struct Round {
    task: crate::exercise::AnyTask,
    tutor: Tutor,
}

impl Round {
    fn digits(&self) -> usize {
        self.task.spec().bulk()
    }

    fn asks_q(&self) -> bool {
        self.task.spec().q.is_some_and(|q| q == "ask")
    }
}

/// Plays one exercise. `first_try` may type something before each right answer.
fn round(
    player: &mut Play,
    now: Moment,
    mut first_try: impl FnMut(&Round) -> Option<String>,
) -> Round {
    let play::Dealt { exercise, level, activity } = player.deal(now).unwrap();
    let tutor = Tutor::new(exercise.task.script(), exercise.support.level_or(level), Rules::FREE);
    let tutor = tutor.cued(Cues::Never, Fluency::default());
    let mut round = Round { task: exercise.task, tutor };
    while round.tutor.awaits_answer() {
        if first_try(&round)
            .is_none_or(|typed| say(&mut round.tutor, &typed).word != ReplyWord::Correct)
        {
            round.tutor.submit(&right_move(&round.tutor));
        }
    }
    finish(&mut round.tutor);
    player.conclude(&round.task, &activity, &round.tutor, now);
    round
}

fn is_by(round: &Round, divisor: u8) -> bool {
    round.task.divisor() == Divisor::new(divisor).ok().as_ref()
}

#[test]
fn a_learner_weak_on_one_divisor_of_three_gets_it_at_least_half_the_time() {
    for seed in 0..10 {
        let (mut player, mut dice) =
            (player(Some("7,13,17"), None, seed), Dice::new(&["weak", &seed.to_string()]));
        let mut slip = |tutor: &Round| {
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
                let subjects = Skill::VARIANTS
                    .iter()
                    .copied()
                    .map(Subject::Skill)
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
    let tables: Vec<_> = (0..200).map(|_| round(&mut player, NOW, |_| None)).collect();
    assert!(
        tables[..4].iter().all(|tutor| [7, 9, 19].iter().any(|&divisor| is_by(tutor, divisor)))
    );
    assert!(player.mastery.divisors().count() > 12);
    assert!(tables.iter().any(|round| round.tutor.level() == Level::Mental && round.digits() == 6));
    assert!(!tables.iter().any(Round::asks_q));

    let later = Moment(NOW.0 + 2 * Moment::DAY);
    let due = player.mastery.due(later);
    let review = round(&mut player, later, |_| None);
    assert!(review.asks_q() && review.task.divisor() == due.first());
    assert_eq!(player.mastery.due(later), due[1..]);
}

#[test]
fn someone_who_keeps_failing_gets_an_example_unless_a_flag_says_otherwise() {
    let five_rounds = |mut player: Play| {
        [(); 5]
            .map(|()| round(&mut player, NOW, |_| Some("?".into())))
            .map(|t| (t.tutor.level(), t.digits()))
    };
    assert_eq!(
        five_rounds(player(Some("7"), None, 0))[2..],
        [(Level::Cells, 3), (Level::Watch, 2), (Level::Cells, 2)]
    );
    let flags = PlayOptions {
        lengths: "5".parse().ok(),
        support: Some(Support::Fixed(Level::Rows)),
        ..PlayOptions::default()
    };
    assert_eq!(
        five_rounds(Play::new(flags, Mastery::default(), Tally::default())),
        [(Level::Rows, 5); 5]
    );
}

/// The titles of the first exercises of a run, with `first_try` typed at each table in the head.
fn titles(folder: &TempDir, options: PlayOptions, first_try: Option<&str>) -> Vec<(String, Level)> {
    let (mut sitting, mut titles) =
        (Sitting::on(profile(folder), Start::Play(options)), Vec::new());
    while let Scene::Exercise(scene) = &sitting.view.scene {
        if scene.is_fresh {
            titles.push((sitting.title(), scene.level));
            if let (Some(typed), Level::Mental) = (first_try, scene.level) {
                let right = scene.answer.as_ref().unwrap().to_string();
                sitting = sitting.types(if right == typed { "0" } else { typed });
            }
        }
        sitting = sitting.goes_on();
    }
    titles
}

#[test]
fn play_mixes_in_the_other_kinds_unless_it_has_a_seed_or_a_support() {
    let kinds = |options| {
        let titles =
            titles(&TempDir::new().unwrap(), PlayOptions { count: Some(16), ..options }, None);
        ["One cell is wrong", "Break ", "Shuffle "]
            .map(|start| titles.iter().filter(|(title, _)| title.starts_with(start)).count())
    };
    assert_eq!(kinds(PlayOptions::default()), [2, 1, 1]);
    assert_eq!(kinds(PlayOptions { seed: Some(1), ..PlayOptions::default() }), [0; 3]);
    assert_eq!(
        kinds(PlayOptions { support: Some(Support::Auto), ..PlayOptions::default() }),
        [0; 3]
    );
}

#[test]
fn a_missed_mental_table_comes_again_in_rows_and_is_not_counted() {
    let options =
        PlayOptions { divisors: "7".parse().ok(), count: Some(6), ..PlayOptions::default() };
    let titles = titles(&TempDir::new().unwrap(), options, Some("3"));
    let [.., (missed, Level::Mental), (again, Level::Rows)] = &titles[..] else {
        panic!("{titles:?}")
    };
    assert_eq!((missed, titles.len()), (again, 7));
}

#[test]
fn a_divisor_is_mastered_only_after_tables_in_the_head() {
    let folder = TempDir::new().unwrap();
    let is_mastered_after = |level, cues, count| {
        let (divisors, support) = ("7".parse().ok(), Some(Support::Fixed(level)));
        titles(
            &folder,
            PlayOptions {
                divisors,
                support,
                cues: Some(cues),
                count: Some(count),
                ..PlayOptions::default()
            },
            None,
        );
        let stats = profile(&folder).stats().unwrap();
        (stats.skills.iter().any(|skill| skill.mastered), stats.divisors[0].mastered)
    };
    assert_eq!(is_mastered_after(Level::Cells, Cues::Always, 8), (false, false));
    assert_eq!(is_mastered_after(Level::Rows, Cues::Never, 8), (true, false));
    assert_eq!(is_mastered_after(Level::Mental, Cues::Always, 1), (true, false));
    assert_eq!(is_mastered_after(Level::Mental, Cues::Always, 1), (true, true));
}

#[test]
fn continue_goes_on_with_the_same_flags_and_the_same_seed() {
    let options = PlayOptions {
        divisors: "13,17".parse().ok(),
        count: Some(3),
        seed: Some(5),
        support: Some(Support::Fixed(Level::Mental)),
        ..PlayOptions::default()
    };
    let whole = titles(&TempDir::new().unwrap(), options.clone(), None);
    let folder = TempDir::new().unwrap();
    Sitting::on(profile(&folder), Start::Play(options)).goes_on().goes_on().goes_on().types("?");
    let resumed = Sitting::on(profile(&folder), Start::Continue);
    assert_eq!((resumed.title(), resumed.view.heading.number), (whole[1].0.clone(), 2));
    let last = resumed.goes_on().goes_on().goes_on();
    assert_eq!(
        (last.title(), last.scene().level, last.view.heading.total),
        (whole[2].0.clone(), Level::Mental, Some(3))
    );
}

#[test]
fn a_seed_gives_everybody_the_same_numbers_for_good() {
    let [strong, weak] = [None, Some("?".to_string())].map(|first_try| {
        let mut player = Play::new(
            PlayOptions { seed: Some(1), ..PlayOptions::default() },
            Mastery::default(),
            Tally::default(),
        );
        [(); 6].map(|()| round(&mut player, NOW, |_| first_try.clone()).task.label()).join(", ")
    });
    assert_eq!(strong, weak);
    insta::assert_snapshot!(strong);
}

#[test]
fn a_sprint_charges_for_misses_keeps_a_best_and_ends_on_time() {
    let (folder, start) = (TempDir::new().unwrap(), Instant::now());
    let (profile, at) = (profile(&folder), |seconds| start + Duration::from_secs(seconds));
    let options = |seconds| SprintOptions::new("7".parse().unwrap(), None, seconds).unwrap();
    let running = |sprint: &Sprint| {
        let Scene::Sprint(scene) = sprint.scene() else { panic!("the sprint is over") };
        scene
    };
    let (mut sprint, mut labels) =
        (Sprint::start(options(60), &profile, start).unwrap(), Vec::new());
    for (seconds, is_wrong) in [(2, false), (30, false), (31, true), (35, false), (60, false)] {
        let scene = running(&sprint);
        labels.push(scene.number + " by 7");
        let typed: divtutor::engine::BigInt =
            (scene.answer.unwrap().number().unwrap() + u8::from(is_wrong)) % 7u8;
        let change = sprint.take_at(Input::Line(typed.to_string()), at(seconds)).unwrap();
        assert_eq!(matches!(change, Change::Stay(Feedback::Reply(_))), seconds < 60);
    }
    let Scene::SprintResult(result) = sprint.scene() else { panic!("the sprint goes on") };
    assert_eq!(result.verdict, "2 points: 3 right and 1 wrong. That is a new personal best.");
    assert!(result.to_review.iter().map(|lap| &lap.label).eq([2, 1].map(|lap| &labels[lap])));
    let best = |seconds| running(&Sprint::start(options(seconds), &profile, start).unwrap()).best;
    assert_eq!([60, 61].map(best), [Some(2), None]);
}
