//! The three ways in which the papers mark the end of a word, and what can be measured on each state.

use crate::analysis::state_metric::StateMetric;
use crate::automaton::{Automaton, Dag, Signature, StateId, Transition};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Convention {
    /// A word ends in a final state
    #[default]
    FinalStates,
    /// A word ends with a special letter, as in Lucchesi and Kowaltowski
    Terminator,
    /// A word ends with a final transition, as in Daciuk's compression
    FinalTransitions,
}

impl Convention {
    pub const ALL: [Self; 3] = [Self::FinalStates, Self::Terminator, Self::FinalTransitions];

    pub fn name(self) -> &'static str {
        match self {
            Self::FinalStates => "final states",
            Self::Terminator => "terminator letter",
            Self::FinalTransitions => "final transitions",
        }
    }
}

/// The minimal automaton under one convention.
pub(crate) struct DerivedAutomaton {
    pub dag: Dag,
    /// For each state, one that it stands for in the automaton with final states.
    pub origins: Vec<Option<StateId>>,
}

impl DerivedAutomaton {
    pub fn new(original: &Dag, convention: Convention) -> Self {
        let mut derived = Self {
            dag: Dag::default(),
            origins: Vec::new(),
        };
        let has_end = convention == Convention::Terminator && original.final_count() > 0;
        let end = has_end.then(|| derived.push(None, true, &[]));
        let firsts = match convention {
            Convention::FinalTransitions => original.first_with_same_transitions(),
            _ => original.states().collect(),
        };
        let (mut ids, mut leaving) = (Vec::<StateId>::new(), Vec::new());
        for (state, first) in original.states().zip(firsts) {
            leaving.clear();
            leaving.extend(
                end.filter(|_| original.is_final(state))
                    .map(|target| Transition {
                        letter: '\0',
                        target,
                    }),
            );
            leaving.extend(original.transitions(state).map(|to| Transition {
                target: ids[to.target.index()],
                ..to
            }));
            let is_final = convention == Convention::FinalStates && original.is_final(state);
            ids.push(if state == first {
                derived.push(Some(state), is_final, &leaving)
            } else {
                ids[first.index()]
            });
        }
        derived.dag.roots = vec![ids[original.root().index()]];
        derived
    }

    fn push(
        &mut self,
        origin: Option<StateId>,
        is_final: bool,
        transitions: &[Transition],
    ) -> StateId {
        self.origins.push(origin);
        self.dag.push(Signature {
            is_final,
            transitions,
        })
    }

    /// The value of `measure` at each state.
    pub fn measure(&self, measure: StateMetric) -> Vec<u32> {
        measure.values(&self.dag)
    }

    /// Element `k` is the number of states at which `measure` is `k`.
    pub fn histogram(&self, measure: StateMetric) -> Vec<u64> {
        let values = self.measure(measure);
        let mut counts = vec![0; values.iter().max().map_or(0, |&most| most as usize + 1)];
        for value in values {
            counts[value as usize] += 1;
        }
        counts
    }

    /// The original states at which `measure` is `value`, nearest to the start first.
    pub fn states_with(&self, measure: StateMetric, value: u32) -> Vec<StateId> {
        let found = self
            .measure(measure)
            .into_iter()
            .zip(&self.origins)
            .filter(|(found, _)| *found == value);
        found.filter_map(|(_, origin)| *origin).rev().collect()
    }
}
