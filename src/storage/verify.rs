//! Reads a stored automaton back into memory, checking all that the queries take on trust.

use rustc_hash::FxHashSet;

use crate::automaton::{CountedDag, InitialState, Interner, Numbered, StateId};
use crate::error::{Error, Result};

/// The part of `stored` that `starts` reach, in the one order that its languages determine.
///
/// It is checked to be acyclic and deterministic, to lead to a word by every transition, and to number its words
/// rightly, whichever way a transition is asked for.
pub(crate) fn decode(stored: &impl Numbered, starts: &[InitialState]) -> Result<CountedDag> {
    let mut interner = Interner::default();
    let roots: Result<Vec<StateId>> = starts
        .iter()
        .map(|start| interner.import_from(stored, start.state))
        .collect();
    let decoded = CountedDag::new(interner.finish(roots.map_err(Error::damaged)?))?;
    if !decoded
        .starts()
        .zip(starts)
        .all(|(decoded, stored)| decoded.words == stored.words)
    {
        return Err(Error::damaged("the count of words is wrong"));
    }

    let mut seen = FxHashSet::default();
    let mut pending: Vec<_> = starts
        .iter()
        .map(|start| start.state)
        .zip(decoded.dag.roots.iter().copied())
        .collect();
    while let Some((state, twin)) = pending.pop() {
        let (mut expected, mut last_letter) = (decoded.ranked(twin), None);
        for ranked in stored.ranked(state) {
            let is_sound = last_letter.replace(ranked.letter) < Some(ranked.letter)
                && stored.step(state, ranked.letter) == Some(ranked.target);
            match expected.next() {
                Some(right)
                    if is_sound
                        && (right.letter, right.before) == (ranked.letter, ranked.before) =>
                {
                    pending.extend(
                        seen.insert(ranked.target)
                            .then_some((ranked.target, right.target)),
                    );
                }
                _ => {
                    return Err(Error::damaged(format!(
                        "state {state} has a wrong transition or count"
                    )));
                }
            }
        }
    }
    Ok(decoded)
}
