//! Writes a dictionary as FSA5: an analyser if it has analyses, else a speller, with frequencies if it has weights.

use super::arcs::{FINAL, LAST, MAGIC, NEXT};
use super::convert::forms;
use super::info;
use crate::automaton::{Automaton, Dag, Interner, StateId};
use crate::construct::SetOperation;
use crate::dictionary::{AnalysisEncoding, Dictionary, LemmaCoding, SEPARATOR, Sorter};
use crate::error::{Error, Result};
use crate::progress::Progress;
use crate::query::each_word;
use crate::storage::put;

/// The `.dict` file and the `.info` file.
pub(crate) fn export(dictionary: &Dictionary, progress: &Progress) -> Result<(Vec<u8>, String)> {
    if dictionary.contains("") {
        return Err(Error::invalid("FSA5 cannot hold the empty word").with_hint("remove it first"));
    }
    let words = Interner::freeze(dictionary.automaton())?;
    let mut scheme = AnalysisEncoding::new(LemmaCoding::Suffix);
    if words.all_transitions().iter().all(|to| to.letter != '+') {
        scheme.separator = b'+';
    }
    let entries = match (dictionary.morphology(), dictionary.weights()) {
        (Some(morphology), _) => {
            scheme = morphology.encoding.clone();
            with_bare_forms(&words, &morphology.automaton)?
        }
        (None, Some(weights)) => {
            scheme.has_frequency = true;
            with_frequencies(dictionary, weights.heaviest(), progress)?
        }
        (None, None) => words,
    };
    Ok((
        fsa5(&in_bytes(&entries, &scheme)?)?,
        info::write(&scheme, dictionary.metadata()),
    ))
}

/// The analyses, and the words that have none.
fn with_bare_forms(words: &Dag, analyses: &impl Automaton) -> Result<Dag> {
    SetOperation::Union.apply(
        analyses,
        &SetOperation::Difference.apply(words, &forms(analyses)?)?,
    )
}

/// Each halving of the weight is one class down from `Z`.
fn with_frequencies(dictionary: &Dictionary, heaviest: u64, progress: &Progress) -> Result<Dag> {
    let (mut sorter, top) = (Sorter::default(), heaviest.max(1).ilog2().max(25));
    each_word(dictionary.automaton(), |index, word| {
        let halvings = top
            .saturating_sub(dictionary.weight_at(index, word).max(1).ilog2())
            .min(25);
        sorter.push(
            &format!("{word}{SEPARATOR}{}", char::from(b'Z' - halvings as u8)),
            0,
        )
    })?;
    sorter.into_dag(progress)
}

/// The same entries with one transition for each byte. A key is a state, whether it lies behind the separator, and
/// the first bytes of a letter that leaves it.
fn in_bytes(entries: &Dag, scheme: &AnalysisEncoding) -> Result<Dag> {
    let spell = |letter: char, is_annotation: bool| match scheme
        .charset()
        .encode(letter.encode_utf8(&mut [0; 4]))
    {
        _ if is_annotation => Ok(vec![letter as u8]),
        _ if letter == SEPARATOR => Ok(vec![scheme.separator]),
        (bytes, _, false) if *bytes != [scheme.separator] => Ok(bytes.into_owned()),
        _ => Err(Error::invalid(format!(
            "the letter {letter:?} is the separator, or cannot be written in {}",
            scheme.charset
        ))),
    };
    let mut interner = Interner::default();
    let root = interner.unfold(
        (entries.root(), false, Vec::new()),
        |&(state, is_annotation, ref start), successors| {
            let mut next = Vec::new();
            for to in entries.transitions(state) {
                match spell(to.letter, is_annotation)?.strip_prefix(&start[..]) {
                    Some(&[byte]) => next.push((
                        byte,
                        (
                            to.target,
                            is_annotation || to.letter == SEPARATOR,
                            Vec::new(),
                        ),
                    )),
                    Some(&[byte, ..]) => {
                        next.push((byte, (state, false, [&start[..], &[byte]].concat())))
                    }
                    _ => {}
                }
            }
            next.sort();
            next.dedup();
            successors.extend(next.into_iter().map(|(byte, key)| (byte.into(), key)));
            Ok(start.is_empty() && entries.is_final(state))
        },
    )?;
    Ok(interner.finish(vec![root]))
}

/// The nodes go root first, so that the target of a last arc is often the next node.
fn fsa5(dag: &Dag) -> Result<Vec<u8>> {
    let order: Vec<StateId> = dag
        .states()
        .rev()
        .filter(|&state| !dag.leaving(state).is_empty())
        .collect();
    let falls_through = |place: usize| {
        dag.leaving(order[place]).last().map(|to| &to.target) == order.get(place + 1)
    };
    for width in 1..=4 {
        let (mut addresses, mut end) = (vec![0; dag.state_count()], 1 + width + 2);
        for (place, state) in order.iter().enumerate() {
            addresses[state.index()] = end as u64;
            end += dag.leaving(*state).len() * (1 + width)
                - if falls_through(place) { width - 1 } else { 0 };
        }
        if end << 3 >= 1 << (8 * width) {
            continue;
        }
        let mut file = [MAGIC, &[0x05, b'_', b'+', width as u8], &vec![0; 1 + width]].concat();
        file.extend([b'^', if order.is_empty() { LAST } else { LAST | NEXT }]);
        for (place, &state) in order.iter().enumerate() {
            for (at, to) in dag.leaving(state).iter().enumerate() {
                let is_last = at + 1 == dag.leaving(state).len();
                let flags = u8::from(dag.is_final(to.target)) * FINAL + u8::from(is_last) * LAST;
                file.push(to.letter as u8);
                if is_last && falls_through(place) {
                    file.push(flags | NEXT)
                } else {
                    put(
                        &mut file,
                        addresses[to.target.index()] << 3 | u64::from(flags),
                        width,
                    )
                }
            }
        }
        return Ok(file);
    }
    Err(Error::limit(
        "the automaton needs more than 512 MB, the limit of FSA5",
    ))
}
