//! The observer that turns an algorithm's events into frames, by replaying them on a snapshot of its own.
//!
//! An algorithm reuses the ids of deleted states, which would confuse a reader. So each state also gets a *shown id*,
//! which is never used again. Events carry the algorithm's ids, and frames have only shown ones.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::frame::{Frame, MergedState, Recording, StepKind};
use super::sentences::{self, Wording};
use super::snapshot::SnapshotState;
use crate::automaton::{Automaton, Graph, StateId};
use crate::construct::minimize::partition::Partition;
use crate::construct::{Change, Event, Observer, TransitionId};

/// Makes a [`Recording`]. It handles the common events, and a method's file handles those of its own algorithm.
pub(in crate::lesson) struct Recorder {
    /// The next frame, as far as it is known. [`Self::push_frame`] records a copy of it.
    pub next: Frame,
    recording: Recording,
    wording: Wording,
    /// The shown id of each of the algorithm's states.
    shown_ids: FxHashMap<StateId, StateId>,
    /// How many shown ids have been given out.
    ids_assigned: usize,
    /// What is being done with the current word.
    change: Change,
    /// How many states have been created for the current word.
    new_states: usize,
}

/// What a method's file uses.
impl Recorder {
    /// Starts a recording at `graph`, with an empty register. The states are numbered depth first.
    pub fn new(graph: &Graph, wording: Wording) -> Self {
        let mut recorder = Self::without_frames(graph, wording);
        recorder.push_start();
        recorder
    }

    /// Starts a recording at a minimal `graph`, with the register that a `MinimalGraph` has for it.
    pub fn with_full_register(graph: &Graph, wording: Wording) -> Self {
        let mut recorder = Self::without_frames(graph, wording);
        recorder.next.registered = recorder.next.automaton.states().collect();
        if !graph.is_confluence(graph.root()) {
            let root = recorder.shown_id(graph.root());
            recorder.next.registered.remove(&root);
        }
        recorder.push_start();
        recorder
    }

    /// The id that frames have for the algorithm's `state`.
    pub fn shown_id(&self, state: StateId) -> StateId {
        self.shown_ids[&state]
    }

    /// The ids that frames have for the algorithm's `states`.
    pub fn shown_ids(&self, states: &[StateId]) -> Vec<StateId> {
        states.iter().map(|&state| self.shown_id(state)).collect()
    }

    /// Makes the classes of `partition` the groups of the next frame.
    pub fn show_partition(&mut self, states: &[StateId], partition: &Partition) {
        let mut classes = BTreeMap::<StateId, Vec<StateId>>::new();
        for &state in states {
            let class = classes.entry(partition.class_of(state)).or_default();
            class.push(self.shown_id(state));
        }
        self.next.groups = Arc::new(classes.into_values().collect());
    }

    /// Records [`Self::next`] as a step about `current`, which is a shown id.
    pub fn push_frame(&mut self, kind: StepKind, current: Option<StateId>, sentence: String) {
        self.recording.frames.push(Frame {
            kind,
            current,
            sentence,
            ..self.next.clone()
        });
    }

    /// Takes back the last step if it is of this `kind`, so that a run of them becomes one.
    pub fn drop_last_frame_if(&mut self, kind: StepKind) {
        self.recording.frames.pop_if(|frame| frame.kind == kind);
    }

    /// Records the last step, which shows the result.
    pub fn finish(mut self) -> Recording {
        self.next.clear_marks();
        self.push_frame(StepKind::Done, None, sentences::done(&self.next));
        self.recording
    }
}

/// The upkeep of the snapshot.
impl Recorder {
    fn without_frames(graph: &Graph, wording: Wording) -> Self {
        let mut recorder = Self {
            next: Frame::default(),
            recording: Recording {
                frames: Vec::new(),
                comparisons: 0,
            },
            wording,
            shown_ids: FxHashMap::default(),
            ids_assigned: 0,
            change: Change::Add,
            new_states: 0,
        };
        recorder.copy_graph(graph);
        recorder
    }

    /// Copies the reachable states of `graph` into the snapshot, in depth-first preorder.
    fn copy_graph(&mut self, graph: &Graph) {
        let mut preorder = Vec::new();
        let mut stack = vec![graph.root()];
        while let Some(state) = stack.pop() {
            if !self.shown_ids.contains_key(&state) {
                self.assign_id(state);
                preorder.push(state);
                let transitions = graph.outgoing(state).iter().rev();
                stack.extend(transitions.map(|transition| transition.target));
            }
        }

        for state in preorder {
            let source = self.shown_id(state);
            self.next.automaton.set_final(source, graph.is_final(state));
            for transition in graph.transitions(state) {
                let target = self.shown_id(transition.target);
                self.next.automaton.link(source, transition.letter, target);
            }
        }
    }

    fn push_start(&mut self) {
        let sentence = (self.wording.start)(&self.next);
        self.push_frame(StepKind::Start, None, sentence);
    }

    /// Gives the algorithm's `state` a new shown id, and returns that.
    fn assign_id(&mut self, state: StateId) -> StateId {
        let shown = StateId::from_index(self.ids_assigned);
        self.ids_assigned += 1;
        self.shown_ids.insert(state, shown);
        shown
    }

    /// Adds the algorithm's `state` behind `entry`, or else as the initial state. Returns its shown id.
    fn add_state(
        &mut self,
        state: StateId,
        content: SnapshotState,
        entry: Option<TransitionId>,
    ) -> StateId {
        let shown = self.assign_id(state);
        self.next.automaton.states.insert(shown, content);
        match entry {
            Some(entry) => {
                let source = self.shown_id(entry.source);
                self.next.automaton.link(source, entry.letter, shown);
            }
            None => self.next.automaton.root = shown,
        }
        shown
    }

    fn remove_state(&mut self, shown: StateId) {
        self.next.automaton.remove(shown);
        self.next.registered.remove(&shown);
        self.next.clones.remove(&shown);
    }
}

/// One function for each event that makes a step. They take the algorithm's ids.
impl Recorder {
    fn begin_word(&mut self, word: &str, change: Change, shared: usize, state: StateId) {
        let state = self.shown_id(state);
        self.next.word = Some(word.into());
        self.change = change;

        let sentence = sentences::begin_word(word, change, shared, state);
        self.push_frame(StepKind::BeginWord, Some(state), sentence);
    }

    fn begin_sorted_word(&mut self, word: &str, shared: usize, state: StateId) {
        let state = self.shown_id(state);
        let last_word = self.next.word.replace(word.into());
        self.change = Change::Add;

        let sentence = match last_word {
            None => sentences::begin_first_sorted_word(word),
            Some(_) => sentences::begin_next_sorted_word(word, shared, state),
        };
        self.push_frame(StepKind::BeginWord, Some(state), sentence);
    }

    fn skip_word(&mut self, word: &str, change: Change) {
        self.next.edits_done += 1;
        self.push_frame(StepKind::SkipWord, None, sentences::skip_word(word, change));
    }

    fn mark_end_of_word(&mut self, state: StateId, change: Change) {
        let state = self.shown_id(state);
        self.next.automaton.set_final(state, change == Change::Add);
        self.next.edits_done += 1;

        let new_states = std::mem::take(&mut self.new_states);
        let word = self.next.word.as_deref().unwrap_or_default();
        let sentence = match change {
            Change::Add => sentences::word_added(word, state, new_states),
            Change::Remove => sentences::word_removed(word, state),
        };
        self.push_frame(StepKind::Mark, Some(state), sentence);
    }

    fn clone_state(&mut self, original: StateId, clone: StateId, entry: Option<TransitionId>) {
        let original = self.shown_id(original);
        let content = self.next.automaton.states[&original].clone();
        let clone = self.add_state(clone, content, entry);
        self.next.clones.insert(clone);

        let sentence = sentences::state_cloned(&self.next, original, clone, self.change);
        self.push_frame(StepKind::CloneState, Some(original), sentence);
    }

    fn prune_state(&mut self, state: StateId) {
        let state = self.shown_id(state);
        let sentence = sentences::state_pruned(&self.next, state);
        self.push_frame(StepKind::Prune, Some(state), sentence);
        self.remove_state(state);
    }

    fn withdraw_state(&mut self, state: StateId) {
        let state = self.shown_id(state);
        self.next.registered.remove(&state);
        let sentence = sentences::state_withdrawn(state);
        self.push_frame(StepKind::Withdraw, Some(state), sentence);
    }

    fn register_state(&mut self, state: StateId) {
        let state = self.shown_id(state);
        self.next.registered.insert(state);
        self.next.clones.remove(&state);

        let sentence = (self.wording.state_kept)(&self.next, state);
        self.push_frame(StepKind::Register, Some(state), sentence);
    }

    /// A merge takes two steps: one with both states, and one with the twin alone.
    fn merge_states(&mut self, state: StateId, twin: StateId) {
        let state = self.shown_id(state);
        let twin = self.shown_id(twin);
        self.next.twin = Some(twin);
        let sentence = (self.wording.twin_found)(&self.next, state, twin);
        self.push_frame(StepKind::FindTwin, Some(state), sentence);

        self.next.automaton.redirect(state, twin);
        self.remove_state(state);
        self.next.replaced.push(MergedState {
            state,
            representative: twin,
        });
        self.push_frame(StepKind::Merge, None, sentences::state_merged(state, twin));
        self.next.twin = None;
    }
}

impl Observer for Recorder {
    fn on(&mut self, event: Event) {
        match event {
            Event::Began {
                word,
                change,
                shared,
                state,
            } => self.begin_word(word, change, shared, state),
            Event::BeganInOrder {
                word,
                shared,
                state,
            } => self.begin_sorted_word(word, shared, state),
            Event::Skipped { word, change } => self.skip_word(word, change),
            Event::Created { state, entry } => {
                self.add_state(state, SnapshotState::default(), Some(entry));
                self.new_states += 1;
            }
            Event::Marked { state, change } => self.mark_end_of_word(state, change),
            Event::Cloned {
                original,
                clone,
                entry,
            } => self.clone_state(original, clone, entry),
            Event::Pruned { state } => self.prune_state(state),
            Event::Withdrawn { state } => self.withdraw_state(state),
            Event::Registered { state } => self.register_state(state),
            Event::Merged { state, into } => self.merge_states(state, into),
            Event::Renumbered { state, to } => {
                self.shown_ids.insert(to, self.shown_id(state));
            }
            Event::Compared => self.recording.comparisons += 1,
        }
    }
}
