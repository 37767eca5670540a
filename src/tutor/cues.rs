//! Whether a question spells out its arithmetic, or says only where the learner is.

use std::collections::BTreeMap;

use strum::{Display, EnumString, VariantNames};

use super::Marks;

const RIGHT_RUNNING_TO_FADE: u8 = 2;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Cues {
    Always,
    /// Each sort of step is cued until it has been right first time twice running.
    Fade,
    Never,
}

/// What a question's own words give away.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Cue {
    Nothing,
    /// The sum is the whole task, so it cannot be left out.
    Task,
    /// The working of this sort of step, which a bare question leaves out.
    Step(&'static str),
}

/// How many times running each sort of step has been right first time, in a lesson or a run.
#[derive(Debug, Clone, Default)]
pub struct Fluency(BTreeMap<&'static str, u8>);

impl Fluency {
    pub fn observe(&mut self, marks: &Marks) {
        marks.iter().for_each(|(_, mark)| self.count(mark.cue, mark));
    }

    pub(super) fn count(&mut self, cue: Cue, mark: &super::Mark) {
        if let Cue::Step(step) = cue {
            let run = self.0.entry(step).or_insert(0);
            *run = if mark.is_right_first_time() { run.saturating_add(1) } else { 0 };
        }
    }

    pub(super) fn has(&self, step: &str) -> bool {
        self.0.get(step).is_some_and(|&run| run >= RIGHT_RUNNING_TO_FADE)
    }
}
