//! Minimization by table filling, as most textbooks teach it. It takes a cell for each pair of states.
//!
//! A pair is marked with a word that is accepted from just one of its states. The empty word marks a final state with
//! one that is not. Each round then marks the pairs that some letter takes to a pair of the round before, so round k
//! finds the words of k letters, and each word is a shortest one. The pairs that are never marked are equivalent.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::partition::Partition;
use crate::automaton::{Automaton, Graph, StateId};
use crate::construct::event::{Event, NullObserver, Observer};

/// What table filling reports beyond the common events.
pub(crate) trait TableObserver: Observer {
    /// The table has been laid out, and no pair is marked.
    fn on_empty_table(&mut self, _table: &PairTable) {}

    /// `pairs`, which are those with just one final state, have been marked with the empty word.
    fn on_finality_marked(&mut self, _pairs: &[Pair], _table: &PairTable) {}

    /// `pair` has been marked, because `letter` takes it to a marked pair.
    fn on_pair_marked(&mut self, _pair: Pair, _letter: char, _table: &PairTable) {}

    /// A round, counted from 1, has marked `pairs`. It is the last if they are none.
    fn on_round_end(&mut self, _round: usize, _pairs: &[Pair], _table: &PairTable) {}

    /// The unmarked pairs have been joined into classes.
    fn on_classes(&mut self, _states: &[StateId], _partition: &Partition, _table: &PairTable) {}
}

impl TableObserver for NullObserver {}

/// Minimizes `graph`. Every state of it must lead to some final state, unless no transition is missing.
pub(crate) fn minimize(graph: &mut Graph, observer: &mut impl TableObserver) {
    let mut table = PairTable::new(graph);
    observer.on_empty_table(&table);

    let mut by_finality = table.unmarked_pairs();
    by_finality.retain(|pair| table.is_final(pair.first) != table.is_final(pair.second));
    for &pair in &by_finality {
        table.mark(pair, String::new(), 0);
    }
    observer.on_finality_marked(&by_finality, &table);

    let mut unmarked = table.unmarked_pairs();
    for round in 1.. {
        let mut marked = Vec::new();
        for &pair in &unmarked {
            observer.on(Event::Compared);
            if let Some((letter, rest)) = table.way_to_mark(pair, round) {
                let word = format!("{letter}{rest}");
                table.mark(pair, word, round);
                marked.push(pair);
                observer.on_pair_marked(pair, letter, &table);
            }
        }
        observer.on_round_end(round, &marked, &table);
        if marked.is_empty() {
            break;
        }
        unmarked.retain(|&pair| table.word(pair).is_none());
    }

    let partition = table.partition();
    observer.on_classes(&graph.states(), &partition, &table);
    partition.merge_classes(graph, observer);
}

/// What a row or a column of the table is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum TableState {
    State(StateId),
    /// The dead state to which the missing transitions of a partial automaton lead.
    Dead,
}

/// Two states in no order: `first` is not after `second`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Pair {
    pub first: TableState,
    pub second: TableState,
}

impl Pair {
    pub fn new(one: TableState, other: TableState) -> Self {
        Self {
            first: one.min(other),
            second: one.max(other),
        }
    }
}

/// What a marked cell holds.
struct Mark {
    word: String,
    round: usize,
}

/// The triangle, with a cell for each pair of different states.
pub(crate) struct PairTable<'a> {
    graph: &'a Graph,
    states: Vec<TableState>,
    marks: FxHashMap<Pair, Mark>,
}

impl<'a> PairTable<'a> {
    fn new(graph: &'a Graph) -> Self {
        let states = graph.states();
        let transitions = states.iter().flat_map(|&state| graph.transitions(state));
        let letters: BTreeSet<char> = transitions.map(|transition| transition.letter).collect();
        let is_partial = graph.transition_count() < states.len() * letters.len();

        let mut states: Vec<_> = states.into_iter().map(TableState::State).collect();
        if is_partial {
            states.push(TableState::Dead);
        }
        Self {
            graph,
            states,
            marks: FxHashMap::default(),
        }
    }

    /// The states in the order of the rows. The dead state is last, if a transition is missing.
    pub fn states(&self) -> &[TableState] {
        &self.states
    }

    /// The word with which `pair` is marked.
    pub fn word(&self, pair: Pair) -> Option<&str> {
        self.marks.get(&pair).map(|mark| mark.word.as_str())
    }

    /// The pairs that are not marked, row by row.
    pub fn unmarked_pairs(&self) -> Vec<Pair> {
        let mut pairs = Vec::new();
        for (row, &second) in self.states.iter().enumerate() {
            let cells = self.states[..row]
                .iter()
                .map(|&first| Pair { first, second });
            pairs.extend(cells.filter(|pair| !self.marks.contains_key(pair)));
        }
        pairs
    }

    pub fn is_final(&self, state: TableState) -> bool {
        matches!(state, TableState::State(state) if self.graph.is_final(state))
    }

    /// Where `letter` leads from `state`.
    pub fn step(&self, state: TableState, letter: char) -> TableState {
        let TableState::State(state) = state else {
            return TableState::Dead;
        };
        let target = self.graph.step(state, letter);
        target.map_or(TableState::Dead, TableState::State)
    }

    /// Where `letter` leads from the two states of `pair`.
    pub fn successor(&self, pair: Pair, letter: char) -> Pair {
        Pair::new(
            self.step(pair.first, letter),
            self.step(pair.second, letter),
        )
    }

    /// The letters on which either state of `pair` has a transition. Any other takes both to the dead state.
    pub fn letters(&self, pair: Pair) -> impl Iterator<Item = char> {
        let outgoing = |state| match state {
            TableState::State(state) => self.graph.outgoing(state),
            TableState::Dead => &[],
        };
        let transitions = outgoing(pair.first).iter().chain(outgoing(pair.second));
        transitions.map(|transition| transition.letter)
    }

    /// The first letter that takes `pair` to a pair that was marked before `round`, and the word of that pair.
    fn way_to_mark(&self, pair: Pair, round: usize) -> Option<(char, &str)> {
        let way = |letter| {
            let mark = self.marks.get(&self.successor(pair, letter))?;
            (mark.round < round).then_some((letter, mark.word.as_str()))
        };
        self.letters(pair).filter_map(way).min()
    }

    fn mark(&mut self, pair: Pair, word: String, round: usize) {
        self.marks.insert(pair, Mark { word, round });
    }

    /// Puts each state with the first state from which no word tells it apart.
    fn partition(&self) -> Partition {
        let mut partition = Partition::discrete(self.graph);
        for pair in self.unmarked_pairs().into_iter().rev() {
            if let (TableState::State(first), TableState::State(second)) = (pair.first, pair.second)
            {
                partition.assign(second, first);
            }
        }
        partition
    }
}
