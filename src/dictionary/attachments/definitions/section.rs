//! The section of definitions: for each word a list of records, and the blocks that hold the records.

use bytes::Bytes;
use rustc_hash::FxHashSet;

use super::blocks::Blocks;
use super::record::{RecordId, decode_record};
use super::writer::BlockWriter;
use crate::automaton::{CountedDag, Numbered};
use crate::dictionary::attachments::lists::{ListItem, PackedLists};
use crate::error::{Error, Limit, Result};
use crate::storage::{SectionReader, StoredAutomaton};
use {super::definition::Definition, std::collections::BTreeMap};

/// Writing takes four bytes of memory for each word, whether or not it has a definition.
const WORDS: Limit = Limit::count("the definitions are among", 1 << 28, "words");

/// That a word has a record.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Meaning {
    /// The index of the word.
    pub word: u64,
    pub record: RecordId,
}

/// The section of definitions, read in place.
#[derive(Debug)]
pub(crate) struct Definitions {
    /// The whole section, which is the same in both layouts.
    pub section: Bytes,
    by_word: PackedLists,
    blocks: Blocks,
}

impl Definitions {
    /// The section for `words` and the records of `blocks`. Each word's `meanings` keep their order, without repeats.
    pub fn write(
        mut meanings: Vec<Meaning>,
        words: &CountedDag,
        blocks: BlockWriter,
    ) -> Result<Bytes> {
        let word_count = words.word_count();
        if word_count > WORDS.max() {
            return Err(Error::over_limit_with(WORDS, word_count));
        }
        meanings.sort_by_key(|meaning| meaning.word);
        let mut items = Vec::with_capacity(meanings.len());
        for of_word in meanings.chunk_by(|a, b| a.word == b.word) {
            let mut seen = FxHashSet::default();
            let distinct = of_word.iter().filter(|meaning| seen.insert(meaning.record));
            items.extend(distinct.map(|meaning| ListItem {
                list: meaning.word,
                value: meaning.record.0,
            }));
        }

        let mut section = Vec::new();
        PackedLists::write(&mut section, word_count, &items);
        blocks.finish(words, &mut section)?;
        Ok(section.into())
    }

    /// Reads the section of a dictionary of `words`. Only the headers are checked.
    pub fn read(section: Bytes, words: &StoredAutomaton) -> Result<Self> {
        let mut reader = SectionReader::new(section.clone());
        Ok(Self {
            section,
            by_word: PackedLists::read(&mut reader, words.word_count())?,
            blocks: Blocks::read(reader, words)?,
        })
    }

    /// Which word has which record, in the order of the words.
    pub fn meanings(&self) -> Result<Vec<Meaning>> {
        let items = self.by_word.items()?;
        let record_count = self.blocks.record_count();
        if items.iter().any(|item| item.value >= record_count) {
            return Err(Error::damaged("a word has a definition that is not there"));
        }
        let to_meaning = |item: ListItem| Meaning {
            word: item.list,
            record: RecordId(item.value),
        };
        Ok(items.into_iter().map(to_meaning).collect())
    }

    /// Calls `visit` with each record in order. Only one block is in memory at a time.
    pub fn each_record(&self, mut visit: impl FnMut(RecordId, &str) -> Result<()>) -> Result<()> {
        for number in 0..self.blocks.block_count() {
            for record in self.blocks.decode(number, |_| true)? {
                visit(record.id, &record.text)?;
            }
        }
        Ok(())
    }

    /// Checks every list, block and record.
    pub fn verify(&self) -> Result<()> {
        self.meanings()?;
        self.blocks.verify_coding()?;
        self.each_record(|_, record| decode_record(record).map(drop))
    }

    /// The definitions of `word`, which has `index`. A block is decoded once, and a damaged one is left out.
    pub fn of_word(&self, index: u64, word: &str) -> Vec<Definition> {
        let mut positions = BTreeMap::new();
        for (position, record) in self.by_word.get(index).enumerate() {
            positions.entry(record).or_insert(position);
        }
        let block_of = |&record| self.blocks.block_of(RecordId(record));
        let mut numbers: Vec<u64> = positions.keys().map(block_of).collect();
        numbers.dedup();

        let mut by_position = BTreeMap::new();
        for number in numbers {
            let records = self
                .blocks
                .decode(number, |id| positions.contains_key(&id.0));
            for record in records.unwrap_or_default() {
                let definitions = decode_record(&record.text).unwrap_or_default();
                by_position.insert(positions[&record.id.0], definitions);
            }
        }
        let mut definitions: Vec<Definition> = by_position.into_values().flatten().collect();
        for definition in &mut definitions {
            definition.adopt_headword(word);
        }
        definitions
    }
}
