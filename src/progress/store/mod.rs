//! Reaching whichever file is the database now, and never harming one that is damaged or newer.

mod database;
mod error;
mod stamp;

use std::{
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

use database::Format;
pub use error::{Cause, StoreError};
use rusqlite::{Connection, Transaction, TransactionBehavior};
use stamp::Stamp;

use super::{
    migrations::{self, STEPS},
    run_log::RunLog,
};

const FILE_NAME: &str = "progress.sqlite3";
/// No database is shorter than SQLite's smallest page, yet it reads a 1-byte file as empty.
const SMALLEST_PAGE: u64 = 512;
const LOCK_PATIENCE: Duration = Duration::from_secs(5);
/// For a lock that has already outlasted our patience, so that it does not hold up every answer.
const SHORT_PATIENCE: Duration = Duration::from_millis(100);

/// The progress of everyone who uses one data folder. The file is made by the first write.
#[derive(Debug)]
pub struct Store {
    path: PathBuf,
    steps: &'static [&'static str],
    patience: Duration,
    /// The file as we last found or left it. The next four fields hold only while it stays so.
    stamp: Option<Stamp>,
    connection: Option<Connection>,
    /// What is read in place of an older file that cannot be upgraded, and why it cannot.
    copy: Option<(Connection, Cause)>,
    is_known_sound: bool,
    pub(super) log: RunLog,
}

impl Store {
    pub fn at(folder: &Path) -> Self {
        Self {
            path: folder.join(FILE_NAME),
            steps: STEPS,
            patience: LOCK_PATIENCE,
            stamp: None,
            connection: None,
            copy: None,
            is_known_sound: false,
            log: RunLog::default(),
        }
    }

    /// Makes the file if need be, and fails if it could not be written to.
    pub fn prepare(&mut self) -> Result<(), StoreError> {
        self.attempt(|store| {
            match store.readable()?.map(|db| db.is_readonly(rusqlite::MAIN_DB)).transpose()? {
                None => store.commit(|_| Ok(())),
                Some(true) => Err(Cause::ReadOnly),
                Some(false) => store.copy.as_ref().map_or(Ok(()), |(_, why)| Err(why.clone())),
            }
        })
    }

    /// Saves whatever of this run the file may lack. `None` if it lacks nothing.
    pub fn catch_up(&mut self) -> Option<Result<(), StoreError>> {
        // If the file is out of reach, the write says why.
        let is_in_doubt = self.look().is_err() && !self.log.is_empty();
        (is_in_doubt || self.log.is_behind()).then(|| self.write(|_| Ok(())))
    }

    /// Gives the default when nothing has been saved yet.
    pub(super) fn read<T: Default>(
        &mut self,
        query: impl FnOnce(&Connection) -> rusqlite::Result<T>,
    ) -> Result<T, StoreError> {
        self.attempt(|store| match store.readable()? {
            Some(db) => Ok(query(&*db.transaction()?)?),
            None => Ok(T::default()),
        })
    }

    /// Commits all of `change` to disk, after what the file lacks of this run, or else nothing.
    pub(super) fn write<T>(
        &mut self,
        change: impl FnOnce(&Transaction) -> rusqlite::Result<T>,
    ) -> Result<T, StoreError> {
        let value = self.attempt(|store| store.commit(change))?;
        self.patience = LOCK_PATIENCE;
        Ok(value)
    }

    /// After a failure the file is opened afresh, as it may be mended by the next time.
    fn attempt<T>(
        &mut self,
        work: impl FnOnce(&mut Self) -> Result<T, Cause>,
    ) -> Result<T, StoreError> {
        self.look().and_then(|()| work(self)).map_err(|cause| {
            self.connection = None;
            if cause == Cause::Locked {
                self.patience = SHORT_PATIENCE;
            }
            if let Cause::Damaged(_) = cause {
                self.is_known_sound = false;
                Stamp::forget(&self.path);
            }
            cause.at(&self.path)
        })
    }

    /// Lets go of the file if anything else has touched it: it may be another file by now.
    fn look(&mut self) -> Result<(), Cause> {
        let stamp = Stamp::of(&self.path)?;
        if stamp != self.stamp {
            self.connection = None;
            self.start_again(stamp);
        }
        match stamp.map(|stamp| stamp.bytes) {
            Some(1..SMALLEST_PAGE) => Err(Cause::Damaged("it is cut short".into())),
            Some(_) | None => Ok(()),
        }
    }

    fn start_again(&mut self, stamp: Option<Stamp>) {
        (self.stamp, self.copy, self.is_known_sound) = (stamp, None, false);
        self.log.doubt();
    }

    /// The progress in this version's format, if there is any.
    fn readable(&mut self) -> Result<Option<&mut Connection>, Cause> {
        if self.stamp.is_none_or(|stamp| stamp.bytes == 0) {
            return Ok(None);
        }
        if self.connection.is_none() && self.copy.is_none() {
            let (mut db, format) = self.open()?;
            match format {
                Format::Blank => return Ok(None),
                Format::Current => self.connection = Some(db),
                Format::Older => match self.upgrade(&mut db) {
                    Ok(()) => self.connection = Some(db),
                    Err(why) if why.is_passing() => {
                        self.copy = Some((database::upgraded_copy(&db, self.steps)?, why));
                    }
                    Err(cause) => return Err(cause),
                },
            }
        }
        Ok(self.connection.as_mut().or(self.copy.as_mut().map(|(copy, _)| copy)))
    }

    /// The file itself, made or upgraded if need be.
    fn writable(&mut self) -> Result<Connection, Cause> {
        if let Some(db) = self.connection.take() {
            return Ok(db);
        }
        self.path.parent().map_or(Ok(()), fs::create_dir_all)?;
        let (mut db, format) = self.open()?;
        if format != Format::Current {
            self.upgrade(&mut db)?;
        }
        Ok(db)
    }

    fn open(&self) -> Result<(Connection, Format), Cause> {
        let mut db = database::open(&self.path, self.patience)?;
        let format = database::format(&*db.transaction()?, self.steps)?;
        Ok((db, format))
    }

    fn upgrade(&mut self, db: &mut Connection) -> Result<(), Cause> {
        if db.is_readonly(rusqlite::MAIN_DB)? {
            return Err(Cause::ReadOnly);
        }
        self.check(&*db.transaction()?)?;
        migrations::apply(db, self.steps)?;
        self.note_own_change();
        Ok(())
    }

    fn commit<T>(
        &mut self,
        change: impl FnOnce(&Transaction) -> rusqlite::Result<T>,
    ) -> Result<T, Cause> {
        let mut db = self.writable()?;
        db.busy_timeout(self.patience)?;
        let transaction = db.transaction_with_behavior(TransactionBehavior::Immediate)?;
        // Asked again under the lock: a newer copy may have upgraded the file.
        database::format(&transaction, self.steps)?;
        self.check(&transaction)?;
        self.log.write_missing(&transaction)?;
        let value = change(&transaction)?;
        transaction.commit()?;
        self.log.settle();
        self.connection = Some(db);
        self.note_own_change();
        Ok(value)
    }

    /// Reads the whole file, unless it is just as a copy of divtutor left it.
    fn check(&mut self, db: &Connection) -> Result<(), Cause> {
        // Another copy may have written while we waited for the lock.
        let stamp = Stamp::of(&self.path)?;
        if stamp != self.stamp && self.is_our_file(stamp) {
            self.start_again(stamp);
        }
        if !self.is_known_sound && !self.stamp.is_some_and(|stamp| stamp.is_recorded(&self.path)) {
            database::check(db)?;
        }
        self.is_known_sound = true;
        Ok(())
    }

    /// If the file was replaced meanwhile the old stamp stays, so that the next look notices.
    fn note_own_change(&mut self) {
        self.copy = None;
        if let Ok(Some(stamp)) = Stamp::of(&self.path)
            && self.is_our_file(Some(stamp))
        {
            stamp.record(&self.path);
            self.stamp = Some(stamp);
        }
    }

    fn is_our_file(&self, found: Option<Stamp>) -> bool {
        found.is_some_and(|found| self.stamp.is_none_or(|ours| ours.identity == found.identity))
    }
}

impl Drop for Store {
    /// One last try, as the disk may have room by now.
    fn drop(&mut self) {
        self.patience = LOCK_PATIENCE;
        self.catch_up();
    }
}

#[cfg(test)]
mod tests;
