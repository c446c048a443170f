//! Collects vocabularies and the links among their words, before any word has a number.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::automaton::Dag;
use crate::construct::{NullObserver, Sorted};
use crate::dictionary::attachments::links::{Links, ListId, Member, Term};
use crate::dictionary::build::data::DictionaryData;
use crate::dictionary::file::manifest::{VocabularyKind, VocabularyLabel};
use crate::error::{Error, Result};
use crate::text::printable;
use crate::word::admit;

/// The most vocabularies in one file.
const MAX_VOCABULARIES: usize = 1000;

/// Numbers its values in the order in which they first come.
struct Numbering<T>(FxHashMap<T, u64>);

impl<T> Default for Numbering<T> {
    fn default() -> Self {
        Self(FxHashMap::default())
    }
}

impl<T: Eq + Hash> Numbering<T> {
    fn number(&mut self, value: T) -> u64 {
        let next = self.0.len() as u64;
        *self.0.entry(value).or_insert(next)
    }

    fn into_values(self) -> Vec<T> {
        let mut values: Vec<_> = self.0.into_iter().collect();
        values.sort_unstable_by_key(|entry| entry.1);
        values.into_iter().map(|entry| entry.0).collect()
    }
}

/// Until [`Self::into_data`], terms are numbered as they come.
#[derive(Default)]
pub(crate) struct LinksBuilder {
    labels: Numbering<VocabularyLabel>,
    terms: Numbering<(u64, String)>,
    notes: Numbering<String>,
    lists: Numbering<Vec<Member>>,
    attachments: Numbering<(Term, ListId)>,
}

impl LinksBuilder {
    /// Adds `word` to a vocabulary.
    pub fn term(&mut self, kind: VocabularyKind, vocabulary: &str, word: &str) -> Result<Term> {
        let vocabulary = self.labels.number(VocabularyLabel {
            name: printable(vocabulary).into(),
            kind,
        });
        if vocabulary as usize >= MAX_VOCABULARIES {
            return Err(Error::limit(
                "there are more parts of speech or languages than the limit, 1,000",
            ));
        }
        Ok(Term(self.terms.number((vocabulary, admit(word)?.into()))))
    }

    /// Gives each of `owners` a list of `members`, which have a note each.
    pub fn link(&mut self, owners: impl IntoIterator<Item = Term>, members: &[(Term, &str)]) {
        let list = self.list(members);
        for owner in owners {
            self.attach(owner, list);
        }
    }

    /// Gives each of `terms` the list of them all.
    pub fn link_all(&mut self, terms: &[Term]) {
        self.link(
            terms.iter().copied(),
            &terms.iter().map(|&term| (term, "")).collect::<Vec<_>>(),
        );
    }

    pub(in crate::dictionary) fn list(&mut self, members: &[(Term, &str)]) -> ListId {
        let member = |&(term, note): &(Term, &str)| Member {
            term,
            note: self.notes.number(printable(note).into()),
        };
        let members = members.iter().map(member).collect();
        ListId(self.lists.number(members))
    }

    pub(in crate::dictionary) fn attach(&mut self, owner: Term, list: ListId) {
        self.attachments.number((owner, list));
    }

    pub fn into_data(self) -> DictionaryData {
        let mut terms: Vec<_> = self.terms.0.into_iter().collect();
        terms.sort_unstable();
        let mut renumbered = vec![Term(0); terms.len()];
        for ((_, former), number) in terms.iter().zip(0..) {
            renumbered[*former as usize] = Term(number);
        }

        let mut lists = self.lists.into_values();
        for member in lists.iter_mut().flatten() {
            member.term = renumbered[member.term.0 as usize];
        }
        let mut lists_by_term = vec![Vec::new(); terms.len()];
        for (owner, list) in self.attachments.into_values() {
            lists_by_term[renumbered[owner.0 as usize].0 as usize].push(list);
        }

        let words_of = |terms: &[((u64, String), u64)]| {
            dag_of(terms.iter().map(|((_, word), _)| word.as_str()).collect())
        };
        let labels = self.labels.into_values();
        let vocabularies = terms
            .chunk_by(|a, b| a.0.0 == b.0.0)
            .map(|same| (labels[same[0].0.0 as usize].clone(), words_of(same)));
        DictionaryData {
            vocabularies: vocabularies.collect(),
            links: Some(Links::write(
                &self.notes.into_values(),
                &lists_by_term,
                &lists,
            )),
            ..DictionaryData::new(words_of(&terms))
        }
    }
}

fn dag_of(mut words: Vec<&str>) -> Dag {
    words.sort();
    let mut sorted = Sorted::new(NullObserver);
    for word in words {
        sorted.add(word);
    }
    sorted.finish()
}
