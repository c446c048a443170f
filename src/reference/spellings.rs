//! Finds the words that differ from a typed one only in case and accents.

use crate::dictionary::Dictionary;
use crate::query::folded_prefixes;

/// The most spellings whose entries are given.
const MAX_SPELLINGS: usize = 4;

/// The other spellings of `typed` in `dictionary`, commonest first. Accents are forgiven only if case is not enough.
pub(super) fn other_spellings(dictionary: &Dictionary, typed: &str) -> Vec<String> {
    let mut words = folded_prefixes(dictionary.automaton(), typed);
    words.retain(|word| word != typed && dictionary.contains(word));

    let lower_case = typed.to_lowercase();
    let differs_in_case_only = |word: &String| word.to_lowercase() == lower_case;
    if words.iter().any(differs_in_case_only) {
        words.retain(differs_in_case_only);
    }

    words.sort();
    words.sort_by_key(|word| std::cmp::Reverse(dictionary.weight(word)));
    words.truncate(MAX_SPELLINGS);
    words
}
