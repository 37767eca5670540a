//! Telling whether one hand-in is a later copy of another.

use std::collections::{BTreeMap, HashSet};

use super::HandIn;
use crate::{lesson::SlotRecord, tutor::RecordedMove};

/// Each exercise's task and inputs as text, by its key. It is far smaller than the hand-in.
#[derive(Debug)]
pub struct Transcript(BTreeMap<String, String>);

impl Transcript {
    pub fn of(hand_in: &HandIn) -> Self {
        let transcript = |SlotRecord { slot, record }: &SlotRecord| {
            let mut text = format!("{} {}\n", record.task.spec().identity(), record.level);
            for RecordedMove { key, made } in &record.moves {
                text.extend([key.as_str(), ": ", made.as_str(), "\n"]);
            }
            (slot.clone(), text)
        };
        // A page earns nothing, and its key shifts when another is put before it.
        let filed = hand_in.work.iter().map(|work| &work.filed);
        Self(filed.filter(|filed| filed.record.task.asks_anything()).map(transcript).collect())
    }

    /// Whether this holds all the work of `earlier`, and perhaps more. Work on exercises whose
    /// keys are no longer `current` is no reason for doubt: the lesson was edited in between.
    pub fn continues(&self, earlier: &Self, current: &HashSet<String>) -> bool {
        earlier.0.iter().all(|(slot, transcript)| match self.0.get(slot) {
            Some(later) => later.starts_with(transcript),
            None => !current.contains(slot),
        })
    }
}
