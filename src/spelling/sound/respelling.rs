//! Homophones by rule (Lucchesi and Kowaltowski 1992, section 5.1): a depth-first search of the dictionary for the
//! other ways to spell a word's sounds.

use rustc_hash::FxHashSet;

use crate::automaton::{Automaton, StateId};
use crate::construct::{NullObserver, SortedConstruction};
use crate::spelling::rules::{Language, RuleSet};

/// The rule files of spellings that sound the same, by the code of their language.
const RULE_FILES: [(&str, &str); 4] = [
    ("es", include_str!("../../../assets/homophones/es.rules")),
    ("fr", include_str!("../../../assets/homophones/fr.rules")),
    ("it", include_str!("../../../assets/homophones/it.rules")),
    ("pt", include_str!("../../../assets/homophones/pt.rules")),
];

/// The spellings that sound the same in one language.
pub(super) struct Respeller {
    rules: RuleSet,
}

/// Another spelling of the first letters of a word, which some word of the dictionary starts with.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Respelling {
    text: String,
    state: StateId,
    /// How many letters of the word it stands for.
    position: usize,
    /// Whether its last step read none of them. Two such steps in a row would add letters without end.
    has_just_inserted: bool,
}

impl Respeller {
    /// The respeller of `language`, if it has one.
    pub fn of(language: Language) -> Option<Self> {
        let (_, text) = RULE_FILES.iter().find(|(code, _)| *code == language.code)?;
        let rules = RuleSet::parse(text).expect("a test reads each file of homophones");
        Some(Self { rules })
    }

    /// The words of `automaton` that sound as `word` does. The word is in lower case, and so are they.
    ///
    /// A rule sees only the word that it starts from, so two changes may undo each other's context: the `c` for the `s`
    /// of `sensé`, and the `an` for its `en`, make `cancer`. Such a word has no way back, and is dropped.
    pub fn homophones(&self, automaton: &impl Automaton, word: &str) -> Vec<String> {
        let mut found = self.respellings(automaton, word);
        found.retain(|other| self.leads_to(other, word));
        found
    }

    /// Whether `word` is a respelling of `other`. It need not be in any dictionary.
    fn leads_to(&self, other: &str, word: &str) -> bool {
        let mut construction = SortedConstruction::new(NullObserver);
        construction.add(word);
        !self.respellings(&construction.finish(), other).is_empty()
    }

    /// The words of `automaton` that the rules make of `word`.
    fn respellings(&self, automaton: &impl Automaton, word: &str) -> Vec<String> {
        let letters: Vec<char> = word.chars().collect();
        let mut found = Vec::new();
        let mut seen = FxHashSet::default();
        let mut pending = vec![Respelling {
            text: String::new(),
            state: automaton.root(),
            position: 0,
            has_just_inserted: false,
        }];

        while let Some(from) = pending.pop() {
            let mut rewrite = |read: usize, written: &[char]| {
                if let Some(next) = from.extended(automaton, read, written)
                    && seen.insert(next.clone())
                {
                    pending.push(next);
                }
            };
            for rule in self.rules.sound_rules_at(&letters, from.position) {
                rewrite(rule.typed.len(), &rule.meant);
            }
            match letters.get(from.position) {
                Some(&letter) => rewrite(1, &[letter]),
                None if automaton.is_final(from.state) => found.push(from.text),
                None => {}
            }
        }
        found
    }
}

impl Respelling {
    /// This respelling with `written` for the next `read` letters, if a word starts that way.
    fn extended(&self, automaton: &impl Automaton, read: usize, written: &[char]) -> Option<Self> {
        if read == 0 && self.has_just_inserted {
            return None;
        }
        let written = String::from_iter(written);
        Some(Self {
            state: automaton.walk(self.state, &written)?,
            text: self.text.clone() + &written,
            position: self.position + read,
            has_just_inserted: read == 0,
        })
    }
}
