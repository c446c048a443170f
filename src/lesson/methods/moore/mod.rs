//! The lesson on Moore's minimization: rounds of partition refinement, one split at a time.
//!
//! A round judges by the classes that it began with, as the textbooks do. So after round k, two states share a class
//! exactly if no word of up to k letters tells them apart.

mod round;

use self::round::MooreRecorder;
use crate::automaton::{Automaton, StateId};
use crate::construct::minimize::moore::{self, MooreObserver, Split};
use crate::construct::minimize::partition::Partition;
use crate::construct::{Event, Observer, TrieConstruction};
use crate::error::Result;
use crate::lesson::input::LessonInput;
use crate::lesson::method::{BuildSupport, Constructor, Method, Purpose, WorkingData, line};
use crate::lesson::preparation::{Prepared, prepare};
use crate::lesson::recording::StepKind::{FindTwin, Merge};
use crate::lesson::recording::sentences::{capitalized, listed};
use crate::lesson::recording::{ClassId, Recording, StepKind, Wording};
use crate::text::counted;

const SPLIT_BY_FINALITY: StepKind = StepKind::Own("split by finality");
const BEGIN_ROUND: StepKind = StepKind::OwnChapter("begin a round");
const SPLIT: StepKind = StepKind::Own("split");
const STABLE: StepKind = StepKind::Own("stable");
const BEGIN_MERGING: StepKind = StepKind::OwnChapter("begin merging");

/// How many of the classes that merge a sentence describes.
const CLASSES_SHOWN: usize = 3;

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
        line("each round, note each target's class", &[BEGIN_ROUND]),
        line("  split a class where those differ", &[SPLIT]),
        line("  stop if no class splits", &[STABLE]),
        line(
            "make one state of each class",
            &[BEGIN_MERGING, FindTwin, Merge],
        ),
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
        recorder,
        mut graph,
    } = prepare(input, Wording::PARTITION)?;
    let mut lesson = MooreRecorder {
        alphabet: recorder.next.automaton.alphabet(),
        recorder,
        round: 0,
        noted: Vec::new(),
    };
    moore::minimize(&mut graph, &mut lesson);
    Ok(lesson.recorder.finish())
}

impl Observer for MooreRecorder {
    fn on(&mut self, event: Event) {
        self.recorder.on(event);
    }
}

impl MooreObserver for MooreRecorder {
    fn on_first_partition(&mut self, states: &[StateId], partition: &Partition) {
        self.recorder.show_partition(states, partition);
        let frame = &self.recorder.next;
        let describe = |(index, class): (usize, &Vec<StateId>)| {
            let finality = if frame.automaton.is_final(class[0]) {
                "final"
            } else {
                "not final"
            };
            format!(
                "{} {finality}: class {}.",
                capitalized(&frame.automaton.states_are(class)),
                ClassId(index)
            )
        };
        let classes: Vec<String> = frame.groups.iter().enumerate().map(describe).collect();
        let sentence = format!(
            "At first only the empty word ε tells states apart. {}",
            classes.join(" ")
        );
        self.push(SPLIT_BY_FINALITY, &[], None, sentence);
    }

    fn on_round_began(&mut self, round: usize) {
        self.round = round;
        self.noted = self.recorder.next.groups.to_vec();
        let sentence = format!(
            "Round {round} begins with {}. Beside each target we note the class that it is in now. Two states stay \
             together only if their notes agree on every letter.",
            counted(self.noted.len(), "class")
        );
        self.push(BEGIN_ROUND, &[], None, sentence);
    }

    fn on_split(&mut self, split: &Split) {
        let mut parts: Vec<Vec<StateId>> = split
            .parts
            .iter()
            .map(|part| self.recorder.shown_ids(part))
            .collect();
        parts.iter_mut().for_each(|part| part.sort());
        parts.sort();
        let class = self.class_of(parts[0][0]);
        self.recorder
            .ask(self.question(Some((class, split.letter))));
        let reason = self.reason_for_split(&parts, split.letter);

        let mut classes = self.recorder.next.groups.to_vec();
        classes.remove(class.index());
        classes.extend(parts.iter().cloned());
        self.recorder.show_classes(classes);

        let new_classes: Vec<String> = parts[1..]
            .iter()
            .map(|part| self.class_of(part[0]).to_string())
            .collect();
        let outcome = match new_classes.as_slice() {
            [only] => format!(
                "{} now class {only}",
                self.recorder.next.automaton.states_are(&parts[1])
            ),
            _ => format!("classes {} are new", listed(new_classes)),
        };
        let sentence = format!("{reason} Class {class} splits: {outcome}.");
        self.push(SPLIT, &parts.concat(), Some(split.letter), sentence);
    }

    fn on_stable(&mut self) {
        self.recorder.ask(self.question(None));
        let sentence = format!(
            "Round {} splits nothing: within each class the notes agree. So no word of any length tells two states \
             of a class apart.",
            self.round
        );
        self.push(STABLE, &[], None, sentence);

        let frame = &self.recorder.next;
        let merging = frame
            .groups
            .iter()
            .enumerate()
            .filter(|(_, class)| class.len() > 1);
        let describe = |(index, class): (usize, &Vec<StateId>)| {
            format!(
                "Class {} has {}.",
                ClassId(index),
                frame.automaton.states_text(class)
            )
        };
        let classes: Vec<String> = merging.map(describe).collect();
        let sentence = match classes.len() {
            0 => "Each state is alone in its class, so there is nothing to merge.".into(),
            1..=CLASSES_SHOWN => format!("Each class becomes one state. {}", classes.join(" ")),
            count => {
                format!("Each class becomes one state, and {count} of them have states to merge.")
            }
        };
        self.push(BEGIN_MERGING, &[], None, sentence);
    }
}
