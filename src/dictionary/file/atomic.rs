//! Replaces files so that a crash, a full disk or a second writer loses nothing.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use crate::error::{Error, InFile, Result};

/// Writes a temporary file beside `path`, syncs it, and renames it over `path`. An existing file keeps its
/// permissions, and a symbolic link keeps pointing at it.
pub(crate) fn replace(path: &Path, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    replace_target(&follow_links(path), write).in_file(path)
}

fn replace_target(target: &Path, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let existing = fs::metadata(target).ok();
    if existing
        .as_ref()
        .is_some_and(|existing| !existing.is_file())
    {
        // A device or a pipe cannot be replaced, and has nothing to lose.
        let mut out = BufWriter::new(File::options().write(true).open(target)?);
        write(&mut out)?;
        return Ok(out.flush()?);
    }
    let folder = target
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    if !folder.is_dir() {
        return Err(Error::invalid(format!(
            "there is no folder {}",
            folder.display()
        )));
    }
    let create = |path: &Path| File::options().write(true).create_new(true).open(path);
    let temporary = tempfile::Builder::new()
        .prefix(".lexiscope-")
        .make_in(folder, create)?;
    if let Some(existing) = existing {
        temporary
            .as_file()
            .set_permissions(existing.permissions())?;
    }
    let mut out = BufWriter::with_capacity(1 << 16, temporary.as_file());
    write(&mut out)?;
    out.flush()?;
    drop(out);
    temporary.as_file().sync_all()?;
    temporary.persist(target).map_err(|error| error.error)?;
    // Not every system can sync a folder, and the file is whole either way.
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

/// Whether both paths lead to one ordinary file.
pub(crate) fn is_same_file(a: &Path, b: &Path) -> bool {
    a.is_file()
        && a.canonicalize()
            .is_ok_and(|a| b.canonicalize().is_ok_and(|b| a == b))
}

/// The refusal to replace an input by a file that would not have all of it.
pub(crate) fn input_at_risk(path: &Path) -> Error {
    Error::invalid("it is an input, and would be replaced by a file of another format")
        .in_file(path)
        .with_hint("give the output another name")
}

/// Where `path` leads, even if no file is there yet.
fn follow_links(path: &Path) -> PathBuf {
    let step = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), step)
        .take(40)
        .last()
        .unwrap_or_default()
}

/// The turn to read a file and then replace it. Other lexiscope processes wait for theirs until it is dropped.
pub(crate) struct FileLock {
    _locked: Option<File>,
}

impl FileLock {
    #[cfg(unix)]
    pub fn acquire(path: &Path) -> Result<Self> {
        use std::os::unix::fs::MetadataExt;
        // A file that is not there, or on a file system without locks, is written without one.
        while let Some(file) = path
            .is_file()
            .then(|| File::open(path).ok())
            .flatten()
            .filter(|file| file.lock().is_ok())
        {
            // The writer before us has replaced the file that we waited on, if the name now leads elsewhere.
            let locked = file.metadata().in_file(path)?;
            let named = fs::metadata(path).in_file(path)?;
            if (locked.dev(), locked.ino()) == (named.dev(), named.ino()) {
                return Ok(Self {
                    _locked: Some(file),
                });
            }
        }
        Ok(Self { _locked: None })
    }

    /// A lock on the file itself would block our own reads here, so one is taken on a file beside it.
    #[cfg(not(unix))]
    pub fn acquire(path: &Path) -> Result<Self> {
        let beside = follow_links(path).with_added_extension("lock");
        let file = File::options()
            .write(true)
            .create(true)
            .truncate(false)
            .open(beside)
            .in_file(path)?;
        file.lock().in_file(path)?;
        Ok(Self {
            _locked: Some(file),
        })
    }
}
