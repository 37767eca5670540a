//! Writing a file so that a failure leaves the old one whole.

use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

#[derive(Debug, thiserror::Error)]
#[error("cannot write {} ({cause}): choose a folder that exists and that you can write to", path.display())]
pub struct Unwritable {
    path: PathBuf,
    cause: String,
}

impl Unwritable {
    pub fn new(path: &Path, error: &io::Error) -> Self {
        let cause = match error.kind() {
            io::ErrorKind::NotFound => "there is no such folder".into(),
            kind => kind.to_string(),
        };
        Self { path: path.into(), cause }
    }
}

pub fn replace(path: &Path, bytes: &[u8]) -> Result<(), Unwritable> {
    try_replace(path, bytes).map_err(|error| Unwritable::new(path, &error))
}

fn try_replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // A link, a pipe or a device is written through, since renaming would destroy it.
    let existing = fs::symlink_metadata(path).ok();
    if existing.as_ref().is_some_and(|found| !found.is_file()) {
        return fs::write(path, bytes);
    }
    let folder = path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
    let mut file = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
    if let Some(existing) = existing {
        file.as_file().set_permissions(existing.permissions())?;
    }
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    file.persist(path)?;
    Ok(())
}

/// Whether two paths name one existing file.
pub fn is_same_file(a: &Path, b: &Path) -> bool {
    matches!((fs::canonicalize(a), fs::canonicalize(b)), (Ok(a), Ok(b)) if a == b)
}
