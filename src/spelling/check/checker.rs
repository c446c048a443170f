//! Finds the words of a text that a dictionary does not have.

use std::borrow::Cow;
use std::fmt;

use smallvec::{SmallVec, smallvec};

use super::tokens::{APOSTROPHES, HYPHENS, SOFT_HYPHEN, Tokens};
use crate::automaton::Automaton;
use crate::dictionary::Dictionary;
use crate::query::{fold_letter, lower};
use crate::spelling::casing::Casing;
use crate::spelling::rules::RuleSet;
use crate::spelling::rules::{Language, built_in_rules};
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
    dictionaries: Vec<Dictionary>,
    rules: RuleSet,
}

impl Checker {
    /// A checker that knows the words of `dictionary`.
    pub fn new(dictionary: &Dictionary) -> Self {
        Self::from_rule_set(
            dictionary,
            built_in_rules(Language::of(dictionary)).with_rules_of(dictionary),
        )
    }

    pub(in crate::spelling) fn from_rule_set(dictionary: &Dictionary, rules: RuleSet) -> Self {
        Self {
            dictionaries: vec![dictionary.clone()],
            rules,
        }
    }

    /// Lets the words of a personal list pass too.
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
        self.dictionaries.push(words.clone());
    }

    /// The unknown words of `text`, each with its byte offset. The cost is linear in the text.
    pub fn misspellings<'a>(&self, text: &'a str) -> impl Iterator<Item = (usize, &'a str)> {
        Tokens::new(text)
            .filter(|(_, word)| !self.accepts(word))
            .flat_map(move |(start, word)| {
                let parts = word
                    .split(HYPHENS)
                    .map(move |part| (start + part.as_ptr().addr() - word.as_ptr().addr(), part));
                parts.filter(move |(_, part)| {
                    !part.contains(char::is_numeric)
                        && (part.len() == word.len() || !self.accepts(part))
                })
            })
    }

    /// Whether `word`, taken whole, is a right way to write one of the words.
    ///
    /// ```
    /// let checker = lexiscope::Checker::new(&lexiscope::Dictionary::from_words(["Paris"])?);
    /// assert!(checker.accepts("PARIS") && !checker.accepts("paris"));
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    #[inline]
    pub fn accepts(&self, word: &str) -> bool {
        self.is_capitalized_word(word)
            || self.dictionaries[0].contains(word)
            || self.accepts_with_care(word)
    }

    /// Whether `word` is a word of small letters with ASCII capitals put on it. That is the commonest case by far, and
    /// needs no search.
    #[inline]
    fn is_capitalized_word(&self, word: &str) -> bool {
        let Some(first @ b'A'..=b'Z') = word.bytes().next() else {
            return false;
        };
        let automaton = self.dictionaries[0].automaton();
        let step = |state, capital: u8| automaton.step(state, capital.to_ascii_lowercase().into());
        let end = if word.bytes().all(|byte| byte.is_ascii_uppercase()) {
            word.bytes().try_fold(automaton.root(), step)
        } else {
            step(automaton.root(), first).and_then(|state| automaton.walk(state, &word[1..]))
        };
        self.rules.case_sensitive_words.is_empty()
            && end.is_some_and(|state| automaton.is_final(state))
    }

    fn accepts_with_care(&self, word: &str) -> bool {
        if word.bytes().all(|byte| byte.is_ascii_lowercase()) {
            return self.dictionaries[1..]
                .iter()
                .any(|dictionary| dictionary.contains(word));
        }
        let word = if word.is_ascii() {
            word.into()
        } else {
            Cow::Owned(nfc(&word.replace(SOFT_HYPHEN, "")).into())
        };
        let is_listed = |word: &str| {
            self.dictionaries
                .iter()
                .any(|dictionary| self.spells(dictionary, word))
        };
        is_listed(&word)
            || word.split_once(APOSTROPHES).is_some_and(|(head, rest)| {
                self.rules.elisions.contains(&head.to_lowercase()) && is_listed(rest)
            })
    }

    fn must_keep_case(&self, listed: &[char], written: &str) -> bool {
        let kept = &self.rules.case_sensitive_words;
        !kept.is_empty()
            && !written.chars().eq(listed.iter().copied())
            && kept.contains(&String::from_iter(listed))
    }

    /// Whether some word of `dictionary` is written as `written`, under the capitals that `written` has.
    fn spells(&self, dictionary: &Dictionary, written: &str) -> bool {
        let (automaton, casing) = (dictionary.automaton(), Casing::of(written));
        let mut pending: SmallVec<[_; 4]> =
            smallvec![(automaton.root(), written, SmallVec::<[char; 16]>::new())];
        while let Some((mut state, mut rest, mut word)) = pending.pop() {
            loop {
                let Some(next) = rest.chars().next() else {
                    if automaton.is_final(state) && !self.must_keep_case(&word, written) {
                        return true;
                    }
                    break;
                };
                let is_raised = casing.raises(word.len());
                let stands_for_itself =
                    next.is_ascii_lowercase() || next.is_ascii_uppercase() && !is_raised;
                if !stands_for_itself {
                    for (letter, length) in other_readings(rest, is_raised) {
                        let longer = || word.iter().copied().chain([letter]).collect();
                        pending.extend(
                            automaton
                                .step(state, letter)
                                .map(|state| (state, &rest[length..], longer())),
                        );
                    }
                }
                let Some(target) = automaton.step(state, next) else {
                    break;
                };
                word.push(next);
                (state, rest) = (target, &rest[next.len_utf8()..]);
            }
        }
        false
    }
}

/// The letters of a dictionary that the start of `text` may stand for, but for itself, each with the bytes it takes.
fn other_readings(text: &str, is_raised: bool) -> impl Iterator<Item = (char, usize)> {
    let first = text.chars().next().unwrap_or_default();
    let others: &[char] = match first {
        _ if APOSTROPHES.contains(&first) => &APOSTROPHES,
        _ if HYPHENS.contains(&first) => &HYPHENS,
        // Turkish pairs I with ı, and Greek has a sigma for the end of a word.
        'I' if is_raised => &['ı'],
        'Σ' if is_raised => &['ς'],
        _ => &[],
    };
    // Greek drops its accents in capitals.
    let accented = "άέήίόύώ".chars().filter(move |&letter| {
        is_raised && !first.is_ascii() && fold_letter(letter) == lower(first)
    });
    let single = others
        .iter()
        .copied()
        .chain(is_raised.then(|| lower(first)))
        .chain(accented)
        .filter(move |&letter| letter != first);
    single
        .map(move |letter| (letter, first.len_utf8()))
        .chain((is_raised && text.starts_with("SS")).then_some(('ß', 2)))
}

impl fmt::Debug for Checker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Checker")
            .field("dictionaries", &self.dictionaries)
            .finish_non_exhaustive()
    }
}
