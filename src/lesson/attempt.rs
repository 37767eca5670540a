//! One student's go at a lesson. Resuming and grading both rebuild it from recorded work.

use std::collections::HashMap;

use super::{Format, Lesson, Slot};
use crate::{
    exercise::{Record, Support},
    text::name::Name,
    tutor::{AutoSupport, Fluency, Level, Rules, Tutor},
};

/// A record, and the key of the exercise that it belongs to.
#[derive(Debug, Clone, PartialEq)]
pub struct SlotRecord {
    pub slot: String,
    pub record: Record,
}

/// Why work does not count in full.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mismatch {
    /// The lesson no longer has this exercise.
    Changed,
    OtherNumbers,
    /// Its inputs stop answering the tutor's questions partway.
    Broken,
    Repeated,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    ToDo,
    Done,
    /// A streak ended its entry early.
    Skipped,
}

#[derive(Debug, Clone)]
pub struct Attempt {
    pub number: u32,
    format: Format,
    rules: Rules,
    slots: Vec<Slot>,
    positions: HashMap<String, usize>,
    tutors: Vec<Option<Tutor>>,
}

impl Attempt {
    pub fn new(lesson: &Lesson, student: &Name, number: u32) -> Self {
        let slots = lesson.variant(student, number);
        let positions = slots.iter().enumerate().map(|(at, slot)| (slot.key.clone(), at)).collect();
        let rules =
            Rules { help: lesson.help, opening: lesson.format.opening(), less_support: false };
        Self {
            number,
            format: lesson.format,
            rules,
            tutors: vec![None; slots.len()],
            slots,
            positions,
        }
    }

    pub fn slots(&self) -> &[Slot] {
        &self.slots
    }

    pub fn tutor(&self, position: usize) -> Option<&Tutor> {
        self.tutors[position].as_ref()
    }

    /// Replays work into its exercise, and returns that exercise's position.
    pub fn restore(&mut self, work: &SlotRecord) -> Result<usize, Mismatch> {
        let (keyed, record) = (self.positions.get(&work.slot).copied(), &work.record);
        let spec = record.task.spec();
        let fits = |&position: &usize| self.slots[position].exercise.task.spec() == spec;
        let position = match (record.task.asks_anything(), &spec.details) {
            (true, _) => {
                Some(keyed.ok_or(Mismatch::Changed)?).filter(fits).ok_or(Mismatch::OtherNumbers)?
            }
            // Pages are keyed by their order, so one is known by its text, if its record has that.
            (false, Some(_)) => {
                let mut unread = keyed
                    .into_iter()
                    .chain(0..self.slots.len())
                    .filter(|&at| self.tutors[at].is_none());
                unread.find(fits).ok_or(Mismatch::Changed)?
            }
            (false, None) => keyed
                .filter(|&at| !self.slots[at].exercise.task.asks_anything())
                .ok_or(Mismatch::Changed)?,
        };
        let exercise = &self.slots[position].exercise;
        if !exercise.support.allows(record.level) {
            return Err(Mismatch::Changed);
        }
        if self.tutors[position].is_some() {
            return Err(Mismatch::Repeated);
        }
        let tutor = record
            .replay(Tutor::new(exercise.task.script(), record.level, self.rules))
            .ok_or(Mismatch::Broken)?;
        self.keep(position, tutor);
        Ok(position)
    }

    pub fn keep(&mut self, position: usize, tutor: Tutor) {
        self.tutors[position] = Some(tutor);
    }

    /// The tutor for an exercise: where it was left, or new at the level that is due.
    pub fn tutor_for(&self, position: usize) -> Tutor {
        let (mut automatic, mut fluency) =
            (AutoSupport::starting_at(Level::Cells), Fluency::default());
        for (slot, tutor) in self.slots.iter().zip(&self.tutors).take(position) {
            let Some(tutor) = tutor else { continue };
            fluency.observe(tutor.marks());
            if slot.exercise.support == Support::Auto {
                automatic.observe(tutor);
            }
        }
        let (exercise, begun) = (&self.slots[position].exercise, self.tutor(position));
        let level = begun.map_or(exercise.support.level_or(automatic.level()), Tutor::first_level);
        let tutor =
            Tutor::new(exercise.task.script(), level, self.rules).cued(exercise.cues, fluency);
        // It was restored with no regard to cues, which follow from the exercises before it.
        match begun {
            Some(begun) => tutor.replay(begun.moves(), begun.judging()),
            None => tutor,
        }
    }

    pub fn standings(&self) -> Vec<Standing> {
        let (mut entry, mut clean_run) = (0, 0);
        let standing = |(slot, tutor): (&Slot, &Option<Tutor>)| {
            if slot.entry != entry {
                (entry, clean_run) = (slot.entry, 0);
            }
            if slot.streak.is_some_and(|streak| clean_run >= streak) {
                return Standing::Skipped;
            }
            clean_run = if tutor.as_ref().is_some_and(Tutor::is_clean) { clean_run + 1 } else { 0 };
            if tutor.as_ref().is_some_and(Tutor::is_finished) {
                Standing::Done
            } else {
                Standing::ToDo
            }
        };
        self.slots.iter().zip(&self.tutors).map(standing).collect()
    }

    pub fn count(&self, wanted: Standing) -> usize {
        self.standings().into_iter().filter(|&standing| standing == wanted).count()
    }

    pub fn next(&self) -> Option<usize> {
        self.standings().iter().position(|&standing| standing == Standing::ToDo)
    }

    /// The positions of the exercises that count towards the score.
    pub fn scored(&self) -> Vec<usize> {
        let standings = self.standings();
        let counts = |&at: &usize| {
            standings[at] != Standing::Skipped && self.slots[at].exercise.asks_anything()
        };
        (0..self.slots.len()).filter(counts).collect()
    }

    /// How many of the exercises that count are finished.
    pub fn done(&self) -> usize {
        self.scored()
            .into_iter()
            .filter(|&at| self.tutor(at).is_some_and(Tutor::is_finished))
            .count()
    }

    /// Out of 100, or `None` if no exercise counts.
    pub fn score(&self) -> Option<f64> {
        let scored = self.scored();
        let earned =
            scored.iter().filter_map(|&at| self.tutor(at)?.score()).fold(0.0, |a, b| a + b);
        let credited =
            if self.format.credits_skipped() { self.count(Standing::Skipped) } else { 0 };
        let out_of = (scored.len() + credited) as f64;
        (!scored.is_empty()).then(|| (earned + credited as f64) * 100.0 / out_of)
    }

    pub fn records(&self) -> Vec<SlotRecord> {
        let record = |(slot, tutor): (&Slot, &Option<Tutor>)| {
            let tutor = tutor.as_ref().filter(|tutor| !tutor.moves().is_empty())?;
            Some(SlotRecord {
                slot: slot.key.clone(),
                record: Record::of(&slot.exercise.task, tutor),
            })
        };
        self.slots.iter().zip(&self.tutors).filter_map(record).collect()
    }
}
