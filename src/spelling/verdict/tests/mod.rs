//! Verdicts by small Hunspell dictionaries. Each was worked out from hunspell(5).

mod compounds;
mod running_text;
mod words;

use crate::spelling::Checker;
use crate::testing::hunspell_dictionary;

/// The checker of the dictionary that has the lines of `aff`, and the `stems` that are separated by spaces.
fn checker(aff: &str, stems: &str) -> Checker {
    Checker::new(&hunspell_dictionary(aff, stems))
}

/// Asserts that each of the `right` words is accepted, and none of the `wrong` ones.
#[track_caller]
fn assert_verdicts(checker: &Checker, right: &str, wrong: &str) {
    for word in right.split_whitespace() {
        assert!(checker.accepts(word), "{word} is rejected");
    }
    for word in wrong.split_whitespace() {
        assert!(!checker.accepts(word), "{word} is accepted");
    }
}
