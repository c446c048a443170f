//! The way into the edit search: what it works out once for a dictionary, and then uses for each query.

use std::collections::BTreeSet;

use super::lattice::Lattice;
use super::lattice_builder::{LetterVariants, build_lattice};
use super::lookahead::Lookahead;
use super::search::search;
use crate::dictionary::Dictionary;
use crate::spelling::costs::Cost;
use crate::spelling::rules::RuleSet;
use crate::spelling::suggest::query::SpellingQuery;
use crate::storage::StoredAutomaton;

/// The lattice of `query` for aligning words that have only these `letters`, whichever dictionary they are from.
pub(in crate::spelling::suggest) fn lattice_over(
    letters: BTreeSet<char>,
    query: &SpellingQuery,
    rules: &RuleSet,
) -> Lattice {
    build_lattice(query, rules, &LetterVariants::new(letters))
}

/// The letters of the words of `dictionary`, and those of the parts of its compounds as they would be listed.
fn letters_of(dictionary: &Dictionary) -> BTreeSet<char> {
    let mut letters = BTreeSet::from_iter(dictionary.automaton().letters());
    if let Some(orthography) = dictionary.orthography() {
        let in_forms = orthography.marked_forms.letters().into_iter();
        for letter in in_forms.filter(|letter| !letter.is_control()) {
            letters.extend(
                orthography
                    .tables
                    .conventions
                    .to_listed(&letter.to_string())
                    .chars(),
            );
        }
    }
    letters
}

/// Searches one dictionary for the words near a query.
pub(in crate::spelling::suggest) struct EditSearcher {
    dictionary: Dictionary,
    variants: LetterVariants,
    lookahead: Lookahead,
}

impl EditSearcher {
    /// Prepares to search `dictionary`, which costs a pass over its automaton.
    pub fn new(dictionary: &Dictionary) -> Self {
        Self {
            dictionary: dictionary.clone(),
            variants: LetterVariants::new(letters_of(dictionary)),
            lookahead: Lookahead::new(dictionary.automaton()),
        }
    }

    /// The lattice of all that `query` may have been meant as, in the letters of this dictionary.
    pub fn lattice(&self, query: &SpellingQuery, rules: &RuleSet) -> Lattice {
        build_lattice(query, rules, &self.variants)
    }

    /// Calls `on_word` with the index and the edit cost of each word within `cost_limit` of the query, cheapest first.
    ///
    /// `on_word` returns the highest cost that is still of interest, and the search ends when it has passed that.
    pub fn search(
        &self,
        lattice: &Lattice,
        cost_limit: Cost,
        on_word: impl FnMut(u64, Cost) -> Cost,
    ) {
        // The usual layout gets a search of its own, which need not ask at each step which layout it has.
        match self.dictionary.automaton() {
            StoredAutomaton::Narrow(automaton) => {
                search(automaton, &self.lookahead, lattice, cost_limit, on_word)
            }
            automaton => search(automaton, &self.lookahead, lattice, cost_limit, on_word),
        }
    }
}
