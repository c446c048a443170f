//! The bytes that a technique writes. They start with the alphabet, and the rest is the technique's own.

use super::bits::BitWriter;
use super::listing::StorageListing;
use super::lists::{TERMINATOR, WordEnd};
use crate::error::Result;
use crate::storage::{Alphabet, SectionReader, SizeBreakdown};

/// Stands for a letter that is not in the alphabet. No transition has this code.
const FOREIGN_LETTER: u32 = u32::MAX;

/// Tells whether a word is accepted, from the bytes of one technique.
pub type Recognizer = Box<dyn Fn(&str) -> bool>;

/// An automaton as one technique wrote it.
pub struct TechniqueBytes {
    pub bytes: Vec<u8>,
    pub breakdown: SizeBreakdown,
    pub listing: Option<StorageListing>,
}

impl TechniqueBytes {
    /// Puts `alphabet` in front of `body`.
    pub fn new(
        alphabet: &Alphabet,
        body: BitWriter,
        breakdown: SizeBreakdown,
        listing: Option<StorageListing>,
    ) -> Self {
        let mut bytes = Vec::new();
        alphabet.write(&mut bytes);
        bytes.extend(body.into_bytes());
        Self {
            bytes,
            breakdown,
            listing,
        }
    }
}

/// The bytes of an [`TechniqueBytes`], split into its two parts again.
///
/// They are never read from a file, so the readers trust them and check nothing.
pub struct OpenedBytes {
    pub alphabet: Alphabet,
    pub body: Vec<u8>,
}

impl OpenedBytes {
    pub fn new(bytes: &[u8]) -> Result<Self> {
        let mut reader = SectionReader::new(bytes.to_vec().into());
        let alphabet = Alphabet::read(&mut reader)?;
        let rest = reader.into_rest();
        Ok(Self {
            alphabet,
            body: rest.into(),
        })
    }

    /// The labels on the path of `word`, with the terminator at the end if there is one.
    pub fn labels(&self, word: &str, word_end: WordEnd) -> impl Iterator<Item = u64> {
        let code = |letter| match self.alphabet.code(letter) {
            // The alphabet gives this code to every letter that it lacks.
            TERMINATOR => FOREIGN_LETTER,
            code => code,
        };
        let terminator = (word_end == WordEnd::Terminator).then_some(TERMINATOR);
        word.chars().map(code).chain(terminator).map(u64::from)
    }
}
