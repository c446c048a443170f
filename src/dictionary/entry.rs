//! The entry of a word: all that a dictionary knows about it. The names of the fields are the keys of `show --json`.

use serde::Serialize;

use super::attachments::{Analysis, CONTRACTION_TAG, Definition, PART_SEPARATOR, VocabularyKind};
use super::dictionary::Dictionary;
use super::orthography::FormUse;
use super::relations::{RelatedWord, Sense, Translation};
use crate::text::nfc;

/// All that is attached to one word.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub(crate) struct Entry {
    pub word: String,
    /// The word's number, counted from 1. A lemma need not be a word, and then has none.
    pub number: Option<u64>,
    pub weight: Option<u64>,
    /// The stems from which a Hunspell dictionary makes the word. It may be one of them.
    pub stems: Vec<String>,
    /// The parts of the word, if it is accepted as a compound.
    pub parts: Vec<String>,
    /// Each way to take the word apart, if it is a contraction.
    pub contractions: Vec<Vec<String>>,
    /// The analyses of which this word is the form. One whose source has only tags has an empty lemma.
    pub analyses: Vec<Analysis>,
    /// The analyses of which this word is the lemma.
    pub forms: Vec<Analysis>,
    /// What the word means, in the order of its dictionary.
    pub definitions: Vec<Definition>,
    pub senses: Vec<Sense>,
    pub translations: Vec<Translation>,
    /// How the word is said, in IPA, the usual way first.
    pub pronunciations: Vec<String>,
    /// The other words that sound the same, commonest first.
    pub sounds_like: Vec<String>,
    /// The words that rhyme with it and do not sound the same, commonest first.
    pub rhymes: Vec<String>,
    /// Whether rarer rhymes were left out.
    #[serde(skip)]
    pub has_more_rhymes: bool,
    /// Whether there may be more analyses or forms than are given.
    #[serde(rename = "truncated", skip_serializing_if = "std::ops::Not::not")]
    pub is_truncated: bool,
}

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
    pub fn sections(&self) -> Vec<EntrySection> {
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
    pub fn has_meanings(&self) -> bool {
        !(self.definitions.is_empty() && self.senses.is_empty() && self.translations.is_empty())
    }

    /// The definitions as they are shown: in runs of one headword and part of speech, and without a run that only
    /// repeats the translations.
    pub fn definition_groups(&self) -> impl Iterator<Item = &[Definition]> {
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
    pub fn pronunciations_text(&self) -> String {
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

impl Dictionary {
    /// Whether the file has definitions.
    pub(crate) fn has_definitions(&self) -> bool {
        self.file.definitions.is_some()
    }

    /// The definitions of `word`, if it is one of the words in view. It is not normalized first.
    pub(crate) fn definitions(&self, word: &str) -> Vec<Definition> {
        if let Some(definitions) = &self.file.definitions
            && let Some(index) = self.file.words.index_of(word)
            && self.contains(word)
        {
            return definitions.of_word(index, word);
        }
        Vec::new()
    }

    /// The stems from which a Hunspell dictionary makes `word`, if it is one of the words in view.
    fn stems(&self, word: &str) -> Vec<String> {
        let Some(orthography) = self.orthography().filter(|_| self.contains(word)) else {
            return Vec::new();
        };
        let conventions = &orthography.tables.conventions;
        let stems = orthography.stems(&conventions.to_form(word), FormUse::Word);
        stems
            .iter()
            .map(|stem| conventions.to_listed(stem).into())
            .collect()
    }

    /// The entry of `word`, which is empty if nothing is known of it.
    ///
    /// Its sounds may come from another dictionary, so `spelling::Pronouncer` adds those.
    pub(crate) fn entry(&self, word: &str) -> Entry {
        let word = nfc(word);
        let mut entry = Entry {
            word: word.to_string(),
            number: self.index(&word).map(|index| index + 1),
            weight: self.weight(&word),
            stems: self.stems(&word),
            definitions: self.definitions(&word),
            ..Entry::default()
        };
        if let Some(morphology) = self.morphology() {
            let analyses = morphology.analyses(&word);
            let forms = morphology.forms(&word);
            entry.is_truncated = analyses.is_truncated || forms.is_truncated;
            for analysis in analyses.found {
                if analysis.tags == CONTRACTION_TAG {
                    entry.contractions.push(
                        analysis
                            .lemma
                            .split(PART_SEPARATOR)
                            .map(String::from)
                            .collect(),
                    );
                } else {
                    entry.analyses.push(analysis);
                }
            }
            entry.forms = forms.found;
        }
        if let Some(relations) = self.relations() {
            for (label, term) in relations.terms_of(&word) {
                match label.kind {
                    VocabularyKind::Language => {
                        entry
                            .translations
                            .extend(relations.translations(label, term));
                    }
                    VocabularyKind::PartOfSpeech => {
                        entry.senses.extend(relations.senses(label, term));
                    }
                }
            }
        }
        entry
    }
}
