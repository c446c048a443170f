//! The entry of a word: all that a dictionary knows about it. The names of the fields are the keys of `show --json`.

use serde::Serialize;

use super::attachments::{Analysis, VocabularyKind};
use super::dictionary::Dictionary;
use super::relations::{RelatedWord, Sense, Translation};
use crate::text::nfc;

/// All that is attached to one word.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub(crate) struct Entry {
    pub word: String,
    /// The word's number, counted from 1. A lemma need not be a word, and then has none.
    pub number: Option<u64>,
    pub weight: Option<u64>,
    /// The analyses of which this word is the form.
    pub analyses: Vec<Analysis>,
    /// The analyses of which this word is the lemma.
    pub forms: Vec<Analysis>,
    pub senses: Vec<Sense>,
    pub translations: Vec<Translation>,
}

/// One line of an entry: a heading, and words that each have a remark, which may be empty.
pub(crate) type Section = (String, Vec<RelatedWord>);

impl Entry {
    /// What is attached to the word, in the order in which it is shown.
    pub fn sections(&self) -> Vec<Section> {
        let mut sections = Vec::new();
        for analysis in &self.analyses {
            let lemma = RelatedWord::new(&analysis.lemma, &analysis.tags);
            sections.push(("lemma".into(), vec![lemma]));
        }
        for translation in &self.translations {
            let words = translation.words.iter();
            let words = words.map(|word| RelatedWord::new(word, ""));
            sections.push((translation.route(), words.collect()));
        }
        for sense in &self.senses {
            if !sense.words.is_empty() {
                sections.push((sense.part_of_speech.clone(), sense.words.clone()));
            }
        }
        if !self.forms.is_empty() {
            sections.push(("forms".into(), self.distinct_forms()));
        }
        sections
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

impl Dictionary {
    /// The entry of `word`, which is empty if nothing is known of it.
    pub(crate) fn entry(&self, word: &str) -> Entry {
        let word = nfc(word);
        let mut entry = Entry {
            word: word.to_string(),
            number: self.index(&word).map(|index| index + 1),
            weight: self.weight(&word),
            ..Entry::default()
        };
        if let Some(morphology) = self.morphology() {
            entry.analyses = morphology.analyses(&word);
            entry.forms = morphology.forms(&word);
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
