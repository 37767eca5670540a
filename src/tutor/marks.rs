//! How each question went: the source of scores, and of evidence about skills.

use std::collections::BTreeMap;

use divtutor::engine::Divisor;
use num_traits::{Signed, ToPrimitive};

use super::{
    Mistake, Step,
    question::{Form, Question},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Skill {
    FindingQ,
    Adding,
    Reducing,
    Multiplying,
    Signs,
}

impl Skill {
    pub const ALL: [Self; 5] =
        [Self::FindingQ, Self::Adding, Self::Reducing, Self::Multiplying, Self::Signs];

    /// Stored in the database, so it must not change.
    pub fn name(self) -> &'static str {
        match self {
            Self::FindingQ => "finding q",
            Self::Adding => "adding",
            Self::Reducing => "reducing",
            Self::Multiplying => "multiplying",
            Self::Signs => "signs",
        }
    }
}

/// What the first tries in one exercise show.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Evidence {
    pub all_right: bool,
    /// The chance of getting those questions all right by guessing.
    pub luck: f64,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct WrongTry {
    pub typed: String,
    pub mistake: Option<Mistake>,
}

#[derive(Debug, Clone)]
pub struct Mark {
    pub wrong_tries: Vec<WrongTry>,
    pub hints: usize,
    skills: &'static [Skill],
    has_signs: bool,
    luck: f64,
}

impl Mark {
    fn new(form: &Form) -> Self {
        use Skill::{Adding, FindingQ, Multiplying, Reducing};
        /// A guess at a sum, a product or a digit has about ten likely values to choose from.
        const ONE_IN_TEN: f64 = 0.1;
        let one_in = |divisor: &Divisor| divisor.value().to_f64().map_or(0.0, f64::recip);
        let (skills, has_signs, luck): (&[Skill], _, _) = match form {
            Form::Page | Form::Verdict { .. } => (&[], false, 1.0),
            Form::Add { digit, carry, .. } => {
                (&[Adding], digit.is_negative() || carry.is_negative(), ONE_IN_TEN)
            }
            Form::Reduce { value, divisor } => {
                let is_copying = divisor.reduce(value) == *value;
                (&[Reducing], value.is_negative(), if is_copying { 1.0 } else { one_in(divisor) })
            }
            Form::Multiply { value, by } => {
                (&[Multiplying], value.is_negative() || by.q().is_negative(), ONE_IN_TEN)
            }
            Form::Leap { by, .. } => {
                (&[Adding, Reducing, Multiplying], by.q().is_negative(), one_in(by.divisor()))
            }
            Form::Multiple(likely) | Form::Q { likely, .. } => {
                (&[FindingQ], false, one_in(likely.divisor()))
            }
            Form::Chain(chain) => {
                (&[Reducing, Multiplying], chain.factor.is_negative(), one_in(&chain.divisor))
            }
            Form::Digit { divisor, .. } => (&[], false, one_in(divisor).max(ONE_IN_TEN)),
        };
        Self { wrong_tries: Vec::new(), hints: 0, skills, has_signs, luck }
    }

    pub(super) fn add_wrong_try(&mut self, typed: &str, mistake: Option<Mistake>) {
        self.wrong_tries.push(WrongTry { typed: typed.into(), mistake });
    }

    pub fn is_right_first_time(&self) -> bool {
        self.wrong_tries.is_empty() && self.hints == 0
    }

    /// A miss with a named cause says nothing about the question's other skills.
    fn bears_on(&self, skill: Skill) -> bool {
        let uses =
            |skill| self.skills.contains(&skill) || (skill == Skill::Signs && self.has_signs);
        let cause = self.wrong_tries.first().and_then(|first| first.mistake).map(Mistake::skill);
        match cause.filter(|&cause| uses(cause)) {
            Some(cause) => cause == skill,
            None => uses(skill),
        }
    }
}

#[derive(Debug, Clone, Default)]
pub struct Marks(BTreeMap<Step, Mark>);

impl Marks {
    pub(super) fn entry(&mut self, question: &Question) -> &mut Mark {
        self.0.entry(question.step).or_insert_with(|| Mark::new(&question.form))
    }

    pub fn get(&self, step: Step) -> Option<&Mark> {
        self.0.get(&step)
    }

    pub fn iter(&self) -> impl Iterator<Item = (Step, &Mark)> {
        self.0.iter().map(|(step, mark)| (*step, mark))
    }

    pub fn mistakes(&self) -> impl Iterator<Item = Mistake> {
        self.0.values().flat_map(|mark| &mark.wrong_tries).filter_map(|wrong| wrong.mistake)
    }

    /// The yes or no earns its share only if the `deciding` step did.
    pub(super) fn share_earned(&self, deciding: Step) -> f64 {
        let is_right = |step| self.get(step).is_some_and(Mark::is_right_first_time);
        let earns = |&(step, mark): &(Step, &Mark)| {
            mark.is_right_first_time() && (step != Step::Verdict || is_right(deciding))
        };
        self.iter().filter(earns).count() as f64 / self.0.len().max(1) as f64
    }

    pub fn evidence_on(&self, skill: Skill) -> Option<Evidence> {
        evidence(self.0.values().filter(|mark| mark.bears_on(skill)))
    }

    /// From every question but the yes or no, which is too easy to guess.
    pub fn evidence(&self) -> Option<Evidence> {
        evidence(self.iter().filter(|(step, _)| *step != Step::Verdict).map(|(_, mark)| mark))
    }
}

fn evidence<'a>(marks: impl Iterator<Item = &'a Mark>) -> Option<Evidence> {
    marks
        .map(|mark| Evidence { all_right: mark.is_right_first_time(), luck: mark.luck })
        .reduce(|a, b| Evidence { all_right: a.all_right && b.all_right, luck: a.luck * b.luck })
}
