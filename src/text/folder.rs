//! The files that someone means by a folder, without the ones their tools leave there.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

/// Everything in the folder, in natural order, but for hidden, lock and archive-helper files.
pub fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = lower_name(&path);
        if !name.starts_with(['.', '~']) && name != "__macosx" {
            paths.push(path);
        }
    }
    paths.sort_by(|a, b| {
        alphanumeric_sort::compare_str(lower_name(a), lower_name(b)).then_with(|| a.cmp(b))
    });
    Ok(paths)
}

pub fn files(folder: &Path, extension: &str) -> io::Result<Vec<PathBuf>> {
    let mut paths = entries(folder)?;
    paths.retain(|path| has_extension(path, extension) && path.is_file());
    Ok(paths)
}

/// In any letter case, and with or without the `.txt` that Notepad adds.
pub fn has_extension(path: &Path, extension: &str) -> bool {
    lower_name(path).trim_end_matches(".txt").ends_with(&format!(".{extension}"))
}

fn lower_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().to_lowercase()
}
