//! Mental tests against the clock.
//!
//! Each number gets one try at C, and a wrong one costs a point. As every C is equally likely,
//! guessing loses more than it gains.

use std::time::{Duration, Instant};

use super::{Desk, Turn};
use crate::{
    exercise::{
        Dealer, Dice, Divisors, Exercise, Invalid, Lengths, Level, QRule, Recipe, Shape, Support,
        length_of,
    },
    progress::{Activity, StoreError},
    text::show::counted,
    tutor::{Aids, Input, Judgement, Reply, Tutor},
};

const SLOWEST_TO_REVIEW: usize = 2;

#[derive(Debug, Clone)]
pub struct SprintOptions {
    recipe: Recipe,
    duration: Duration,
    /// The setting in words. Personal bests are filed under it, so its form must not change.
    setting: String,
}

impl SprintOptions {
    pub const DEFAULT_DIVISORS: &str = "7";
    pub const DEFAULT_DIGITS: usize = 4;
    pub const DEFAULT_SECONDS: u64 = 120;
    const MOST_SECONDS: u64 = 24 * 60 * 60;

    pub fn new(
        divisors: Divisors,
        lengths: Option<Lengths>,
        seconds: u64,
    ) -> Result<Self, Invalid> {
        let refusal = |typed: String, what, cure: &str| {
            Err(Invalid::Unknown { typed, what, cure: cure.into() })
        };
        if !(1..=Self::MOST_SECONDS).contains(&seconds) {
            return refusal(
                format!("{seconds} seconds"),
                "a length for a sprint",
                "use from 1 second to a day",
            );
        }
        if divisors.extremes().any(|divisor| *divisor.value() == 1.into()) {
            return refusal(
                "1".into(),
                "a divisor to sprint with",
                "C is always 0 for it, so start from 3",
            );
        }
        let divisors = divisors.sorted();
        let longest = divisors.extremes().map(length_of).max().unwrap_or(1);
        let lengths = lengths.unwrap_or(Lengths::exactly(Self::DEFAULT_DIGITS.max(longest + 2)));
        Ok(Self {
            setting: format!("by {divisors}, {lengths} digits, {seconds} s"),
            recipe: Recipe::new(Shape::EvenResidues, divisors, Some(lengths), QRule::default())?,
            duration: Duration::from_secs(seconds),
        })
    }

    pub fn setting(&self) -> &str {
        &self.setting
    }
}

#[derive(Debug)]
struct Lap {
    exercise: Exercise,
    is_right: bool,
    took: Duration,
}

#[derive(Debug)]
pub struct Sprint {
    pub options: SprintOptions,
    dealer: Dealer,
    deadline: Instant,
    lap_start: Instant,
    turn: Option<Turn>,
    laps: Vec<Lap>,
    /// Before this sprint.
    best: Option<u32>,
}

impl Sprint {
    pub const RULES: &str = "Work each table in your head, and type C. A right C wins a point, and a wrong one loses a point.";

    pub fn start(
        options: SprintOptions,
        desk: &mut Desk,
        now: Instant,
    ) -> Result<Self, StoreError> {
        desk.prepare();
        let mut sprint = Self {
            best: desk.read(|store, student| store.best_sprint(student, options.setting()))?,
            dealer: Dealer::new(options.recipe.clone(), Dice::unseeded()),
            deadline: now + options.duration,
            lap_start: now,
            turn: None,
            laps: Vec::new(),
            options,
        };
        sprint.deal(desk);
        Ok(sprint)
    }

    fn deal(&mut self, desk: &Desk) {
        self.turn = self.dealer.next().map(|task| {
            let tutor =
                Tutor::new(task.clone(), Level::Mental, Aids { hints: false, less_support: false });
            Turn::new(Exercise::new(task, Support::CELLS), tutor, Activity::Sprint, desk)
        });
    }

    /// `None` once the time is up.
    pub fn tutor(&self) -> Option<&Tutor> {
        self.turn.as_ref().map(|turn| &turn.tutor)
    }

    pub fn time_left(&self, now: Instant) -> Duration {
        self.deadline.saturating_duration_since(now)
    }

    /// Ends the sprint, and saves its score, if the time is up.
    pub fn tick(&mut self, desk: &mut Desk, now: Instant) {
        if now >= self.deadline
            && let Some(turn) = self.turn.take()
        {
            desk.put_away(turn.log);
            let (setting, score, at) = (self.options.setting(), self.score(), desk.now());
            desk.write(|store, student| store.save_sprint(student, setting, score, at));
        }
    }

    /// `None` if the answer came too late.
    pub fn submit(&mut self, input: &Input, desk: &mut Desk, now: Instant) -> Option<Reply> {
        self.tick(desk, now);
        let turn = self.turn.as_mut()?;
        if !matches!(input, Input::Answer(_)) {
            return Some(Reply::please("type C: a sprint has no hints and no cells."));
        }
        let right = turn.tutor.right_answer().and_then(|answer| answer.parse().ok());
        let c = turn.tutor.multiplier().zip(right).map(|(by, right)| by.divisor().residue(&right));
        let mut reply = turn.take(input, desk);
        let is_right = reply.judgement == Judgement::Correct;
        if !is_right && reply.judgement != Judgement::NotQuite {
            desk.save(&mut turn.log);
            return Some(reply);
        }
        if !is_right {
            let text =
                format!("For {}, C was {}.", turn.tutor.task().label(), c.unwrap_or_default());
            reply = Reply::new(Judgement::NotQuite, text);
        }
        let mut turn = self.turn.take()?;
        turn.log.end(&turn.tutor);
        desk.save(&mut turn.log);
        desk.put_away(turn.log);
        let took = now.saturating_duration_since(std::mem::replace(&mut self.lap_start, now));
        self.laps.push(Lap { exercise: turn.exercise, is_right, took });
        self.deal(desk);
        Some(reply)
    }

    fn count(&self, is_right: bool) -> usize {
        self.laps.iter().filter(|lap| lap.is_right == is_right).count()
    }

    pub fn score(&self) -> u32 {
        self.count(true).saturating_sub(self.count(false)) as u32
    }

    pub fn best(&self) -> Option<u32> {
        self.best
    }

    /// "7 points: 9 right and 2 wrong. That is a new personal best."
    pub fn result(&self) -> String {
        let (points, right, wrong) =
            (counted(self.score() as usize, "point"), self.count(true), self.count(false));
        let record = match self.best {
            _ if self.turn.is_some() => " A sprint that is stopped early sets no record.".into(),
            Some(best) if best >= self.score() => format!(" Your best is {best}."),
            _ if self.score() > 0 => " That is a new personal best.".into(),
            _ => String::new(),
        };
        format!("{points}: {right} right and {wrong} wrong.{record}")
    }

    /// The missed numbers and then the slowest, each with the reason for looking at it again.
    pub fn to_review(&self) -> Vec<(Exercise, String)> {
        let (mut right, missed): (Vec<_>, Vec<_>) = self.laps.iter().partition(|lap| lap.is_right);
        right.sort_by_key(|lap| std::cmp::Reverse(lap.took));
        let missed = missed.into_iter().map(|lap| (lap.exercise.clone(), "missed".into()));
        let slow =
            |lap: &Lap| (lap.exercise.clone(), format!("took {:.1} s", lap.took.as_secs_f64()));
        missed.chain(right.into_iter().take(SLOWEST_TO_REVIEW).map(slow)).collect()
    }
}
