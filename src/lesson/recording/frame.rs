//! One step of a lesson, and the whole run.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::snapshot::AutomatonSnapshot;
use crate::automaton::StateId;

/// What a step does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum StepKind {
    #[default]
    Start,
    Begin,
    Skip,
    Withdraw,
    Clone,
    Mark,
    Prune,
    Descend,
    Level,
    Sort,
    Partition,
    EndBatch,
    /// The current state has a twin. The next step merges them.
    FindTwin,
    Merge,
    Register,
    Count,
    Sum,
    Done,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Current,
    Twin,
    Clone,
    Registered,
    Plain,
}

impl Role {
    /// The sign beside a state, so that no role depends on colour.
    pub fn mark(self) -> Option<char> {
        match self {
            Self::Current => Some('*'),
            Self::Twin => Some('≡'),
            Self::Clone => Some('′'),
            Self::Registered => Some('✓'),
            Self::Plain => None,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Current => "current",
            Self::Twin => "twin",
            Self::Clone => "clone",
            Self::Registered => "registered",
            Self::Plain => "",
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Frame {
    pub kind: StepKind,
    pub automaton: AutomatonSnapshot,
    pub sentence: String,
    pub current: Option<StateId>,
    pub twin: Option<StateId>,
    pub clones: BTreeSet<StateId>,
    pub registered: BTreeSet<StateId>,
    /// The word in hand.
    pub word: Option<Arc<str>>,
    /// How many of the run's edits the picture has.
    pub edits_done: usize,
    /// The levels, or the classes of the partition.
    pub groups: Arc<Vec<Vec<StateId>>>,
    /// Each state that has been replaced, with its representative.
    pub replaced: Vec<(StateId, StateId)>,
    /// In numbering, each state that has been counted, with the size of its right language.
    pub counts: Vec<(StateId, u64)>,
}

impl Frame {
    pub fn role(&self, state: StateId) -> Role {
        match Some(state) {
            it if it == self.current => Role::Current,
            it if it == self.twin => Role::Twin,
            _ if self.registered.contains(&state) => Role::Registered,
            _ if self.clones.contains(&state) => Role::Clone,
            _ => Role::Plain,
        }
    }

    /// Whether a word, a level or a round starts here.
    pub fn starts_chapter(&self) -> bool {
        use StepKind::*;
        matches!(
            self.kind,
            Start | Begin | Skip | Sort | Partition | EndBatch | Descend | Done
        )
    }

    /// This step before its outcome is known, if it decides whether a state merges.
    pub fn as_question(&self) -> Option<Self> {
        let state = self
            .current
            .filter(|_| matches!(self.kind, StepKind::FindTwin | StepKind::Register))?;
        let mut question = Self {
            twin: None,
            ..self.clone()
        };
        question.registered.remove(&state);
        let signature = self.automaton.signature(state);
        question.sentence = format!(
            "State {state} has the signature [{signature}]. Does it merge, and with which state?"
        );
        (!question.registered.is_empty()).then_some(question)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Recording {
    pub frames: Vec<Frame>,
    /// How many signatures were looked up or compared.
    pub comparisons: usize,
}

impl Recording {
    /// The most states at one time.
    pub fn peak(&self) -> usize {
        self.frames
            .iter()
            .map(|frame| frame.automaton.states.len())
            .max()
            .unwrap_or(0)
    }

    pub fn result(&self) -> &AutomatonSnapshot {
        &self.frames[self.frames.len() - 1].automaton
    }
}
