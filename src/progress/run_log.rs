//! All that this run has done, kept to its end. A save may fail, and a sync client or a restore
//! may put another file in the database's place, so each part can be saved any number of times.

use rusqlite::{Connection, OptionalExtension, Result, params};

use super::{
    Journal, Moment, Store, StoreError,
    read::{STUDENT, all},
    write::{self, student_id},
};
use crate::{text::name::Name, tutor::Move};

#[derive(Debug)]
enum Logged {
    Work(Box<Journal>),
    Sprint {
        student: Name,
        setting: String,
        score: u32,
        at: Moment,
    },
    /// With its place in the order of choosing, once it has been given one.
    Choice {
        name: Name,
        turn: Option<i64>,
    },
}

#[derive(Debug, Default)]
pub(super) struct RunLog {
    parts: Vec<Logged>,
    /// How many of them are known to be in the file.
    settled: usize,
}

impl RunLog {
    pub fn is_empty(&self) -> bool {
        self.parts.is_empty()
    }

    pub fn is_behind(&self) -> bool {
        self.settled < self.parts.len()
    }

    pub fn doubt(&mut self) {
        self.settled = 0;
    }

    pub fn settle(&mut self) {
        self.settled = self.parts.len();
    }

    pub fn write_missing(&mut self, db: &Connection) -> Result<()> {
        self.parts[self.settled..].iter_mut().try_for_each(|part| match part {
            Logged::Work(journal) => write::save(db, journal),
            Logged::Sprint { student, setting, score, at } => {
                let sql = "INSERT INTO sprint (student, setting, score, at) SELECT ?1, ?2, ?3, ?4
                           EXCEPT SELECT student, setting, score, at FROM sprint WHERE at = ?4";
                db.execute(sql, params![student_id(db, student)?, *setting, *score, at.0]).map(drop)
            }
            Logged::Choice { name, turn } => {
                // A choice that is there already must not overtake another window's later one.
                let sql = "UPDATE student SET name = ?2, chosen = (SELECT coalesce(max(chosen), 0) + 1 FROM student)
                           WHERE id = ?1 AND (chosen >= ?3) IS NOT TRUE RETURNING chosen";
                let values = params![student_id(db, name)?, name.as_str(), *turn];
                *turn = db.query_row(sql, values, |row| row.get(0)).optional()?.or(*turn);
                Ok(())
            }
        })
    }
}

impl Store {
    /// Takes over work that is no longer in play. The next write makes sure of it.
    pub fn keep(&mut self, journal: &Journal) {
        if !journal.is_blank() {
            self.log.parts.push(Logged::Work(Box::new(journal.clone())));
        }
    }

    /// The kept work that the file may lack, latest first.
    pub fn unsaved(&self) -> impl Iterator<Item = &Journal> {
        self.log.parts[self.log.settled..].iter().rev().filter_map(|part| match part {
            Logged::Work(journal) => Some(&**journal),
            Logged::Sprint { .. } | Logged::Choice { .. } => None,
        })
    }

    /// Makes this the name that is used when none is given.
    pub fn choose_student(&mut self, name: &Name) -> Result<(), StoreError> {
        self.log.parts.push(Logged::Choice { name: name.clone(), turn: None });
        self.write(|_| Ok(()))
    }

    pub fn save_sprint(
        &mut self,
        student: &Name,
        setting: &str,
        score: u32,
        at: Moment,
    ) -> Result<(), StoreError> {
        let (student, setting) = (student.clone(), setting.into());
        self.log.parts.push(Logged::Sprint { student, setting, score, at });
        self.write(|_| Ok(()))
    }
}

/// How much of a journal the file holds.
pub(super) enum Held {
    Nothing,
    /// This row has the journal's first lines and no others, or else all of them.
    Lines {
        row: i64,
        count: usize,
    },
    /// Another copy has gone on from the same start in another way.
    Fork,
}

/// The row that a journal remembers is only a hint: in another file, it may be other work.
pub(super) fn held(db: &Connection, journal: &Journal) -> Result<Held> {
    let Some(hint) = journal.row.get() else { return Ok(Held::Nothing) };
    let slot = journal.activity.place().map(|place| &place.slot);
    let mut held = Held::Nothing;
    for rows in ["id = ?5", "id != ?5"] {
        let sql = format!(
            "SELECT id, task FROM work WHERE {rows} AND started_at = ?2
             AND student = {STUDENT} AND activity = ?3 AND slot IS ?4"
        );
        let (student, activity) = (journal.student.key(), journal.activity.as_ref());
        let values = params![student, journal.started_at.0, activity, slot, hint];
        for (row, task) in all(db, &sql, values, |row| Ok((row.get(0)?, row.get::<_, String>(1)?)))?
        {
            let stored = serde_json::from_str::<crate::exercise::Spec>(&task).ok();
            let stored = stored.and_then(|spec| spec.to_task().ok());
            if stored.is_some_and(|task| task.spec() == journal.task.spec()) {
                match lines_in_common(db, row, journal)? {
                    Some(count) => return Ok(Held::Lines { row, count }),
                    None => held = Held::Fork,
                }
            }
        }
    }
    Ok(held)
}

/// The last line that both have stands for those before it, as it has its time to the millisecond.
fn lines_in_common(db: &Connection, row: i64, journal: &Journal) -> Result<Option<usize>> {
    let sql = "SELECT position, typed, at FROM input WHERE work = ? AND position < ?
               ORDER BY position DESC LIMIT 1";
    let last = all(db, sql, [row, journal.lines.len() as i64], |row| {
        Ok((row.get::<_, u32>(0)? as usize, row.get::<_, String>(1)?, Moment(row.get(2)?)))
    })?;
    Ok(last.first().and_then(|(position, typed, at)| {
        let line = &journal.lines[*position];
        let is_same = Move::read(typed) == Move::read(line.recorded.made.as_str());
        (is_same && line.at == *at).then_some(position + 1)
    }))
}
