//! Finds the spellings of a prefix that was typed without its accents or case.
//!
//! It is a beam search with an exact estimate of the cost ahead, which a Viterbi pass over the trellis of states
//! gives. So the beam holds only spellings that reach the end of the typed text, and never drops a closer one.

use rustc_hash::FxHashMap;

use super::folding::fold_letter;
use crate::automaton::{Automaton, StateId};
use crate::text::nfc;

/// The most spellings that are given. A language has a handful, but their number could double with each letter.
const MAX_SPELLINGS: usize = 256;

/// The states that some spelling of the first letters leads to, each with the fewest differences with which the other
/// letters can be read from it.
type TrellisColumn = FxHashMap<StateId, usize>;

/// One way in which the automaton spells the start of what was typed. The derived order puts the closest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct PrefixSpelling {
    /// How many letters differ from the typed ones, if it goes on in the best way.
    least_differences: usize,
    prefix: String,
    /// How many of the letters so far differ from the typed ones.
    differences: usize,
    /// The state that the prefix leads to.
    state: StateId,
}

/// A transition that reads a typed letter, apart from accents and case.
struct FoldedStep {
    letter: char,
    target: StateId,
    /// It is 0 for the typed letter itself, and 1 for another form of it.
    differences: usize,
}

/// The prefix in `automaton` that differs from `typed` only in accents and case, and in the fewest letters.
pub(crate) fn find_folded_prefix(automaton: &impl Automaton, typed: &str) -> Option<String> {
    folded_prefixes(automaton, typed).into_iter().next()
}

/// The prefixes in `automaton` that differ from `typed` only in accents and case, the closest first.
pub(crate) fn folded_prefixes(automaton: &impl Automaton, typed: &str) -> Vec<String> {
    let letters: Vec<char> = nfc(typed).chars().collect();
    let trellis = trellis(automaton, &letters);
    let mut beam = vec![PrefixSpelling {
        least_differences: 0,
        prefix: String::new(),
        differences: 0,
        state: automaton.root(),
    }];

    for (&letter, column) in letters.iter().zip(&trellis[1..]) {
        let mut longer = Vec::new();
        for spelling in &beam {
            for step in folded_steps(automaton, spelling.state, letter) {
                let Some(ahead) = column.get(&step.target) else {
                    continue;
                };
                let differences = spelling.differences + step.differences;
                longer.push(PrefixSpelling {
                    least_differences: differences + ahead,
                    prefix: format!("{}{}", spelling.prefix, step.letter),
                    differences,
                    state: step.target,
                });
            }
        }
        longer.sort();
        longer.truncate(MAX_SPELLINGS);
        beam = longer;
    }
    beam.into_iter().map(|spelling| spelling.prefix).collect()
}

/// A column for each number of `letters` read, from none to all. States from which the rest cannot be read are left out.
fn trellis(automaton: &impl Automaton, letters: &[char]) -> Vec<TrellisColumn> {
    let mut columns = vec![TrellisColumn::from_iter([(automaton.root(), 0)])];
    for (position, &letter) in letters.iter().enumerate() {
        let states = columns[position].keys();
        let steps = states.flat_map(|&state| folded_steps(automaton, state, letter));
        let reached = steps.map(|step| (step.target, 0)).collect();
        columns.push(reached);
    }

    for (position, &letter) in letters.iter().enumerate().rev() {
        let next = &columns[position + 1];
        let with_least_differences = |&state: &StateId| {
            let steps = folded_steps(automaton, state, letter);
            let totals = steps.filter_map(|step| Some(step.differences + next.get(&step.target)?));
            Some((state, totals.min()?))
        };
        let states = columns[position].keys();
        columns[position] = states.filter_map(with_least_differences).collect();
    }
    columns
}

fn folded_steps(
    automaton: &impl Automaton,
    state: StateId,
    typed: char,
) -> impl Iterator<Item = FoldedStep> {
    let folded = fold_letter(typed);
    automaton
        .transitions(state)
        .filter(move |transition| fold_letter(transition.letter) == folded)
        .map(move |transition| FoldedStep {
            letter: transition.letter,
            target: transition.target,
            differences: usize::from(transition.letter != typed),
        })
}
