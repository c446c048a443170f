//! Reads the pronunciations of a dictionary as words. All of the file's words count, whichever are in view.

use super::dictionary::Dictionary;
use crate::query::word_at;
use crate::storage::StoredAutomaton;

/// How the sound of one word can be like that of another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Likeness {
    /// All their sounds are the same, whatever the stress: they are homophones.
    Sound,
    /// Their sounds are the same from the last stressed vowel on.
    Rhyme,
}

impl Dictionary {
    /// Whether the file has pronunciations.
    pub(crate) fn has_pronunciations(&self) -> bool {
        self.file.pronunciations.is_some()
    }

    /// Whether `word` has a pronunciation. It is not normalized first.
    pub(crate) fn is_transcribed(&self, word: &str) -> bool {
        let Some(pronunciations) = &self.file.pronunciations else {
            return false;
        };
        let index = self.file.words.index_of(word);
        index.is_some_and(|index| pronunciations.has_word(index))
    }

    /// The transcriptions of `word` in IPA, the usual one first. The word is not normalized first.
    pub(crate) fn transcriptions(&self, word: &str) -> Vec<String> {
        let Some(pronunciations) = &self.file.pronunciations else {
            return Vec::new();
        };
        let index = self.file.words.index_of(word);
        index.map_or_else(Vec::new, |index| pronunciations.of_word(index))
    }

    /// The automaton of the distinct transcriptions, for a search of one's own.
    pub(crate) fn transcription_automaton(&self) -> Option<&StoredAutomaton> {
        Some(self.file.pronunciations.as_ref()?.transcription_automaton())
    }

    /// The words that have exactly `transcription`.
    pub(crate) fn words_transcribed_as(&self, transcription: &str) -> Vec<String> {
        let Some(pronunciations) = &self.file.pronunciations else {
            return Vec::new();
        };
        let spell = |index| word_at(&self.file.words, index);
        pronunciations
            .words_of(transcription)
            .filter_map(spell)
            .collect()
    }

    /// The words that have `likeness` to `transcription`. One that has it in two ways comes twice.
    pub(crate) fn words_like(&self, transcription: &str, likeness: Likeness) -> Vec<String> {
        let Some(pronunciations) = &self.file.pronunciations else {
            return Vec::new();
        };
        let indexes = match likeness {
            Likeness::Sound => pronunciations.same_sound(transcription),
            Likeness::Rhyme => pronunciations.same_rhyme(transcription),
        };
        let spell = |index| word_at(&self.file.words, index);
        indexes.into_iter().filter_map(spell).collect()
    }
}
