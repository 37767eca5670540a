//! Opening the database, and never harming one that is damaged or newer.

use std::{
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

use rusqlite::{Connection, ErrorCode, OpenFlags, Transaction, TransactionBehavior};

use super::migrations::{self, APPLICATION_ID, STEPS, pragma};

const FILE_NAME: &str = "progress.sqlite3";
/// No database is shorter than SQLite's smallest page, yet it reads a 1-byte file as empty.
const SMALLEST_PAGE: u64 = 512;
const LOCK_PATIENCE: Duration = Duration::from_secs(5);

#[derive(Debug, Clone, thiserror::Error)]
pub enum StoreError {
    #[error(
        "the progress file {} is damaged ({cause}), and has been left as it is: restore it from \
         a backup, or rename it to start afresh, or use another folder with --data-dir",
        path.display()
    )]
    Damaged { path: PathBuf, cause: String },
    #[error(
        "the progress file {} is from a newer divtutor, and has been left as it is: upgrade \
         divtutor, or use another folder with --data-dir",
        path.display()
    )]
    Newer { path: PathBuf },
    #[error(
        "cannot use {} ({cause}): free some space, or choose a folder that you can write to \
         with --data-dir",
        path.display()
    )]
    Unavailable { path: PathBuf, cause: String },
}

/// The progress of everyone who uses one data folder. The file is made by the first write.
#[derive(Debug)]
pub struct Store {
    path: PathBuf,
    connection: Option<Connection>,
    /// Whether the file is known to have this version's tables.
    is_current: bool,
    is_known_sound: bool,
}

impl Store {
    pub fn at(folder: &Path) -> Self {
        let path = folder.join(FILE_NAME);
        Self { path, connection: None, is_current: false, is_known_sound: false }
    }

    /// Makes the file if need be, and fails if it could not be written to.
    pub fn prepare(&mut self) -> Result<(), StoreError> {
        if !self.open_existing()? {
            return self.write(|_| Ok(()));
        }
        match self.connected()?.is_readonly(rusqlite::MAIN_DB) {
            Ok(false) => Ok(()),
            Ok(true) => Err(self.unavailable("it is read-only")),
            Err(error) => Err(self.explain(&error)),
        }
    }

    /// Gives the default when nothing has been saved yet.
    pub(super) fn read<T: Default>(
        &mut self,
        query: impl FnOnce(&Connection) -> rusqlite::Result<T>,
    ) -> Result<T, StoreError> {
        if !self.open_existing()? {
            return Ok(T::default());
        }
        let result = self.connected()?.transaction().and_then(|snapshot| query(&snapshot));
        result.map_err(|error| self.explain(&error))
    }

    /// Commits all of `change` to disk, or none of it.
    pub(super) fn write<T>(
        &mut self,
        change: impl FnOnce(&Transaction) -> rusqlite::Result<T>,
    ) -> Result<T, StoreError> {
        if !self.open_existing()? {
            let folder = self.path.parent().unwrap_or(Path::new(""));
            fs::create_dir_all(folder).map_err(|error| self.unavailable(error))?;
            self.upgrade()?;
        }
        self.check_soundness()?;
        let begun = self.connected()?.transaction_with_behavior(TransactionBehavior::Immediate);
        let result = begun.and_then(|transaction| {
            // Asked again under the lock: a newer copy may have upgraded the file.
            if pragma(&transaction, "user_version")? != migrations::LATEST {
                return Ok(None);
            }
            let value = change(&transaction)?;
            transaction.commit().map(|()| Some(value))
        });
        result.map_err(|error| self.explain(&error))?.ok_or_else(|| self.newer())
    }

    fn connected(&mut self) -> Result<&mut Connection, StoreError> {
        let connection = self.connection.take().map_or_else(|| open(&self.path), Ok);
        let connection = connection.map_err(|error| self.explain(&error))?;
        Ok(self.connection.insert(connection))
    }

    /// Whether there is any progress. If it is from an earlier version, it is upgraded.
    fn open_existing(&mut self) -> Result<bool, StoreError> {
        if self.is_current {
            return Ok(true);
        }
        match fs::metadata(&self.path).map_or(0, |file| file.len()) {
            0 => return Ok(false),
            1..SMALLEST_PAGE if self.path.is_file() => return Err(self.damaged("it is cut short")),
            _ => {}
        }
        match Header::read(self.connected()?).map_err(|error| self.explain(&error))? {
            Header { version: 0, is_blank: true, .. } => return Ok(false),
            Header { version, .. } if version > migrations::LATEST => return Err(self.newer()),
            Header { version: migrations::LATEST, application: APPLICATION_ID, .. } => {}
            Header { version: 1.., application: APPLICATION_ID, .. } => self.upgrade()?,
            Header { .. } => return Err(self.damaged("it is not a divtutor database")),
        }
        self.is_current = true;
        Ok(true)
    }

    fn upgrade(&mut self) -> Result<(), StoreError> {
        self.check_soundness()?;
        migrations::apply(self.connected()?, STEPS).map_err(|error| self.explain(&error))
    }

    /// This reads the whole file, so it waits for the first write and not the first frame.
    fn check_soundness(&mut self) -> Result<(), StoreError> {
        if !self.is_known_sound {
            let check = "PRAGMA quick_check(1)";
            let report = self.connected()?.query_row(check, [], |row| row.get::<_, String>(0));
            if report.map_err(|error| self.explain(&error))? != "ok" {
                return Err(self.damaged("it fails SQLite's check"));
            }
            self.is_known_sound = true;
        }
        Ok(())
    }

    fn explain(&self, error: &rusqlite::Error) -> StoreError {
        match error.sqlite_error_code() {
            // `Unknown` is what a missing table gives, and `None` a value of the wrong type.
            Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase | ErrorCode::Unknown)
            | None => self.damaged(error),
            Some(ErrorCode::CannotOpen) => self.unavailable("it cannot be opened"),
            Some(_) => self.unavailable(error),
        }
    }

    fn newer(&self) -> StoreError {
        StoreError::Newer { path: self.path.clone() }
    }

    fn damaged(&self, cause: impl ToString) -> StoreError {
        StoreError::Damaged { path: self.path.clone(), cause: cause.to_string() }
    }

    fn unavailable(&self, cause: impl ToString) -> StoreError {
        StoreError::Unavailable { path: self.path.clone(), cause: cause.to_string() }
    }
}

/// The journal stays in SQLite's default mode, a rollback journal that is deleted on commit.
/// WAL needs shared memory, and does not work on a network share (sqlite.org/wal.html).
fn open(path: &Path) -> rusqlite::Result<Connection> {
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE
        | OpenFlags::SQLITE_OPEN_CREATE
        | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    // SQLite would read a relative path that begins with `file:` as a URI.
    let connection = Connection::open_with_flags(Path::new(".").join(path), flags)?;
    connection.busy_timeout(LOCK_PATIENCE)?;
    connection.execute_batch("PRAGMA synchronous = FULL; PRAGMA cache_size = -512")?;
    Ok(connection)
}

struct Header {
    application: i32,
    version: i32,
    is_blank: bool,
}

impl Header {
    /// In one transaction, as another copy may be making the file at this moment.
    fn read(connection: &mut Connection) -> rusqlite::Result<Self> {
        let snapshot = connection.transaction()?;
        Ok(Self {
            application: pragma(&snapshot, "application_id")?,
            version: pragma(&snapshot, "user_version")?,
            is_blank: pragma(&snapshot, "schema_version")? == 0,
        })
    }
}
