//! Morphological generation: from a lemma to its forms, without a second automaton.
//!
//! Each lemma code whose tail ends the lemma says what such a form looks like, except for the bytes that were cut. So
//! a few searches with wildcards find all the forms.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::decoding::FoundAnalyses;
use super::encoding::{AnalysisEncoding, SEPARATOR};
use super::lemma::Cut;
use crate::automaton::{Automaton, StateId};
use crate::query::{Matcher, Search, SearchStep};
use crate::storage::StoredAutomaton;

/// The most prefixes that are tried, and bytes that are decoded, in a search for the forms of one lemma.
const MAX_SEARCH_WORK: usize = 20_000_000;

/// The most bytes of codes that are handled while the codes are collected.
const MAX_COLLECTION_WORK: usize = 200_000_000;

/// The distinct lemma codes of a set of analyses.
#[derive(Debug)]
pub(super) struct LemmaCodes {
    codes: Vec<Vec<u8>>,
    /// Whether collecting them stopped at its limit.
    is_truncated: bool,
}

/// The start of a code, with the states to which it leads from any separator.
struct CodePrefix {
    bytes: Vec<u8>,
    states: Vec<StateId>,
}

impl LemmaCodes {
    /// Finds the codes by the subset construction, started from all the states behind a separator at once.
    pub fn collect(automaton: &StoredAutomaton, encoding: &AnalysisEncoding) -> Self {
        let tag_separator = char::from(encoding.separator);
        let mut codes = Vec::new();
        let mut work = 0;
        let mut pending = vec![CodePrefix {
            bytes: Vec::new(),
            states: annotation_starts(automaton),
        }];

        while work < MAX_COLLECTION_WORK
            && let Some(CodePrefix { bytes, states }) = pending.pop()
        {
            let outgoing = states
                .iter()
                .flat_map(|&state| automaton.transitions(state));
            let mut outgoing: Vec<_> = outgoing.collect();
            outgoing.sort_unstable();
            outgoing.dedup();
            work += (outgoing.len() + 1) * (bytes.len() + 1);

            // Among the counts, the byte of the separator is a count like any other.
            let is_past_counts = bytes.len() >= encoding.coding.count_bytes();
            let mut ends_code = states.iter().any(|&state| automaton.is_final(state));
            for same_letter in outgoing.chunk_by(|a, b| a.letter == b.letter) {
                let letter = same_letter[0].letter;
                if is_past_counts && letter == tag_separator {
                    ends_code = true;
                    continue;
                }
                pending.push(CodePrefix {
                    bytes: [&bytes[..], &[letter as u8]].concat(),
                    states: same_letter.iter().map(|next| next.target).collect(),
                });
            }
            if ends_code && is_past_counts {
                codes.push(bytes);
            }
        }
        let is_truncated = !pending.is_empty();
        Self {
            codes,
            is_truncated,
        }
    }

    /// Up to `max_results` of the analyses that have `lemma`, in order.
    pub fn forms(
        &self,
        automaton: &StoredAutomaton,
        encoding: &AnalysisEncoding,
        lemma: &str,
        max_results: usize,
    ) -> FoundAnalyses {
        let lemma_bytes = encoding.to_bytes(lemma);
        let mut found = BTreeSet::new();
        let mut work = 0;
        let mut is_truncated = self.is_truncated;
        'codes: for code in &self.codes {
            let Some(matcher) = FormMatcher::new(encoding, code, &lemma_bytes) else {
                continue;
            };
            let mut search = Search::new(automaton, matcher);
            while let Some(step) = search.step(automaton) {
                if work >= MAX_SEARCH_WORK || found.len() >= max_results {
                    is_truncated = true;
                    break 'codes;
                }
                work += 1;
                if let SearchStep::NoMatch = step {
                    continue;
                }
                work += search.word().len();
                let analysis = encoding.decode_analysis(search.word());
                found.extend(analysis.filter(|analysis| analysis.lemma == lemma));
            }
        }
        FoundAnalyses {
            found: found.into_iter().collect(),
            is_truncated,
        }
    }
}

/// The states that directly follow the separator of a form.
fn annotation_starts(automaton: &StoredAutomaton) -> Vec<StateId> {
    let mut starts = FxHashSet::default();
    let mut seen_in_forms = FxHashSet::default();
    let mut pending = vec![automaton.root()];
    while let Some(state) = pending.pop() {
        for next in automaton.transitions(state) {
            if next.letter == SEPARATOR {
                starts.insert(next.target);
            } else if seen_in_forms.insert(next.target) {
                pending.push(next.target);
            }
        }
    }
    starts.into_iter().collect()
}

/// Matches the paths whose annotation starts with a given code, and whose form that code turns into a given lemma.
struct FormMatcher<'a> {
    charset: &'static encoding_rs::Encoding,
    /// The bytes of the form, with `None` for each that the code cuts. Without a pattern, any form matches.
    pattern: Option<Vec<Option<u8>>>,
    code: &'a [u8],
    /// Where each prefix of the current path ends.
    positions: Vec<PathPosition>,
}

/// How far a path has come.
#[derive(Clone, Copy)]
enum PathPosition {
    /// It has so many bytes of the form.
    InForm(usize),
    /// It has the form, the separator, and so many bytes of the annotation.
    InAnnotation(usize),
}

impl<'a> FormMatcher<'a> {
    /// Returns `None` if `code` turns no form into `lemma`.
    fn new(encoding: &AnalysisEncoding, code: &'a [u8], lemma: &[u8]) -> Option<Self> {
        let (counts, tail) = code.split_at(encoding.coding.count_bytes());
        let stem = lemma.strip_suffix(tail)?;
        let pattern = match encoding.coding.cut(counts) {
            Some(cut) => Some(undo_cut(stem, cut)?),
            None if stem.is_empty() => None,
            None => return None,
        };
        Some(Self {
            charset: encoding.charset(),
            pattern,
            code,
            positions: vec![PathPosition::InForm(0)],
        })
    }

    /// The position after `letter`, if the path still matches.
    fn advance(&self, position: PathPosition, letter: char) -> Option<PathPosition> {
        match position {
            PathPosition::InAnnotation(length) => {
                let expected = self.code.get(length).map(|&byte| char::from(byte));
                let fits = expected.is_none_or(|expected| expected == letter);
                fits.then_some(PathPosition::InAnnotation(length + 1))
            }
            PathPosition::InForm(length) if letter == SEPARATOR => {
                let pattern = self.pattern.as_ref();
                let is_whole = pattern.is_none_or(|pattern| pattern.len() == length);
                is_whole.then_some(PathPosition::InAnnotation(0))
            }
            PathPosition::InForm(length) => {
                let Some(pattern) = &self.pattern else {
                    return Some(position);
                };
                let mut buffer = [0; 4];
                let (bytes, _, _) = self.charset.encode(letter.encode_utf8(&mut buffer));
                let end = length + bytes.len();
                let mut pairs = pattern.get(length..end)?.iter().zip(&*bytes);
                let fits = pairs.all(|(wanted, &byte)| wanted.is_none_or(|wanted| wanted == byte));
                fits.then_some(PathPosition::InForm(end))
            }
        }
    }
}

/// The pattern of the forms that leave `stem` after `cut`.
fn undo_cut(stem: &[u8], cut: Cut) -> Option<Vec<Option<u8>>> {
    let mut pattern: Vec<_> = stem.iter().copied().map(Some).collect();
    pattern.extend(vec![None; cut.ending]);
    if cut.offset > pattern.len() {
        return None;
    }
    pattern.splice(cut.offset..cut.offset, vec![None; cut.length]);
    Some(pattern)
}

impl Matcher for FormMatcher<'_> {
    fn push(&mut self, depth: usize, letter: char) -> bool {
        self.positions.truncate(depth + 1);
        let next = self.advance(self.positions[depth], letter);
        self.positions.extend(next);
        next.is_some()
    }

    fn accepts(&self, depth: usize) -> bool {
        matches!(self.positions[depth], PathPosition::InAnnotation(length) if length >= self.code.len())
    }

    fn state_key(&self, depth: usize) -> Option<u64> {
        match self.positions[depth] {
            PathPosition::InForm(length) => Some(length as u64),
            PathPosition::InAnnotation(_) => None,
        }
    }
}
