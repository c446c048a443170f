//! The languages that have rules, and the guess of a dictionary's language from its words.

use super::rule_set::Rules;
use crate::dictionary::Dictionary;
use crate::formats::language_code;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Language {
    pub code: &'static str,
    pub name: &'static str,
    rule_file: &'static str,
}

pub(crate) const LANGUAGES: [Language; 6] = [
    Language {
        code: "en",
        name: "English",
        rule_file: include_str!("../../../assets/rules/en.rules"),
    },
    Language {
        code: "pt",
        name: "Portuguese",
        rule_file: include_str!("../../../assets/rules/pt.rules"),
    },
    Language {
        code: "es",
        name: "Spanish",
        rule_file: include_str!("../../../assets/rules/es.rules"),
    },
    Language {
        code: "it",
        name: "Italian",
        rule_file: include_str!("../../../assets/rules/it.rules"),
    },
    Language {
        code: "fr",
        name: "French",
        rule_file: include_str!("../../../assets/rules/fr.rules"),
    },
    Language {
        code: "de",
        name: "German",
        rule_file: include_str!("../../../assets/rules/de.rules"),
    },
];

/// How many words, evenly spaced, are looked at for a guess.
const SAMPLE: u64 = 1000;

impl Language {
    pub fn from_code(name: &str) -> Option<Self> {
        LANGUAGES
            .into_iter()
            .find(|language| Some(language.code) == language_code(name))
    }

    /// The language that the metadata names; or else a guess, which `true` marks.
    pub fn of(dictionary: &Dictionary) -> (Option<Self>, bool) {
        match &dictionary.metadata().language {
            Some(name) => (Self::from_code(name), false),
            None => (Self::guess(dictionary), true),
        }
    }

    /// A large dictionary has a language's common words. A small one may only have its common endings.
    fn guess(dictionary: &Dictionary) -> Option<Self> {
        let count = dictionary.len().min(SAMPLE);
        let sample: Vec<String> = (0..count)
            .filter_map(|at| dictionary.word(at * (dictionary.len() / count)))
            .collect();
        let evidence = |language: Self| {
            let Rules {
                common_words,
                common_endings,
                ..
            } = language.rules();
            let known = common_words
                .iter()
                .filter(|word| dictionary.contains(word))
                .count();
            let typical = sample
                .iter()
                .filter(|word| common_endings.iter().any(|ending| word.ends_with(ending)))
                .count();
            known as f64 / common_words.len() as f64
                + 4.0 * typical as f64 / sample.len().max(1) as f64
        };
        let scored = LANGUAGES
            .into_iter()
            .map(|language| (evidence(language), language));
        scored
            .filter(|scored| scored.0 >= 0.6)
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .map(|scored| scored.1)
    }

    pub(in crate::spelling) fn rules(self) -> Rules {
        Rules::own(self.rule_file).expect("a test reads each built-in rule file")
    }

    pub(in crate::spelling) fn rules_or_plain(language: Option<Self>) -> Rules {
        language.map_or_else(Rules::plain, Self::rules)
    }
}

/// `rules`, and those that came with `dictionary` as far as they can be read.
pub(in crate::spelling) fn rules_for(dictionary: &Dictionary, mut rules: Rules) -> Rules {
    let _ = rules.read(&dictionary.metadata().rules);
    rules
}
