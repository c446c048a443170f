//! The lesson on Moore's minimization, by rounds of partition refinement.

use crate::automaton::StateId;
use crate::construct::TrieConstruction;
use crate::construct::minimize::moore::{self, MooreObserver};
use crate::construct::minimize::partition::Partition;
use crate::error::Result;
use crate::lesson::input::LessonInput;
use crate::lesson::method::{BuildSupport, Constructor, Method, Purpose, WorkingData, line};
use crate::lesson::preparation::{Prepared, prepare};
use crate::lesson::recording::StepKind::{FindTwin, Merge, Register};
use crate::lesson::recording::{Recorder, Recording, StepKind, Wording};
use crate::text::counted;

const SPLIT_BY_FINALITY: StepKind = StepKind::Own("split by finality");
const ROUND: StepKind = StepKind::OwnChapter("round");

pub(super) const METHOD: Method = Method {
    name: "moore",
    title: "Moore",
    summary: "Partition refinement; cycles too",
    purpose: Purpose::Minimize,
    handles_cycles: true,
    listing: &[
        line(
            "separate final states from the others",
            &[SPLIT_BY_FINALITY],
        ),
        line("split each class whose states lead to", &[ROUND]),
        line("  different classes, until none splits", &[ROUND]),
        line("keep the first state of each class", &[Register]),
        line("replace the others by it", &[FindTwin, Merge]),
    ],
    working_data: WorkingData::Tables,
    record,
    build: Some(BuildSupport {
        summary: "A trie, minimized by partition refinement",
        constructor: Constructor::Plain(|| Box::new(TrieConstruction::new(moore::minimize))),
    }),
};

fn record(input: &LessonInput) -> Result<Recording> {
    let Prepared {
        mut recorder,
        mut graph,
    } = prepare(input, Wording::PARTITION)?;
    moore::minimize(&mut graph, &mut recorder);
    Ok(recorder.finish())
}

impl MooreObserver for Recorder {
    fn on_first_partition(&mut self, states: &[StateId], partition: &Partition) {
        self.show_partition(states, partition);
        let sentence = format!(
            "At first only finality tells states apart, which gives {}.",
            counted(self.next.groups.len(), "class")
        );
        self.push_frame(SPLIT_BY_FINALITY, None, sentence);
    }

    fn on_round(&mut self, round: usize, states: &[StateId], partition: &Partition) {
        let before = self.next.groups.len();
        self.show_partition(states, partition);
        let after = self.next.groups.len();

        let sentence = if after == before {
            format!(
                "Round {round} splits nothing. No ending of any length tells the states of one class apart, so each \
                 class becomes one state."
            )
        } else {
            format!(
                "Round {round}: states stay together only if each letter takes them to one class. {before} classes \
                 become {after}."
            )
        };
        self.push_frame(ROUND, None, sentence);
    }
}
