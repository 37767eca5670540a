//! Opening the database, and never harming one that is damaged or newer.

use std::{
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

use rusqlite::{Connection, ErrorCode, OpenFlags, Transaction, TransactionBehavior};

const FILE_NAME: &str = "progress.sqlite3";
/// "divt", in the header field that SQLite keeps for telling applications apart.
const APPLICATION_ID: i32 = 0x6469_7674;
const VERSION: i32 = 1;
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
    has_schema: bool,
    is_known_sound: bool,
}

impl Store {
    pub fn at(folder: &Path) -> Self {
        Self {
            path: folder.join(FILE_NAME),
            connection: None,
            has_schema: false,
            is_known_sound: false,
        }
    }

    /// Makes the file if need be, and fails if it could not be written to.
    pub fn prepare(&mut self) -> Result<(), StoreError> {
        self.connect(true)?;
        if !self.has_schema {
            return self.write(|_| Ok(()));
        }
        match &self.connection {
            Some(connection) if connection.is_readonly(rusqlite::MAIN_DB).unwrap_or(true) => {
                Err(self.unavailable("it is read-only"))
            }
            _ => Ok(()),
        }
    }

    /// Gives the default when nothing has been saved yet.
    pub(super) fn read<T: Default>(
        &mut self,
        query: impl FnOnce(&Connection) -> rusqlite::Result<T>,
    ) -> Result<T, StoreError> {
        self.connect(false)?;
        let Some(connection) = self.connection.as_mut().filter(|_| self.has_schema) else {
            return Ok(T::default());
        };
        let result = connection.transaction().and_then(|snapshot| query(&snapshot));
        result.map_err(|error| self.explain(&error))
    }

    /// Commits all of `change` to disk, or none of it.
    pub(super) fn write<T>(
        &mut self,
        change: impl FnOnce(&Transaction) -> rusqlite::Result<T>,
    ) -> Result<T, StoreError> {
        self.connect(true)?;
        self.check_soundness()?;
        let path = self.path.clone();
        let Some(connection) = &mut self.connection else {
            return Err(self.unavailable("it is not open"));
        };
        let result = connection.transaction_with_behavior(TransactionBehavior::Immediate).and_then(
            |transaction| {
                // Asked again under the lock: another copy may have made or upgraded the file.
                match pragma(&transaction, "user_version")? {
                    0 => create_schema(&transaction)?,
                    VERSION => {}
                    _ => return Ok(Err(StoreError::Newer { path })),
                }
                let value = change(&transaction)?;
                transaction.commit().map(|()| Ok(value))
            },
        );
        let value = result.map_err(|error| self.explain(&error))??;
        self.has_schema = true;
        Ok(value)
    }

    fn connect(&mut self, create: bool) -> Result<(), StoreError> {
        if self.has_schema {
            return Ok(());
        }
        if self.connection.is_none() {
            match fs::metadata(&self.path).map_or(0, |file| file.len()) {
                0 if !create => return Ok(()),
                0 => {
                    let folder = self.path.parent().unwrap_or(Path::new(""));
                    fs::create_dir_all(folder).map_err(|error| self.unavailable(error))?;
                }
                1..SMALLEST_PAGE if self.path.is_file() => {
                    return Err(self.damaged("it is cut short"));
                }
                _ => {}
            }
            self.connection = Some(open(&self.path).map_err(|error| self.explain(&error))?);
        }
        let header = self.connection.as_mut().map(Header::read).transpose();
        match header.map_err(|error| self.explain(&error))? {
            None | Some(Header { version: 0, is_blank: true, .. }) => {}
            Some(Header { version: VERSION, application: APPLICATION_ID, .. }) => {
                self.has_schema = true
            }
            Some(Header { version, .. }) if version > VERSION => {
                return Err(StoreError::Newer { path: self.path.clone() });
            }
            Some(_) => return Err(self.damaged("it is not a divtutor database")),
        }
        Ok(())
    }

    /// This reads the whole file, so it waits for the first write and not the first frame.
    fn check_soundness(&mut self) -> Result<(), StoreError> {
        if let Some(connection) = self.connection.as_ref().filter(|_| !self.is_known_sound) {
            let report =
                connection.query_row("PRAGMA quick_check(1)", [], |row| row.get::<_, String>(0));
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

fn pragma(connection: &Connection, name: &str) -> rusqlite::Result<i32> {
    connection.pragma_query_value(None, name, |row| row.get(0))
}

fn create_schema(transaction: &Transaction) -> rusqlite::Result<()> {
    transaction.execute_batch(include_str!("schema.sql"))?;
    transaction.pragma_update(None, "application_id", APPLICATION_ID)?;
    transaction.pragma_update(None, "user_version", VERSION)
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
