//! The pattern of capitals that a writer put on a word, which is ignored for matching and restored in suggestions.

use crate::automaton::Automaton;
use crate::dictionary::Dictionary;
use crate::formats::language_code;

/// Which letters of a written word may owe their capitals to the writer, and not to the word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Casing {
    /// None do, so the dictionary must have any capital that the word has.
    AsListed,
    /// The first letter does, as at the start of a sentence.
    Title,
    /// All do: there are two capitals or more, and no small letter but `ß`, which has no usual capital.
    Upper,
}

/// The capital of `i`, on which alphabets differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum CapitalOfI {
    /// `I`, as in most languages.
    Dotless,
    /// `İ`, as in Turkish and Azerbaijani, where `I` is the capital of `ı`.
    Dotted,
}

impl CapitalOfI {
    /// That of the dictionary's alphabet. Any list may have a Turkish name with `ı` inside, but only those of such
    /// languages have words that start with it.
    pub fn of(dictionary: &Dictionary) -> Self {
        let named = dictionary.metadata().language.as_deref();
        let code = named.and_then(language_code);
        let automaton = dictionary.automaton();
        if code.is_some_and(|code| code == "tr" || code == "az")
            || automaton.step(automaton.root(), 'ı').is_some()
        {
            Self::Dotted
        } else {
            Self::Dotless
        }
    }
}

impl Casing {
    pub fn of(word: &str) -> Self {
        let capital_count = word.chars().filter(|letter| letter.is_uppercase()).count();
        let is_small = |letter: char| letter.is_lowercase() && letter != 'ß';
        if capital_count >= 2 && !word.contains(is_small) {
            Self::Upper
        } else if word.starts_with(char::is_uppercase) {
            Self::Title
        } else {
            Self::AsListed
        }
    }

    /// Whether this casing makes a capital of the letter at `position`.
    pub fn capitalizes(self, position: usize) -> bool {
        match self {
            Self::AsListed => false,
            Self::Title => position == 0,
            Self::Upper => true,
        }
    }

    /// `word` with these capitals.
    pub fn apply(self, word: &str, capital_of_i: CapitalOfI) -> String {
        let mut cased = String::with_capacity(word.len());
        for (position, letter) in word.chars().enumerate() {
            if !self.capitalizes(position) {
                cased.push(letter);
            } else if letter == 'i' && capital_of_i == CapitalOfI::Dotted {
                cased.push('İ');
            } else {
                cased.extend(letter.to_uppercase());
            }
        }
        cased
    }

    /// For each letter that [`Self::apply`] gives, the position in `word` of the letter that it comes from. A position
    /// is repeated where one letter has a capital of several, as `ß` has `SS`.
    pub fn source_positions(self, word: &str) -> impl Iterator<Item = usize> {
        word.chars()
            .enumerate()
            .flat_map(move |(position, letter)| {
                let letter_count = if self.capitalizes(position) {
                    letter.to_uppercase().len()
                } else {
                    1
                };
                std::iter::repeat_n(position, letter_count)
            })
    }
}
