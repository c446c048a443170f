//! What the user has said about the language, which comes before what the dictionary says.

use super::check::Checker;
use super::rules::Rules;
use super::rules::{Language, rules_for};
use super::suggest::Adviser;
use crate::dictionary::Dictionary;
use crate::error::Result;

#[derive(Clone, Debug, Default)]
pub(crate) struct SpellingPreference(Choice);

#[derive(Clone, Debug, Default)]
enum Choice {
    #[default]
    Automatic,
    Language(Option<Language>),
    Rules(Box<Rules>),
}

/// What a preference comes to for one dictionary.
struct Settled {
    rules: Rules,
    language: Option<Language>,
    description: String,
}

/// An adviser and a checker that follow the same rules.
pub(crate) struct Speller {
    pub adviser: Adviser,
    pub checker: Checker,
    /// The language, and how it was settled, for people to read.
    pub description: String,
}

impl SpellingPreference {
    /// `None` is a language without sound rules.
    pub fn language(language: Option<Language>) -> Self {
        Self(Choice::Language(language))
    }

    /// The text of a rule file, in place of the built-in rules.
    pub fn from_rule_file(text: &str) -> Result<Self> {
        Ok(Self(Choice::Rules(Box::new(Rules::own(text)?))))
    }

    /// A checker alone, which spares the adviser's pass over the automaton.
    pub fn checker(&self, dictionary: &Dictionary) -> Checker {
        Checker::following(dictionary, self.settle(dictionary).rules)
    }

    pub fn speller(&self, dictionary: &Dictionary) -> Speller {
        let Settled {
            rules,
            language,
            description,
        } = self.settle(dictionary);
        Speller {
            checker: Checker::following(dictionary, rules.clone()),
            adviser: Adviser::following(dictionary, rules, language),
            description,
        }
    }

    fn settle(&self, dictionary: &Dictionary) -> Settled {
        let ((language, is_guess), own) = match &self.0 {
            Choice::Automatic => (Language::of(dictionary), None),
            Choice::Language(language) => ((*language, false), None),
            Choice::Rules(rules) => ((None, false), Some(Rules::clone(rules))),
        };
        let description = match language {
            _ if own.is_some() => "your rules".into(),
            Some(language) if is_guess => format!("{}, guessed", language.name),
            Some(language) => language.name.into(),
            None => "no sound rules".into(),
        };
        let rules = rules_for(
            dictionary,
            own.unwrap_or_else(|| Language::rules_or_plain(language)),
        );
        Settled {
            rules,
            language,
            description,
        }
    }
}
