//! Finds the words of a text that a dictionary does not have.

use std::borrow::Cow;
use std::fmt;

use super::tokens::{SOFT_HYPHEN, TextToken, Tokenizer};
use super::written_forms::is_written_form;
use crate::automaton::Automaton;
use crate::dictionary::Dictionary;
use crate::spelling::casing::CapitalOfI;
use crate::spelling::rules::{APOSTROPHES, Language, RuleSet, allows_elision, built_in_rules};
use crate::spelling::verdict::Judge;
use crate::text::nfc;

/// A spelling checker for running text.
///
/// A word may have a capital at its start or be all capitals, and may have either apostrophe and decomposed
/// accents. Words joined by hyphens pass if each does. Numbers, URLs and addresses are skipped.
///
/// ```
/// let checker = lexiscope::Checker::new(&lexiscope::Dictionary::bundled("en").unwrap());
/// let found: Vec<_> = checker.misspellings("DON’T mispell 2nd-rate words").collect();
/// assert_eq!(found, [(8, "mispell")]);
/// ```
pub struct Checker {
    dictionary: Dictionary,
    /// Further dictionaries whose words pass too.
    personal_lists: Vec<Dictionary>,
    rules: RuleSet,
}

impl Checker {
    /// A checker that knows the words of `dictionary`.
    pub fn new(dictionary: &Dictionary) -> Self {
        let rules = built_in_rules(Language::of(dictionary)).with_rules_of(dictionary);
        Self::from_rule_set(dictionary, rules)
    }

    /// A checker that follows `rules` and no others.
    pub(in crate::spelling) fn from_rule_set(dictionary: &Dictionary, rules: RuleSet) -> Self {
        Self {
            dictionary: dictionary.clone(),
            personal_lists: Vec::new(),
            rules,
        }
    }

    /// Lets the words of a personal list pass too, and in English their possessives.
    ///
    /// ```
    /// use lexiscope::{Checker, Dictionary};
    ///
    /// let mut checker = Checker::new(&Dictionary::from_words(["run"])?);
    /// checker.allow(&Dictionary::from_words(["lexiscope"])?);
    /// assert_eq!(checker.misspellings("Run lexiscope!").count(), 0);
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    pub fn allow(&mut self, words: &Dictionary) {
        self.personal_lists.push(words.clone());
    }

    /// The unknown words of `text`, each with its byte offset. The cost is linear in the text.
    pub fn misspellings<'a>(&self, text: &'a str) -> impl Iterator<Item = (usize, &'a str)> {
        Tokenizer::new(text)
            .filter(|token| !self.accepts(token.text))
            .flat_map(|token| self.misspelt_parts(token))
            .map(|part| (part.offset, part.text))
    }

    /// The parts between the hyphens of a rejected `token` that are wrong by themselves. No part with a digit is.
    #[inline]
    fn misspelt_parts<'a>(&self, token: TextToken<'a>) -> impl Iterator<Item = TextToken<'a>> {
        token.split_at_hyphens().filter(move |part| {
            let is_whole_token = part.text.len() == token.text.len();
            !part.text.contains(char::is_numeric) && (is_whole_token || !self.accepts(part.text))
        })
    }

    /// Whether `word`, taken whole, is a right way to write one of the words.
    ///
    /// ```
    /// let checker = lexiscope::Checker::new(&lexiscope::Dictionary::from_words(["Paris"])?);
    /// assert!(checker.accepts("PARIS"));
    /// assert!(!checker.accepts("paris"));
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    #[inline]
    pub fn accepts(&self, word: &str) -> bool {
        if let Some(judge) = Judge::of(&self.dictionary) {
            return self.dictionary.contains(word) || judge.verdict(word).is_correct();
        }
        self.is_ascii_capitalized_word(word)
            || self.dictionary.contains(word)
            || self.accepts_slow(word)
    }

    /// The fast path for a lower-case word of the dictionary with an ASCII capital at its start, or in ASCII capitals
    /// throughout. Those are nearly all of the words that are not written as listed, and they need no search.
    #[inline]
    fn is_ascii_capitalized_word(&self, word: &str) -> bool {
        let Some(first @ b'A'..=b'Z') = word.bytes().next() else {
            return false;
        };

        let has_own_capital_of_i = matches!(
            self.rules.capital_of_i,
            CapitalOfI::Dotted | CapitalOfI::WithJ
        );
        if has_own_capital_of_i && word.contains('I') {
            return false;
        }

        let automaton = self.dictionary.automaton();
        let step_lowered =
            |state, capital: u8| automaton.step(state, capital.to_ascii_lowercase().into());
        let end = if word.bytes().all(|byte| byte.is_ascii_uppercase()) {
            word.bytes().try_fold(automaton.root(), step_lowered)
        } else {
            step_lowered(automaton.root(), first)
                .and_then(|state| automaton.walk(state, &word[1..]))
        };

        // If some words may not be capitalized, only the slow path can tell whether this is one.
        self.rules.case_sensitive_words.is_empty()
            && end.is_some_and(|state| automaton.is_final(state))
    }

    /// The general test, for a word that the main dictionary does not have as it is written.
    fn accepts_slow(&self, word: &str) -> bool {
        // Small ASCII letters stand only for themselves.
        if word.bytes().all(|byte| byte.is_ascii_lowercase()) {
            return self.personal_lists.iter().any(|list| list.contains(word));
        }
        // Most unknown words are names. Such a one has two readings, and the main dictionary has neither.
        if self.is_plainly_capitalized(word) {
            let lowered = word.to_ascii_lowercase();
            let has_either = |list: &Dictionary| list.contains(word) || list.contains(&lowered);
            return self.personal_lists.iter().any(has_either);
        }

        let word = if word.is_ascii() {
            Cow::Borrowed(word)
        } else {
            Cow::Owned(nfc(&word.replace(SOFT_HYPHEN, "")).into())
        };
        self.is_form_of_known_word(&word)
            || self.is_elision_before_known_word(&word)
            || self.is_possessive_of_personal_word(&word)
    }

    /// Whether `word` is an ASCII capital and small letters, and stands only for itself or its lower case.
    fn is_plainly_capitalized(&self, word: &str) -> bool {
        // `I` may also be the capital of `ı`.
        let [b'A'..=b'H' | b'J'..=b'Z', rest @ ..] = word.as_bytes() else {
            return false;
        };
        rest.iter().all(u8::is_ascii_lowercase) && self.rules.case_sensitive_words.is_empty()
    }

    /// Whether `written` is like `Zorvak's`. A main dictionary lists its possessives, but a personal list seldom does.
    fn is_possessive_of_personal_word(&self, written: &str) -> bool {
        self.rules.without_possessive(written).is_some_and(|stem| {
            let is_in = |list| self.is_form_of_word_in(list, stem);
            self.personal_lists.iter().any(is_in)
        })
    }

    fn is_form_of_known_word(&self, written: &str) -> bool {
        let is_in = |dictionary| self.is_form_of_word_in(dictionary, written);
        is_in(&self.dictionary) || self.personal_lists.iter().any(is_in)
    }

    fn is_form_of_word_in(&self, dictionary: &Dictionary, written: &str) -> bool {
        is_written_form(dictionary.automaton(), written, &self.rules)
    }

    /// Whether `written` is like the French `l'eau`: one of the language's elisions, an apostrophe, and a word.
    fn is_elision_before_known_word(&self, written: &str) -> bool {
        let Some((elision, word)) = written.split_once(APOSTROPHES) else {
            return false;
        };
        self.rules.elisions.contains(&elision.to_lowercase())
            && allows_elision(word)
            && self.is_form_of_known_word(word)
    }
}

impl fmt::Debug for Checker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Checker")
            .field("dictionary", &self.dictionary)
            .field("personal_lists", &self.personal_lists)
            .finish_non_exhaustive()
    }
}
