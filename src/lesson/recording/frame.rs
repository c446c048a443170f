//! A frame, which is one step of a lesson, and the recording that has all of them.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::question::Question;
use super::snapshot::AutomatonSnapshot;
use super::table::{ClassId, WorkingTable};
use crate::automaton::StateId;

/// What a step does. A listing points at its lines by these.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum StepKind {
    /// Nothing has happened yet.
    #[default]
    Start,
    /// The subset construction starts, fills in a cell of its table, or ends.
    Determinize,
    /// The automaton is made ready for the method: it loses its unreachable states, for example.
    Prepare,
    /// A dead state is added or dropped.
    DeadState,
    /// The run of a word starts.
    BeginRun,
    /// A run reads a letter, or ends.
    Trace,
    /// Work on a word starts.
    BeginWord,
    /// A word needs no work: it is accepted already, or is not there to remove.
    SkipWord,
    /// The current state leaves the register.
    Withdraw,
    /// The current state is cloned.
    CloneState,
    /// The rest of the word gets its states, and the last of them becomes final or stops being so.
    Mark,
    /// The current state is about to be deleted, because it is dead or unreachable.
    Prune,
    /// The current state has a twin: an equivalent state. The next step merges them.
    FindTwin,
    /// A state has been replaced by its twin.
    Merge,
    /// The current state has no twin, and stays.
    Register,
    /// The algorithm has ended.
    Done,
    /// A step that one method has of its own. The name only tells it from that method's others.
    Own(&'static str),
    /// Like [`Self::Own`], and it starts a chapter, such as a level or a round.
    OwnChapter(&'static str),
}

impl StepKind {
    /// Whether a word, a level or a round starts here. Paging goes from one such step to the next.
    pub fn starts_chapter(self) -> bool {
        matches!(
            self,
            Self::Start
                | Self::BeginRun
                | Self::BeginWord
                | Self::SkipWord
                | Self::OwnChapter(_)
                | Self::Done
        )
    }
}

/// The part that a state plays in one step, which decides how it is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// The step is about this state.
    Current,
    /// It is equivalent to the current state.
    Twin,
    /// It is a clone that has not been registered.
    Clone,
    /// It is in the register.
    Registered,
    /// It plays no part.
    Plain,
}

impl Role {
    /// The roles that have a mark, in the order of a legend.
    pub const MARKED: [Self; 4] = [Self::Current, Self::Twin, Self::Clone, Self::Registered];

    /// The sign beside a state, so that no role depends on colour.
    pub fn mark(self) -> Option<char> {
        match self {
            Self::Current => Some('•'),
            Self::Twin => Some('≡'),
            Self::Clone => Some('′'),
            Self::Registered => Some('✓'),
            Self::Plain => None,
        }
    }

    /// The word for the role in a legend.
    pub fn name(self) -> &'static str {
        match self {
            Self::Current => "current",
            Self::Twin => "equivalent",
            Self::Clone => "clone",
            Self::Registered => "registered",
            Self::Plain => "",
        }
    }
}

/// An entry of a state map: `state` is gone, and `representative` stands for it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct MergedState {
    pub state: StateId,
    pub representative: StateId,
}

/// The size of the right language of a state.
#[derive(Clone, Copy, Debug)]
pub(crate) struct WordCount {
    pub state: StateId,
    pub words: u64,
}

/// One step of a lesson, with all that is needed to show it. Its ids are those of its `automaton`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Frame {
    pub kind: StepKind,
    pub automaton: AutomatonSnapshot,
    /// What the step does, and why that is right.
    pub sentence: String,
    /// The state that the step is about.
    pub current: Option<StateId>,
    /// The state that is equivalent to the current one, or has just replaced it.
    pub twin: Option<StateId>,
    /// The clones that have been neither registered nor replaced.
    pub clones: BTreeSet<StateId>,
    /// The states in the register. For a method without one, these are the states that it has decided to keep.
    pub registered: BTreeSet<StateId>,
    /// The word that is being added, removed or numbered.
    pub word: Option<Arc<str>>,
    /// How many words have been added, removed or skipped so far.
    pub edits_done: usize,
    /// Further states that the step is about, such as a subset. They are drawn like the current one.
    pub highlighted: BTreeSet<StateId>,
    /// The source and the target of each edge that the step is about.
    pub active_edges: BTreeSet<(StateId, StateId)>,
    /// The classes of the partition, by [`ClassId`]. They may have states that have been merged away.
    pub groups: Arc<Vec<Vec<StateId>>>,
    /// The states by their height, for a method that works level by level.
    pub levels: Arc<Vec<Vec<StateId>>>,
    /// The working data that the method made for this step. [`Self::working_tables`] is what to show.
    pub tables: Vec<Arc<WorkingTable>>,
    /// What a quiz asks before this step, while the step before it is in view.
    pub question: Option<Arc<Question>>,
    /// The states that have been replaced, earliest first.
    pub replaced: Vec<MergedState>,
    /// The states whose words have been counted, earliest first.
    pub word_counts: Vec<WordCount>,
}

impl Frame {
    /// The part that `state` plays in this step.
    pub fn role(&self, state: StateId) -> Role {
        if self.current == Some(state) || self.highlighted.contains(&state) {
            Role::Current
        } else if self.twin == Some(state) {
            Role::Twin
        } else if self.registered.contains(&state) {
            Role::Registered
        } else if self.clones.contains(&state) {
            Role::Clone
        } else {
            Role::Plain
        }
    }

    /// The class of `state`, if the method has a partition by now. A class keeps its id from step to step.
    pub fn class_of(&self, state: StateId) -> Option<ClassId> {
        let index = self.groups.iter().position(|class| class.contains(&state));
        index.map(ClassId)
    }

    /// Forgets the word, the register and the clones, so that the drawing highlights nothing.
    pub(in crate::lesson) fn clear_marks(&mut self) {
        self.word = None;
        self.registered.clear();
        self.clones.clear();
        self.highlighted.clear();
        self.active_edges.clear();
    }
}

/// The steps of one run of an algorithm.
#[derive(Clone, Debug)]
pub(crate) struct Recording {
    /// The first frame is the start, and the last is the result. So there are at least two.
    pub frames: Vec<Frame>,
    /// How many signatures were looked up or compared.
    pub comparisons: usize,
}

impl Recording {
    /// The most states at one time.
    pub fn peak_states(&self) -> usize {
        let automata = self.frames.iter().map(|frame| &frame.automaton);
        automata
            .map(AutomatonSnapshot::state_count)
            .max()
            .unwrap_or(0)
    }

    /// The index of the last frame.
    pub fn last_index(&self) -> usize {
        self.frames.len() - 1
    }

    /// The minimal automaton in which the run ends.
    pub fn result(&self) -> &AutomatonSnapshot {
        &self.frames[self.last_index()].automaton
    }
}
