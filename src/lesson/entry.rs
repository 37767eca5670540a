//! One `[[exercise]]`: the keys that every kind takes. The rest are its kind's to read.

use std::sync::{Arc, LazyLock};

use indexmap::IndexSet;

use crate::{
    exercise::{
        KINDS, Kind, Support,
        entry::{self, Source},
    },
    text::fields::{Fields, Reported},
};

const COMMON_KEYS: [&str; 3] = ["kind", "support", "note"];

/// The keys of every kind.
pub static KEYS: LazyLock<Vec<&str>> = LazyLock::new(|| {
    let all = COMMON_KEYS.iter().chain(KINDS.iter().flat_map(|kind| kind.lesson_keys));
    all.copied().collect::<IndexSet<_>>().into_iter().collect()
});

#[derive(Debug, Clone)]
pub struct Entry {
    pub source: Source,
    pub support: Support,
    pub streak: Option<usize>,
    pub note: Option<Arc<str>>,
}

/// Each value is read before any is unwrapped, so that one run reports them all.
pub fn read(fields: &mut Fields, default_support: Support) -> Result<Entry, Reported> {
    let kind = fields.scalar("kind", Kind::named);
    let support = fields.scalar("support", str::parse::<Support>);
    let (note, streak) = (fields.prose("note"), entry::count(fields, "streak"));
    let kind = kind?.unwrap_or(&KINDS[0]);
    for key in KEYS[COMMON_KEYS.len()..].iter().filter(|key| !kind.lesson_keys.contains(key)) {
        fields.refuse(key, &format!("has no meaning when `kind` is \"{}\": remove it", kind.name));
    }
    Ok(Entry {
        source: (kind.read)(fields)?,
        support: kind.support.or(support?).unwrap_or(default_support),
        streak: streak?,
        note: note?.map(Into::into),
    })
}
