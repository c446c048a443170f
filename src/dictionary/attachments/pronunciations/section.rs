//! The section of pronunciations: two minimal automata as perfect hash functions, and lists between their numbers.
//!
//! ```text
//! word ⇄ transcription ← rhyme
//! ```
//!
//! One automaton has the transcriptions. A search that walks it, exactly or with costs, ends with the number of a
//! transcription, and that gives the words. The other has the rhymes, and is read from a word's last sound backwards.

use bytes::Bytes;

use super::ipa::reversed_rhyme;
use crate::automaton::Numbered;
use crate::dictionary::attachments::embedded::{read_automaton, write_automaton};
use crate::dictionary::attachments::lists::{ListItem, PackedLists, inverted};
use crate::error::{Error, Limit, Result};
use crate::query::{for_each_word, word_at};
use crate::storage::{Layout, SectionReader, StoredAutomaton, decode_and_verify};

/// Writing takes four bytes of memory for each word, whether or not it has a pronunciation.
const WORDS: Limit = Limit::count("the pronunciations are among", 1 << 28, "words");

/// One way to say one word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Pronunciation {
    /// The index of the word.
    pub word: u64,
    /// Its sounds in IPA, without slashes.
    pub transcription: String,
}

/// The section of pronunciations, read in place.
#[derive(Debug)]
pub(crate) struct Pronunciations {
    /// The distinct transcriptions.
    pub(super) transcriptions: StoredAutomaton,
    /// The distinct rhymes, each with its last sound first.
    pub(super) rhymes: StoredAutomaton,
    /// For each word its transcriptions, the usual one first.
    pub(super) by_word: PackedLists,
    /// For each transcription its words.
    pub(super) words: PackedLists,
    /// For each rhyme its transcriptions.
    pub(super) by_rhyme: PackedLists,
}

impl Pronunciations {
    /// The section for a dictionary of `word_count` words. The `pronunciations` are in the order of the words.
    pub fn write(
        pronunciations: &[Pronunciation],
        word_count: u64,
        layout: Layout,
    ) -> Result<Vec<u8>> {
        if word_count > WORDS.max() {
            return Err(Error::over_limit_with(WORDS, word_count));
        }
        let transcriptions = distinct(pronunciations.iter().map(|said| &said.transcription));
        let to_item = |said: &Pronunciation| ListItem {
            list: said.word,
            value: rank(&transcriptions, &said.transcription),
        };
        let by_word: Vec<ListItem> = pronunciations.iter().map(to_item).collect();
        let index = RhymeIndex::new(&transcriptions);

        let mut section = Vec::new();
        write_automaton(&mut section, &transcriptions, layout)?;
        write_automaton(&mut section, &index.rhymes, layout)?;
        PackedLists::write(&mut section, word_count, &by_word);
        PackedLists::write(
            &mut section,
            transcriptions.len() as u64,
            &inverted(&by_word),
        );
        PackedLists::write(&mut section, index.rhymes.len() as u64, &index.by_rhyme);
        Ok(section)
    }

    /// Reads the section of a dictionary that has `word_count` words. Only the headers are checked.
    pub fn read(section: Bytes, word_count: u64, layout: Layout) -> Result<Self> {
        let mut reader = SectionReader::new(section);
        let transcriptions = read_automaton(&mut reader, layout)?;
        let rhymes = read_automaton(&mut reader, layout)?;
        Ok(Self {
            by_word: PackedLists::read(&mut reader, word_count)?,
            words: PackedLists::read(&mut reader, transcriptions.word_count())?,
            by_rhyme: PackedLists::read(&mut reader, rhymes.word_count())?,
            transcriptions,
            rhymes,
        })
    }

    /// The automaton that numbers the distinct transcriptions.
    pub fn transcription_automaton(&self) -> &StoredAutomaton {
        &self.transcriptions
    }

    /// The transcriptions of the word that has `index`, the usual one first.
    pub fn of_word(&self, index: u64) -> Vec<String> {
        let numbers = self.by_word.get(index);
        numbers
            .filter_map(|number| word_at(&self.transcriptions, number))
            .collect()
    }

    /// The indexes of the words that have exactly `transcription`.
    pub fn words_of(&self, transcription: &str) -> impl Iterator<Item = u64> {
        let number = self.transcriptions.index_of(transcription);
        number.into_iter().flat_map(|number| self.words.get(number))
    }

    /// Every pronunciation, in the order of the words.
    pub fn to_vec(&self) -> Result<Vec<Pronunciation>> {
        let transcriptions = verified_strings(&self.transcriptions)?;
        let spell_out = |item: ListItem| match transcriptions.get(item.value as usize) {
            Some(transcription) => Ok(Pronunciation {
                word: item.list,
                transcription: transcription.clone(),
            }),
            None => Err(Error::damaged(
                "a word has a pronunciation that is not there",
            )),
        };
        self.by_word.items()?.into_iter().map(spell_out).collect()
    }

    /// Checks both automata, and that each index is the one that follows from the words' transcriptions.
    pub fn verify(&self) -> Result<()> {
        let transcriptions = verified_strings(&self.transcriptions)?;
        let is_unprintable = |text: &String| text.is_empty() || text.contains(char::is_control);
        if transcriptions.iter().any(is_unprintable) {
            return Err(Error::damaged(
                "a pronunciation is empty or has a control character",
            ));
        }
        if self.words.items()? != inverted(&self.by_word.items()?) {
            return Err(Error::damaged("its index of sounds is wrong"));
        }
        let expected = RhymeIndex::new(&transcriptions);
        if verified_strings(&self.rhymes)? != expected.rhymes
            || self.by_rhyme.items()? != expected.by_rhyme
        {
            return Err(Error::damaged("its index of rhymes is wrong"));
        }
        Ok(())
    }
}

/// The index of rhymes, in memory.
struct RhymeIndex {
    /// The distinct reversed rhymes, in order.
    rhymes: Vec<String>,
    /// For each of them, the numbers of its transcriptions.
    by_rhyme: Vec<ListItem>,
}

impl RhymeIndex {
    fn new(transcriptions: &[String]) -> Self {
        let of_each: Vec<String> = transcriptions
            .iter()
            .map(|text| reversed_rhyme(text))
            .collect();
        let rhymes = distinct(of_each.iter());
        let mut by_rhyme = Vec::with_capacity(of_each.len());
        for (value, rhyme) in (0..).zip(&of_each) {
            let list = rank(&rhymes, rhyme);
            by_rhyme.push(ListItem { list, value });
        }
        by_rhyme.sort_unstable();
        Self { rhymes, by_rhyme }
    }
}

/// `strings` in order, without repeats.
fn distinct<'a>(strings: impl Iterator<Item = &'a String>) -> Vec<String> {
    let mut sorted: Vec<String> = strings.cloned().collect();
    sorted.sort_unstable();
    sorted.dedup();
    sorted
}

/// The position of `string` in `sorted`, which is also its number in their automaton.
fn rank(sorted: &[String], string: &String) -> u64 {
    sorted.partition_point(|other| other < string) as u64
}

/// All strings of `automaton`, in order. Each has a list in the section, so the file's size bounds their number.
fn verified_strings(automaton: &StoredAutomaton) -> Result<Vec<String>> {
    let decoded = decode_and_verify(automaton, &[automaton.start()])?;
    let mut strings = Vec::new();
    for_each_word(&decoded, |_, string| {
        strings.push(string.to_owned());
        Ok(())
    })?;
    Ok(strings)
}
