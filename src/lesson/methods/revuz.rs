//! The lesson on Revuz's minimization, level by level.

use std::sync::Arc;

use crate::automaton::StateId;
use crate::construct::TrieConstruction;
use crate::construct::minimize::revuz::{self, RevuzObserver};
use crate::error::Result;
use crate::lesson::input::LessonInput;
use crate::lesson::method::{
    BuildSupport, Constructor, ListingLine, Method, Purpose, WorkingData, line,
};
use crate::lesson::preparation::{Prepared, prepare_trimmed};
use crate::lesson::recording::StepKind::{FindTwin, Register};
use crate::lesson::recording::{Frame, Recorder, Recording, StepKind, Wording, sentences};
use crate::text::counted;

const GROUP_BY_HEIGHT: StepKind = StepKind::Own("group by height");
const SORT_LEVEL: StepKind = StepKind::OwnChapter("sort a level");

pub(super) const METHOD: Method = Method {
    name: "revuz",
    title: "Revuz",
    summary: "A trie, minimized level by level",
    purpose: Purpose::Minimize,
    handles_cycles: false,
    listing: &[
        line("group the states by height", &[GROUP_BY_HEIGHT]),
        line("for each level, lowest first:", &[]),
        line("  sort its states by signature", &[SORT_LEVEL]),
        line("  if a state equals the one before it,", &[FindTwin]),
        ListingLine::REPLACE,
        line("  otherwise keep it", &[Register]),
    ],
    working_data: WorkingData::Levels,
    record,
    build: Some(BuildSupport {
        summary: "A trie, minimized level by level with a radix sort",
        constructor: Constructor::Plain(|| Box::new(TrieConstruction::new(revuz::minimize))),
    }),
};

const WORDING: Wording = Wording {
    start: sentences::start_of_minimization,
    twin_found,
    state_kept: Some(state_kept),
};

fn record(input: &LessonInput) -> Result<Recording> {
    let Prepared {
        mut recorder,
        mut graph,
    } = prepare_trimmed(input, WORDING)?;
    revuz::minimize(&mut graph, &mut recorder);
    Ok(recorder.finish())
}

impl RevuzObserver for Recorder {
    fn on_levels(&mut self, levels: &[Vec<StateId>]) {
        let groups = levels.iter().map(|level| self.shown_ids(level));
        self.next.levels = Arc::new(groups.collect());

        let sentence = format!(
            "The states fall into {} by height, the length of their longest ending. Equivalent states have equal \
             heights.",
            counted(levels.len(), "level")
        );
        self.push_frame(GROUP_BY_HEIGHT, None, sentence);
    }

    fn on_level_sorted(&mut self, height: usize, states: &[StateId]) {
        let states = self.shown_ids(states);
        let first = states.first().copied();
        let sentence = format!(
            "Sort level {height} by signature: states {}. All lower levels are minimal, so equivalent states now lie side \
             by side.",
            sentences::list_of_states(&self.next, &states)
        );

        Arc::make_mut(&mut self.next.levels)[height] = states;
        self.push_frame(SORT_LEVEL, first, sentence);
    }
}

fn twin_found(frame: &Frame, state: StateId, twin: StateId) -> String {
    let signature = frame.automaton.signature_text(state);
    let language = sentences::right_language(frame, state);
    let state = frame.automaton.name(state);
    let twin = frame.automaton.name(twin);
    format!(
        "State {state} has the signature [{signature}], like state {twin} before it. Both accept {language}."
    )
}

fn state_kept(frame: &Frame, state: StateId) -> String {
    let signature = frame.automaton.signature_text(state);
    let language = sentences::right_language(frame, state);
    let state = frame.automaton.name(state);
    format!(
        "No state before {state} on its level has the signature [{signature}], so it stays. It accepts {language}."
    )
}
