//! The keys of a dictionary, each with the place of its entry.

use crate::error::{Error, Limit, Result};
use crate::text::quoted;

const ENTRY_SIZE: Limit = Limit::bytes("the entry has", 16 << 20);

/// Entries may overlap, but a small file whose entries all did could take for ever to read.
const OVERLAP: Limit = Limit::count("overlapping entries cover the file", 8, "times");

/// Where an entry lies in the file of entries.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Span {
    pub start: usize,
    pub length: usize,
}

impl Span {
    /// The bytes of the entry, unless it lies past the end of `file`.
    pub fn within(self, file: &[u8]) -> Option<&[u8]> {
        file.get(self.start..)?.get(..self.length)
    }
}

/// One entry, with all the keys that lead to it.
pub(crate) struct IndexedEntry<'a> {
    pub keys: Vec<&'a str>,
    /// The offset of `bytes` in the file of entries.
    pub start: usize,
    pub bytes: &'a [u8],
}

struct Record {
    key: Box<str>,
    span: Span,
}

/// Keys that are known to point into a file of entries.
pub(crate) struct Index<'a> {
    file: &'a [u8],
    file_name: &'a str,
    records: Vec<Record>,
}

impl<'a> Index<'a> {
    /// An empty index into `file`, which messages call `file_name`.
    pub fn new(file: &'a [u8], file_name: &'a str) -> Self {
        Self {
            file,
            file_name,
            records: Vec::new(),
        }
    }

    /// Adds `key`, without its padding. Its entry must lie within the file.
    pub fn add(&mut self, key: &str, span: Span) -> Result<()> {
        if span.within(self.file).is_none() {
            let key = quoted(key);
            let detail = format!("the entry of {key} lies past the end of {}", self.file_name);
            return Err(Error::damaged(detail));
        }
        if span.length as u64 > ENTRY_SIZE.max() {
            return Err(Error::over_limit_with(ENTRY_SIZE, span.length as u64));
        }
        let key = key.trim().into();
        self.records.push(Record { key, span });
        Ok(())
    }

    /// The keys, with repeats.
    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.records.iter().map(|record| &*record.key)
    }

    /// Each entry once, in the order of the file.
    pub fn entries(&self) -> Result<impl Iterator<Item = IndexedEntry<'_>>> {
        let mut records: Vec<&Record> = self.records.iter().collect();
        records.sort_by_key(|record| record.span);

        let groups = records.chunk_by(|a, b| a.span == b.span);
        let covered: u64 = groups.map(|group| group[0].span.length as u64).sum();
        if covered > OVERLAP.max() * self.file.len() as u64 {
            return Err(Error::over_limit(OVERLAP));
        }

        let mut records = records.into_iter().peekable();
        Ok(std::iter::from_fn(move || {
            let span = records.peek()?.span;
            let mut keys = Vec::new();
            while let Some(record) = records.next_if(|record| record.span == span) {
                keys.push(&*record.key);
            }
            Some(IndexedEntry {
                keys,
                start: span.start,
                bytes: span.within(self.file)?,
            })
        }))
    }
}
