//! Arrays from numbers to numbers: the senses of a thesaurus, and translations (Lucchesi and Kowaltowski 1992,
//! sections 5.3 and 5.4).
//!
//! A *term* is a word of one vocabulary, numbered on from the words of the vocabularies before it. Each term has
//! some lists, and each list has terms, each with a note. A list that several terms have is stored once.

use std::ops::Range;

use bytes::Bytes;

use crate::error::{Error, Result};
use crate::storage::{Packed, Reader, put};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Term(pub u64);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ListId(pub u64);

/// A term in a list. `note` is an index into the notes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::dictionary) struct Member {
    pub term: Term,
    pub note: u64,
}

#[derive(Debug)]
pub(in crate::dictionary) struct Links {
    pub section: Bytes,
    notes: Vec<String>,
    term_bounds: Packed,
    term_lists: Packed,
    list_bounds: Packed,
    member_terms: Packed,
    member_notes: Packed,
}

fn bounds<T>(groups: &[Vec<T>]) -> impl Iterator<Item = u64> + Clone {
    let ends = groups.iter().scan(0, |end, group| {
        *end += group.len() as u64;
        Some(*end)
    });
    [0].into_iter().chain(ends)
}

fn group(bounds: &Packed, index: u64, items: &Packed) -> Range<u64> {
    let bound = |index| bounds.get(index).unwrap_or(0).min(items.len());
    bound(index)..bound(index.saturating_add(1))
}

impl Links {
    pub fn write(
        notes: &[String],
        lists_by_term: &[Vec<ListId>],
        lists: &[Vec<Member>],
    ) -> Vec<u8> {
        let (notes, mut bytes) = (notes.join("\n"), Vec::new());
        put(&mut bytes, notes.len() as u64, 8);
        bytes.extend(notes.bytes());
        Packed::write(&mut bytes, bounds(lists_by_term));
        Packed::write(
            &mut bytes,
            lists_by_term.iter().flatten().map(|list| list.0),
        );
        Packed::write(&mut bytes, bounds(lists));
        Packed::write(
            &mut bytes,
            lists.iter().flatten().map(|member| member.term.0),
        );
        Packed::write(&mut bytes, lists.iter().flatten().map(|member| member.note));
        bytes
    }

    pub fn read(section: Bytes, terms: u64) -> Result<Self> {
        let mut reader = Reader(section.clone());
        let length = reader.number(8)?;
        let notes = String::from_utf8_lossy(&reader.take(length, 1)?)
            .split('\n')
            .map(String::from)
            .collect();
        let mut next = || Packed::read(&mut reader);
        let (term_bounds, term_lists) = (next()?, next()?);
        if term_bounds.len().checked_sub(1) != Some(terms) {
            return Err(Error::damaged("its links are not those of its words"));
        }
        Ok(Self {
            section,
            notes,
            term_bounds,
            term_lists,
            list_bounds: next()?,
            member_terms: next()?,
            member_notes: next()?,
        })
    }

    /// Checks that the groups follow one another, and that every number names something.
    pub fn verify(&self) -> Result<()> {
        let all = |numbers: &Packed| {
            let numbers = numbers.clone();
            (0..).map_while(move |index| numbers.get(index))
        };
        let names = |numbers: &Packed, bounds: &Packed| {
            all(numbers).all(|number| number + 1 < bounds.len())
        };
        let is_sound = all(&self.term_bounds).is_sorted()
            && all(&self.list_bounds).is_sorted()
            && names(&self.term_lists, &self.list_bounds)
            && names(&self.member_terms, &self.term_bounds);
        if is_sound {
            Ok(())
        } else {
            Err(Error::damaged("a link leads nowhere"))
        }
    }

    pub fn lists(&self, term: Term) -> impl Iterator<Item = ListId> {
        group(&self.term_bounds, term.0, &self.term_lists)
            .filter_map(|at| self.term_lists.get(at).map(ListId))
    }

    /// The terms of `list`, each with its note.
    pub fn members(&self, list: ListId) -> impl Iterator<Item = (Term, &str)> {
        group(&self.list_bounds, list.0, &self.member_terms).filter_map(|at| {
            Some((
                Term(self.member_terms.get(at)?),
                self.notes
                    .get(self.member_notes.get(at)? as usize)?
                    .as_str(),
            ))
        })
    }
}
