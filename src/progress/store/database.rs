//! What is asked of SQLite itself: a connection, a header, a check and a copy.

use std::{path::Path, time::Duration};

use rusqlite::{
    Connection, OpenFlags,
    backup::{Backup, StepResult},
};

use super::Cause;
use crate::progress::migrations::{self, APPLICATION_ID, pragma};

/// The journal stays in SQLite's default mode, a rollback journal that is deleted on commit.
/// WAL needs shared memory, and does not work on a network share (sqlite.org/wal.html).
///
/// As the deletion is the commit, only `EXTRA`, which syncs the folder after it, outlasts a power
/// cut. On macOS, only `fullfsync` empties the drive's own cache (sqlite.org/pragma.html).
const SETTINGS: &str = "
    PRAGMA synchronous = EXTRA;
    PRAGMA fullfsync = ON;
    PRAGMA cell_size_check = ON;
    PRAGMA cache_size = -512";

/// `patience` is how long to wait for a lock.
pub fn open(path: &Path, patience: Duration) -> rusqlite::Result<Connection> {
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE
        | OpenFlags::SQLITE_OPEN_CREATE
        | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    // SQLite would read a relative path that begins with `file:` as a URI.
    let connection = Connection::open_with_flags(Path::new(".").join(path), flags)?;
    connection.busy_timeout(patience)?;
    connection.execute_batch(SETTINGS)?;
    Ok(connection)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Blank,
    Older,
    Current,
}

/// To be asked within a transaction, as another copy may be making the file at this moment.
pub fn format(db: &Connection, steps: &[&str]) -> Result<Format, Cause> {
    let latest = steps.len() as i32;
    match (pragma(db, "application_id")?, pragma(db, "user_version")?) {
        (0, 0) if pragma(db, "schema_version")? == 0 => Ok(Format::Blank),
        (APPLICATION_ID, ..1) => Err(Cause::Damaged("it has no version".into())),
        (APPLICATION_ID, version) if version < latest => Ok(Format::Older),
        (APPLICATION_ID, version) if version == latest => Ok(Format::Current),
        (APPLICATION_ID, _) => Err(Cause::Newer),
        _ => Err(Cause::Foreign),
    }
}

/// Reads the whole file.
pub fn check(db: &Connection) -> Result<(), Cause> {
    match db.query_row("PRAGMA quick_check(1)", [], |row| row.get::<_, String>(0))?.as_str() {
        "ok" => Ok(()),
        _ => Err(Cause::Damaged("it fails SQLite's check".into())),
    }
}

pub fn upgraded_copy(db: &Connection, steps: &[&str]) -> Result<Connection, Cause> {
    let mut copy = Connection::open_in_memory()?;
    if Backup::new(db, &mut copy)?.step(-1)? != StepResult::Done {
        return Err(Cause::Locked);
    }
    migrations::apply(&mut copy, steps)?;
    Ok(copy)
}
