//! A word of a text as a word of the dictionary, with the changes that restore how it was written.

use crate::dictionary::Dictionary;

/// Which letters of the listed word are put in upper case. The values go into contexts, so the format fixes them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Capitals {
    /// None: the word is written as the dictionary lists it.
    #[default]
    AsListed = 0,
    /// The first letter, as at the start of a sentence.
    First = 1,
    /// Every letter.
    All = 2,
}

impl Capitals {
    fn apply(self, word: &str) -> String {
        let end = match self {
            Self::AsListed => 0,
            Self::First => word.ceil_char_boundary(1),
            Self::All => word.len(),
        };
        word[..end].to_uppercase() + &word[end..]
    }
}

/// A word of the dictionary, as a text writes it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct KnownWord {
    /// The index of the word in the dictionary.
    pub index: u64,
    pub capitals: Capitals,
    /// Whether its apostrophes are written as `’` and not as `'`.
    pub has_curly_apostrophe: bool,
}

impl KnownWord {
    /// Finds a word of `dictionary` from which `written` can be restored exactly.
    pub fn find(dictionary: &Dictionary, written: &str) -> Option<Self> {
        let has_curly_apostrophe = written.contains('’');
        let straight = written.replace('’', "'");
        let lower_case = straight.to_lowercase();
        let title_case = Capitals::First.apply(&lower_case);

        let restore_from = |listed: &str, capitals| {
            let known = Self {
                index: dictionary.automaton().index_of(listed)?,
                capitals,
                has_curly_apostrophe,
            };
            (known.restore(listed) == written).then_some(known)
        };

        // Lower case is tried first, because where a dictionary has several forms, that one has the weight.
        restore_from(&lower_case, Capitals::AsListed)
            .or_else(|| restore_from(&lower_case, Capitals::First))
            .or_else(|| restore_from(&straight, Capitals::AsListed))
            .or_else(|| restore_from(&lower_case, Capitals::All))
            .or_else(|| restore_from(&title_case, Capitals::All))
    }

    /// The word as the text writes it. `listed` is the dictionary's word at this index.
    pub fn restore(self, listed: &str) -> String {
        let written = self.capitals.apply(listed);
        if self.has_curly_apostrophe {
            written.replace('\'', "’")
        } else {
            written
        }
    }
}
