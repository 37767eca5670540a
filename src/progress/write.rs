//! Everything that changes the database. Each call is one transaction.

use rusqlite::{Connection, OptionalExtension, Result, params};

use super::{
    Activity, AttemptSummary, Estimate, Journal, LessonPlace, Store, StoreError,
    journal::Ending,
    read::{ESTIMATE_COLUMNS, estimate_from},
    run_log::{Held, held},
};
use crate::text::name::Name;

impl Store {
    /// Commits the lines of `journal` that the file lacks.
    pub fn save(&mut self, journal: &mut Journal) -> Result<(), StoreError> {
        self.write(|db| save(db, journal))?;
        journal.saved = journal.lines.len();
        Ok(())
    }

    pub fn correct_attempt(
        &mut self,
        student: &Name,
        attempt: &AttemptSummary,
    ) -> Result<(), StoreError> {
        self.write(|db| save_attempt(db, student_id(db, student)?, attempt).map(drop))
    }
}

pub(super) fn student_id(db: &Connection, name: &Name) -> Result<i64> {
    let mut insert =
        db.prepare_cached("INSERT OR IGNORE INTO student (key, name) VALUES (?, ?)")?;
    insert.execute([name.key(), name.as_str()])?;
    db.prepare_cached("SELECT id FROM student WHERE key = ?")?
        .query_row([name.key()], |row| row.get(0))
}

pub(super) fn save(db: &Connection, journal: &Journal) -> Result<()> {
    // If another copy has added to this work, ours goes on in a row of its own, and both survive.
    let (row, first, first_uncounted) = match held(db, journal)? {
        Held::Lines { row, count } => (Some(row), count, count),
        Held::Fork => (None, 0, journal.saved),
        Held::Nothing => (None, 0, 0),
    };
    if first == journal.lines.len() {
        journal.row.set(row);
        return Ok(());
    }
    let student = student_id(db, &journal.student)?;
    let place = journal.activity.place();
    let attempt = place.map(|place| save_attempt(db, student, &place.attempt)).transpose()?;
    if let (Some(attempt), Some(LessonPlace { file: Some(file), .. }), None) = (attempt, place, row)
    {
        db.execute(
            "INSERT INTO lesson_file VALUES (?1, ?2, ?3)
             ON CONFLICT DO UPDATE SET path = ?2, text = ?3 WHERE path != ?2 OR text != ?3",
            params![attempt, file.path.to_string_lossy(), &*file.text],
        )?;
    }
    let work = row.map_or_else(|| insert_work(db, student, attempt, journal), Ok)?;
    journal.row.set(Some(work));
    let mut insert = db.prepare_cached("INSERT INTO input VALUES (?, ?, ?, ?, ?)")?;
    for (position, line) in (0i64..).zip(&journal.lines).skip(first) {
        insert.execute(params![
            work,
            position,
            line.recorded.key.as_str(),
            line.recorded.made.as_str(),
            line.at.0
        ])?;
    }
    for mistake in journal.lines[first_uncounted..].iter().filter_map(|line| line.mistake) {
        let sql =
            "INSERT INTO mistake VALUES (?, ?, 1) ON CONFLICT DO UPDATE SET count = count + 1";
        db.execute(sql, params![student, mistake.name])?;
    }
    if let Some(ending) = &journal.ending {
        save_ending(db, student, work, journal, ending)?;
    }
    if matches!(journal.activity, Activity::Lesson(_) | Activity::Walk | Activity::Play) {
        let open_work = (attempt.is_none() && journal.ending.is_none()).then_some(work);
        let sql = "UPDATE student SET open_work = ?2, last_attempt = coalesce(?3, last_attempt) WHERE id = ?1";
        db.prepare_cached(sql)?.execute(params![student, open_work, attempt])?;
    }
    Ok(())
}

fn save_attempt(db: &Connection, student: i64, attempt: &AttemptSummary) -> Result<i64> {
    let mut upsert = db.prepare_cached(
        "INSERT INTO attempt (student, lesson, number, title, done, total, finished, score, origin)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)
         ON CONFLICT DO UPDATE SET title = ?4, done = ?5, total = ?6, finished = ?7, score = ?8
         RETURNING id",
    )?;
    let (done, total) = (attempt.done as i64, attempt.total as i64);
    let values = params![
        student,
        attempt.lesson.id,
        attempt.number,
        attempt.title,
        done,
        total,
        attempt.is_finished,
        attempt.score,
        attempt.lesson.origin.as_ref()
    ];
    upsert.query_row(values, |row| row.get(0))
}

fn insert_work(
    db: &Connection,
    student: i64,
    attempt: Option<i64>,
    journal: &Journal,
) -> Result<i64> {
    let slot = journal.activity.place().map(|place| &place.slot);
    let task = serde_json::to_string(&journal.task.spec())
        .map_err(|error| rusqlite::Error::ToSqlConversionFailure(error.into()))?;
    db.execute(
        "INSERT INTO work (student, activity, attempt, slot, task, level, started_at, judging, flags)
         VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        params![student, journal.activity.as_ref(), attempt, slot, task, journal.level.to_string(), journal.started_at.0, journal.judging as u8, journal.flags],
    )?;
    Ok(db.last_insert_rowid())
}

fn save_ending(
    db: &Connection,
    student: i64,
    work: i64,
    journal: &Journal,
    ending: &Ending,
) -> Result<()> {
    let at = journal.last_moved();
    let [questions, right, digits] =
        [ending.questions, ending.right_first_time, ending.digits].map(|count| count as i64);
    db.execute(
        "UPDATE work SET ended_at = ?, questions = ?, right_first_time = ?, digits = ?, millis = ? WHERE id = ?",
        params![at.0, questions, right, digits, journal.millis(), work],
    )?;
    // Each estimate is read under the write lock, so that two copies both have their say.
    let mut select = db.prepare_cached(&format!(
        "SELECT {ESTIMATE_COLUMNS} FROM estimate WHERE student = ? AND subject = ?"
    ))?;
    let mut replace = db.prepare_cached("REPLACE INTO estimate VALUES (?, ?, ?, ?, ?, ?, ?, ?)")?;
    for observation in &ending.observations {
        let subject = observation.subject.to_string();
        let mut estimate = select
            .query_row(params![student, subject], estimate_from)
            .optional()?
            .unwrap_or(Estimate::UNTRIED);
        estimate.observe(observation, at);
        let (reviews, reviewed_at) =
            estimate.review.map(|review| (review.passed, review.at.0)).unzip();
        replace.execute(params![
            student,
            subject,
            estimate.known,
            estimate.luck,
            estimate.exercises,
            reviews,
            reviewed_at,
            estimate.in_head
        ])?;
    }
    Ok(())
}
