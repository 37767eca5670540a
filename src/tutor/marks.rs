//! How each question went: the source of scores, and of evidence about skills.

use std::collections::BTreeSet;

use divtutor::engine::Divisor;
use indexmap::IndexMap;
use num_traits::ToPrimitive;
use strum::{Display, EnumString, VariantArray};

use super::{Cell, Cue, Key, Mistake, Question};

/// The names are stored in the database, so they must not change.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Display, EnumString, VariantArray,
)]
#[strum(serialize_all = "lowercase")]
pub enum Skill {
    #[strum(serialize = "finding q")]
    FindingQ,
    Adding,
    Reducing,
    Multiplying,
    Signs,
}

/// What a right first try at one question shows.
#[derive(Debug, Clone)]
pub struct Proof {
    pub skills: &'static [Skill],
    pub has_signs: bool,
    /// The chance of guessing the answer.
    pub luck: f64,
    /// The divisor whose test the question is part of.
    pub divisor: Option<Divisor>,
    /// Whether it is a whole table in the head.
    pub is_in_head: bool,
}

impl Proof {
    pub const NOTHING: Self =
        Self { skills: &[], has_signs: false, luck: 1.0, divisor: None, is_in_head: false };

    /// For a question whose answer is one of the divisor's residues.
    pub fn of_residue(skills: &'static [Skill], divisor: &Divisor) -> Self {
        let luck = divisor.value().to_f64().map_or(0.0, f64::recip);
        Self { skills, luck, divisor: Some(divisor.clone()), ..Self::NOTHING }
    }

    fn uses(&self, skill: Skill) -> bool {
        self.skills.contains(&skill) || (skill == Skill::Signs && self.has_signs)
    }
}

/// What the first tries in one exercise show.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Evidence {
    pub all_right: bool,
    /// The chance of getting those questions all right by guessing.
    pub luck: f64,
    pub has_table_in_head: bool,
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
    pub cell: Option<Cell>,
    pub was_cued: bool,
    pub(super) cue: Cue,
    /// Cells that the learner opened stood in for it.
    pub(super) is_replaced: bool,
    /// False for such a cell, where it earns nothing.
    pub(super) counts: bool,
    rests_on: Option<Key>,
    proof: Proof,
}

impl Mark {
    pub(super) fn new(question: &dyn Question, part: Option<usize>) -> Self {
        Self {
            wrong_tries: Vec::new(),
            hints: 0,
            cell: question.cell(),
            was_cued: false,
            cue: question.cue(),
            is_replaced: false,
            counts: true,
            rests_on: question.rests_on().map(|key| key.within(part)),
            proof: question.proof(),
        }
    }

    pub(super) fn was_missed(&self) -> bool {
        !self.wrong_tries.is_empty()
    }

    fn is_earned(&self) -> bool {
        self.is_right_first_time() && !self.is_replaced
    }

    /// A right answer to a cue shows nothing, as it needs no idea of the method.
    fn evidence(&self) -> Evidence {
        let is_unaided = !self.was_cued && !self.is_replaced;
        Evidence {
            all_right: self.is_right_first_time(),
            luck: if is_unaided { self.proof.luck } else { 1.0 },
            has_table_in_head: is_unaided && self.proof.is_in_head,
        }
    }

    /// Returns how many there have been.
    pub(super) fn add_wrong_try(&mut self, typed: &str, mistake: Option<Mistake>) -> usize {
        self.wrong_tries.push(WrongTry { typed: typed.into(), mistake });
        self.wrong_tries.len()
    }

    pub fn is_right_first_time(&self) -> bool {
        self.wrong_tries.is_empty() && self.hints == 0
    }

    /// A miss with a named cause says nothing about the question's other skills.
    fn bears_on(&self, skill: Skill) -> bool {
        let cause = self.wrong_tries.first().and_then(|first| first.mistake);
        match cause.map(|mistake| mistake.skill).filter(|&cause| self.proof.uses(cause)) {
            Some(cause) => cause == skill,
            None => self.proof.uses(skill),
        }
    }
}

/// In the order in which the questions were first tried.
#[derive(Debug, Clone, Default)]
pub struct Marks(IndexMap<Key, Mark>);

impl Marks {
    /// The mark under `key`, which is `fresh` if there is none yet.
    pub(super) fn entry(&mut self, (key, fresh): (Key, Mark)) -> &mut Mark {
        self.0.entry(key).or_insert(fresh)
    }

    pub(super) fn reserve(&mut self, questions: usize) {
        self.0.reserve(questions);
    }

    pub(super) fn get(&self, key: &Key) -> Option<&Mark> {
        self.0.get(key)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&Key, &Mark)> {
        self.0.iter()
    }

    /// How many questions took a second try or a hint.
    pub fn slips(&self) -> usize {
        self.0.values().filter(|mark| !mark.is_right_first_time()).count()
    }

    /// Whether a whole table in the head was answered wrongly.
    pub fn has_miss_in_head(&self) -> bool {
        self.0.values().any(|mark| mark.proof.is_in_head && mark.was_missed())
    }

    pub fn mistakes(&self) -> impl Iterator<Item = Mistake> {
        self.0.values().flat_map(|mark| &mark.wrong_tries).filter_map(|wrong| wrong.mistake)
    }

    pub(super) fn share_earned(&self, out_of: impl FnOnce() -> Option<usize>) -> f64 {
        let is_earned = |key: &Key| self.get(key).is_some_and(Mark::is_earned);
        let earns = |mark: &&Mark| mark.is_earned() && mark.rests_on.as_ref().is_none_or(is_earned);
        let counted = || self.0.values().filter(|mark| mark.counts);
        let lost = counted().filter(|mark| !earns(mark)).count();
        let out_of = (lost > 0).then(out_of).flatten().unwrap_or_else(|| counted().count());
        out_of.saturating_sub(lost) as f64 / out_of.max(1) as f64
    }

    /// The divisors by which the learner worked a table.
    pub fn tabled_divisors(&self) -> BTreeSet<&Divisor> {
        let cells = self.0.values().filter(|mark| mark.cell.is_some());
        cells.filter_map(|mark| mark.proof.divisor.as_ref()).collect()
    }

    pub fn evidence_on(&self, skill: Skill) -> Option<Evidence> {
        self.evidence(|mark| mark.bears_on(skill))
    }

    pub fn evidence_by(&self, divisor: &Divisor) -> Option<Evidence> {
        self.evidence(|mark| mark.proof.divisor.as_ref() == Some(divisor))
    }

    fn evidence(&self, counts: impl Fn(&Mark) -> bool) -> Option<Evidence> {
        self.0.values().filter(|mark| counts(mark)).map(Mark::evidence).reduce(|a, b| Evidence {
            all_right: a.all_right && b.all_right,
            luck: a.luck * b.luck,
            has_table_in_head: a.has_table_in_head || b.has_table_in_head,
        })
    }
}
