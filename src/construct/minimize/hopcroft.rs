//! Hopcroft's minimization (1971), in the form for partial automata of Valmari and Lehtinen (2008). It takes
//! O(m log n) time for n states and m transitions, and cycles are no obstacle.
//!
//! A *splitter* is a class and a letter. It splits each class of which the letter takes some states into the
//! splitter's class, and others not. After a split only the smaller half gives new splitters, so a transition is
//! looked at no more than log n times. The transitions are kept in a partition of their own, with a block for each
//! splitter, and so no time is spent on those that are missing.

use std::collections::VecDeque;

use smallvec::SmallVec;

use super::partition::Partition;
use super::refinable::{BlockId, NewPart, RefinablePartition};
use crate::automaton::{Automaton, Graph, IncomingTransitions, StateId};
use crate::construct::event::{Event, NullObserver, Observer};

/// What Hopcroft's algorithm reports beyond the common events.
pub(crate) trait HopcroftObserver: Observer {
    /// The states were separated into the final ones and the others, and the work list has its first splitters.
    fn on_first_splitters(&mut self, _refinement: &Refinement) {}

    /// `splitter` was taken from the work list. Its letter leads into its class from `sources`.
    fn on_splitter(&mut self, _splitter: Splitter, _sources: &[StateId], _refinement: &Refinement) {
    }

    /// The splitter has split the class `smaller` from `larger`, and the work list has the splitters of `smaller`.
    fn on_class_split(&mut self, _larger: BlockId, _smaller: BlockId, _refinement: &Refinement) {}

    /// The work list is empty, so the classes are those of equivalent states.
    fn on_empty_work_list(&mut self, _refinement: &Refinement) {}
}

impl HopcroftObserver for NullObserver {}

/// A class and a letter that leads into it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Splitter {
    pub class: BlockId,
    pub letter: char,
}

/// Minimizes `graph`. Every state of it must lead to some final state, unless no transition is missing.
pub(crate) fn minimize<O: HopcroftObserver>(graph: &mut Graph, observer: &mut O) {
    let mut refinement = Refinement::new(graph);
    observer.on_first_splitters(&refinement);

    while let Some(splitter) = refinement.work_list.pop() {
        if O::IS_WATCHING {
            let sources = refinement.sources(splitter);
            observer.on_splitter(refinement.describe(splitter), &sources, &refinement);
        }
        refinement.mark_sources(splitter);
        while let Some(class) = refinement.classes.pop_touched() {
            observer.on(Event::Compared);
            if let Some(smaller) = refinement.classes.split(class, NewPart::Smaller) {
                refinement.add_splitters_of(smaller);
                observer.on_class_split(class, smaller, &refinement);
            }
        }
    }
    observer.on_empty_work_list(&refinement);

    refinement.partition(graph).merge_classes(graph, observer);
}

/// The working data of the algorithm.
pub(crate) struct Refinement {
    transitions: IncomingTransitions,
    /// The partition of the states.
    classes: RefinablePartition,
    /// The partition of the transitions. Those of one block read one letter and lead into one class.
    splitters: RefinablePartition,
    work_list: WorkList,
    is_complete: bool,
}

/// What an observer can see.
impl Refinement {
    /// Whether each state has a transition on each letter that any state has one on.
    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// The classes, oldest first.
    pub fn classes(&self) -> impl Iterator<Item = BlockId> {
        self.classes.blocks()
    }

    /// The states of `class`, in no particular order.
    pub fn members(&self, class: BlockId) -> impl Iterator<Item = StateId> {
        self.classes.members(class).iter().copied().map(StateId)
    }

    /// The splitters that wait, the next one first.
    pub fn waiting_splitters(&self) -> impl Iterator<Item = Splitter> {
        let waiting = self.work_list.queue.iter();
        waiting.map(|&splitter| self.describe(splitter))
    }
}

impl Refinement {
    /// Separates the final states from the others, and fills the work list.
    fn new(graph: &Graph) -> Self {
        let is_final = |state| graph.is_final(StateId(state));
        let mut states: Vec<u32> = graph.states().into_iter().map(|state| state.0).collect();
        states.sort_by_key(|&state| is_final(state));
        let classes = RefinablePartition::new(states, graph.capacity(), is_final);

        let transitions = IncomingTransitions::new(graph);
        let letter = |transition| transitions.letter(transition);
        let mut by_letter: Vec<u32> = (0..graph.transition_count() as u32).collect();
        by_letter.sort_by_key(|&transition| letter(transition));
        let splitters = RefinablePartition::new(by_letter, graph.transition_count(), letter);

        let letter_count = splitters.blocks().len();
        let is_complete = graph.transition_count() == graph.state_count() * letter_count;
        let mut refinement = Self {
            transitions,
            classes,
            splitters,
            work_list: WorkList::default(),
            is_complete,
        };

        // If no transition is missing, a letter that does not lead into one class leads into the other. Then the
        // larger class splits nothing that the smaller does not, and a single class splits nothing at all.
        let mut first_classes: Vec<BlockId> = refinement.classes().collect();
        first_classes.sort_by_key(|&class| refinement.classes.members(class).len());
        if is_complete {
            first_classes.pop();
        }
        for class in first_classes {
            refinement.add_splitters_of(class);
        }
        refinement
    }

    /// Marks the states that the letter of `splitter` takes into its class.
    fn mark_sources(&mut self, splitter: BlockId) {
        for &transition in self.splitters.members(splitter) {
            self.classes.mark(self.transitions.source(transition).0);
        }
    }

    /// Gives a new `class` a splitter for each letter that leads into it, and puts those on the work list.
    ///
    /// The other transitions into the class that it came from keep their splitters, which wait if they did before.
    fn add_splitters_of(&mut self, class: BlockId) {
        for &state in self.classes.members(class) {
            for transition in self.transitions.entering(StateId(state)) {
                self.splitters.mark(transition);
            }
        }
        let first_added = self.work_list.queue.len();
        while let Some(old) = self.splitters.pop_touched() {
            let splitter = self.splitters.split(old, NewPart::Marked).unwrap_or(old);
            self.work_list.push(splitter);
        }
        self.sort_work_list_from(first_added);
    }

    /// Orders the last splitters by their letters, as someone would who works by hand.
    fn sort_work_list_from(&mut self, first: usize) {
        if self.work_list.queue.len() - first < 2 {
            return;
        }
        let mut added: SmallVec<[BlockId; 8]> = self.work_list.queue.drain(first..).collect();
        added.sort_unstable_by_key(|&splitter| {
            self.transitions.letter(self.splitters.members(splitter)[0])
        });
        self.work_list.queue.extend(added);
    }

    fn sources(&self, splitter: BlockId) -> Vec<StateId> {
        let transitions = self.splitters.members(splitter).iter();
        transitions
            .map(|&transition| self.transitions.source(transition))
            .collect()
    }

    fn describe(&self, splitter: BlockId) -> Splitter {
        let transition = self.splitters.members(splitter)[0];
        let target = self.transitions.target(transition);
        Splitter {
            class: self.classes.block_of(target.0),
            letter: self.transitions.letter(transition),
        }
    }

    /// The classes, each known by its first state.
    fn partition(&self, graph: &Graph) -> Partition {
        let mut partition = Partition::discrete(graph);
        for class in self.classes() {
            if let Some(first) = self.members(class).min() {
                for state in self.members(class) {
                    partition.assign(state, first);
                }
            }
        }
        partition
    }
}

/// The splitters that are still to be used, first in and first out.
#[derive(Default)]
struct WorkList {
    queue: VecDeque<BlockId>,
    /// Whether each splitter is in the queue.
    is_waiting: Vec<bool>,
}

impl WorkList {
    /// Adds `splitter`, unless it waits already.
    fn push(&mut self, splitter: BlockId) {
        if self.is_waiting.len() <= splitter.index() {
            self.is_waiting.resize(splitter.index() + 1, false);
        }
        if !self.is_waiting[splitter.index()] {
            self.is_waiting[splitter.index()] = true;
            self.queue.push_back(splitter);
        }
    }

    fn pop(&mut self) -> Option<BlockId> {
        let splitter = self.queue.pop_front()?;
        self.is_waiting[splitter.index()] = false;
        Some(splitter)
    }
}
