//! Collects pronunciations by the spelling of their words, and hangs them on the words' numbers at the end.

use rustc_hash::FxHashSet;

use crate::automaton::CountedDag;
use crate::dictionary::attachments::Pronunciation;
use crate::error::{Error, Limit, Result};
use crate::query::index_of;
use crate::word::validate_word;

/// All are held in memory, at some 300 bytes each while they are indexed.
const PRONUNCIATIONS: Limit = Limit::count("the dictionary has", 10_000_000, "pronunciations");

/// Collects the pronunciations of words, in any order.
#[derive(Default)]
pub(crate) struct PronunciationsBuilder {
    entries: Vec<TranscribedWord>,
}

/// A word, and one way to say it.
#[derive(PartialEq, Eq, Hash)]
struct TranscribedWord {
    word: String,
    transcription: String,
}

impl PronunciationsBuilder {
    /// Adds a transcription in IPA, which is not empty. It is checked and normalized as a word is.
    pub fn add(&mut self, word: &str, transcription: &str) -> Result<()> {
        if self.entries.len() as u64 == PRONUNCIATIONS.max() {
            return Err(Error::over_limit(PRONUNCIATIONS));
        }
        self.entries.push(TranscribedWord {
            word: validate_word(word)?.into(),
            transcription: validate_word(transcription)?.into(),
        });
        Ok(())
    }

    /// The pronunciations of those words that `words` has. Each word's stay in the order given, without repeats.
    pub fn finish(self, words: &CountedDag) -> Vec<Pronunciation> {
        let mut seen = FxHashSet::default();
        let mut pronunciations = Vec::new();
        for entry in &self.entries {
            if let Some(word) = index_of(words, &entry.word)
                && seen.insert(entry)
            {
                let transcription = entry.transcription.clone();
                pronunciations.push(Pronunciation {
                    word,
                    transcription,
                });
            }
        }
        pronunciations.sort_by_key(|pronunciation| pronunciation.word);
        pronunciations
    }
}
