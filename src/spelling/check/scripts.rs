//! The scripts that a dictionary is written in. It can say nothing of a word in another one.

use unicode_script::{Script, ScriptExtension, UnicodeScript};

use super::tokens::TextToken;
use crate::dictionary::Dictionary;

/// The scripts of a dictionary and of the personal lists beside it.
#[derive(Default)]
pub(super) struct Scripts {
    /// It is `None` while no word has a letter, and then no script is foreign.
    known: Option<ScriptExtension>,
}

impl Scripts {
    /// Adds the scripts that the words of `list` have.
    pub fn add(&mut self, list: &Dictionary) {
        for letter in list.automaton().letters() {
            let script = letter.script();
            if !matches!(script, Script::Common | Script::Inherited | Script::Unknown) {
                let script = ScriptExtension::from(script);
                self.known = Some(self.known.map_or(script, |known| known.union(script)));
            }
        }
    }

    /// Whether some letter of `word` is in a foreign script.
    #[inline]
    pub fn has_foreign_letter(&self, word: &str) -> bool {
        let knows_latin = || {
            self.known
                .is_none_or(|it| it.contains_script(Script::Latin))
        };
        if word.is_ascii() && knows_latin() {
            return false;
        }
        word.chars().any(|letter| self.is_foreign(letter))
    }

    /// Whether some letter of `word` is in a known script.
    pub fn has_known_letter(&self, word: &str) -> bool {
        word.chars()
            .any(|letter| letter.is_alphabetic() && !self.is_foreign(letter))
    }

    /// The stretches of `token` between foreign letters that have no case, as those of Chinese, which sets no space
    /// around a word. A Cyrillic letter in a Latin word is a slip, and stays in it.
    pub fn cut<'a>(&self, token: TextToken<'a>) -> impl Iterator<Item = TextToken<'a>> {
        let has_case = |letter: char| letter.is_lowercase() || letter.is_uppercase();
        let stretches = token
            .text
            .split(move |letter| self.is_foreign(letter) && !has_case(letter));
        stretches
            .map(|stretch| stretch.trim_start_matches(|letter: char| !letter.is_alphanumeric()))
            .filter(|stretch| self.has_known_letter(stretch))
            .map(move |stretch| token.part(stretch))
    }

    fn is_foreign(&self, letter: char) -> bool {
        let is_apart =
            |known: ScriptExtension| known.intersection(letter.script_extension()).is_empty();
        letter.is_alphabetic() && self.known.is_some_and(is_apart)
    }
}
