//! Counting mistakes of every kind.

use std::{cmp::Reverse, collections::HashMap};

use serde::{Serialize, Serializer};

use super::KINDS;
use crate::tutor::Mistake;

/// How often each was made. In JSON it is an object from names to counts.
#[derive(Debug, Clone, Default)]
pub struct Tally(HashMap<&'static str, usize>);

impl Tally {
    /// Every mistake that can be named, once each, in the order of the kinds.
    pub fn known() -> Vec<Mistake> {
        let all = KINDS.iter().flat_map(|kind| kind.mistakes).copied();
        all.collect::<indexmap::IndexSet<_>>().into_iter().collect()
    }

    pub fn add(&mut self, mistake: Mistake, count: usize) {
        *self.0.entry(mistake.name).or_default() += count;
    }

    pub fn commonest_first(&self) -> Vec<(Mistake, usize)> {
        let counted = |mistake: Mistake| Some((mistake, *self.0.get(mistake.name)?));
        let mut counts: Vec<_> = Self::known().into_iter().filter_map(counted).collect();
        counts.sort_by_key(|&(_, count)| Reverse(count));
        counts
    }
}

impl Serialize for Tally {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let counts = self.commonest_first().into_iter();
        serializer.collect_map(counts.map(|(mistake, count)| (mistake.name, count)))
    }
}
