//! Finds a prefix that was typed without its accents or case, by beam search.

use super::folding::fold_letter;
use crate::automaton::{Automaton, StateId};
use crate::text::nfc;

/// How many spellings of a prefix are followed at once. Their number could otherwise double with each letter.
const BEAM_WIDTH: usize = 64;

/// One way in which the automaton spells what was typed. The derived order puts the closest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct PrefixSpelling {
    /// How many letters differ from the typed ones.
    differences: usize,
    prefix: String,
    /// The state that the prefix leads to.
    state: StateId,
}

/// The prefix in `automaton` that differs from `typed` only in accents and case, and in the fewest letters.
pub(crate) fn find_folded_prefix(automaton: &impl Automaton, typed: &str) -> Option<String> {
    let mut beam = vec![PrefixSpelling {
        differences: 0,
        prefix: String::new(),
        state: automaton.root(),
    }];

    for typed_letter in nfc(typed).chars() {
        let folded = fold_letter(typed_letter);
        let mut longer = Vec::new();
        for spelling in &beam {
            for next in automaton.transitions(spelling.state) {
                if fold_letter(next.letter) == folded {
                    longer.push(PrefixSpelling {
                        differences: spelling.differences
                            + usize::from(next.letter != typed_letter),
                        prefix: format!("{}{}", spelling.prefix, next.letter),
                        state: next.target,
                    });
                }
            }
        }
        longer.sort();
        longer.truncate(BEAM_WIDTH);
        beam = longer;
    }

    let closest = beam.into_iter().next()?;
    Some(closest.prefix)
}
