//! The lesson on Hopcroft's minimization, with its splitter, its work list and its partition.

mod sentences;
mod working_data;

use std::collections::BTreeSet;
use std::sync::Arc;

use self::working_data::{ShownSplitter, TakenSplitter};
use crate::automaton::{Automaton, StateId};
use crate::construct::hopcroft::{self, HopcroftObserver, Refinement, Splitter};
use crate::construct::minimize::refinable::BlockId;
use crate::construct::{Event, Observer, TrieConstruction};
use crate::error::Result;
use crate::lesson::input::LessonInput;
use crate::lesson::method::{BuildSupport, Constructor, Method, Purpose, WorkingData, line};
use crate::lesson::preparation::{Prepared, prepare};
use crate::lesson::recording::StepKind::{FindTwin, Merge};
use crate::lesson::recording::{ClassId, Recorder, Recording, StepKind, Wording};

const SPLIT_BY_FINALITY: StepKind = StepKind::Own("split by finality");
const FILL_WORK_LIST: StepKind = StepKind::Own("fill the work list");
const TAKE_SPLITTER: StepKind = StepKind::OwnChapter("take a splitter");
const SPLIT: StepKind = StepKind::Own("split");
const STOP: StepKind = StepKind::OwnChapter("stop");

pub(super) const METHOD: Method = Method {
    name: "hopcroft",
    title: "Hopcroft",
    summary: "Refinement by splitters, in O(m log n)",
    purpose: Purpose::Minimize,
    handles_cycles: true,
    listing: &[
        line(
            "separate final states from the others",
            &[SPLIT_BY_FINALITY],
        ),
        line("list the first splitters", &[FILL_WORK_LIST]),
        line("while one waits, take it", &[TAKE_SPLITTER, STOP]),
        line("  split each class that it cuts", &[SPLIT]),
        line("  list the smaller half's splitters", &[SPLIT]),
        line("merge the states of each class", &[FindTwin, Merge]),
    ],
    working_data: WorkingData::Tables,
    record,
    build: Some(BuildSupport {
        summary: "A trie, minimized by splitters",
        constructor: Constructor::Plain(|| Box::new(TrieConstruction::new(hopcroft::minimize))),
    }),
};

fn record(input: &LessonInput) -> Result<Recording> {
    let Prepared {
        recorder,
        mut graph,
    } = prepare(input, Wording::PARTITION)?;
    let mut lesson = HopcroftLesson {
        recorder,
        waiting: Vec::new(),
        taken: None,
    };
    hopcroft::minimize(&mut graph, &mut lesson);
    Ok(lesson.recorder.finish())
}

/// Records the steps of Hopcroft's algorithm.
///
/// A class has the number of its block. So the smaller half of a split gets the new numeral, and a splitter that waits
/// keeps its name.
struct HopcroftLesson {
    recorder: Recorder,
    /// The work list, as the latest step has it.
    waiting: Vec<ShownSplitter>,
    /// The splitter that is being used.
    taken: Option<TakenSplitter>,
}

impl HopcroftLesson {
    fn copy_classes(&mut self, refinement: &Refinement) {
        let members = |class| {
            let states = refinement.members(class);
            let mut shown: Vec<StateId> =
                states.map(|state| self.recorder.shown_id(state)).collect();
            shown.sort();
            shown
        };
        self.recorder.next.groups = Arc::new(refinement.classes().map(members).collect());
    }

    /// Copies the work list, and returns the one that it replaces.
    fn copy_work_list(&mut self, refinement: &Refinement) -> Vec<ShownSplitter> {
        let waiting = refinement.waiting_splitters().map(ShownSplitter::from);
        std::mem::replace(&mut self.waiting, waiting.collect())
    }

    /// Records a step, in whose tables `classes` and the `added` splitters stand out.
    fn push(
        &mut self,
        kind: StepKind,
        sentence: String,
        classes: &[ClassId],
        added: &[ShownSplitter],
    ) {
        let next = &self.recorder.next;
        let tables = [
            working_data::partition_table(next, classes),
            working_data::work_list_table(next, self.taken.as_ref(), &self.waiting, added),
        ];
        self.recorder.next.tables = tables.map(Arc::new).into();
        self.recorder.push_frame(kind, None, sentence);
    }

    /// Highlights `states` in the drawing, and their transitions on `letter`.
    fn point_at(&mut self, states: &BTreeSet<StateId>, letter: char) {
        let next = &mut self.recorder.next;
        let edge = |&state: &StateId| Some((state, next.automaton.step(state, letter)?));
        next.active_edges = states.iter().filter_map(edge).collect();
        next.highlighted = states.clone();
    }
}

impl Observer for HopcroftLesson {
    fn on(&mut self, event: Event) {
        self.recorder.on(event);
    }
}

impl HopcroftObserver for HopcroftLesson {
    fn on_first_splitters(&mut self, refinement: &Refinement) {
        self.copy_classes(refinement);
        let sentence = sentences::split_by_finality(&self.recorder.next);
        self.push(SPLIT_BY_FINALITY, sentence, &[], &[]);

        self.copy_work_list(refinement);
        let added = self.waiting.clone();
        let sentence =
            sentences::first_splitters(&self.recorder.next, &added, refinement.is_complete());
        self.push(FILL_WORK_LIST, sentence, &[], &added);
    }

    fn on_splitter(&mut self, splitter: Splitter, sources: &[StateId], refinement: &Refinement) {
        let splitter = ShownSplitter::from(splitter);
        let taken = TakenSplitter {
            splitter,
            targets: self.recorder.next.groups[splitter.class.index()].clone(),
            sources: self.recorder.shown_ids(sources).into_iter().collect(),
        };
        let cut = taken.classes_cut(&self.recorder.next);
        let sentence = sentences::splitter_taken(&self.recorder.next, &taken, &cut);
        self.recorder.ask(taken.question(&self.recorder.next));

        self.copy_work_list(refinement);
        self.point_at(&taken.sources, splitter.letter);
        self.taken = Some(taken);
        self.push(TAKE_SPLITTER, sentence, &cut, &[]);
    }

    fn on_class_split(&mut self, larger: BlockId, smaller: BlockId, refinement: &Refinement) {
        let Some(taken) = self.taken.clone() else {
            return;
        };
        let larger = ClassId(larger.index());
        let smaller = ClassId(smaller.index());
        let whole = self.recorder.next.groups[larger.index()].clone();
        self.copy_classes(refinement);

        let before = self.copy_work_list(refinement);
        let mut added = self.waiting.clone();
        added.retain(|splitter| splitter.class == smaller);
        let mut dropped = before;
        dropped.retain(|splitter| splitter.class == larger && !self.waiting.contains(splitter));

        let next = &self.recorder.next;
        let sentence = [
            sentences::class_splits(next, &taken, larger, &whole),
            sentences::smaller_half(next, larger, smaller, &added, &dropped),
        ];
        let mut leading_in = taken.sources;
        leading_in.retain(|state| whole.contains(state));
        self.point_at(&leading_in, taken.splitter.letter);
        self.push(SPLIT, sentence.join(" "), &[larger, smaller], &added);
    }

    fn on_empty_work_list(&mut self, _: &Refinement) {
        self.taken = None;
        self.recorder.next.clear_marks();
        let sentence = sentences::empty_work_list(&self.recorder.next);
        self.push(STOP, sentence, &[], &[]);
    }
}
