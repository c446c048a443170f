//! Atomic replacement of a file (write, sync, rename), so that a crash or a full disk loses nothing.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use crate::error::{Error, InFile, Result};

const BUFFER_SIZE: usize = 1 << 16;

/// How the paths start by which a process names the files that it has open.
const DESCRIPTOR_PATHS: [&str; 4] = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd"];

/// The most symbolic links that are followed in a row, as in Linux. More than that are taken for a loop.
const MAX_LINK_DEPTH: usize = 40;

/// Writes a temporary file beside `path`, syncs it, and renames it over `path`. An existing file keeps its
/// permissions and, as far as the system allows, its owner, group and extended attributes. A symbolic link keeps
/// pointing at it.
pub(crate) fn replace(path: &Path, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    if is_stream(path) {
        let stream = File::options().append(true).open(path).in_file(path)?;
        return write_buffered(&stream, write).in_file(path);
    }
    replace_target(&follow_links(path), write).in_file(path)
}

/// Whether `path` is a device, a pipe, or a name for one of our own open files. Those cannot be replaced, and the
/// file behind a redirection may have earlier output in it.
fn is_stream(path: &Path) -> bool {
    let is_descriptor = DESCRIPTOR_PATHS.iter().any(|start| path.starts_with(start));
    is_descriptor || fs::metadata(path).is_ok_and(|file| !file.is_file())
}

fn replace_target(target: &Path, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let existing = fs::metadata(target).ok();
    let folder = folder_of(target)?;
    let create = |path: &Path| File::options().write(true).create_new(true).open(path);
    let temporary = tempfile::Builder::new()
        .prefix(".lexiscope-")
        .make_in(folder, create)?;
    if let Some(existing) = existing {
        // A change of owner clears the set-user-id bit, so the permissions come last.
        #[cfg(unix)]
        copy_ownership(target, &existing, temporary.as_file());
        let permissions = existing.permissions();
        temporary.as_file().set_permissions(permissions)?;
    }

    write_buffered(temporary.as_file(), write)?;
    temporary.as_file().sync_all()?;
    temporary.persist(target).map_err(|error| error.error)?;

    // Not every system can sync a folder, and the file is whole either way.
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

/// Gives `new` the owner, the group and the extended attributes of the file `old`, which include its access control
/// list. What the user may not set is left as it is, since the alternative would be not to save at all.
#[cfg(unix)]
fn copy_ownership(old: &Path, metadata: &fs::Metadata, new: &File) {
    use std::os::unix::fs::{MetadataExt, fchown};

    use xattr::FileExt;

    // Only root may give a file away, but any member of a group may give it to that group.
    let _ = fchown(new, None, Some(metadata.gid()));
    let _ = fchown(new, Some(metadata.uid()), None);

    for name in xattr::list(old).into_iter().flatten() {
        if let Ok(Some(value)) = xattr::get(old, &name) {
            let _ = new.set_xattr(&name, &value);
        }
    }
}

fn write_buffered(file: &File, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let mut out = BufWriter::with_capacity(BUFFER_SIZE, file);
    write(&mut out)?;
    Ok(out.flush()?)
}

/// The folder in which `file` lies, which must exist.
fn folder_of(file: &Path) -> Result<&Path> {
    let folder = match file.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    };
    if !folder.is_dir() {
        return Err(Error::missing(format!("the folder {}", folder.display())));
    }
    Ok(folder)
}

/// Where `path` leads, even if no file is there yet.
pub(super) fn follow_links(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINK_DEPTH {
        let (Some(folder), Ok(target)) = (path.parent(), fs::read_link(&path)) else {
            break;
        };
        path = folder.join(target);
    }
    path
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::fs::{MetadataExt, chown};

    use tempfile::NamedTempFile;

    use super::*;

    fn overwrite(file: &NamedTempFile) {
        replace(file.path(), |out| Ok(out.write_all(b"new")?)).unwrap();
        assert_eq!(fs::read(file.path()).unwrap(), b"new");
    }

    #[test]
    fn a_replaced_file_keeps_its_owner_and_group() {
        let file = NamedTempFile::new().unwrap();
        // This succeeds only for root. Anyone else tests that the file stays their own.
        let _ = chown(file.path(), Some(1234), Some(5678));
        let before = fs::metadata(file.path()).unwrap();

        overwrite(&file);
        let after = fs::metadata(file.path()).unwrap();
        assert_eq!(after.uid(), before.uid());
        assert_eq!(after.gid(), before.gid());
    }

    #[test]
    fn a_replaced_file_keeps_its_extended_attributes() {
        let file = NamedTempFile::new().unwrap();
        let comment = || xattr::get(file.path(), "user.comment").ok().flatten();
        // Not every file system has extended attributes.
        let _ = xattr::set(file.path(), "user.comment", b"mine");
        let before = comment();

        overwrite(&file);
        assert_eq!(comment(), before);
    }
}
