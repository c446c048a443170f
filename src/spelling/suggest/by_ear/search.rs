//! A beam search of an automaton of transcriptions, depth first, with a column of the edit distance for each prefix.

use super::network::{Column, SoundNetwork};
use super::sounds::spellings_from;
use crate::automaton::{Automaton, StateId};
use crate::spelling::costs::Surprisal;

/// The most prefixes that one search may extend, which bounds its time.
const MAX_PREFIXES: usize = 20_000;

/// How far any start of a transcription may be from the query's.
const BASE_PREFIX_DISTANCE: Surprisal = 35;

/// What each further slot of the query adds to that.
const PREFIX_DISTANCE_PER_SLOT: Surprisal = 10;

/// A start of some transcriptions.
struct SoundPrefix {
    state: StateId,
    column: Column,
    /// The bytes in the prefix that this one extends.
    parent_length: usize,
    /// The letters that it adds to that.
    first_letter: Option<char>,
    second_letter: Option<char>,
}

/// A transcription that is near a query. These sort nearest first.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct NearTranscription {
    pub distance: Surprisal,
    pub transcription: String,
}

/// The width of the beam after `slot_count` slots of the query. Near the root every sound can follow, so it is narrow.
pub(super) fn max_prefix_distance(slot_count: usize) -> Surprisal {
    BASE_PREFIX_DISTANCE + PREFIX_DISTANCE_PER_SLOT * slot_count as Surprisal
}

/// The transcriptions of `automaton` that are within `limit` of `network`, and no start of which is too far from it.
pub(super) fn search(
    automaton: &impl Automaton,
    network: &SoundNetwork,
    limit: Surprisal,
) -> Vec<NearTranscription> {
    let limits = Column::from_fn(|slot_count| max_prefix_distance(slot_count).min(limit));
    let mut found = Vec::new();
    let mut text = String::new();
    let mut pending = vec![SoundPrefix {
        state: automaton.root(),
        column: network.first_column(),
        parent_length: 0,
        first_letter: None,
        second_letter: None,
    }];

    for _ in 0..MAX_PREFIXES {
        let Some(prefix) = pending.pop() else { break };
        text.truncate(prefix.parent_length);
        text.extend(prefix.first_letter);
        text.extend(prefix.second_letter);

        let distance = network.last_cell(&prefix.column);
        if distance <= limit && automaton.is_final(prefix.state) {
            let transcription = text.clone();
            found.push(NearTranscription {
                distance,
                transcription,
            });
        }

        for transition in automaton.transitions(prefix.state) {
            for spelling in spellings_from(transition.letter) {
                let state = match spelling.second_letter {
                    Some(letter) => automaton.step(transition.target, letter),
                    None => Some(transition.target),
                };
                if let Some(state) = state
                    && let Some(column) =
                        network.advance_within(&prefix.column, &spelling.sounds, &limits)
                {
                    pending.push(SoundPrefix {
                        state,
                        column,
                        parent_length: text.len(),
                        first_letter: Some(transition.letter),
                        second_letter: spelling.second_letter,
                    });
                }
            }
        }
    }
    found
}
