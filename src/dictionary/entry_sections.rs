//! An entry as it is shown: in paragraphs of related words, each under a heading.

use super::attachments::{Definition, PART_SEPARATOR};
use super::entry::Entry;
use super::relations::RelatedWord;

/// One paragraph of an entry, as it is shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct EntrySection {
    /// What the words are, such as `noun` or `en → pt`.
    pub heading: String,
    pub words: Vec<RelatedWord>,
    /// What stands between two of the words.
    pub separator: &'static str,
}

impl Entry {
    /// What is attached to the word, in the order in which it is shown.
    pub(crate) fn sections(&self) -> Vec<EntrySection> {
        let mut sections = self.sections_of_parts();
        let mut add = |heading: &str, words: Vec<RelatedWord>| {
            if !words.is_empty() {
                let heading = heading.into();
                sections.push(EntrySection {
                    heading,
                    words,
                    separator: ", ",
                });
            }
        };
        if self.stems.iter().any(|stem| *stem != self.word) {
            add("stem", without_notes(&self.stems));
        }
        for analysis in &self.analyses {
            match analysis.lemma.as_str() {
                "" => add(
                    "tags",
                    vec![RelatedWord::new(&analysis.form, &analysis.tags)],
                ),
                lemma => add("lemma", vec![RelatedWord::new(lemma, &analysis.tags)]),
            }
        }
        for translation in &self.translations {
            add(&translation.route(), without_notes(&translation.words));
        }
        for sense in &self.senses {
            add(&sense.part_of_speech, sense.words.clone());
        }
        add("forms", self.distinct_forms());
        add("sounds like", without_notes(&self.sounds_like));
        add("rhymes", without_notes(&self.rhymes));
        sections
    }

    fn sections_of_parts(&self) -> Vec<EntrySection> {
        let compound = Some(("compound", &self.parts)).filter(|(_, parts)| !parts.is_empty());
        let contractions = self.contractions.iter().map(|parts| ("contraction", parts));
        let section = |(heading, parts): (&str, &Vec<String>)| EntrySection {
            heading: heading.into(),
            words: without_notes(parts),
            separator: PART_SEPARATOR,
        };
        compound
            .into_iter()
            .chain(contractions)
            .map(section)
            .collect()
    }

    /// Whether it says what the word means: by definitions, synonyms or translations.
    pub(crate) fn has_meanings(&self) -> bool {
        !(self.definitions.is_empty() && self.senses.is_empty() && self.translations.is_empty())
    }

    /// The definitions as they are shown: in runs of one headword and part of speech, and without a run that only
    /// repeats the translations.
    pub(crate) fn definition_groups(&self) -> impl Iterator<Item = &[Definition]> {
        let is_same_group = |left: &Definition, right: &Definition| {
            left.headword == right.headword && left.part_of_speech == right.part_of_speech
        };
        let groups = self.definitions.chunk_by(is_same_group);
        groups.filter(|group| {
            !group
                .iter()
                .all(|definition| self.only_translates(definition))
        })
    }

    /// Whether `definition` says nothing but some of the translations.
    fn only_translates(&self, definition: &Definition) -> bool {
        let is_translation = |text: &str| {
            let mut words = self
                .translations
                .iter()
                .flat_map(|translation| &translation.words);
            words.any(|word| word == text.trim())
        };
        definition.part_of_speech.is_empty()
            && definition.examples.is_empty()
            && definition.text.split([',', '\n']).all(is_translation)
    }

    /// The pronunciations as dictionaries print them: `/ˈɹɛd/, /ˈɹid/`.
    pub(crate) fn pronunciations_text(&self) -> String {
        let slashed = self.pronunciations.iter().map(|ipa| format!("/{ipa}/"));
        slashed.collect::<Vec<_>>().join(", ")
    }

    /// Each form of the lemma once, with the tags of all its analyses as its remark.
    fn distinct_forms(&self) -> Vec<RelatedWord> {
        let mut forms = Vec::new();
        for analyses in self.forms.chunk_by(|a, b| a.form == b.form) {
            let tags: Vec<&str> = analyses.iter().map(|analysis| &*analysis.tags).collect();
            forms.push(RelatedWord::new(&analyses[0].form, &tags.join(" / ")));
        }
        forms
    }
}

fn without_notes(words: &[String]) -> Vec<RelatedWord> {
    words
        .iter()
        .map(|word| RelatedWord::new(word, ""))
        .collect()
}
