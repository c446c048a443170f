//! Collects WordNet's synsets, lemmas and irregular forms, and makes one definition of each synset.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::{FxHashMap, FxHashSet};

use super::synset::{PartOfSpeech, Synset, SynsetId, spelling};
use crate::dictionary::{Definition, DefinitionsBuilder, Related, Relation};
use crate::error::{Error, Result};

#[derive(Default)]
pub(super) struct Database {
    synsets: Vec<Synset>,
    positions: FxHashMap<SynsetId, usize>,
    /// The lemmas by their spelling in lower case.
    lemmas: BTreeMap<String, Lemma>,
    /// For each irregular form, a definition that only names its lemmas.
    irregular: Vec<IrregularForm>,
}

/// WordNet does not tell `turkey` from `Turkey`, so each spelling of a lemma finds all its senses.
#[derive(Default)]
struct Lemma {
    spellings: BTreeSet<String>,
    /// The positions of its synsets, commonest first within a part of speech.
    senses: Vec<usize>,
}

struct IrregularForm {
    form: String,
    definition: Definition,
}

impl Database {
    /// Adds a line of a data file.
    pub fn add_synset(&mut self, part: PartOfSpeech, line: &str) -> Result<()> {
        let synset = Synset::parse(part, line)?;
        for word in &synset.words {
            let lemma = self.lemmas.entry(word.to_lowercase()).or_default();
            lemma.spellings.insert(word.clone());
        }
        self.positions.insert(synset.id, self.synsets.len());
        self.synsets.push(synset);
        Ok(())
    }

    /// Adds a line of an index file: a lemma, its part of speech, the number of its senses, and at the end those.
    pub fn add_lemma(&mut self, part: PartOfSpeech, line: &str) -> Result<()> {
        let unexpected = || Error::unexpected(line, "a lemma with the offsets of its synsets");
        let fields: Vec<&str> = line.split_whitespace().collect();
        let [word, _, count, rest @ ..] = fields.as_slice() else {
            return Err(unexpected());
        };
        let first = count
            .parse()
            .ok()
            .and_then(|count| rest.len().checked_sub(count));
        let lemma = self
            .lemmas
            .get_mut(&spelling(word))
            .ok_or_else(unexpected)?;
        for offset in &rest[first.ok_or_else(unexpected)?..] {
            let offset = offset.parse().map_err(|_| unexpected())?;
            let position = self.positions.get(&SynsetId { part, offset });
            lemma.senses.push(*position.ok_or_else(unexpected)?);
        }
        Ok(())
    }

    /// Adds a line of an exception list: an irregular form, and its lemmas.
    pub fn add_exception(&mut self, part: PartOfSpeech, line: &str) -> Result<()> {
        let mut words = line.split_whitespace().map(spelling);
        let form = words.next().unwrap_or_default();
        let related: Vec<_> = words
            .map(|lemma| Related::new(Relation::Lemma, lemma))
            .collect();
        if related.is_empty() {
            return Err(Error::unexpected(line, "a form and its lemmas"));
        }
        let definition = Definition {
            part_of_speech: part.name().into(),
            related,
            ..Definition::default()
        };
        self.irregular.push(IrregularForm { form, definition });
        Ok(())
    }

    /// Gives `builder` each lemma with its senses, and each irregular form of one.
    pub fn define(&self, builder: &mut DefinitionsBuilder) -> Result<()> {
        let mut records = Vec::with_capacity(self.synsets.len());
        for synset in &self.synsets {
            records.push(builder.store(&[self.definition(synset)?])?);
        }
        for lemma in self.lemmas.values() {
            for word in &lemma.spellings {
                for &position in &lemma.senses {
                    builder.attach(word, records[position])?;
                }
            }
        }
        for IrregularForm { form, definition } in &self.irregular {
            let is_lemma = |related: &Related| self.lemmas.contains_key(&related.word);
            if definition.related.iter().any(is_lemma) {
                builder.add(&[form], std::slice::from_ref(definition))?;
            }
        }
        Ok(())
    }

    /// The definition that all words of `synset` share. It has no headword, so each finds itself among the synonyms.
    fn definition(&self, synset: &Synset) -> Result<Definition> {
        let mut related = Vec::new();
        if !self.is_told_by_key(synset) {
            related.extend(
                synset
                    .words
                    .iter()
                    .map(|word| Related::new(Relation::Synonym, word)),
            );
        }
        let mut seen = FxHashSet::default();
        for pointer in &synset.pointers {
            let target = self.positions.get(&pointer.target);
            let Some(word) =
                target.and_then(|&target| self.synsets[target].words.get(pointer.word))
            else {
                let offset = pointer.target.offset;
                let file = pointer.target.part.file_name();
                return Err(Error::missing(format!("synset {offset:08} of data.{file}")));
            };
            if seen.insert((pointer.relation, word)) {
                related.push(Related::new(pointer.relation, word));
            }
        }
        Ok(Definition {
            headword: String::new(),
            part_of_speech: synset.id.part.name().into(),
            text: synset.text.clone(),
            examples: synset.examples.clone(),
            related,
        })
    }

    /// Whether `synset` has one word with one spelling, which is then the only key that finds it.
    fn is_told_by_key(&self, synset: &Synset) -> bool {
        match synset.words.as_slice() {
            [word] => self.lemmas[&word.to_lowercase()].spellings.len() == 1,
            _ => false,
        }
    }
}
