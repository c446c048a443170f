//! The observer that turns an algorithm's events into frames, by replaying them on a picture of its own.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::frame::{Frame, Recording, StepKind};
use super::sentences as say;
use super::snapshot::State;
use crate::automaton::{Automaton, Graph, StateId, Transition};
use crate::construct::{Change, Event, Observer, TransitionId};
use crate::lesson::method::Method;

pub(crate) struct Recorder {
    method: Method,
    /// The next frame, as far as it is known.
    pub now: Frame,
    run: Recording,
    /// The picture's number for each of the algorithm's states.
    names: FxHashMap<StateId, StateId>,
    next_name: u32,
    change: Change,
    /// The states created since the last frame.
    created: usize,
    round: usize,
}

impl Recorder {
    /// Starts from `graph`, whose states it numbers depth first.
    pub fn new(method: Method, graph: &Graph) -> Self {
        let run = Recording {
            frames: Vec::new(),
            comparisons: 0,
        };
        let mut recorder = Self {
            method,
            now: Frame::default(),
            run,
            names: FxHashMap::default(),
            next_name: 0,
            change: Change::Add,
            created: 0,
            round: 0,
        };
        let (mut pending, mut order) = (vec![graph.root()], Vec::new());
        while let Some(state) = pending.pop() {
            if !recorder.names.contains_key(&state) {
                order.push((state, recorder.christen(state)));
                pending.extend(graph.leaving(state).iter().rev().map(|to| to.target));
            }
        }
        for (state, name) in order {
            let transitions = graph
                .transitions(state)
                .map(|to| Transition {
                    target: recorder.names[&to.target],
                    ..to
                })
                .collect();
            recorder.now.automaton.states.insert(
                name,
                State {
                    is_final: graph.is_final(state),
                    transitions,
                },
            );
            if method.is_incremental() && (state != graph.root() || graph.is_confluence(state)) {
                recorder.now.registered.insert(name);
            }
        }
        recorder.show(
            StepKind::Start,
            None,
            say::start(method, &recorder.now.automaton),
        );
        recorder
    }

    pub fn finish(mut self) -> Recording {
        let automaton = std::mem::take(&mut self.now.automaton);
        self.now = Frame {
            automaton,
            edits_done: self.now.edits_done,
            groups: self.now.groups,
            replaced: self.now.replaced,
            counts: self.now.counts,
            ..Frame::default()
        };
        self.show(StepKind::Done, None, say::done(&self.now.automaton));
        self.run
    }

    pub fn name(&self, state: StateId) -> StateId {
        self.names[&state]
    }

    pub fn show(&mut self, kind: StepKind, current: Option<StateId>, sentence: String) {
        self.run.frames.push(Frame {
            kind,
            current,
            sentence,
            ..self.now.clone()
        });
        self.now.twin = None;
    }

    fn christen(&mut self, state: StateId) -> StateId {
        self.names.insert(state, StateId(self.next_name));
        self.next_name += 1;
        self.name(state)
    }

    fn add(&mut self, state: StateId, copy: State, entry: Option<TransitionId>) -> StateId {
        let source = entry.map(|entry| (self.name(entry.source), entry.letter));
        let name = self.christen(state);
        self.now.automaton.states.insert(name, copy);
        match source {
            Some((source, letter)) => self.now.automaton.link(source, letter, name),
            None => self.now.automaton.root = name,
        }
        name
    }

    fn remove(&mut self, state: StateId, heir: Option<StateId>) {
        self.now.automaton.remove(state, heir);
        self.now.registered.remove(&state);
        self.now.clones.remove(&state);
    }

    fn word(&self) -> Arc<str> {
        self.now.word.clone().unwrap_or_default()
    }

    fn merge(&mut self, state: StateId, twin: StateId) {
        self.now.twin = Some(twin);
        self.show(
            StepKind::FindTwin,
            Some(state),
            say::find_twin(self.method, &self.now.automaton, state, twin),
        );
        self.remove(state, Some(twin));
        self.now.replaced.push((state, twin));
        self.now.twin = Some(twin);
        self.show(StepKind::Merge, None, say::merge(state, twin));
    }

    fn partition(&mut self, states: &[StateId], class: &[StateId], is_stable: bool) {
        let mut classes = BTreeMap::<StateId, Vec<StateId>>::new();
        for &state in states {
            classes
                .entry(class[state.index()])
                .or_default()
                .push(self.name(state));
        }
        let sentence = say::partition(self.round, self.now.groups.len(), classes.len(), is_stable);
        self.now.groups = Arc::new(classes.into_values().collect());
        self.show(
            if self.round == 0 {
                StepKind::Level
            } else {
                StepKind::Partition
            },
            None,
            sentence,
        );
        self.round += 1;
    }
}

impl Observer for Recorder {
    fn on(&mut self, event: Event) {
        match event {
            Event::Compared => self.run.comparisons += 1,
            Event::Renumbered { state, to } => _ = self.names.insert(to, self.name(state)),
            Event::Began {
                word,
                change,
                shared,
                state,
            } => {
                let state = self.name(state);
                let is_first = self.now.word.replace(word.into()).is_none();
                self.change = change;
                if self.method == Method::Batched {
                    self.now.registered.clear();
                }
                self.show(
                    StepKind::Begin,
                    Some(state),
                    say::begin(self.method, word, change, shared, state, is_first),
                );
            }
            Event::Skipped { word, change } => {
                self.now.edits_done += 1;
                self.show(StepKind::Skip, None, say::skip(word, change));
            }
            Event::Created { state, entry } => {
                self.add(state, State::default(), Some(entry));
                self.created += 1;
            }
            Event::Marked { state, change } => {
                let (state, created) = (self.name(state), std::mem::take(&mut self.created));
                self.now.automaton.states.entry(state).or_default().is_final =
                    change == Change::Add;
                self.now.edits_done += 1;
                self.show(
                    StepKind::Mark,
                    Some(state),
                    say::mark(&self.word(), change, state, created),
                );
            }
            Event::Cloned {
                original,
                clone,
                entry,
            } => {
                let original = self.name(original);
                let clone = self.add(clone, self.now.automaton.states[&original].clone(), entry);
                self.now.clones.insert(clone);
                self.show(
                    StepKind::Clone,
                    Some(original),
                    say::clone(
                        &self.now.automaton,
                        original,
                        clone,
                        &self.word(),
                        self.change,
                    ),
                );
            }
            Event::Pruned { state } => {
                let state = self.name(state);
                self.show(
                    StepKind::Prune,
                    Some(state),
                    say::prune(&self.now.automaton, state),
                );
                self.remove(state, None);
            }
            Event::Withdrawn { state } => {
                let state = self.name(state);
                self.now.registered.remove(&state);
                self.show(StepKind::Withdraw, Some(state), say::withdraw(state));
            }
            Event::Registered { state } => {
                let state = self.name(state);
                self.now.registered.insert(state);
                self.now.clones.remove(&state);
                self.show(
                    StepKind::Register,
                    Some(state),
                    say::register(
                        self.method,
                        &self.now.automaton,
                        state,
                        self.now.registered.len() == 1,
                    ),
                );
            }
            Event::Merged { state, into } => self.merge(self.name(state), self.name(into)),
            Event::Entered { state } => {
                // One descent is one step, however deep it goes.
                self.run
                    .frames
                    .pop_if(|frame| frame.kind == StepKind::Descend);
                let state = self.name(state);
                self.show(
                    StepKind::Descend,
                    Some(state),
                    say::descend(&self.now.automaton, state),
                );
            }
            Event::Levelled { levels } => {
                self.now.groups = Arc::new(
                    levels
                        .iter()
                        .map(|level| level.iter().map(|&state| self.name(state)).collect())
                        .collect(),
                );
                self.show(StepKind::Level, None, say::level(levels.len()));
            }
            Event::Sorted { height, states } => {
                let states: Vec<StateId> = states.iter().map(|&state| self.name(state)).collect();
                let (first, sentence) = (states.first().copied(), say::sort(height, &states));
                Arc::make_mut(&mut self.now.groups)[height] = states;
                self.show(StepKind::Sort, first, sentence);
            }
            Event::Partitioned {
                states,
                class,
                is_stable,
            } => self.partition(states, class, is_stable),
            Event::BatchEnded { bound } => {
                self.now = Frame {
                    automaton: std::mem::take(&mut self.now.automaton),
                    edits_done: self.now.edits_done,
                    ..Frame::default()
                };
                self.show(
                    StepKind::EndBatch,
                    None,
                    say::end_batch(bound, self.now.automaton.states.len()),
                );
            }
        }
    }
}
