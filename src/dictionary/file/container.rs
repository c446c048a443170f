//! The container of a `.lxs` file: a header with a CRC-32, then tagged sections, as in PNG or RIFF.
//!
//! ```text
//! magic (8)  version (4)  checksum (4)  file length (8)
//! tag (4)    zero (4)     body length (8)  body, padded to a multiple of 8     once for each section
//! ```

use bytes::Bytes;

use crate::error::{Error, Hint, Problem, Result};
use crate::storage::{SectionReader, read_le, write_le};
use crate::text::grouped;

/// The first bytes of every file. As in PNG, they show at once when a transfer has treated the file as text.
pub(crate) const MAGIC: &[u8; 8] = b"\x89LXS\r\n\x1a\n";

/// The format version that is written, and the latest that can be read.
const VERSION: u32 = 1;

const VERSION_OFFSET: usize = 8;
const CHECKSUM_OFFSET: usize = 12;
/// The checksum covers everything from this field to the end of the file.
const LENGTH_OFFSET: usize = 16;
const HEADER_LENGTH: usize = 24;
const SECTION_HEADER_LENGTH: usize = 16;
/// Each section starts at a multiple of this.
const ALIGNMENT: usize = 8;

const UPGRADE: &str = "a newer lexiscope wrote it; upgrade to open it";

/// The name of a section.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Tag(pub [u8; 4]);

impl Tag {
    /// Whether a reader that does not know the section may skip it.
    fn is_optional(self) -> bool {
        self.0[0].is_ascii_lowercase()
    }
}

/// Whether opening a file makes a pass over all its bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Checksum {
    Check,
    /// For a file that is compiled in, of which a query then touches only the pages that it needs.
    Trust,
}

/// One section of a file.
pub(crate) struct Section {
    pub tag: Tag,
    pub body: Bytes,
}

impl Section {
    pub fn new(tag: Tag, body: impl Into<Bytes>) -> Self {
        let body = body.into();
        Self { tag, body }
    }
}

/// The bytes of a file that has `sections`, in that order.
pub(crate) fn write(sections: &[Section]) -> Vec<u8> {
    let padded_length =
        |section: &Section| SECTION_HEADER_LENGTH + section.body.len().next_multiple_of(ALIGNMENT);
    let length = HEADER_LENGTH + sections.iter().map(padded_length).sum::<usize>();

    let mut file = Vec::with_capacity(length);
    file.extend(MAGIC);
    file.extend(VERSION.to_le_bytes());
    // The checksum is filled in last.
    write_le(&mut file, 0, 4);
    write_le(&mut file, length as u64, 8);

    for section in sections {
        file.extend(section.tag.0);
        write_le(&mut file, 0, 4);
        write_le(&mut file, section.body.len() as u64, 8);
        file.extend_from_slice(&section.body);
        file.resize(file.len().next_multiple_of(ALIGNMENT), 0);
    }
    update_checksum(&mut file);
    file
}

/// Makes the checksum in the header of `file` match its contents.
pub(crate) fn update_checksum(file: &mut [u8]) {
    if let Some((start, checked)) = file.split_at_mut_checked(LENGTH_OFFSET) {
        let checksum = crc32fast::hash(checked);
        start[CHECKSUM_OFFSET..].copy_from_slice(&checksum.to_le_bytes());
    }
}

/// The sections of a file whose header and checksum are right. They share the file's bytes.
pub(crate) struct Sections(Vec<Section>);

impl Sections {
    /// Splits `file` into its sections. One that is neither `known` nor optional is an error.
    pub fn read(file: &Bytes, known: &[Tag], checksum: Checksum) -> Result<Self> {
        check_header(file, checksum)?;

        let mut reader = SectionReader::new(file.slice(HEADER_LENGTH..));
        let mut sections = Vec::new();
        while !reader.is_at_end() {
            // The four bytes after the tag are reserved.
            let tag = Tag((reader.number(8)? as u32).to_le_bytes());
            let length = reader.number(8)?;
            if !known.contains(&tag) && !tag.is_optional() {
                let name = format!("section {}", tag.0.escape_ascii());
                let expected = "a section that this lexiscope can read";
                return Err(Error::unexpected(name, expected).with_hint(UPGRADE));
            }
            sections.push(Section::new(tag, reader.take(length, 1)?));

            let padding = length.wrapping_neg() % ALIGNMENT as u64;
            reader.take(padding, 1)?;
        }
        Ok(Self(sections))
    }

    /// The body of the section that has `tag`.
    pub fn get(&self, tag: Tag) -> Option<Bytes> {
        let section = self.0.iter().find(|section| section.tag == tag)?;
        Some(section.body.clone())
    }
}

/// Checks the magic, the version, the length and the checksum.
fn check_header(file: &[u8], checksum: Checksum) -> Result<()> {
    if !file.starts_with(MAGIC) {
        let found = "not a built dictionary";
        return Err(Error::from(Problem::WrongKindOfFile { found }).with_hint(Hint::BuildFirst));
    }

    let version = read_le(file, VERSION_OFFSET, 4);
    if version > u64::from(VERSION) {
        let problem = Problem::NewerVersion {
            found: version,
            supported: VERSION.into(),
        };
        return Err(Error::from(problem).with_hint(UPGRADE));
    }

    let length = read_le(file, LENGTH_OFFSET, 8);
    if length != file.len() as u64 || file.len() < HEADER_LENGTH {
        return Err(Error::damaged(format!(
            "it has {} bytes, and its header says {}",
            grouped(file.len()),
            grouped(length)
        )));
    }

    let stored = read_le(file, CHECKSUM_OFFSET, 4);
    let computed = || u64::from(crc32fast::hash(&file[LENGTH_OFFSET..]));
    if version == 0 || (checksum == Checksum::Check && stored != computed()) {
        return Err(Error::damaged("its checksum is wrong"));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read_with_section(tag: &[u8; 4]) -> Result<Sections> {
        let known = Tag(*b"MAIN");
        let file = write(&[Section::new(Tag(*tag), "new"), Section::new(known, "body")]);
        Sections::read(&file.into(), &[known], Checksum::Check)
    }

    #[test]
    fn an_unknown_section_in_lower_case_is_skipped() {
        let sections = read_with_section(b"note").unwrap();
        assert_eq!(sections.get(Tag(*b"MAIN")).unwrap(), "body");
    }

    #[test]
    fn an_unknown_section_in_upper_case_is_refused_by_name() {
        let error = read_with_section(b"NOTE").err().unwrap();
        assert!(error.to_string().contains("section NOTE"), "{error}");
    }
}
