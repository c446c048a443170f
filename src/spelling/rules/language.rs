//! The languages that have built-in rules, and the identification of a dictionary's language from its words.

use super::rule_set::RuleSet;
use crate::dictionary::Dictionary;
use crate::formats::language_code;
use crate::query::word_at;

/// A language that has a built-in rule file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Language {
    /// The two-letter code, such as `pt`.
    pub code: &'static str,
    /// The name in English.
    pub name: &'static str,
    /// The text of its rule file.
    rule_file: &'static str,
}

/// Every language that has built-in rules. A new one needs a file in `assets/rules` and a row here.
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

/// A guess looks at the endings of this many words, evenly spaced, so that it is quick for a dictionary of any size.
const SAMPLE_SIZE: u64 = 1000;

/// Only a minority of any language's words have its typical endings, so their share counts this many times over.
const ENDINGS_WEIGHT: f64 = 4.0;

/// A guess needs this much evidence: 60% of the common words, or typical endings on 15% of the sample, or some of each.
const MIN_EVIDENCE: f64 = 0.6;

impl Language {
    /// The language that has this code, which may also name a region, as `pt-BR` does.
    pub fn from_code(code: &str) -> Option<Self> {
        let code = language_code(code)?;
        LANGUAGES.into_iter().find(|language| language.code == code)
    }

    /// The language that the metadata names. Only if it names none is the language guessed from the words.
    pub fn of(dictionary: &Dictionary) -> Option<Self> {
        match &dictionary.metadata().language {
            Some(code) => Self::from_code(code),
            None => Self::guess(dictionary),
        }
    }

    /// The language for which the words give the most evidence, if that is enough.
    fn guess(dictionary: &Dictionary) -> Option<Self> {
        let sample = sample_words(dictionary);
        let mut best = None;
        let mut evidence_to_match = MIN_EVIDENCE;
        for language in LANGUAGES {
            let evidence = language.evidence(dictionary, &sample);
            if evidence >= evidence_to_match {
                best = Some(language);
                evidence_to_match = evidence;
            }
        }
        best
    }

    /// How much `dictionary` looks like this language. A large dictionary has the language's common words, and a small
    /// one may only have its common endings.
    fn evidence(self, dictionary: &Dictionary, sample: &[String]) -> f64 {
        let rules = self.rules_for_guessing();
        let is_listed = |word: &&String| dictionary.contains(word);
        let has_common_ending = |word: &&String| {
            // The last byte rules out nearly every ending, without a call to compare the rest.
            let last_byte = word.as_bytes().last();
            let mut endings = rules.common_endings.iter();
            endings.any(|ending| ending.as_bytes().last() == last_byte && word.ends_with(ending))
        };

        let listed_count = rules.common_words.iter().filter(is_listed).count() as f64;
        let typical_count = sample.iter().filter(has_common_ending).count() as f64;
        listed_count / rules.common_words.len() as f64
            + ENDINGS_WEIGHT * typical_count / sample.len().max(1) as f64
    }

    /// Only the common words and endings. Parsing the whole file of each language would take milliseconds.
    fn rules_for_guessing(self) -> RuleSet {
        let lines = self.rule_file.lines();
        let wanted: Vec<&str> = lines.filter(|line| line.starts_with("common-")).collect();
        RuleSet::parse(&wanted.join("\n")).expect("a test reads each built-in rule file")
    }

    fn rules(self) -> RuleSet {
        let rules = RuleSet::parse(self.rule_file).expect("a test reads each built-in rule file");
        rules.with_capitals_of(self.code)
    }
}

/// The rules of `language`. Without one there are no sound rules, which leaves accents, case and typos.
pub(in crate::spelling) fn built_in_rules(language: Option<Language>) -> RuleSet {
    language.map(Language::rules).unwrap_or_default()
}

/// Up to [`SAMPLE_SIZE`] words, evenly spaced. They are too few to repay a directory of prefixes.
fn sample_words(dictionary: &Dictionary) -> Vec<String> {
    let count = dictionary.len().min(SAMPLE_SIZE);
    let stride = dictionary.len() / count.max(1);
    (0..count)
        .filter_map(|step| word_at(dictionary.automaton(), step * stride))
        .collect()
}
