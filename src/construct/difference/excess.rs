//! The words that only one side of a product has: how many there are, and how long they are from each state on.

use std::collections::VecDeque;

use super::product::{Product, Side};
use super::words::{EndingLengths, ShortestFirst};
use crate::automaton::StateId;

/// How many words a language has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LanguageSize {
    Exactly(u64),
    /// Finitely many, but at least [`u64::MAX`].
    TooManyToCount,
    Infinite,
}

/// The words that one automaton has and the other lacks.
pub(crate) struct Excess<'a> {
    product: &'a Product,
    side: Side,
    /// For each state, the lengths of the endings that complete such a word. It is `None` where there are none.
    lengths: Vec<Option<EndingLengths>>,
    size: LanguageSize,
}

impl<'a> Excess<'a> {
    /// Prunes `product` to the words that only `side` has. Takes linear time.
    pub fn new(product: &'a Product, side: Side) -> Self {
        let mut excess = Self {
            product,
            side,
            lengths: vec![None; product.state_count()],
            size: LanguageSize::Exactly(0),
        };
        let useful = excess.find_shortest_endings();
        if !useful.is_empty() {
            excess.size = excess.count_endings(&useful);
        }
        excess
    }

    pub fn size(&self) -> LanguageSize {
        self.size
    }

    /// The words, shortest first, and those of one length in code point order. There may be no end to them.
    pub fn words(&self) -> impl Iterator<Item = String> {
        ShortestFirst::new(self.product, self.side, &self.lengths)
    }

    /// Searches breadth first, backwards from where the words end. Returns the states that lie on their paths.
    fn find_shortest_endings(&mut self) -> Vec<StateId> {
        let product = self.product;
        let is_final = |state: &StateId| product.is_final_only_in(self.side, *state);
        let finals = product.states().filter(is_final);
        let mut queue: VecDeque<_> = finals.map(|state| (state, 0)).collect();
        for (state, _) in &queue {
            self.lengths[state.index()] = Some(EndingLengths::at_least(0));
        }

        let mut useful = Vec::new();
        while let Some((state, distance)) = queue.pop_front() {
            useful.push(state);
            for &source in product.sources(state) {
                if self.lengths[source.index()].is_none() {
                    self.lengths[source.index()] = Some(EndingLengths::at_least(distance + 1));
                    queue.push_back((source, distance + 1));
                }
            }
        }
        useful
    }

    /// Counts the endings of the `useful` states and finds their longest, in reverse topological order, by Kahn's
    /// algorithm. A state that reaches a cycle never gets its turn, and so keeps endings of unbounded length.
    fn count_endings(&mut self, useful: &[StateId]) -> LanguageSize {
        let product = self.product;
        let mut uncounted_successors = vec![0_u32; product.state_count()];
        for &state in useful {
            for source in product.sources(state) {
                uncounted_successors[source.index()] += 1;
            }
        }

        let mut counts = vec![0_u64; product.state_count()];
        let mut longest = vec![0_u32; product.state_count()];
        let mut ready = useful.to_vec();
        ready.retain(|state| uncounted_successors[state.index()] == 0);
        while let Some(state) = ready.pop() {
            let index = state.index();
            let empty_endings = u64::from(product.is_final_only_in(self.side, state));
            counts[index] = counts[index].saturating_add(empty_endings);
            if let Some(lengths) = &mut self.lengths[index] {
                lengths.longest = longest[index];
            }

            for &source in product.sources(state) {
                counts[source.index()] = counts[source.index()].saturating_add(counts[index]);
                longest[source.index()] = longest[source.index()].max(longest[index] + 1);
                uncounted_successors[source.index()] -= 1;
                if uncounted_successors[source.index()] == 0 {
                    ready.push(source);
                }
            }
        }

        let root = Product::ROOT.index();
        match counts[root] {
            _ if uncounted_successors[root] > 0 => LanguageSize::Infinite,
            u64::MAX => LanguageSize::TooManyToCount,
            count => LanguageSize::Exactly(count),
        }
    }
}
