//! The frame of a `.lxs` file: magic, version, checksum, and tagged sections.

use bytes::Bytes;

use crate::error::{Error, Result};
use crate::storage::{Reader, load, put};
use crate::text::grouped;

/// As in PNG, these bytes show at once when a transfer has treated the file as text.
pub(crate) const MAGIC: &[u8; 8] = b"\x89LXS\r\n\x1a\n";
const VERSION: u64 = 1;
/// The checksum lies just before this offset, and covers all that follows.
const CHECKED_FROM: usize = 16;

/// The name of a section. A reader may skip one that it does not know if the name starts in lower case.
pub(in crate::dictionary) type Tag = [u8; 4];

pub(in crate::dictionary) fn write(sections: &[(Tag, &[u8])]) -> Vec<u8> {
    let length = 24
        + sections
            .iter()
            .map(|(_, body)| 16 + body.len().next_multiple_of(8))
            .sum::<usize>();
    let mut file = Vec::with_capacity(length);
    file.extend(MAGIC);
    put(&mut file, VERSION, 8);
    put(&mut file, length as u64, 8);
    for (tag, body) in sections {
        file.extend(tag);
        put(&mut file, 0, 4);
        put(&mut file, body.len() as u64, 8);
        file.extend_from_slice(body);
        file.resize(file.len().next_multiple_of(8), 0);
    }
    reseal(&mut file);
    file
}

/// Makes the checksum of `file` right.
pub(crate) fn reseal(file: &mut [u8]) {
    if let Some((head, checked)) = file.split_at_mut_checked(CHECKED_FROM) {
        head[12..].copy_from_slice(&crc32fast::hash(checked).to_le_bytes());
    }
}

pub(in crate::dictionary) struct Sections(Vec<(Tag, Bytes)>);

impl Sections {
    pub fn read(file: Bytes, known: &[Tag]) -> Result<Self> {
        if !file.starts_with(MAGIC) {
            return Err(Error::invalid("this is not a built dictionary")
                .with_hint("`lexiscope build` makes one"));
        }
        let version = load(&file, 8, 4);
        let checksum = load(&file, 12, 4);
        let length = load(&file, CHECKED_FROM, 8);
        if version > VERSION {
            let cause = format!(
                "the file has format version {version}; this lexiscope reads up to {VERSION}"
            );
            return Err(
                Error::invalid(cause).with_hint("a newer lexiscope wrote it; upgrade to open it")
            );
        }
        if length != file.len() as u64 || length < 24 {
            let cause = format!(
                "it has {} bytes, and its header says {}",
                grouped(file.len()),
                grouped(length)
            );
            return Err(Error::damaged(cause));
        }
        if version == 0 || checksum != u64::from(crc32fast::hash(&file[CHECKED_FROM..])) {
            return Err(Error::damaged("its checksum is wrong"));
        }

        let (mut reader, mut sections) = (Reader(file.slice(24..)), Vec::new());
        while !reader.0.is_empty() {
            let (tag, length) = ((reader.number(8)? as u32).to_le_bytes(), reader.number(8)?);
            if !known.contains(&tag) && !tag[0].is_ascii_lowercase() {
                let cause = format!(
                    "the file has a section {} that this lexiscope cannot read",
                    tag.escape_ascii()
                );
                return Err(Error::invalid(cause)
                    .with_hint("a newer lexiscope wrote it; upgrade to open it"));
            }
            sections.push((tag, reader.take(length, 1)?));
            reader.take(length.wrapping_neg() % 8, 1)?;
        }
        Ok(Self(sections))
    }

    pub fn get(&self, tag: Tag) -> Option<Bytes> {
        self.0
            .iter()
            .find(|section| section.0 == tag)
            .map(|section| section.1.clone())
    }
}
