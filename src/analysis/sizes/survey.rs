//! Stores one dictionary under each technique, and measures the result.

use std::hint::black_box;
use std::time::Instant;

use super::binary::BinaryAutomaton;
use super::daciuk::{DaciukOption, DaciukOptions};
use super::encoding::{EncodedAutomaton, Recognizer, TransitionLists};
use super::lucchesi::recoding::{accents_last, recode, reversed};
use super::measurement::SizeMeasurement;
use super::technique::Technique;
use super::{binary, daciuk, lucchesi::lists};
use crate::analysis::text_size::{gzip_size, text_size};
use crate::automaton::{Automaton, CountedDag, Interner, Numbered};
use crate::dictionary::{Builder, Dictionary, LemmaCoding, MorphologyBuilder};
use crate::error::{Error, ErrorKind, Result};
use crate::progress::Progress;
use crate::storage::{Breakdown, Layout, StoredAutomaton};

/// How many words are looked up to time a technique.
const SAMPLE: usize = 5000;
/// The most analyses that are coded anew.
const MAX_ANALYSES: u64 = 50_000_000;

pub(crate) struct SizeSurvey {
    dictionary: Dictionary,
    words: CountedDag,
    sample: Vec<String>,
}

impl SizeSurvey {
    pub fn new(dictionary: &Dictionary) -> Result<Self> {
        let words = CountedDag::new(Interner::freeze(dictionary.automaton())?)?;
        let mut random = fastrand::Rng::with_seed(1);
        let sample =
            (0..SAMPLE).filter_map(|_| dictionary.word(random.u64(..dictionary.len().max(1))));
        // Long words are as much work as many short ones.
        let mut room = 20 * SAMPLE as isize;
        let sample = sample.take_while(|word| {
            room -= word.len() as isize;
            room > 0
        });
        let sample = sample.collect();
        Ok(Self {
            dictionary: dictionary.clone(),
            words,
            sample,
        })
    }

    /// The size under `technique`; none if that would list more words than its limit.
    pub fn measure(
        &self,
        technique: Technique,
        progress: &Progress,
    ) -> Result<Option<SizeMeasurement>> {
        progress.check()?;
        let plain = |bytes| SizeMeasurement::new(technique, bytes);
        let size = match technique {
            Technique::Text => Ok(plain(text_size(&self.words))),
            Technique::Gzip => {
                return Ok(gzip_size(&self.words, progress)?.map(|bytes| plain(bytes.into())));
            }
            Technique::Lemmas(coding) => self
                .recode_lemmas(coding, progress)
                .map(|(bytes, breakdown)| plain(bytes).with_breakdown(breakdown)),
            _ => self.store(technique, progress).and_then(
                |(
                    EncodedAutomaton {
                        bytes,
                        breakdown,
                        listing,
                    },
                    recognizer,
                )| {
                    Ok(SizeMeasurement {
                        listing,
                        lookup_nanoseconds: self.time(&recognizer)?,
                        ..plain(bytes.len() as u128).with_breakdown(breakdown)
                    })
                },
            ),
        };
        size.map(Some).or_else(|error| {
            if error.kind() == ErrorKind::Limit {
                Ok(None)
            } else {
                Err(error)
            }
        })
    }

    pub(super) fn store(
        &self,
        technique: Technique,
        progress: &Progress,
    ) -> Result<(EncodedAutomaton, Recognizer)> {
        let dag = &self.words.dag;
        let opened = |encoding: EncodedAutomaton, read: &dyn Fn(Vec<u8>) -> Result<Recognizer>| {
            read(encoding.bytes.clone()).map(|recognizer| (encoding, recognizer))
        };
        let recoded = |coding: fn(&str) -> String| {
            let (encoding, recognizer) = opened(
                lists::write_plain(&TransitionLists::new(
                    &recode(&self.words, coding, progress)?,
                    false,
                )),
                &lists::read_plain,
            )?;
            Ok((
                encoding,
                Box::new(move |word: &str| recognizer(&coding(word))) as Recognizer,
            ))
        };
        match technique {
            Technique::PlainList => opened(
                lists::write_plain(&TransitionLists::new(dag, false)),
                &lists::read_plain,
            ),
            Technique::OverlappedArrays => opened(
                lists::write_overlapped(&TransitionLists::new(dag, false)),
                &lists::read_overlapped,
            ),
            Technique::AccentsLast => recoded(accents_last),
            Technique::Reversed => recoded(reversed),
            Technique::DaciukCumulative(last) => self.store(
                Technique::DaciukCombination(DaciukOptions::up_to(last)),
                progress,
            ),
            Technique::DaciukCombination(options) => opened(
                daciuk::write(
                    &TransitionLists::new(dag, options.has(DaciukOption::FinalTransitions)),
                    options,
                ),
                &daciuk::read,
            ),
            Technique::Binary {
                is_folded,
                is_bit_coded,
            } => {
                let lists = TransitionLists::new(dag, false);
                let vector = if is_folded {
                    BinaryAutomaton::folded(&lists)
                } else {
                    BinaryAutomaton::unfolded(&lists)
                };
                opened(binary::write(&lists, &vector, is_bit_coded), &|bytes| {
                    binary::read(bytes, is_bit_coded)
                })
            }
            Technique::Layout(layout) => {
                let written = layout.write(&self.words)?;
                let stored =
                    StoredAutomaton::read(layout, written.bytes.clone().into(), written.starts[0])?;
                Ok((
                    EncodedAutomaton {
                        bytes: written.bytes,
                        breakdown: written.breakdown,
                        listing: None,
                    },
                    Box::new(move |word| stored.accepts(word)),
                ))
            }
            Technique::Text | Technique::Gzip | Technique::Lemmas(_) => {
                Err(Error::invalid("this is not a way to store the automaton"))
            }
        }
    }

    fn time(&self, recognizer: &Recognizer) -> Result<Option<f64>> {
        if !self.sample.iter().all(|word| recognizer(word)) {
            return Err(Error::invalid(
                "a technique has lost a word, which is a bug",
            ));
        }
        let start = Instant::now();
        black_box(self.sample.iter().filter(|word| recognizer(word)).count());
        Ok((!self.sample.is_empty())
            .then(|| start.elapsed().as_nanos() as f64 / self.sample.len() as f64))
    }

    fn recode_lemmas(&self, coding: LemmaCoding, progress: &Progress) -> Result<(u128, Breakdown)> {
        let morphology = self
            .dictionary
            .morphology()
            .filter(|it| it.automaton.words() <= MAX_ANALYSES);
        let mut paradigms = MorphologyBuilder::new(Some(coding), Builder::new(), progress);
        morphology
            .ok_or_else(|| Error::limit("too many analyses"))?
            .each(|it| {
                paradigms
                    .add(&it.form, &it.lemma, &it.tags)
                    .and_then(|()| progress.check())
            })?;
        let parts = paradigms.into_data()?;
        let written = Layout::Compact.write(&CountedDag::new(
            parts.analyses.map_or(parts.words, |analyses| analyses.1),
        )?)?;
        Ok((written.bytes.len() as u128, written.breakdown))
    }
}
