//! Builds a thesaurus or a translation dictionary: vocabularies, and the links among their words.
//!
//! A term's number depends on the words that sort before it. So terms get provisional numbers as they come, and are
//! renumbered at the end.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::data::{DictionaryData, Vocabulary};
use crate::automaton::Dag;
use crate::construct::{NullObserver, SortedConstruction};
use crate::dictionary::attachments::{
    Links, ListId, Member, NoteId, Term, VocabularyKind, VocabularyLabel,
};
use crate::error::{Error, Limit, Result};
use crate::text::printable;
use crate::word::validate_word;

const VOCABULARIES: Limit = Limit::count("the file has", 1000, "parts of speech or languages");

/// Collects linked words.
#[derive(Default)]
pub(crate) struct LinksBuilder {
    labels: IdTable<VocabularyLabel>,
    terms: IdTable<TermKey>,
    notes: IdTable<String>,
    lists: IdTable<Vec<Member>>,
    /// Which term has which list, without repeats and in the order given.
    owners: IdTable<(Term, ListId)>,
}

/// What a term stands for. The order of these keys is the order of the final numbers.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
struct TermKey {
    vocabulary: usize,
    word: String,
}

impl LinksBuilder {
    /// Adds `word` to a vocabulary, and returns its provisional term.
    pub fn term(&mut self, kind: VocabularyKind, vocabulary: &str, word: &str) -> Result<Term> {
        let name = printable(vocabulary).into();
        let vocabulary = self.labels.id(VocabularyLabel { name, kind });
        if vocabulary >= VOCABULARIES.max() {
            return Err(Error::over_limit(VOCABULARIES));
        }
        let key = TermKey {
            vocabulary: vocabulary as usize,
            word: validate_word(word)?.into(),
        };
        Ok(Term(self.terms.id(key)))
    }

    /// Makes a list of `members`, each of which is a term with its note.
    pub fn add_list(&mut self, members: &[(Term, &str)]) -> ListId {
        let mut list = Vec::with_capacity(members.len());
        for &(term, note) in members {
            let note = NoteId(self.notes.id(printable(note).into()));
            list.push(Member { term, note });
        }
        ListId(self.lists.id(list))
    }

    /// Makes `list` one of the senses, or rows of translations, of `owner`.
    pub fn attach(&mut self, owner: Term, list: ListId) {
        self.owners.id((owner, list));
    }

    /// Gives each of `terms` the list of them all.
    pub fn link_all(&mut self, terms: &[Term]) {
        let members: Vec<_> = terms.iter().map(|&term| (term, "")).collect();
        let list = self.add_list(&members);
        for &term in terms {
            self.attach(term, list);
        }
    }

    /// The words of all vocabularies, with their links.
    pub fn into_data(self) -> DictionaryData {
        let mut numbered_keys: Vec<_> = self.terms.ids.into_iter().collect();
        numbered_keys.sort_unstable();
        let mut final_terms = vec![Term(0); numbered_keys.len()];
        let mut keys = Vec::with_capacity(numbered_keys.len());
        for (key, provisional) in numbered_keys {
            final_terms[provisional as usize] = Term(keys.len() as u64);
            keys.push(key);
        }
        let renumber = |Term(provisional)| final_terms[provisional as usize];

        let mut lists = self.lists.into_values();
        for member in lists.iter_mut().flatten() {
            member.term = renumber(member.term);
        }
        let mut lists_by_term = vec![Vec::new(); keys.len()];
        for (owner, list) in self.owners.into_values() {
            let Term(number) = renumber(owner);
            lists_by_term[number as usize].push(list);
        }

        let mut data = DictionaryData::new(automaton_of(&keys));
        let notes = self.notes.into_values();
        data.links = Some(Links::write(&notes, &lists_by_term, &lists));

        let labels = self.labels.into_values();
        for members in keys.chunk_by(|a, b| a.vocabulary == b.vocabulary) {
            data.vocabularies.push(Vocabulary {
                label: labels[members[0].vocabulary].clone(),
                words: automaton_of(members),
            });
        }
        data
    }
}

/// The minimal automaton of the words of `keys`.
fn automaton_of(keys: &[TermKey]) -> Dag {
    let mut words: Vec<&str> = keys.iter().map(|key| key.word.as_str()).collect();
    words.sort();
    let mut sorted = SortedConstruction::new(NullObserver);
    for word in words {
        sorted.add(word);
    }
    sorted.finish()
}

/// Gives distinct values consecutive ids, in the order in which they first come.
struct IdTable<T> {
    ids: FxHashMap<T, u64>,
}

impl<T> Default for IdTable<T> {
    fn default() -> Self {
        let ids = FxHashMap::default();
        Self { ids }
    }
}

impl<T: Eq + Hash> IdTable<T> {
    /// The id of `value`, which is the next free one if the value is new.
    fn id(&mut self, value: T) -> u64 {
        let next_id = self.ids.len() as u64;
        *self.ids.entry(value).or_insert(next_id)
    }

    /// The values in the order of their ids.
    fn into_values(self) -> Vec<T> {
        let mut values: Vec<_> = self.ids.into_iter().collect();
        values.sort_unstable_by_key(|&(_, id)| id);
        values.into_iter().map(|(value, _)| value).collect()
    }
}
