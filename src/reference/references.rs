//! The main dictionary and those that are consulted beside it.

use std::sync::{Arc, OnceLock};

use super::article::{Article, SourcedEntry, is_known};
use super::meanings::bundled_meanings;
use super::spellings::other_spellings;
use crate::dictionary::{Dictionary, Entry, Supplement};
use crate::spelling::{Pronouncer, explain_compound};
use crate::text::nfc;

/// A dictionary with the name by which an article credits it.
#[derive(Clone, Debug)]
pub(crate) struct Reference {
    pub name: String,
    pub dictionary: Dictionary,
}

/// The dictionaries that answer a question. A clone is cheap, and nothing is opened or computed before it is needed.
#[derive(Clone)]
pub(crate) struct References(Arc<Shared>);

struct Shared {
    main: Reference,
    /// The dictionaries that the user has added.
    added: Vec<Reference>,
    /// The bundled dictionaries that go with the main one.
    bundled: OnceLock<Vec<Reference>>,
    pronouncer: OnceLock<Pronouncer>,
}

impl Reference {
    /// Calls `dictionary` by the title in its metadata, or else by `file_name`.
    pub fn new(file_name: &str, dictionary: Dictionary) -> Self {
        let title = dictionary.metadata().name.as_deref();
        Self {
            name: title.unwrap_or(file_name).into(),
            dictionary,
        }
    }

    /// `entry` with the parts and the stems of its word, if that is a compound.
    fn with_compound(&self, mut entry: Entry) -> Entry {
        if let Some(compound) = explain_compound(&self.dictionary, &entry.word) {
            entry.parts = compound.parts;
            entry.stems = compound.stems;
        }
        entry
    }

    /// The entries of other spellings that make up for what the `exact` one lacks.
    fn forgiving_entries(&self, exact: &Entry, entry_of: impl Fn(&str) -> Entry) -> Vec<Entry> {
        if exact.has_meanings() {
            return Vec::new();
        }
        let lower_case = exact.word.to_lowercase();
        let mut spellings = other_spellings(&self.dictionary, &exact.word);
        if is_known(exact) {
            // A thesaurus has `Haus` as a synonym, but its senses under `haus`.
            spellings.retain(|spelling| {
                spelling.to_lowercase() == lower_case
                    && self
                        .dictionary
                        .entry_without_sounds(spelling)
                        .has_meanings()
            });
        } else if spellings.is_empty() {
            // A lemma need not be a word, and is then out of the search's reach.
            spellings.push(lower_case);
        }
        let entries = spellings.iter().map(|spelling| entry_of(spelling));
        entries.filter(is_known).collect()
    }

    /// What this dictionary says of `word` when it is not the main one.
    fn consult(&self, word: &str) -> Vec<SourcedEntry> {
        let entry_of = |spelling: &str| self.dictionary.entry_without_sounds(spelling);
        let exact = self.with_compound(entry_of(word));
        let mut entries = self.forgiving_entries(&exact, entry_of);
        if is_known(&exact) {
            entries.insert(0, exact);
        }
        for entry in &mut entries {
            entry.number = None;
        }
        self.credit(entries)
    }

    fn credit(&self, entries: Vec<Entry>) -> Vec<SourcedEntry> {
        let with_source = |entry| SourcedEntry {
            source: self.name.clone(),
            entry,
        };
        entries.into_iter().map(with_source).collect()
    }
}

impl References {
    /// Consults `main`, then the `added` dictionaries, then those that are bundled for its language.
    pub fn new(main: Reference, added: Vec<Reference>) -> Self {
        Self(Arc::new(Shared {
            main,
            added,
            bundled: OnceLock::new(),
            pronouncer: OnceLock::new(),
        }))
    }

    /// All that the dictionaries say of `word`. One that lacks it is asked again, forgiving case and accents.
    pub fn look_up(&self, word: &str) -> Article {
        let query = nfc(word).into_owned();
        let main = &self.0.main;
        let main_entry = |word: &str| self.pronouncer().entry(word);

        let exact = main.with_compound(main_entry(&query));
        let mut consulted = main.credit(main.forgiving_entries(&exact, main_entry));
        for reference in self.consulted() {
            consulted.extend(reference.consult(&query));
        }
        if self.pronouncer().is_english() {
            let is_word = |word: &str| self.accepts(word);
            consulted.extend(bundled_meanings(&main.dictionary, &query, is_word));
        }
        Article {
            query,
            main_source: main.name.clone(),
            sound_source: self
                .pronouncer()
                .bundled_source()
                .unwrap_or(&main.name)
                .into(),
            main: exact,
            consulted,
        }
    }

    /// Whether one of the dictionaries has `word`, just as it is written.
    pub fn accepts(&self, word: &str) -> bool {
        let has_word = |reference: &Reference| reference.dictionary.contains(word);
        has_word(&self.0.main) || self.consulted().any(has_word)
    }

    /// The sounds of the main dictionary's words. They are slow to open the first time.
    pub fn pronouncer(&self) -> &Pronouncer {
        let open = || Pronouncer::new(&self.0.main.dictionary);
        self.0.pronouncer.get_or_init(open)
    }

    /// The dictionaries beside the main one, in the order in which they are consulted.
    pub fn consulted(&self) -> impl Iterator<Item = &Reference> {
        let bundled = self.0.bundled.get_or_init(|| self.open_bundled());
        self.0.added.iter().chain(bundled)
    }

    fn open_bundled(&self) -> Vec<Reference> {
        let mut dictionaries = Vec::new();
        if let Some(supplement) = Supplement::of(&self.0.main.dictionary) {
            dictionaries.extend([&supplement.common, &supplement.rare]);
        }
        let titled = |dictionary: &Dictionary| Reference::new("", dictionary.clone());
        dictionaries.into_iter().map(titled).collect()
    }
}
