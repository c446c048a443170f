//! Verification: reads a stored automaton back into memory, and checks all that the queries take on trust.

use rustc_hash::FxHashSet;

use crate::automaton::{CountedDag, InitialState, Interner, Numbered, StateId};
use crate::error::{Error, Result};

/// Decodes the part of `stored` that `starts` reach. The result is canonical: it depends on the languages alone.
///
/// Fails unless that part is acyclic and deterministic, leads to a word by every transition, numbers its words
/// correctly, and has the same transitions whether they are listed or looked up by letter.
pub(crate) fn decode_and_verify(
    stored: &impl Numbered,
    starts: &[InitialState],
) -> Result<CountedDag> {
    let mut interner = Interner::default();
    let mut roots = Vec::new();
    for start in starts {
        let root = interner.import_from(stored, start.state);
        roots.push(root.map_err(Error::damaged)?);
    }
    let decoded = CountedDag::new(interner.finish(roots))?;

    let mut root_pairs = Vec::new();
    for (stored_start, decoded_start) in starts.iter().zip(decoded.starts()) {
        if stored_start.word_count != decoded_start.word_count {
            return Err(Error::damaged("the count of words is wrong"));
        }
        root_pairs.push(StatePair {
            stored: stored_start.state,
            decoded: decoded_start.state,
        });
    }

    check_transitions(stored, &decoded, root_pairs)?;
    Ok(decoded)
}

/// A stored state, and the state that it was decoded to.
struct StatePair {
    stored: StateId,
    decoded: StateId,
}

/// Walks both automata in step from the `pending` pairs, and checks each stored transition against the decoded one.
fn check_transitions(
    stored: &impl Numbered,
    decoded: &CountedDag,
    mut pending: Vec<StatePair>,
) -> Result<()> {
    let mut seen = FxHashSet::default();
    while let Some(pair) = pending.pop() {
        let state = pair.stored;
        let damaged = || Error::damaged(format!("state {state} has a wrong transition or count"));
        let mut expected_transitions = decoded.ranked_transitions(pair.decoded);
        let mut previous_letter = None;

        for found in stored.ranked_transitions(state) {
            let expected = expected_transitions.next().ok_or_else(damaged)?;
            let is_in_order = previous_letter < Some(found.letter);
            let agrees_with_step = stored.step(state, found.letter) == Some(found.target);
            let is_as_expected = found.letter == expected.letter && found.before == expected.before;
            if !(is_in_order && agrees_with_step && is_as_expected) {
                return Err(damaged());
            }

            previous_letter = Some(found.letter);
            if seen.insert(found.target) {
                pending.push(StatePair {
                    stored: found.target,
                    decoded: expected.target,
                });
            }
        }
    }
    Ok(())
}
