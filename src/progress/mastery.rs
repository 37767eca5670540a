//! Bayesian knowledge tracing, with a guard against luck, and the review schedule.

use std::{collections::BTreeMap, fmt};

use divtutor::engine::Divisor;
use num_traits::One;
use strum::VariantArray;

use super::Moment;
use crate::{
    exercise::values,
    tutor::{Evidence, Skill, Tutor},
};

const PRIOR: f64 = 0.15;
const LEARN: f64 = 0.1;
/// High, because one slip anywhere in a table spoils the whole observation.
const SLIP: f64 = 0.2;
const LEAST_GUESS: f64 = 0.2;
/// Keeps the estimate near enough to the ground that a few failures bring it down.
const MOST_KNOWN: f64 = 0.99;
const MASTERED_FROM: f64 = 0.95;
const FORGOTTEN_BELOW: f64 = 0.8;
/// Mastery also needs a run of right answers that a guesser would match less often than this.
const MOST_LUCK: f64 = 1e-7;
/// Mastery of a divisor needs this many tables in the head, with no miss since the first.
const TABLES_IN_HEAD: u32 = 2;
const REVIEW_DAYS: [i64; 7] = [1, 3, 7, 14, 30, 60, 120];

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Subject {
    Skill(Skill),
    Divisor(Divisor),
}

impl Subject {
    pub(super) fn named(name: &str) -> Option<Self> {
        name.parse().map(Self::Skill).ok().or_else(|| values::divisor(name).ok().map(Self::Divisor))
    }
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Skill(skill) => skill.fmt(f),
            Self::Divisor(divisor) => divisor.fmt(f),
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Observation {
    pub subject: Subject,
    pub evidence: Evidence,
}

impl Observation {
    /// At most one for each skill, and one for each divisor by which a table was worked.
    pub fn all_of(tutor: &Tutor) -> Vec<Self> {
        let of_skill = |skill| {
            Some(Self {
                subject: Subject::Skill(skill),
                evidence: tutor.marks().evidence_on(skill)?,
            })
        };
        let of_divisor = |divisor: &Divisor| {
            let evidence = tutor.marks().evidence_by(divisor)?;
            Some(Self { subject: Subject::Divisor(divisor.clone()), evidence })
        };
        let divisors = tutor.marks().tabled_divisors().into_iter().filter_map(of_divisor);
        Skill::VARIANTS.iter().copied().filter_map(of_skill).chain(divisors).collect()
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Estimate {
    /// The chance that the subject is known.
    pub known: f64,
    pub exercises: u32,
    /// The chance of guessing everything since the last miss.
    pub(super) luck: f64,
    /// Tables done in the head since the last miss.
    pub(super) in_head: u32,
    /// Present while the subject is mastered.
    pub(super) review: Option<Review>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Review {
    pub passed: u32,
    pub at: Moment,
}

impl Estimate {
    pub const UNTRIED: Self =
        Self { known: PRIOR, exercises: 0, luck: 1.0, in_head: 0, review: None };

    pub fn is_mastered(&self) -> bool {
        self.review.is_some()
    }

    /// A review dated over a day ahead means that the clock was wrong, and is due at once.
    pub fn is_due(&self, now: Moment) -> bool {
        self.review.is_some_and(|review| {
            let days = REVIEW_DAYS[(review.passed as usize).min(REVIEW_DAYS.len() - 1)];
            !(-Moment::DAY..days * Moment::DAY).contains(&now.millis_since(review.at))
        })
    }

    pub(super) fn observe(&mut self, observation: &Observation, now: Moment) {
        let Evidence { all_right, luck, has_table_in_head } = observation.evidence;
        self.exercises = self.exercises.saturating_add(1);
        if all_right && luck >= 1.0 {
            return;
        }
        let guess = luck.clamp(LEAST_GUESS, 0.5);
        let (if_known, if_not) = if all_right { (1.0 - SLIP, guess) } else { (SLIP, 1.0 - guess) };
        let known = self.known * if_known / (self.known * if_known + (1.0 - self.known) * if_not);
        self.known = (known + (1.0 - known) * LEARN).min(MOST_KNOWN);
        self.luck = if all_right { self.luck * luck } else { 1.0 };
        self.in_head =
            if all_right { self.in_head.saturating_add(has_table_in_head.into()) } else { 0 };
        let is_shown = match observation.subject {
            Subject::Divisor(_) => self.in_head >= TABLES_IN_HEAD,
            Subject::Skill(_) => true,
        };
        let passed = match self.review {
            None if self.known >= MASTERED_FROM && self.luck < MOST_LUCK && is_shown => Some(0),
            None => None,
            Some(_) if self.known < FORGOTTEN_BELOW => None,
            Some(review) if self.is_due(now) => {
                Some(if all_right { review.passed.saturating_add(1) } else { 0 })
            }
            Some(_) => return,
        };
        self.review = passed.map(|passed| Review { passed, at: now });
    }
}

#[derive(Debug, Clone, Default)]
pub struct Mastery(pub(super) BTreeMap<Subject, Estimate>);

impl Mastery {
    pub fn of(&self, subject: &Subject) -> Estimate {
        self.0.get(subject).copied().unwrap_or(Estimate::UNTRIED)
    }

    pub fn of_divisor(&self, divisor: &Divisor) -> Estimate {
        self.of(&Subject::Divisor(divisor.split().rest().clone()))
    }

    pub fn observe(&mut self, observation: &Observation, now: Moment) {
        self.0
            .entry(observation.subject.clone())
            .or_insert(Estimate::UNTRIED)
            .observe(observation, now);
    }

    /// The divisors that have been tried, smallest first.
    pub fn divisors(&self) -> impl Iterator<Item = (&Divisor, &Estimate)> {
        self.0.iter().filter_map(|(subject, estimate)| match subject {
            Subject::Divisor(divisor) => Some((divisor, estimate)),
            Subject::Skill(_) => None,
        })
    }

    pub fn due(&self, now: Moment) -> Vec<Divisor> {
        let due = self.0.iter().filter(|(_, estimate)| estimate.is_due(now));
        due.filter_map(|(subject, _)| subject.to_review().cloned()).collect()
    }
}

impl Subject {
    /// Only divisors are reviewed. By 1 every answer is 0, so no review could ever be passed.
    pub(super) fn to_review(&self) -> Option<&Divisor> {
        match self {
            Self::Divisor(divisor) => (!divisor.value().is_one()).then_some(divisor),
            Self::Skill(_) => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stored_review_of_1_is_never_due() {
        let review = Some(Review { passed: 0, at: Moment(0) });
        let [one, seven] = [1u8, 7].map(|divisor| Divisor::new(divisor).unwrap());
        let mastered = |by| (Subject::Divisor(by), Estimate { review, ..Estimate::UNTRIED });
        let mastery = Mastery([one, seven.clone()].map(mastered).into());
        assert_eq!(mastery.due(Moment(9 * Moment::DAY)), [seven]);
    }
}
