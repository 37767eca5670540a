//! Telling whether one hand-in is a later copy of another.

use std::{
    collections::{BTreeMap, HashSet},
    fmt::Write,
};

use super::HandIn;
use crate::{exercise::Spec, lesson::Work};

const USUAL_ENTRY_BYTES: usize = 18;

/// Each exercise's task and inputs as text, by its key. It is far smaller than the hand-in.
#[derive(Debug)]
pub struct Trace(BTreeMap<String, String>);

impl Trace {
    pub fn of(hand_in: &HandIn) -> Self {
        let trace = |Work { slot, record }: &Work| {
            let mut text =
                format!("{} {}\n", Spec::from(&record.task).identity(), record.level.name());
            text.reserve(record.entries.len() * USUAL_ENTRY_BYTES);
            for entry in &record.entries {
                // Writing to a string cannot fail.
                let _ = writeln!(text, "{entry}");
            }
            (slot.clone(), text)
        };
        Self(hand_in.work.iter().map(trace).collect())
    }

    /// Whether this holds all the work of `earlier`, and perhaps more. Work on exercises whose
    /// keys are no longer `current` is no reason for doubt: the lesson was edited in between.
    pub fn continues(&self, earlier: &Self, current: &HashSet<String>) -> bool {
        earlier.0.iter().all(|(slot, trace)| match self.0.get(slot) {
            Some(later) => later.starts_with(trace),
            None => !current.contains(slot),
        })
    }
}
