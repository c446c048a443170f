//! The bundled WordNet, and the way from an inflected form to its lemmas: WordNet's own algorithm, Morphy.
//!
//! An irregular form is a word of the file, with a definition that only names its lemmas. A regular one is undone by
//! rules for its ending.

use rustc_hash::FxHashSet;

use super::attachments::{Definition, Relation};
use super::bundled::wordnet;
use super::dictionary::Dictionary;
use super::entry::Entry;
use crate::automaton::Automaton;

/// An ending of inflected forms, and what their lemmas have in its place.
type Detachment = (&'static str, &'static str);

/// Each part of speech with its rules, in the order in which they are tried. Only the possessive is not Morphy's.
const RULES: [(&str, &[Detachment]); 4] = [
    (
        "noun",
        &[
            ("s", ""),
            ("ses", "s"),
            ("xes", "x"),
            ("zes", "z"),
            ("ches", "ch"),
            ("shes", "sh"),
            ("men", "man"),
            ("ies", "y"),
            ("'s", ""),
        ],
    ),
    (
        "verb",
        &[
            ("s", ""),
            ("ies", "y"),
            ("es", ""),
            ("ed", "e"),
            ("ed", ""),
            ("ing", "e"),
            ("ing", ""),
        ],
    ),
    (
        "adjective",
        &[("er", ""), ("est", ""), ("er", "e"), ("est", "e")],
    ),
    ("adverb", &[]),
];

/// A noun of up to so many bytes, such as `as` or `us`, is not taken for a plural.
const MAX_UNINFLECTED_BYTES: usize = 2;

/// WordNet's senses of `word`, and then those of its lemmas, which have the lemma as their headword.
///
/// There is no entry if it has none of either, or if the crate was built without WordNet.
pub(crate) fn wordnet_entry(word: &str) -> Option<Entry> {
    let wordnet = wordnet()?;
    let (irregular, mut definitions): (Vec<_>, Vec<_>) = wordnet
        .definitions(word)
        .into_iter()
        .partition(|definition| definition.text.is_empty());

    for (part_of_speech, rules) in RULES {
        let listed = listed_lemmas(&irregular, part_of_speech);
        if listed.is_empty() {
            let mut found = regular_lemmas(word, part_of_speech, rules)
                .map(|lemma| senses(wordnet, &lemma, part_of_speech));
            definitions.extend(found.find(|senses| !senses.is_empty()).unwrap_or_default());
        }
        // A word is listed as its own lemma to keep the rules from it: `archer` is not more `arch`.
        for lemma in listed.into_iter().filter(|&lemma| lemma != word) {
            // The exception lists are in lower case, even for a name.
            if let Some(spelling) = spelling_of(wordnet, lemma) {
                definitions.extend(senses(wordnet, &spelling, part_of_speech));
            }
        }
    }
    let entry = Entry {
        word: word.into(),
        definitions,
        ..Entry::default()
    };
    Some(entry).filter(|entry| !entry.definitions.is_empty())
}

/// The lemmas that the exception list gives, each once, though the list repeats some of its lines.
fn listed_lemmas<'a>(irregular: &'a [Definition], part_of_speech: &str) -> Vec<&'a str> {
    let mut seen = FxHashSet::default();
    irregular
        .iter()
        .filter(|definition| definition.part_of_speech == part_of_speech)
        .flat_map(|definition| &definition.related)
        .filter(|related| related.relation == Relation::Lemma)
        .map(|related| related.word.as_str())
        .filter(|&lemma| seen.insert(lemma))
        .collect()
}

/// What `rules` make of `word`, whether or not those are words.
fn regular_lemmas(
    word: &str,
    part_of_speech: &str,
    rules: &[Detachment],
) -> impl Iterator<Item = String> {
    let is_singular = word.ends_with("ss") || word.len() <= MAX_UNINFLECTED_BYTES;
    let rules = if part_of_speech == "noun" && is_singular {
        &[]
    } else {
        rules
    };
    let detach = move |(ending, replacement): &Detachment| {
        Some(format!("{}{replacement}", word.strip_suffix(ending)?))
    };
    rules.iter().filter_map(detach)
}

/// A word of `wordnet` that is `lemma` with capitals for any of its letters, and with none if there is such a word.
fn spelling_of(wordnet: &Dictionary, lemma: &str) -> Option<String> {
    let automaton = wordnet.automaton();
    let mut pending = vec![(automaton.root(), String::new())];
    while let Some((state, prefix)) = pending.pop() {
        let Some(letter) = lemma[prefix.len()..].chars().next() else {
            if automaton.is_final(state) {
                return Some(prefix);
            }
            continue;
        };
        let capital = Some(letter.to_ascii_uppercase()).filter(|&capital| capital != letter);
        for variant in capital.into_iter().chain([letter]) {
            if let Some(target) = automaton.step(state, variant) {
                pending.push((target, format!("{prefix}{variant}")));
            }
        }
    }
    None
}

fn senses(wordnet: &Dictionary, lemma: &str, part_of_speech: &str) -> Vec<Definition> {
    let mut senses = wordnet.definitions(lemma);
    senses.retain(|sense| sense.part_of_speech == part_of_speech && !sense.text.is_empty());
    senses
}

#[cfg(all(test, feature = "wordnet"))]
mod tests {
    use super::*;

    /// Each run of senses in the entry of `word`, as `headword (part of speech)`.
    fn headings(word: &str) -> Vec<String> {
        let senses = wordnet_entry(word).unwrap_or_default().definitions;
        let heading = |sense: &Definition| format!("{} ({})", sense.headword, sense.part_of_speech);
        let mut headings: Vec<String> = senses.iter().map(heading).collect();
        headings.dedup();
        headings
    }

    #[test]
    fn an_irregular_form_leads_to_its_lemma_in_its_own_part_of_speech() {
        assert_eq!(headings("geese"), ["goose (noun)"]);
    }

    #[test]
    fn an_irregular_form_of_a_name_leads_to_it() {
        assert_eq!(headings("knights templar"), ["Knight Templar (noun)"]);
    }

    #[test]
    fn a_regular_form_leads_to_its_lemma() {
        assert_eq!(headings("walked"), ["walk (verb)"]);
        assert_eq!(headings("hoping"), ["hope (verb)"]);
        assert_eq!(headings("Chicago's"), ["Chicago (noun)"]);
    }

    #[test]
    fn the_senses_of_a_form_come_before_those_of_its_lemmas() {
        let expected = [
            "better (adverb)",
            "good (adjective)",
            "well (adjective)",
            "well (adverb)",
        ];
        assert_eq!(headings("better")[3..], expected);
    }

    #[test]
    fn a_word_that_only_looks_inflected_has_no_lemma() {
        assert!(!headings("archer").contains(&"arch (adjective)".into()));
    }

    #[test]
    fn a_form_that_is_listed_twice_has_each_sense_once() {
        assert_eq!(wordnet_entry("sudatoria").unwrap().definitions.len(), 1);
    }
}
