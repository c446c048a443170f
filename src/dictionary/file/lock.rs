//! An advisory lock for reading a file, changing it and replacing it, so that two writers lose no edit.

use std::fs::File;
use std::path::Path;

use crate::error::{InFile, Result};

/// The exclusive right to replace a file. Other lexiscope processes wait until it is dropped.
pub(crate) struct FileLock {
    /// Closing this releases the lock. It is `None` if there was nothing to lock.
    _locked: Option<File>,
}

impl FileLock {
    /// Waits for the lock. A file that is not there, or is on a file system without locks, is written without one.
    #[cfg(unix)]
    pub fn acquire(path: &Path) -> Result<Self> {
        use std::os::unix::fs::MetadataExt;

        while path.is_file() {
            let Ok(file) = File::open(path) else { break };
            if file.lock().is_err() {
                break;
            }
            // If the name leads to another file by now, the writer before us has replaced the one that we waited on.
            let locked = file.metadata().in_file(path)?;
            let named = path.metadata().in_file(path)?;
            if locked.dev() == named.dev() && locked.ino() == named.ino() {
                let _locked = Some(file);
                return Ok(Self { _locked });
            }
        }
        Ok(Self { _locked: None })
    }

    /// Waits for the lock. On this system a lock on the file itself would block our own reads, so a file beside it
    /// is locked.
    #[cfg(not(unix))]
    pub fn acquire(path: &Path) -> Result<Self> {
        let beside = super::atomic::follow_links(path).with_added_extension("lock");
        let file = File::options()
            .write(true)
            .create(true)
            .truncate(false)
            .open(beside)
            .in_file(path)?;
        file.lock().in_file(path)?;
        let _locked = Some(file);
        Ok(Self { _locked })
    }
}
