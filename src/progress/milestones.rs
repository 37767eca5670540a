//! What a student has reached, beyond their work. The first time counts, and nothing replaces it.

use std::collections::HashSet;

use jiff::civil::Date;
use rusqlite::{Connection, Result, params};
use serde::{Deserialize, Serialize};

use super::{
    Moment, Store, StoreError,
    read::{STUDENT, all},
    write::student_id,
};
use crate::text::name::Name;

const DATE: &str = "date";
const TESTED_OUT: &str = "tested-out";
const NO_NAME: &str = "no-name";

#[derive(Debug, Clone)]
pub enum Milestone {
    /// That date's number was factored.
    Date(Date, DateResult),
    /// The id of a lesson of the course.
    TestedOut(String),
    /// A name was asked for, and none was given.
    NoName,
}

/// Stored as JSON.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct DateResult {
    /// Questions that were not right first time, or took a hint.
    pub slips: usize,
    /// The run of days, if the number was done on its own date.
    pub run: Option<usize>,
}

impl Milestone {
    pub(super) fn save(&self, db: &Connection, student: &Name, at: Moment) -> Result<()> {
        let (kind, subject, detail) = match self {
            Self::Date(date, result) => (DATE, date.to_string(), Some(json(result)?)),
            Self::TestedOut(id) => (TESTED_OUT, id.clone(), None),
            Self::NoName => (NO_NAME, String::new(), None),
        };
        let values = params![student_id(db, student)?, kind, subject, detail, at.0];
        db.execute("INSERT OR IGNORE INTO milestone VALUES (?, ?, ?, ?, ?)", values).map(drop)
    }
}

fn json(value: &impl Serialize) -> Result<String> {
    serde_json::to_string(value)
        .map_err(|error| rusqlite::Error::ToSqlConversionFailure(error.into()))
}

impl Store {
    pub fn result_of(
        &mut self,
        student: &Name,
        date: Date,
    ) -> Result<Option<DateResult>, StoreError> {
        let sql = format!(
            "SELECT detail FROM milestone WHERE student = {STUDENT} AND kind = ?2 AND subject = ?3"
        );
        let from = |row: &rusqlite::Row| {
            serde_json::from_str(&row.get::<_, String>(0)?)
                .map_err(|_| super::read::unreadable("a day's result"))
        };
        self.read(|db| Ok(all(db, &sql, [student.key(), DATE, &date.to_string()], from)?.pop()))
    }

    /// The ids of those lessons.
    pub fn tested_out(&mut self, student: &Name) -> Result<HashSet<String>, StoreError> {
        let sql = format!("SELECT subject FROM milestone WHERE student = {STUDENT} AND kind = ?2");
        let ids = self.read(|db| all(db, &sql, [student.key(), TESTED_OUT], |row| row.get(0)))?;
        Ok(ids.into_iter().collect())
    }
}
