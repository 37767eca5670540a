//! Random exercises: the same for everybody with a seed, and fitted to the learner without one.

use std::collections::HashMap;

use divtutor::engine::{Divisor, QChoice};

use super::adaptive;
use crate::{
    exercise::{
        Dealer, Dice, Divisors, Exercise, Invalid, Lengths, QRule, Random, Support, Task,
        table::Tables,
    },
    progress::{Mastery, Moment, Observation},
    tutor::{AutoSupport, Level, Tutor},
};

/// Part of what a seed means, so it must not change.
const SEEDED_DIVISORS: &str = "7,9,11,13,17,19,29";
const BAD_TABLES_BEFORE_EXAMPLE: usize = 3;

/// Whatever is `Some` was given by the user, and is never overridden.
#[derive(Debug, Clone, Default)]
pub struct PlayOptions {
    pub divisors: Option<Divisors>,
    pub lengths: Option<Lengths>,
    pub count: Option<usize>,
    pub seed: Option<u64>,
    pub q: Option<QRule>,
    pub support: Option<Support>,
}

impl PlayOptions {
    /// Refuses options from which an exercise might not be made.
    pub fn checked(self) -> Result<Self, Invalid> {
        if self.divisors.is_none() && matches!(self.q, Some(QRule::Told(QChoice::Given(_)))) {
            return Err(Invalid::QWithoutDivisor);
        }
        if self.divisors.is_some() || self.seed.is_some() {
            self.recipe()?;
        }
        Ok(self)
    }

    fn recipe(&self) -> Result<Random, Invalid> {
        let divisors = self.divisors.clone().map_or_else(|| SEEDED_DIVISORS.parse(), Ok)?;
        Random::new(Tables::Plain, divisors, self.lengths, self.q.clone().unwrap_or(QRule::DEFAULT))
    }
}

#[derive(Debug)]
pub struct Play {
    options: PlayOptions,
    /// Present with a seed.
    dealer: Option<Dealer>,
    pub(super) dice: Dice,
    pub(super) mastery: Mastery,
    /// One for each divisor, or with a seed one for all.
    supports: HashMap<Option<Divisor>, AutoSupport>,
    done: usize,
    bad_run: usize,
    rescue: Option<Rescue>,
}

/// What comes next for someone who keeps failing.
#[derive(Debug)]
enum Rescue {
    Example(Divisor),
    Easier(Divisor),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    Practice,
    Review,
    Easier,
}

impl Play {
    pub fn new(options: PlayOptions, mastery: Mastery) -> Self {
        let seeded = options.seed.zip(options.recipe().ok());
        Self {
            dealer: seeded
                .map(|(seed, recipe)| Dealer::new(recipe, Dice::new(&["play", &seed.to_string()]))),
            options,
            dice: Dice::unseeded(),
            mastery,
            supports: HashMap::new(),
            done: 0,
            bad_run: 0,
            rescue: None,
        }
    }

    pub fn done(&self) -> usize {
        self.done
    }

    fn support(&self) -> Support {
        self.options.support.unwrap_or(Support::Auto)
    }

    /// The next exercise, and its level if the support is automatic.
    pub fn deal(&mut self, now: Moment) -> Option<(Exercise, Level)> {
        if self.options.count.is_some_and(|count| self.done >= count) {
            return None;
        }
        let exercise = match &mut self.dealer {
            Some(dealer) => Exercise::new(dealer.next()?, self.support()),
            None => self.fitted(now)?,
        };
        let level = self.auto_support(exercise.task.divisor()).level();
        Some((exercise, level))
    }

    fn auto_support(&mut self, divisor: Option<&Divisor>) -> &mut AutoSupport {
        let divisor = divisor.filter(|_| self.dealer.is_none());
        let opening =
            divisor.map(|divisor| adaptive::opening_level(self.mastery.of_divisor(divisor)));
        self.supports
            .entry(divisor.cloned())
            .or_insert(AutoSupport::starting_at(opening.unwrap_or(Level::Cells)))
    }

    fn fitted(&mut self, now: Moment) -> Option<Exercise> {
        match self.rescue.take() {
            Some(Rescue::Example(divisor)) if self.support() == Support::Auto => {
                let task = self.exercise(&divisor, Purpose::Easier)?.task;
                self.rescue = Some(Rescue::Easier(divisor));
                let note = Some("Those were hard. Watch this one, then try one like it.".into());
                Some(Exercise { note, ..Exercise::new(task, Support::Fixed(Level::Watch)) })
            }
            Some(Rescue::Example(divisor) | Rescue::Easier(divisor)) => {
                self.exercise(&divisor, Purpose::Easier)
            }
            None => self.most_needed(now),
        }
    }

    fn most_needed(&mut self, now: Moment) -> Option<Exercise> {
        let mut pool =
            adaptive::pool(self.options.divisors.as_ref(), &self.mastery, &mut self.dice);
        let mut due = self.mastery.due(now);
        due.retain(|divisor| {
            self.options.divisors.as_ref().is_none_or(|given| given.contains(divisor))
        });
        for divisors in [&mut pool, &mut due] {
            divisors.retain(|divisor| self.recipe(divisor, Purpose::Practice).is_ok());
        }
        if let Some(divisor) = due.first() {
            let review = self.exercise(divisor, Purpose::Review)?;
            let note = format!("Time to review {divisor}, to keep it fresh.");
            return Some(Exercise { note: Some(note.into()), ..review });
        }
        let divisor = adaptive::weak_one(&pool, &self.mastery, &mut self.dice)?;
        self.exercise(&divisor, Purpose::Practice)
    }

    fn recipe(&self, divisor: &Divisor, purpose: Purpose) -> Result<Random, Invalid> {
        let fitting = match purpose {
            Purpose::Easier => adaptive::easy_length(divisor),
            Purpose::Practice | Purpose::Review => {
                adaptive::length(divisor, self.mastery.of_divisor(divisor))
            }
        };
        let lengths = self.options.lengths.unwrap_or(Lengths::exactly(fitting));
        let q = self.options.q.clone().unwrap_or(if purpose == Purpose::Review {
            QRule::Ask
        } else {
            QRule::DEFAULT
        });
        Random::new(Tables::Plain, divisor.clone().into(), Some(lengths), q)
    }

    fn exercise(&mut self, divisor: &Divisor, purpose: Purpose) -> Option<Exercise> {
        let recipe = self.recipe(divisor, purpose).ok()?;
        Some(Exercise::new(recipe.draw(divisor, &mut self.dice).ok()?, self.support()))
    }

    pub fn conclude(&mut self, task: &dyn Task, tutor: &Tutor, now: Moment) {
        let is_our_example = tutor.score().is_none() && self.support() == Support::Auto;
        if is_our_example {
            return;
        }
        self.done += 1;
        let divisor = task.divisor();
        self.auto_support(divisor).observe(tutor);
        for observation in Observation::all_of(tutor) {
            self.mastery.observe(&observation, now);
        }
        self.bad_run = if AutoSupport::went_badly(tutor) { self.bad_run + 1 } else { 0 };
        if self.bad_run == BAD_TABLES_BEFORE_EXAMPLE {
            self.bad_run = 0;
            self.rescue = divisor.cloned().map(Rescue::Example);
        }
    }
}
