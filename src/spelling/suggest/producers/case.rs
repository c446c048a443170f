//! Produces the words that differ from the query only in case, by beam search.
//!
//! The search by edits charges for each letter, so it would take `unesco` to be six mistakes from `UNESCO`.

use smallvec::{SmallVec, smallvec};

use crate::automaton::{Automaton, Numbered, StateId};
use crate::query::lowercase_letter;
use crate::spelling::costs;
use crate::spelling::rules::RuleSet;
use crate::spelling::suggest::candidate::{CandidateSource, ScoredCandidate};
use crate::spelling::suggest::lexicon::{Lexicon, NearWord};
use crate::spelling::suggest::query::SpellingQuery;

/// How many ways to capitalize a prefix are followed at once. Their number could otherwise double with each letter.
const MAX_PREFIXES: usize = 64;

/// A prefix of the dictionary that is the start of the query in some case.
#[derive(Clone, Copy)]
struct CasedPrefix {
    state: StateId,
    /// The index of the first word that has the prefix.
    first_word: u64,
}

/// The words of `lexicon` that have the letters of `query`, which is misspelt, in any case.
pub(in crate::spelling::suggest) fn case_variants(
    lexicon: &Lexicon,
    rules: &RuleSet,
    query: &SpellingQuery,
) -> Vec<ScoredCandidate> {
    words_in_any_case(lexicon, &query.letters)
        .filter(|near| !rules.is_never_suggested(&near.word))
        .map(|near| ScoredCandidate {
            score: costs::WRONG_CASE + near.rarity,
            word: near.word,
            source: CandidateSource::Edits,
            rarity: near.rarity,
        })
        .collect()
}

/// The words of `lexicon` that have these `letters` in any case. No mistakes are counted.
pub(in crate::spelling::suggest) fn words_in_any_case<'a>(
    lexicon: &'a Lexicon,
    letters: &[char],
) -> impl Iterator<Item = NearWord> + use<'a> {
    let automaton = lexicon.dictionary.automaton();
    let mut prefixes: SmallVec<[CasedPrefix; 4]> = smallvec![CasedPrefix {
        state: automaton.root(),
        first_word: 0,
    }];
    for &letter in letters {
        let extend = |prefix: &CasedPrefix, letter| {
            let transition = automaton.step_ranked(prefix.state, letter)?;
            Some(CasedPrefix {
                state: transition.target,
                // The counts of a damaged file may overflow, which must not panic.
                first_word: prefix.first_word.wrapping_add(transition.before),
            })
        };
        prefixes = prefixes
            .iter()
            .flat_map(|prefix| both_cases(letter).filter_map(move |cased| extend(prefix, cased)))
            .take(MAX_PREFIXES)
            .collect();
    }

    prefixes
        .into_iter()
        .filter(|prefix| automaton.is_final(prefix.state))
        .filter_map(|prefix| lexicon.word_at(prefix.first_word, 0))
}

/// `letter` as a small letter, and then as a capital if it has one of a single letter.
fn both_cases(letter: char) -> impl Iterator<Item = char> {
    let small = lowercase_letter(letter);
    let capitals = letter.to_uppercase();
    let is_single = capitals.len() == 1;
    std::iter::once(small).chain(capitals.filter(move |&capital| is_single && capital != small))
}
