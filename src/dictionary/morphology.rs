//! Analyses stored in the automaton: a form, a separator, then its coded lemma and its tags (Daciuk 2000).
//!
//! Behind the separator, each letter from U+0000 to U+00FF stands for one byte.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::sync::OnceLock;

use encoding_rs::{Encoding, UTF_8};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::lemma::{Coding, Cut};
use crate::automaton::{Automaton, Start, StateId};
use crate::error::Result;
use crate::query::{Direction, Everything, Matcher, Search, each_word, prefix_range};
use crate::storage::Stored;
use crate::word::MAX_PATH;

/// Ends the form. No word has a control character, so none can be mistaken for an analysis.
pub(crate) const SEPARATOR: char = '\u{1}';

/// The most analyses of a form, or forms of a lemma, that are given.
const MAX_RESULTS: usize = 10_000;

/// The most prefixes that are tried in a search for the forms of a lemma.
const MAX_WORK: usize = 20_000_000;

/// How the bytes behind the separator are to be read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Scheme {
    pub coding: Coding,
    /// The encoding in which the codes count and spell.
    pub encoding: String,
    /// The byte between the code and the tags.
    pub separator: u8,
    /// Whether the separator and a frequency class follow the tags.
    pub has_frequency: bool,
    /// Replacements that are made in a form before it is looked up,
    pub input_conversion: Vec<(String, String)>,
    /// and in a lemma before it is shown.
    pub output_conversion: Vec<(String, String)>,
}

impl Scheme {
    pub fn new(coding: Coding) -> Self {
        let (input_conversion, output_conversion) = Default::default();
        Self {
            coding,
            encoding: UTF_8.name().into(),
            separator: b'\t',
            has_frequency: false,
            input_conversion,
            output_conversion,
        }
    }

    pub fn encoding(&self) -> &'static Encoding {
        Encoding::for_label(self.encoding.as_bytes()).unwrap_or(UTF_8)
    }

    fn encode<'a>(&self, text: &'a str) -> Cow<'a, [u8]> {
        self.encoding().encode(text).0
    }

    fn decode(&self, bytes: &[u8]) -> String {
        self.encoding().decode_without_bom_handling(bytes).0.into_owned()
    }

    /// The analysis that a path of the automaton spells.
    fn analysis(&self, path: &str) -> Option<Analysis> {
        let (form, annotation) = path.split_once(SEPARATOR)?;
        let bytes: Vec<u8> = annotation.chars().map(|letter| letter as u8).collect();
        let bytes = bytes.get(..bytes.len().checked_sub(if self.has_frequency { 2 } else { 0 })?)?;
        let (counts, rest) = bytes.split_at_checked(self.coding.counts())?;
        let mut fields = rest.splitn(2, |&byte| byte == self.separator);
        let lemma = self.coding.decode(&self.encode(form), counts, fields.next()?)?;
        let lemma = convert(&self.decode(&lemma), &self.output_conversion);
        Some(Analysis { form: form.into(), lemma, tags: self.decode(fields.next().unwrap_or_default()) })
    }
}

fn convert(text: &str, replacements: &[(String, String)]) -> String {
    let replace = |text: String, (from, to): &(String, String)| {
        let is_bounded = !from.is_empty() && text.len() * to.len() <= 16 * MAX_PATH;
        if is_bounded { text.replace(from, to) } else { text }
    };
    replacements.iter().fold(text.to_owned(), replace)
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(crate) struct Analysis {
    pub form: String,
    pub lemma: String,
    pub tags: String,
}

#[derive(Debug)]
pub(crate) struct Morphology {
    pub scheme: Scheme,
    pub automaton: Stored,
    /// The distinct lemma codes, found when first needed.
    codes: OnceLock<Vec<Vec<u8>>>,
}

impl Morphology {
    pub(super) fn new(scheme: Scheme, stored: &Stored, start: Start) -> Self {
        Self { scheme, automaton: stored.rooted(start), codes: OnceLock::new() }
    }

    /// Calls `visit` with every analysis, in the order of the forms.
    pub fn each(&self, mut visit: impl FnMut(Analysis) -> Result<()>) -> Result<()> {
        each_word(&self.automaton, |_, path| self.scheme.analysis(path).map_or(Ok(()), &mut visit))
    }

    pub fn analyses(&self, form: &str) -> Vec<Analysis> {
        let form = convert(form, &self.scheme.input_conversion);
        if form.contains(SEPARATOR) { Vec::new() } else { self.under(&format!("{form}{SEPARATOR}")) }
    }

    fn under(&self, prefix: &str) -> Vec<Analysis> {
        let mut search =
            Search::within(&self.automaton, Everything, prefix_range(&self.automaton, prefix), Direction::Forward);
        let paths = std::iter::from_fn(|| search.next(&self.automaton).map(|(_, path)| self.scheme.analysis(path)));
        paths.take(MAX_RESULTS).flatten().collect()
    }

    /// The analyses that have `lemma`. Each code whose tail ends the lemma says what such a form looks like but
    /// for the bytes that were cut, so a few walks with wildcards find them all, and no second index is needed.
    pub fn forms(&self, lemma: &str) -> Vec<Analysis> {
        let (coding, bytes) = (self.scheme.coding, self.scheme.encode(lemma));
        let (mut found, mut work) = (BTreeSet::new(), 0..MAX_WORK);
        for code in self.codes.get_or_init(|| self.distinct_codes()) {
            let (counts, tail) = code.split_at(coding.counts());
            let Some(mut shape) =
                bytes.strip_suffix(tail).and_then(|stem| Shape::new(&self.scheme, stem, coding.cut(counts)))
            else {
                continue;
            };
            shape.code = code;
            let mut search = Search::new(&self.automaton, shape);
            while let Some(step) =
                search.step(&self.automaton).filter(|_| work.next().is_some() && found.len() < MAX_RESULTS)
            {
                found.extend(
                    step.and_then(|_| self.scheme.analysis(search.word())).filter(|analysis| analysis.lemma == lemma),
                );
            }
        }
        found.into_iter().collect()
    }

    fn distinct_codes(&self) -> Vec<Vec<u8>> {
        let automaton = &self.automaton;
        let (mut seen, mut pending, mut openings) = (FxHashSet::default(), vec![automaton.root()], Vec::new());
        while let Some(state) = pending.pop() {
            for next in automaton.transitions(state).filter(|next| seen.insert((next.target, next.letter == SEPARATOR)))
            {
                if next.letter == SEPARATOR { &mut openings } else { &mut pending }.push(next.target);
            }
        }

        // The subset construction, from all the states behind a separator at once.
        let (counts, separator) = (self.scheme.coding.counts(), char::from(self.scheme.separator));
        let (mut codes, mut work) = (Vec::new(), 0);
        let mut pending: Vec<(Vec<u8>, Vec<StateId>)> = vec![(Vec::new(), openings)];
        while let Some((code, states)) = pending.pop().filter(|_| work < 10 * MAX_WORK) {
            let mut leaving: Vec<_> = states.iter().flat_map(|&state| automaton.transitions(state)).collect();
            leaving.sort_unstable();
            leaving.dedup();
            work += (leaving.len() + 1) * (code.len() + 1);
            let (is_past_counts, mut is_whole) =
                (code.len() >= counts, states.iter().any(|&state| automaton.is_final(state)));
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
        codes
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
    fn new(scheme: &Scheme, stem: &[u8], cut: Option<Cut>) -> Option<Self> {
        let form = match cut {
            None if stem.is_empty() => None,
            None => return None,
            Some(Cut { offset, length, ending }) => {
                let mut form: Vec<_> = stem.iter().copied().map(Some).chain(vec![None; ending]).collect();
                form.get(..offset)?;
                form.splice(offset..offset, vec![None; length]);
                Some(form)
            }
        };
        Some(Self { encoding: scheme.encoding(), form, code: &[], places: vec![Place::Form(0)] })
    }

    fn advance(&self, place: Place, letter: char) -> Option<Place> {
        match (place, &self.form) {
            (Place::Annotation(at), _) => {
                self.code.get(at).is_none_or(|&byte| char::from(byte) == letter).then_some(Place::Annotation(at + 1))
            }
            (Place::Form(at), form) if letter == SEPARATOR => {
                form.as_ref().is_none_or(|form| form.len() == at).then_some(Place::Annotation(0))
            }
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
        self.advance(self.places[depth], letter).map(|place| self.places.push(place)).is_some()
    }

    fn accepts(&self, depth: usize) -> bool {
        matches!(self.places[depth], Place::Annotation(at) if at >= self.code.len())
    }

    fn summary(&self, depth: usize) -> Option<u64> {
        if let Place::Form(at) = self.places[depth] { Some(at as u64) } else { None }
    }
}
