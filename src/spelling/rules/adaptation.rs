//! Adapts a language's rules to one dictionary, and to the language that the user names.

use super::rule_set::{APOSTROPHES, RuleSet};
use crate::automaton::Automaton;
use crate::dictionary::Dictionary;
use crate::spelling::casing::CapitalOfI;

impl RuleSet {
    /// Adds the rules that are stored in `dictionary`, as far as they can be read, and what its words tell.
    pub fn with_rules_of(mut self, dictionary: &Dictionary) -> Self {
        // A bad line must not cost the user all advice, and making an adviser or a checker cannot fail.
        let _ = self.add_file(&dictionary.metadata().rules);
        self.capital_of_i = CapitalOfI::of_dictionary(dictionary).unwrap_or(self.capital_of_i);
        if dictionary.orthography().is_some() {
            self.marked_words = Some(dictionary.clone());
            if self.has_elided_word(dictionary) {
                self.elisions.clear();
            }
        }
        self
    }

    /// These rules with the capitals of the language that has `code`, if it is a known one.
    pub fn with_capitals_of(mut self, code: &str) -> Self {
        self.capital_of_i = CapitalOfI::of_language(code).unwrap_or(self.capital_of_i);
        self
    }

    /// Whether a word of `dictionary` starts with an elision. A Hunspell dictionary that has one has all that it allows.
    fn has_elided_word(&self, dictionary: &Dictionary) -> bool {
        let words = dictionary.automaton();
        let mut ends =
            (self.elisions.iter()).filter_map(|elision| words.walk(words.root(), elision));
        ends.any(|end| {
            APOSTROPHES
                .iter()
                .any(|&mark| words.step(end, mark).is_some())
        })
    }
}
