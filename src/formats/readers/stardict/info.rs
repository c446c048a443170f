//! The `.ifo` file: a first line that names the format, and then lines of `name=value`.

use crate::error::{Error, Result};
use crate::formats::importer::Importer;
use crate::formats::input::{Input, trimmed};
use crate::text::printable;

/// The first line.
pub(super) const MAGIC: &str = "StarDict's dict ifo file";

/// Real dictionaries have two or three fields in an entry. Many more would make even empty entries slow to read.
const MAX_FIELD_TYPES: usize = 32;

/// What is needed of the description.
pub(super) struct Info {
    pub title: Option<String>,
    pub word_count: usize,
    pub synonym_count: usize,
    /// The bytes of an offset in the index.
    pub offset_size: usize,
    /// The types of the fields that every entry has. If it is empty, each field starts with its own type.
    pub field_types: Vec<u8>,
}

impl Info {
    pub fn read(file: Input, importer: &mut Importer) -> Result<Self> {
        let mut info = Self {
            title: None,
            word_count: 0,
            synonym_count: 0,
            offset_size: size_of::<u32>(),
            field_types: Vec::new(),
        };
        let mut is_first = true;
        importer.each_line(file, |line| {
            let line = trimmed(line);
            if std::mem::take(&mut is_first) && line != MAGIC {
                return Err(Error::unexpected(line, "“StarDict's dict ifo file”"));
            }
            // A description may run on over lines that have no name.
            match line.split_once('=') {
                Some((name, value)) => info.set(name.trim(), value.trim()),
                None => Ok(()),
            }
        })?;
        Ok(info)
    }

    fn set(&mut self, name: &str, value: &str) -> Result<()> {
        let count = || {
            let parsed = value.parse();
            parsed.map_err(|_| Error::unexpected(value, "a number"))
        };
        match name {
            "bookname" if !value.is_empty() => self.title = Some(printable(value).into()),
            "wordcount" => self.word_count = count()?,
            "synwordcount" => self.synonym_count = count()?,
            "idxoffsetbits" => {
                self.offset_size = match value {
                    "32" => size_of::<u32>(),
                    "64" => size_of::<u64>(),
                    _ => return Err(Error::unexpected(value, "32 or 64")),
                }
            }
            "sametypesequence" => {
                let are_letters = value.bytes().all(|byte| byte.is_ascii_alphabetic());
                if !are_letters || value.len() > MAX_FIELD_TYPES {
                    return Err(Error::unexpected(
                        value,
                        "up to 32 letters, one for a field",
                    ));
                }
                self.field_types = value.into();
            }
            _ => {}
        }
        Ok(())
    }
}
