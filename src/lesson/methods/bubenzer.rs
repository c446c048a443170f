//! The lesson on Bubenzer's minimization, in one depth-first pass.

use crate::automaton::StateId;
use crate::construct::TrieConstruction;
use crate::construct::minimize::bubenzer::{self, BubenzerObserver};
use crate::error::Result;
use crate::lesson::input::LessonInput;
use crate::lesson::method::{
    BuildSupport, Constructor, ListingLine, Method, Purpose, WorkingData, line,
};
use crate::lesson::preparation::{Prepared, prepare_trimmed};
use crate::lesson::recording::StepKind::Merge;
use crate::lesson::recording::{Recorder, Recording, StepKind, Wording, sentences};
use crate::text::quoted;

pub(super) const DESCEND: StepKind = StepKind::OwnChapter("descend");

pub(super) const METHOD: Method = Method {
    name: "bubenzer",
    title: "Bubenzer",
    summary: "A trie, minimized in one depth-first pass",
    purpose: Purpose::Minimize,
    handles_cycles: false,
    listing: &[
        line("go down to a state not yet settled", &[DESCEND]),
        line("once all its successors are settled:", &[]),
        ListingLine::IF_REGISTERED,
        line("    map it to that twin", &[Merge]),
        ListingLine::ELSE_REGISTER,
    ],
    working_data: WorkingData::RegisterAndStateMap,
    record,
    build: Some(BuildSupport {
        summary: "A trie, minimized in one depth-first pass",
        constructor: Constructor::Plain(|| Box::new(TrieConstruction::new(bubenzer::minimize))),
    }),
};

const WORDING: Wording = Wording {
    start: sentences::start_of_minimization,
    twin_found: sentences::twin_in_register,
    state_kept: Some(sentences::state_registered),
};

fn record(input: &LessonInput) -> Result<Recording> {
    let Prepared {
        mut recorder,
        mut graph,
    } = prepare_trimmed(input, WORDING)?;
    bubenzer::minimize(&mut graph, &mut recorder);
    Ok(recorder.finish())
}

impl BubenzerObserver for Recorder {
    fn on_descent(&mut self, state: StateId) {
        // One descent is one step, however deep it goes.
        self.drop_last_frame_if(DESCEND);

        let state = self.shown_id(state);
        let prefix = self.next.automaton.shortest_prefix(state);
        let sentence = format!(
            "Go down {} to state {}. No successor of it is left to settle, so its signature can be trusted.",
            quoted(&prefix.unwrap_or_default()),
            self.name(state)
        );
        self.push_frame(DESCEND, Some(state), sentence);
    }
}
