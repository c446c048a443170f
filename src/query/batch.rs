//! Interleaved lookup of many words: several walks advance in turn, so that their cache misses overlap.

use std::str::Chars;

use crate::automaton::{Numbered, StateId};

/// How many words are looked up at once. Each has one bit in a `u32`.
const LANES: usize = 16;

/// The lookup of one word, part of the way along its path.
struct LookupLane<'a> {
    /// The letters that are still to be read.
    letters: Chars<'a>,
    state: StateId,
    /// The sum of `before` along the path so far.
    index: u64,
}

/// Appends to `indexes` what [`index_of`](super::index_of) gives for each of `words`.
pub(crate) fn indexes_of(
    automaton: &impl Numbered,
    words: &[&str],
    indexes: &mut Vec<Option<u64>>,
) {
    for group in words.chunks(LANES) {
        let first = indexes.len();
        indexes.resize(first + group.len(), None);
        look_up_group(automaton, group, &mut indexes[first..]);
    }
}

/// Looks up at most [`LANES`] words. The entry of `indexes` for one that is not found is left as it is.
#[inline]
fn look_up_group(automaton: &impl Numbered, words: &[&str], indexes: &mut [Option<u64>]) {
    let mut lanes: [LookupLane; LANES] = std::array::from_fn(|number| LookupLane {
        letters: words.get(number).unwrap_or(&"").chars(),
        state: automaton.root(),
        index: 0,
    });

    // Bit `n` is set while lane `n` has no answer. Each round takes one step in each such lane.
    let mut active = (1_u32 << words.len()) - 1;
    while active != 0 {
        let mut round = active;
        while round != 0 {
            // The remainder changes nothing, but shows the compiler that no bounds check is needed.
            let number = round.trailing_zeros() as usize % LANES;
            round &= round - 1;

            let lane = &mut lanes[number];
            let Some(letter) = lane.letters.next() else {
                indexes[number] = automaton.is_final(lane.state).then_some(lane.index);
                active &= !(1 << number);
                continue;
            };
            match automaton.step_ranked(lane.state, letter) {
                Some(transition) => {
                    lane.state = transition.target;
                    lane.index = lane.index.wrapping_add(transition.before);
                }
                None => active &= !(1 << number),
            }
        }
    }
}
