//! Finds the words that differ from a typed one only in case and accents, by depth-first search.

use crate::automaton::Automaton;
use crate::dictionary::Dictionary;
use crate::query::{fold, fold_letter};

/// A real word has a few such spellings. This bounds the search in a dictionary that has every combination of them.
const MAX_PREFIXES: usize = 10_000;

/// The most spellings whose entries are given.
const MAX_SPELLINGS: usize = 4;

/// The other spellings of `typed` in `dictionary`, commonest first. Accents are forgiven only if case is not enough.
pub(super) fn other_spellings(dictionary: &Dictionary, typed: &str) -> Vec<String> {
    let mut words = folded_matches(dictionary.automaton(), typed);
    words.retain(|word| word != typed);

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

fn folded_matches(automaton: &impl Automaton, typed: &str) -> Vec<String> {
    let letters: Vec<char> = fold(typed).chars().collect();
    let mut words = Vec::new();
    let mut pending = vec![(automaton.root(), Vec::new())];
    for _ in 0..MAX_PREFIXES {
        let Some((state, prefix)) = pending.pop() else {
            break;
        };
        let Some(&wanted) = letters.get(prefix.len()) else {
            if automaton.is_final(state) {
                words.push(String::from_iter(prefix));
            }
            continue;
        };
        for next in automaton.transitions(state) {
            if fold_letter(next.letter) == wanted {
                pending.push((next.target, [&prefix[..], &[next.letter]].concat()));
            }
        }
    }
    words
}
