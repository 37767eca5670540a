//! One student's exercises. Hand-ins rely on the keys and seeds here, so they must not change.

use std::collections::HashMap;

use super::{Entry, Lesson, Source};
use crate::{
    exercise::{Dealer, Dice, Exercise, Spec},
    text::name::Name,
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
        let asked = match &self.source {
            Source::Fixed(task) => Spec::from(&**task).identity(),
            Source::Random { recipe, .. } => recipe.identity(),
        };
        format!("{asked} {}", self.support)
    }
}

impl Lesson {
    /// Attempts count from 1.
    pub fn variant(&self, student: &Name, attempt: u32) -> Vec<Slot> {
        let mut seen = HashMap::new();
        let mut slots = Vec::new();
        for (position, entry) in self.entries.iter().enumerate() {
            let identity = entry.identity();
            let occurrence = seen.entry(identity.clone()).and_modify(|n| *n += 1).or_insert(1u32);
            let entry_key = Dice::new(&[&identity, &occurrence.to_string()]).fingerprint();
            let tasks = match &entry.source {
                Source::Fixed(task) => vec![(**task).clone()],
                Source::Random { recipe, count } => {
                    let dice = Dice::new(&[
                        self.id.key(),
                        student.key(),
                        &attempt.to_string(),
                        &entry_key,
                    ]);
                    Dealer::new(recipe.clone(), dice).take(*count).collect()
                }
            };
            slots.extend(tasks.into_iter().enumerate().map(|(index, task)| Slot {
                key: format!("{entry_key}-{}", index + 1),
                exercise: Exercise {
                    task,
                    support: entry.support,
                    hints: self.hints,
                    note: entry.note.clone().filter(|_| index == 0),
                },
                entry: position,
                streak: entry.streak,
            }));
        }
        slots
    }
}
