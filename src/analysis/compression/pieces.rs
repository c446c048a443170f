//! Cuts any bytes into gaps and words, and finds how a word is written from a dictionary's.

use crate::dictionary::Dictionary;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Capitals {
    #[default]
    AsListed,
    First,
    All,
}

/// A word of the dictionary, as the text writes it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Known {
    pub index: u64,
    pub capitals: Capitals,
    pub has_curly_apostrophe: bool,
}

impl Known {
    /// A way to write `written` from a word of `dictionary`. The word in small letters is tried first, because that
    /// is the one with the weight.
    pub fn find(dictionary: &Dictionary, written: &str) -> Option<Self> {
        let has_curly_apostrophe = written.contains('’');
        let straight = written.replace('’', "'");
        let small = straight.to_lowercase();
        let title = Self {
            capitals: Capitals::First,
            ..Self::default()
        }
        .write(&small);
        let ways = [
            (&small, Capitals::AsListed),
            (&small, Capitals::First),
            (&straight, Capitals::AsListed),
            (&small, Capitals::All),
            (&title, Capitals::All),
        ];
        ways.into_iter().find_map(|(word, capitals)| {
            Some(Self {
                index: dictionary.automaton().index_of(word)?,
                capitals,
                has_curly_apostrophe,
            })
            .filter(|known| known.write(word) == written)
        })
    }

    pub fn write(self, word: &str) -> String {
        let raised = match self.capitals {
            Capitals::AsListed => 0,
            Capitals::First => word.ceil_char_boundary(1),
            Capitals::All => word.len(),
        };
        let written = word[..raised].to_uppercase() + &word[raised..];
        if self.has_curly_apostrophe {
            written.replace('\'', "’")
        } else {
            written
        }
    }
}

fn letter_at(bytes: &[u8], at: usize) -> Option<char> {
    bytes
        .get(at..bytes.len().min(at + 4))?
        .utf8_chunks()
        .next()?
        .valid()
        .chars()
        .next()
}

/// The gap at the start of `bytes`, and the word after it, which is empty only at the end.
pub(super) fn next_piece(bytes: &[u8]) -> (&[u8], &str) {
    let is_letter = |at| letter_at(bytes, at).is_some_and(char::is_alphabetic);
    let start = (0..bytes.len())
        .find(|&at| is_letter(at))
        .unwrap_or(bytes.len());
    let mut end = start;
    while let Some(letter) = letter_at(bytes, end).filter(|&letter| {
        letter.is_alphabetic() || "'’".contains(letter) && is_letter(end + letter.len_utf8())
    }) {
        end += letter.len_utf8();
    }
    (
        &bytes[..start],
        str::from_utf8(&bytes[start..end]).unwrap_or_default(),
    )
}
