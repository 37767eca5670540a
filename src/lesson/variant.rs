//! One student's exercises. Hand-ins rely on the keys and seeds here, so they must not change.

use std::{
    cmp::Reverse,
    collections::{HashMap, HashSet},
};

use super::{Lesson, entry::Entry};
use crate::{
    exercise::{Dice, Exercise},
    text::name::Name,
    tutor::{Cues, Help},
};

/// One exercise of a variant.
#[derive(Debug, Clone)]
pub struct Slot {
    /// What work is filed under. It follows what the entry asks for, not its position or text.
    pub key: String,
    pub exercise: Exercise,
    /// Which `[[exercise]]` it comes from.
    pub entry: usize,
    pub streak: Option<usize>,
}

impl Entry {
    /// `count` and `streak` are left out, so that adding exercises keeps the earlier ones.
    fn identity(&self) -> String {
        format!("{} {}", self.source.recipe.identity(), self.support)
    }
}

fn slot_key(entry_key: &str, index: usize) -> String {
    format!("{entry_key}-{}", index + 1)
}

impl Lesson {
    /// Entries that ask for the same thing are numbered by size, so that their order is free.
    fn entry_keys(&self) -> Vec<String> {
        let mut by_size: Vec<_> = self.entries.iter().enumerate().collect();
        by_size.sort_by_key(|(_, entry)| (Reverse(entry.source.count), entry.streak));
        let (mut seen, mut keys) = (HashMap::new(), vec![String::new(); by_size.len()]);
        for (position, entry) in by_size {
            let identity = entry.identity() + self.format.suffix();
            let occurrence = seen.entry(identity.clone()).and_modify(|n| *n += 1).or_insert(1u32);
            keys[position] = Dice::new(&[&identity, &occurrence.to_string()]).fingerprint();
        }
        keys
    }

    /// The keys of all the exercises, which are the same for every student.
    pub fn slot_keys(&self) -> HashSet<String> {
        let keys_of = |(entry, key): (&Entry, String)| {
            (0..entry.source.count).map(move |index| slot_key(&key, index))
        };
        self.entries.iter().zip(self.entry_keys()).flat_map(keys_of).collect()
    }

    /// Attempts count from 1.
    pub fn variant(&self, student: &Name, attempt: u32) -> Vec<Slot> {
        let mut slots = Vec::new();
        for (position, (entry, entry_key)) in self.entries.iter().zip(self.entry_keys()).enumerate()
        {
            let dice = Dice::new(&[self.id.key(), student.key(), &attempt.to_string(), &entry_key]);
            let tasks = entry.source.recipe.deal(dice, entry.source.count, self.format.multiples());
            slots.extend(tasks.into_iter().enumerate().map(|(index, task)| Slot {
                key: slot_key(&entry_key, index),
                exercise: Exercise {
                    task,
                    support: entry.support,
                    cues: if self.help == Help::Quiz { Cues::Never } else { entry.cues },
                    note: entry.note.clone().filter(|_| index == 0),
                },
                entry: position,
                streak: entry.streak,
            }));
        }
        slots
    }
}
