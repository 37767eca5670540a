//! Telling, without reading the database, that nothing has touched it.

use std::{
    fs::{self, Metadata},
    io::{self, Read, Write},
    path::{Path, PathBuf},
    time::SystemTime,
};

/// The stamp is padded to this, so that each covers the last with no need to truncate the file.
const RECORD_BYTES: usize = 256;

/// What the file system says of a file. Writing, replacing or re-permitting it changes this.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Stamp {
    pub bytes: u64,
    modified: Option<SystemTime>,
    /// The inode, or where there is none, the time of creation.
    pub identity: u128,
    /// When the inode last changed, which no program can set back.
    changed: Option<(i64, i64)>,
}

impl Stamp {
    /// `None` if there is no such file.
    pub fn of(database: &Path) -> io::Result<Option<Self>> {
        use io::ErrorKind::{IsADirectory, NotADirectory, NotFound};
        match fs::metadata(database) {
            Ok(file) if file.is_dir() => Err(IsADirectory.into()),
            Ok(file) => Ok(Some(Self::from(&file))),
            Err(error) if matches!(error.kind(), NotFound | NotADirectory) => Ok(None),
            Err(error) => Err(error),
        }
    }

    /// Whether a copy of divtutor left the database sound, and just like this.
    pub fn is_recorded(self, database: &Path) -> bool {
        let mut record = [0; RECORD_BYTES];
        let read =
            fs::File::open(record_path(database)).and_then(|mut file| file.read_exact(&mut record));
        read.is_ok() && record == self.to_record().as_bytes()
    }

    pub fn record(self, database: &Path) {
        let file = fs::File::options()
            .write(true)
            .create(true)
            .truncate(false)
            .open(record_path(database));
        // A record that is lost or torn matches nothing, and costs only a check.
        let _ = file.and_then(|mut file| file.write_all(self.to_record().as_bytes()));
    }

    pub fn forget(database: &Path) {
        // There may be none.
        let _ = fs::remove_file(record_path(database));
    }

    fn to_record(self) -> String {
        let Self { bytes, modified, identity, changed } = self;
        let fields = format!("{bytes} {:?} {identity} {changed:?}", modified.map(nanoseconds));
        format!("{fields:RECORD_BYTES$}")
    }
}

impl From<&Metadata> for Stamp {
    fn from(file: &Metadata) -> Self {
        #[cfg(unix)]
        let (identity, changed) = {
            use std::os::unix::fs::MetadataExt;
            (file.ino().into(), Some((file.ctime(), file.ctime_nsec())))
        };
        #[cfg(not(unix))]
        let (identity, changed) = (file.created().map_or(0, nanoseconds), None);
        Self { bytes: file.len(), modified: file.modified().ok(), identity, changed }
    }
}

fn nanoseconds(time: SystemTime) -> u128 {
    let since = time.duration_since(SystemTime::UNIX_EPOCH);
    since.unwrap_or_else(|before| before.duration()).as_nanos()
}

fn record_path(database: &Path) -> PathBuf {
    database.with_extension("checked")
}
