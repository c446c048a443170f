//! Turns a record of Wiktionary into keys, definitions and pronunciations.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::record::{Example, Form, Link, Record, Sense};
use crate::dictionary::{Definition, Related, Relation};

/// The tags of the cells of an inflection table that are no forms of the word.
const TAGS_OF_OTHER_CELLS: [&str; 8] = [
    "auxiliary",
    "class",
    "classifier",
    "counter",
    "inflection-template",
    "multiword-construction",
    "romanization",
    "table-tags",
];

/// The parts of speech that Wiktextract shortens, and their names.
const PARTS_OF_SPEECH: [(&str, &str); 10] = [
    ("adj", "adjective"),
    ("adv", "adverb"),
    ("conj", "conjunction"),
    ("det", "determiner"),
    ("intj", "interjection"),
    ("name", "proper noun"),
    ("num", "numeral"),
    ("postp", "postposition"),
    ("prep", "preposition"),
    ("pron", "pronoun"),
];

impl Record {
    /// The inflected forms and other spellings of the word, each once.
    pub fn distinct_forms(&self) -> Vec<&str> {
        let mut seen = FxHashSet::from_iter([self.word.as_str()]);
        let forms = self.forms.iter().filter(|form| self.is_own_form(form));
        let spellings = forms.map(|form| form.form.trim());
        spellings.filter(|form| seen.insert(form)).collect()
    }

    /// Whether `cell` is a form of the word, and not a remark, a dash for none, or a form with its pronoun.
    fn is_own_form(&self, cell: &Form) -> bool {
        let is_other_cell = cell
            .tags
            .iter()
            .any(|tag| TAGS_OF_OTHER_CELLS.contains(&tag.as_str()));
        let has_further_words =
            cell.form.split_whitespace().count() > self.word.split_whitespace().count();
        !is_other_cell && !has_further_words && cell.form.contains(char::is_alphanumeric)
    }

    /// The transcriptions in IPA, without the marks around them.
    pub fn transcriptions(&self) -> impl Iterator<Item = &str> {
        let bare = self
            .sounds
            .iter()
            .map(|sound| sound.ipa.trim_matches(['/', '[', ']', '\\', ' ']));
        bare.filter(|ipa| !ipa.is_empty())
    }

    /// The name of the part of speech.
    pub fn part_of_speech_name(&self) -> String {
        match PARTS_OF_SPEECH
            .iter()
            .find(|(short, _)| *short == self.part_of_speech)
        {
            Some((_, name)) => (*name).into(),
            None => self.part_of_speech.replace('_', " "),
        }
    }

    /// A definition for each sense under the heading `part_of_speech`, and one of all the translations.
    ///
    /// What is said of the word as a whole, such as its forms, goes with its last sense.
    pub fn definitions(&self, part_of_speech: &str) -> Vec<Definition> {
        let blank = Definition {
            headword: self.word.clone(),
            part_of_speech: part_of_speech.into(),
            ..Definition::default()
        };
        let mut definitions = Vec::new();
        for (position, sense) in self.senses.iter().enumerate() {
            let text = sense.text_after(&self.senses[..position]);
            if !text.is_empty() {
                definitions.push(Definition {
                    text,
                    examples: sense
                        .examples
                        .iter()
                        .filter_map(Example::as_shown)
                        .collect(),
                    related: sense.related_words(),
                    ..blank.clone()
                });
            }
        }

        let related = self.related_words();
        match definitions.last_mut() {
            Some(last) => last.related.extend(related),
            None if related.is_empty() => {}
            None => definitions.push(Definition {
                related,
                ..blank.clone()
            }),
        }

        let translations = self.translations_text();
        if !translations.is_empty() {
            definitions.push(Definition {
                part_of_speech: "translations".into(),
                text: translations,
                ..blank
            });
        }
        definitions
    }

    fn related_words(&self) -> Vec<Related> {
        let mut related = related_words(&[
            (Relation::Synonym, &self.synonyms),
            (Relation::Antonym, &self.antonyms),
            (Relation::Broader, &self.hypernyms),
            (Relation::Narrower, &self.hyponyms),
            (Relation::SeeAlso, &self.related),
        ]);
        related.extend(self.distinct_forms().into_iter().map(|form| Related {
            relation: Relation::Form,
            word: form.into(),
        }));
        related
    }

    /// A line for each language, such as `German: bringen, holen`.
    fn translations_text(&self) -> String {
        let of_senses = self.senses.iter().flat_map(|sense| &sense.translations);
        let mut by_language: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
        let mut seen = FxHashSet::default();
        for translation in self.translations.iter().chain(of_senses) {
            if !translation.word.is_empty()
                && seen.insert((&translation.language, &translation.word))
            {
                by_language
                    .entry(&translation.language)
                    .or_default()
                    .push(&translation.word);
            }
        }
        let lines = by_language
            .iter()
            .map(|(language, words)| format!("{language}: {}", words.join(", ")));
        lines.collect::<Vec<_>>().join("\n")
    }
}

impl Sense {
    /// The gloss with its labels. It follows the glosses that it is nested in, unless the last of the `earlier` senses
    /// has shown those. One that ends in a colon is only the start of a sentence, and is always repeated.
    fn text_after(&self, earlier: &[Sense]) -> String {
        let shown = earlier.last().map_or(&[][..], |previous| &previous.glosses);
        let labelled = if self.raw_glosses.is_empty() {
            &self.glosses
        } else {
            &self.raw_glosses
        };
        let Some((own, outer)) = labelled.split_last() else {
            return String::new();
        };

        let mut parts = Vec::new();
        for (depth, gloss) in outer.iter().enumerate() {
            if gloss.ends_with(':') || shown.get(depth) != self.glosses.get(depth) {
                parts.push(gloss.as_str());
            }
        }
        parts.push(own);
        parts.join(" ")
    }

    fn related_words(&self) -> Vec<Related> {
        related_words(&[
            (Relation::Lemma, &self.form_of),
            (Relation::SeeAlso, &self.alt_of),
            (Relation::Synonym, &self.synonyms),
            (Relation::Antonym, &self.antonyms),
            (Relation::Broader, &self.hypernyms),
            (Relation::Narrower, &self.hyponyms),
        ])
    }
}

impl Example {
    /// The example with its translation. A quotation is left out, since most are long and old.
    fn as_shown(&self) -> Option<String> {
        if self.text.is_empty() || !self.citation.is_empty() {
            return None;
        }
        let translation = [&self.translation, &self.english]
            .into_iter()
            .find(|text| !text.is_empty());
        Some(match translation {
            Some(translation) => format!("{} — {translation}", self.text),
            None => self.text.clone(),
        })
    }
}

/// The distinct words of each list of links, with the relation that the list stands for.
fn related_words(lists: &[(Relation, &[Link])]) -> Vec<Related> {
    let mut related = Vec::new();
    for &(relation, links) in lists {
        let mut seen = FxHashSet::default();
        for link in links {
            if !link.word.is_empty() && seen.insert(&link.word) {
                let word = link.word.clone();
                related.push(Related { relation, word });
            }
        }
    }
    related
}
