//! Builds a dictionary of definitions. Their text is compressed as it comes, and only the keys wait for the end.

use super::builder::Builder;
use super::data::DictionaryData;
use super::links_builder::LinksBuilder;
use super::pronunciations_builder::PronunciationsBuilder;
use crate::automaton::CountedDag;
use crate::dictionary::attachments::{
    BlockWriter, Definition, Definitions, Meaning, RecordId, TextCoding, encode_record,
};
use crate::error::Result;
use crate::query::{for_each_word, index_of};
use crate::word::validate_word;

/// Collects words with their definitions and pronunciations, in any order.
pub(crate) struct DefinitionsBuilder {
    words: Builder,
    blocks: BlockWriter,
    /// A line for each of `records`, with the key that finds it.
    keys: String,
    records: Vec<RecordId>,
    pronunciations: PronunciationsBuilder,
}

impl DefinitionsBuilder {
    /// A builder that gives its keys to `words`.
    pub fn new(words: Builder) -> Self {
        Self::with_coding(words, TextCoding::default())
    }

    /// [`Self::new`] with a choice of how the text is compressed.
    pub fn with_coding(words: Builder, coding: TextCoding) -> Self {
        Self {
            words,
            blocks: BlockWriter::new(coding),
            keys: String::new(),
            records: Vec::new(),
            pronunciations: PronunciationsBuilder::default(),
        }
    }

    /// Makes each of `keys` a word that finds `definitions`, after any that it finds already. They are stored once.
    ///
    /// If a key cannot be a word, or the text is over the limit, nothing is added and the builder can go on.
    pub fn add(&mut self, keys: &[&str], definitions: &[Definition]) -> Result<()> {
        for key in keys {
            validate_word(key)?;
        }
        if keys.is_empty() || definitions.is_empty() {
            return keys.iter().try_for_each(|key| self.words.add(key));
        }
        let record = self.store(definitions)?;
        keys.iter().try_for_each(|key| self.attach(key, record))
    }

    /// Stores `definitions` for keys that are attached later.
    pub fn store(&mut self, definitions: &[Definition]) -> Result<RecordId> {
        self.blocks.push(&encode_record(definitions))
    }

    /// Makes `key` a word that finds `record`, after any that it finds already.
    pub fn attach(&mut self, key: &str, record: RecordId) -> Result<()> {
        let key = validate_word(key)?;
        self.words.add(&key)?;
        self.keys.extend([&key, "\n"]);
        self.records.push(record);
        Ok(())
    }

    /// Adds a transcription in IPA, which is not empty. It is kept if `key` is a word in the end.
    pub fn add_pronunciation(&mut self, key: &str, transcription: &str) -> Result<()> {
        self.pronunciations.add(key, transcription)
    }

    /// [`Self::into_data`] with the vocabularies and links of `links`, whose terms become words too.
    pub fn into_data_with_links(mut self, links: LinksBuilder) -> Result<DictionaryData> {
        let linked = links.into_data();
        if linked.vocabularies.is_empty() {
            return self.into_data();
        }
        let terms = CountedDag::new(linked.words)?;
        for_each_word(&terms, |_, term| self.words.add(term))?;

        let mut data = self.into_data()?;
        data.vocabularies = linked.vocabularies;
        data.links = linked.links;
        Ok(data)
    }

    /// Finishes the automaton, and hangs the definitions on the numbers of its words.
    pub fn into_data(self) -> Result<DictionaryData> {
        let mut data = self.words.into_data()?;
        let words = CountedDag::new(data.words)?;

        let mut meanings = Vec::with_capacity(self.records.len());
        for (key, record) in self.keys.split('\n').zip(self.records) {
            meanings.extend(index_of(&words, key).map(|word| Meaning { word, record }));
        }
        if !meanings.is_empty() {
            data.definitions = Some(Definitions::write(meanings, &words, self.blocks)?);
        }
        let pronunciations = self.pronunciations.finish(&words);
        data.pronunciations = Some(pronunciations).filter(|kept| !kept.is_empty());
        data.words = words.dag;
        Ok(data)
    }
}
