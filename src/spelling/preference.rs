//! What the user has said about the spelling rules, which comes before what the dictionary says.

use super::casing::CapitalOfI;
use super::check::Checker;
use super::rules::{Language, RuleSet, built_in_rules};
use super::suggest::Adviser;
use crate::dictionary::{Dictionary, Supplement};
use crate::error::Result;

/// The user's choice of spelling rules, which holds for whichever dictionary is open. The default leaves it to that.
#[derive(Clone, Debug, Default)]
pub(crate) struct SpellingPreference {
    source: RuleSource,
    /// The code of the language that the user has named. Its capitals are followed even if it has no built-in rules.
    language_code: Option<String>,
}

/// Where the rules come from.
#[derive(Clone, Debug, Default)]
enum RuleSource {
    /// The built-in rules of the dictionary's language, as its metadata names it or as it is guessed.
    #[default]
    Automatic,
    /// The built-in rules of this language, or for `None`, no sound rules.
    Language(Option<Language>),
    /// The user's own rule file.
    File(Box<RuleSet>),
}

/// An adviser and a checker that follow the same rules.
pub(crate) struct Speller {
    pub adviser: Adviser,
    pub checker: Checker,
    /// Which rules those are, for people to read, such as `English, guessed`.
    pub description: String,
}

impl SpellingPreference {
    /// Prefers the built-in rules of `language`. `None` stands for any language that has none.
    pub fn for_language(language: Option<Language>) -> Self {
        Self {
            source: RuleSource::Language(language),
            language_code: language.map(|language| language.code.into()),
        }
    }

    /// Prefers the language that has `code`, which need not have built-in rules.
    pub fn for_language_code(code: &str) -> Self {
        Self {
            source: RuleSource::Language(Language::from_code(code)),
            language_code: Some(code.into()),
        }
    }

    /// Whether the preferred language has rules of its own, for sounds or for capitals.
    pub fn has_language_rules(&self) -> bool {
        let capital_of_i = self
            .language_code
            .as_deref()
            .and_then(CapitalOfI::of_language);
        matches!(self.source, RuleSource::Language(Some(_)))
            || capital_of_i.is_some_and(|capital| capital != CapitalOfI::Dotless)
    }

    /// Prefers the text of a rule file to the built-in rules. An error names the line.
    pub fn from_rule_file(text: &str) -> Result<Self> {
        Ok(Self {
            source: RuleSource::File(Box::new(RuleSet::parse(text)?)),
            language_code: None,
        })
    }

    /// Makes a checker alone, which saves the adviser's pass over the automaton.
    pub fn checker(&self, dictionary: &Dictionary) -> Checker {
        let language = self.language_for(dictionary);
        supplemented_checker(dictionary, self.rules_for(dictionary, language))
    }

    /// Makes an adviser and a checker, which costs a pass over the automaton.
    pub fn speller(&self, dictionary: &Dictionary) -> Speller {
        let language = self.language_for(dictionary);
        let rules = self.rules_for(dictionary, language);
        let mut adviser = Adviser::from_rule_set(dictionary, rules.clone(), language);
        if let Some(supplement) = Supplement::of(dictionary) {
            adviser.add_supplement(supplement);
        }
        Speller {
            checker: supplemented_checker(dictionary, rules),
            adviser,
            description: self.describe(dictionary, language),
        }
    }

    /// The language whose built-in rules are to be used, if any.
    fn language_for(&self, dictionary: &Dictionary) -> Option<Language> {
        match self.source {
            RuleSource::Automatic => Language::of(dictionary),
            RuleSource::Language(language) => language,
            RuleSource::File(_) => None,
        }
    }

    /// The user's rules or those of `language`, together with those that are stored in `dictionary`.
    fn rules_for(&self, dictionary: &Dictionary, language: Option<Language>) -> RuleSet {
        let rules = match &self.source {
            RuleSource::File(rules) => RuleSet::clone(rules),
            RuleSource::Automatic | RuleSource::Language(_) => built_in_rules(language),
        };
        let rules = rules.with_rules_of(dictionary);
        match &self.language_code {
            Some(code) => rules.with_capitals_of(code),
            None => rules,
        }
    }

    fn describe(&self, dictionary: &Dictionary, language: Option<Language>) -> String {
        match (&self.source, language) {
            (RuleSource::File(_), _) => "your rules".into(),
            (_, None) => "no sound rules".into(),
            (RuleSource::Automatic, Some(language)) if dictionary.metadata().language.is_none() => {
                format!("{}, guessed", language.name)
            }
            (_, Some(language)) => language.name.into(),
        }
    }
}

/// A checker that also accepts the words of the dictionary's supplement, if it has one.
fn supplemented_checker(dictionary: &Dictionary, rules: RuleSet) -> Checker {
    let mut checker = Checker::from_rule_set(dictionary, rules);
    if let Some(supplement) = Supplement::of(dictionary) {
        checker.allow(&supplement.common);
        checker.allow(&supplement.rare);
    }
    checker
}
