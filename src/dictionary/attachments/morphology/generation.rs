//! From a lemma to its forms, without a second index.
//!
//! Each code whose tail ends the lemma says what such a form looks like, but for the bytes that were cut. So a few
//! walks with wildcards find them all.

use std::collections::BTreeSet;

use encoding_rs::Encoding;
use rustc_hash::FxHashSet;

use crate::automaton::{Automaton, StateId};
use crate::dictionary::attachments::morphology::encoding::{Analysis, AnalysisEncoding, SEPARATOR};
use crate::dictionary::attachments::morphology::lemma::Cut;
use crate::query::{Matcher, Search};
use crate::storage::StoredAutomaton;

/// The most prefixes that are tried, and bytes that are decoded, in a search for the forms of a lemma.
const MAX_WORK: usize = 20_000_000;

/// The distinct lemma codes of some analyses.
#[derive(Debug)]
pub(in crate::dictionary) struct Codes(Vec<Vec<u8>>);

/// Up to `most` of the analyses that have `lemma`.
pub(in crate::dictionary) fn forms(
    automaton: &StoredAutomaton,
    scheme: &AnalysisEncoding,
    codes: &Codes,
    lemma: &str,
    most: usize,
) -> Vec<Analysis> {
    let bytes = scheme.encode(lemma);
    let (mut found, mut work) = (BTreeSet::new(), 0);
    for code in &codes.0 {
        let (counts, tail) = code.split_at(scheme.coding.counts());
        let Some(stem) = bytes.strip_suffix(tail) else {
            continue;
        };
        let Some(shape) = Shape::new(scheme, stem, scheme.coding.cut(counts)) else {
            continue;
        };
        let mut search = Search::new(automaton, Shape { code, ..shape });
        while work < MAX_WORK
            && found.len() < most
            && let Some(step) = search.step(automaton)
        {
            // A match costs the decoding of its path.
            work += 1 + step.map_or(0, |_| search.word().len());
            let analysis = step.and_then(|_| scheme.analysis(search.word()));
            found.extend(analysis.filter(|analysis| analysis.lemma == lemma));
        }
    }
    found.into_iter().collect()
}

impl Codes {
    pub fn new(automaton: &StoredAutomaton, scheme: &AnalysisEncoding) -> Self {
        let mut seen = FxHashSet::default();
        let mut pending = vec![automaton.root()];
        let mut openings = Vec::new();
        while let Some(state) = pending.pop() {
            for next in automaton
                .transitions(state)
                .filter(|next| seen.insert((next.target, next.letter == SEPARATOR)))
            {
                if next.letter == SEPARATOR {
                    openings.push(next.target);
                } else {
                    pending.push(next.target);
                }
            }
        }

        // The subset construction, from all the states behind a separator at once.
        let counts = scheme.coding.counts();
        let separator = char::from(scheme.separator);
        let (mut codes, mut work) = (Vec::new(), 0);
        let mut pending: Vec<(Vec<u8>, Vec<StateId>)> = vec![(Vec::new(), openings)];
        while let Some((code, states)) = pending.pop().filter(|_| work < 10 * MAX_WORK) {
            let mut leaving: Vec<_> = states
                .iter()
                .flat_map(|&state| automaton.transitions(state))
                .collect();
            leaving.sort_unstable();
            leaving.dedup();
            work += (leaving.len() + 1) * (code.len() + 1);
            let is_past_counts = code.len() >= counts;
            let mut is_whole = states.iter().any(|&state| automaton.is_final(state));
            for same in leaving.chunk_by(|a, b| a.letter == b.letter) {
                if is_past_counts && same[0].letter == separator {
                    is_whole = true;
                } else {
                    pending.push((
                        [&code[..], &[same[0].letter as u8]].concat(),
                        same.iter().map(|to| to.target).collect(),
                    ));
                }
            }
            codes.extend((is_whole && is_past_counts).then_some(code));
        }
        Self(codes)
    }
}

/// Matches the paths whose form has a given shape, and whose annotation starts with a given code.
struct Shape<'a> {
    encoding: &'static Encoding,
    /// The bytes of the form, `None` for any byte. Without them, any form will do.
    form: Option<Vec<Option<u8>>>,
    code: &'a [u8],
    places: Vec<Place>,
}

/// How many bytes a prefix has of the form, or of the annotation.
#[derive(Clone, Copy)]
enum Place {
    Form(usize),
    Annotation(usize),
}

impl Shape<'_> {
    /// The forms that leave `stem` after `cut`.
    fn new(scheme: &AnalysisEncoding, stem: &[u8], cut: Option<Cut>) -> Option<Self> {
        let form = match cut {
            None if stem.is_empty() => None,
            None => return None,
            Some(Cut {
                offset,
                length,
                ending,
            }) => {
                let mut form: Vec<_> = stem
                    .iter()
                    .copied()
                    .map(Some)
                    .chain(vec![None; ending])
                    .collect();
                form.get(..offset)?;
                form.splice(offset..offset, vec![None; length]);
                Some(form)
            }
        };
        Some(Self {
            encoding: scheme.encoding(),
            form,
            code: &[],
            places: vec![Place::Form(0)],
        })
    }

    fn advance(&self, place: Place, letter: char) -> Option<Place> {
        match (place, &self.form) {
            (Place::Annotation(at), _) => self
                .code
                .get(at)
                .is_none_or(|&byte| char::from(byte) == letter)
                .then_some(Place::Annotation(at + 1)),
            (Place::Form(at), form) if letter == SEPARATOR => form
                .as_ref()
                .is_none_or(|form| form.len() == at)
                .then_some(Place::Annotation(0)),
            (Place::Form(_), None) => Some(place),
            (Place::Form(at), Some(form)) => {
                let mut buffer = [0; 4];
                let bytes = self.encoding.encode(letter.encode_utf8(&mut buffer)).0;
                let fits = form
                    .get(at..at + bytes.len())?
                    .iter()
                    .zip(&*bytes)
                    .all(|(wanted, byte)| wanted.is_none_or(|wanted| wanted == *byte));
                fits.then_some(Place::Form(at + bytes.len()))
            }
        }
    }
}

impl Matcher for Shape<'_> {
    fn push(&mut self, depth: usize, letter: char) -> bool {
        self.places.truncate(depth + 1);
        self.advance(self.places[depth], letter)
            .map(|place| self.places.push(place))
            .is_some()
    }

    fn accepts(&self, depth: usize) -> bool {
        matches!(self.places[depth], Place::Annotation(at) if at >= self.code.len())
    }

    fn summary(&self, depth: usize) -> Option<u64> {
        if let Place::Form(at) = self.places[depth] {
            Some(at as u64)
        } else {
            None
        }
    }
}
