//! Brings a `.lxs` file into memory: as a private copy, or as a mapping of the file itself.
//!
//! A mapping shows whatever another program writes into the file, and a read past a new, shorter end kills the process
//! with a bus error. A copy is safe from both, and its checksum tells if the file changed while it was being read.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use memmap2::{Mmap, MmapMut};

use crate::error::Result;

/// The largest file that [`FileAccess::MapIfLarge`] copies. Copying it takes some tens of milliseconds.
const MAX_COPIED_BYTES: u64 = 64 << 20;

/// How a built file is brought into memory.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum FileAccess {
    /// The file is copied whatever its size, so nothing that happens to it later matters.
    #[cfg(feature = "cli")]
    Copy,
    /// A large file is mapped, which takes no memory of the process's own. It must then not be overwritten in place.
    #[default]
    MapIfLarge,
    /// The file is mapped whatever its size, for a command that would spend most of its short life on copying.
    #[cfg(feature = "cli")]
    Map,
}

/// The bytes of the file at `path`.
pub(crate) fn load_file(path: &Path, access: FileAccess) -> Result<Mmap> {
    let file = File::open(path)?;
    let length = file.metadata()?.len();
    let is_mapped = match access {
        #[cfg(feature = "cli")]
        FileAccess::Copy => false,
        FileAccess::MapIfLarge => length > MAX_COPIED_BYTES,
        #[cfg(feature = "cli")]
        FileAccess::Map => true,
    };
    if is_mapped {
        // SAFETY: the mapping is sound while nobody writes to the file. We only ever replace files by renaming, and
        // `Dictionary::open` asks the same of others. Every read is checked against the length of the mapping.
        return Ok(unsafe { Mmap::map(&file) }?);
    }
    copy(file, length)
}

/// Reads `length` bytes of `file` into an anonymous mapping, which unlike a vector is aligned to a page.
fn copy(mut file: File, length: u64) -> Result<Mmap> {
    let length = usize::try_from(length).map_err(std::io::Error::other)?;
    let mut memory = MmapMut::map_anon(length)?;
    // One page fault for each 4 KB would cost more than the copying. Both hints may be declined.
    #[cfg(target_os = "linux")]
    for advice in [memmap2::Advice::HugePage, memmap2::Advice::PopulateWrite] {
        let _ = memory.advise(advice);
    }
    file.read_exact(&mut memory)?;
    Ok(memory.make_read_only()?)
}

#[cfg(test)]
mod tests {
    use std::fs;

    use crate::dictionary::Dictionary;

    #[test]
    fn an_open_dictionary_keeps_its_answers_when_its_file_is_overwritten() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("words.lxs");
        let english = Dictionary::bundled("en").unwrap();
        let portuguese = Dictionary::bundled("pt").unwrap();

        for replacement in [b"", portuguese.as_bytes()] {
            english.save(&path).unwrap();
            let opened = Dictionary::open(&path).unwrap();
            fs::write(&path, replacement).unwrap();
            assert_eq!(opened.index("zebra"), english.index("zebra"));
        }
    }
}
