//! The lesson on Moore's minimization: rounds of partition refinement, one split at a time.
//!
//! A round judges by the classes that it began with, as the textbooks do. So after round k, two states share a class
//! exactly if no word of up to k letters tells them apart.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::automaton::{Automaton, StateId};
use crate::construct::minimize::moore::{self, MooreObserver, Split};
use crate::construct::minimize::partition::Partition;
use crate::construct::{Event, Observer, TrieConstruction, separating_word};
use crate::error::Result;
use crate::lesson::input::LessonInput;
use crate::lesson::method::{BuildSupport, Constructor, Method, Purpose, WorkingData, line};
use crate::lesson::preparation::{Prepared, prepare};
use crate::lesson::recording::StepKind::{FindTwin, Merge};
use crate::lesson::recording::descriptions::NO_TARGET;
use crate::lesson::recording::sentences::{capitalized, listed};
use crate::lesson::recording::{
    Choice, ClassId, Question, Recorder, Recording, StepKind, TableCell, Term, Wording,
    WorkingTable,
};
use crate::text::counted;

const SPLIT_BY_FINALITY: StepKind = StepKind::Own("split by finality");
const BEGIN_ROUND: StepKind = StepKind::OwnChapter("begin a round");
const SPLIT: StepKind = StepKind::Own("split");
const STABLE: StepKind = StepKind::Own("stable");
const BEGIN_MERGING: StepKind = StepKind::OwnChapter("begin merging");

/// How many of the parts of a split, or of the classes that merge, a sentence describes.
const PARTS_SHOWN: usize = 3;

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

/// A recorder that also knows the round.
struct MooreRecorder {
    recorder: Recorder,
    alphabet: Vec<char>,
    /// The round, counted from 1.
    round: usize,
    /// The classes that the round began with.
    noted: Vec<Vec<StateId>>,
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
            1..=PARTS_SHOWN => format!("Each class becomes one state. {}", classes.join(" ")),
            count => {
                format!("Each class becomes one state, and {count} of them have states to merge.")
            }
        };
        self.push(BEGIN_MERGING, &[], None, sentence);
    }
}

impl MooreRecorder {
    fn class_of(&self, state: StateId) -> ClassId {
        class_among(&self.recorder.next.groups, state)
    }

    /// The class that the round has noted for the target of `letter` from `state`.
    fn note(&self, state: StateId, letter: char) -> Option<ClassId> {
        let target = self.recorder.next.automaton.step(state, letter)?;
        Some(class_among(&self.noted, target))
    }

    /// Says where `letter` takes each of the `parts` of a class, and which words tell them apart.
    fn reason_for_split(&self, parts: &[Vec<StateId>], letter: char) -> String {
        let automaton = &self.recorder.next.automaton;
        let shown = &parts[..parts.len().min(PARTS_SHOWN)];
        let describe = |part: &Vec<StateId>| {
            let verb = if part.len() == 1 { "goes" } else { "go" };
            let place = match self.note(part[0], letter) {
                None => "nowhere".into(),
                Some(class)
                    if self.noted[class.index()] == self.recorder.next.groups[class.index()] =>
                {
                    format!("to class {class}")
                }
                Some(class) => format!("to what was class {class}"),
            };
            format!("{} {verb} {place}", automaton.states_text(part))
        };
        let others: Vec<String> = shown[1..].iter().map(describe).collect();
        let mut reason = format!(
            "On {}, {}, but {}.",
            Term::Letter(Some(letter)),
            describe(&shown[0]),
            others.join(", and ")
        );

        for (index, part) in shown[1..].iter().enumerate() {
            let word = self.telling_word(shown[0][0], part[0], letter);
            let mut pair = [shown[0][0], part[0]];
            let accepts = |state| {
                automaton
                    .walk(state, &word)
                    .is_some_and(|end| automaton.is_final(end))
            };
            pair.sort_by_key(|&state| !accepts(state));
            reason += &format!(
                " {} {} is accepted from state {} and not from state {}.",
                if index == 0 { "So" } else { "And" },
                Term::Word(word),
                automaton.name(pair[0]),
                automaton.name(pair[1])
            );
        }
        reason
    }

    /// The shortest word that starts with `letter`, and is accepted from just one of two states that it splits.
    fn telling_word(&self, first: StateId, second: StateId, letter: char) -> String {
        let automaton = &self.recorder.next.automaton;
        let rest = match (
            automaton.step(first, letter),
            automaton.step(second, letter),
        ) {
            (Some(first), Some(second)) => separating_word(automaton, first, automaton, second),
            // Where transitions are missing no state is dead, so the one target accepts some word.
            (first, second) => first
                .or(second)
                .and_then(|target| automaton.shortest_words(target, 1).pop()),
        };
        format!("{letter}{}", rest.unwrap_or_default())
    }

    /// Asks which class splits on which letter. `taken` is what the algorithm does next, but every split is right,
    /// even one that the notes will show only in the next round.
    fn question(&self, taken: Option<(ClassId, char)>) -> Question {
        let frame = &self.recorder.next;
        let mut choices = Vec::new();
        let mut taken_index = 0;
        for (index, states) in frame
            .groups
            .iter()
            .enumerate()
            .filter(|(_, states)| states.len() > 1)
        {
            let class = ClassId(index);
            for &letter in &self.alphabet {
                let target_class =
                    |&state| Some(self.class_of(frame.automaton.step(state, letter)?));
                let targets: BTreeSet<Option<ClassId>> = states.iter().map(target_class).collect();
                if taken == Some((class, letter)) {
                    taken_index = choices.len();
                }
                if targets.iter().any(Option::is_some) {
                    choices.push(Choice {
                        text: format!("class {class}, on {}", Term::Letter(Some(letter))),
                        is_right: targets.len() > 1,
                    });
                }
            }
        }

        let mut question = Question::around(
            "Which class splits, and on which letter?".into(),
            choices,
            taken_index,
        );
        question.choices.push(Choice {
            text: "no class splits".into(),
            is_right: taken.is_none(),
        });
        question
    }

    /// Records a step with the table. It is about the transitions of `states` on `letter`.
    fn push(&mut self, kind: StepKind, states: &[StateId], letter: Option<char>, sentence: String) {
        let table = self.table(states, letter);
        let next = &mut self.recorder.next;
        let edge = |&state| Some((state, next.automaton.step(state, letter?)?));
        next.active_edges = states.iter().filter_map(edge).collect();
        next.tables = vec![Arc::new(table)];
        self.recorder.push_frame(kind, None, sentence);
        self.recorder.next.active_edges.clear();
    }

    /// The transition table, class by class, with the notes of the round. The cells of `states` on `letter` stand out.
    fn table(&self, states: &[StateId], letter: Option<char>) -> WorkingTable {
        let automaton = &self.recorder.next.automaton;
        let title = match self.round {
            0 => "First partition".into(),
            round => format!("Round {round}"),
        };
        let mut header = vec![TableCell::text("class"), TableCell::text("state")];
        header.extend(
            self.alphabet
                .iter()
                .map(|&letter| TableCell::from(Term::Letter(Some(letter)))),
        );

        let order = self.recorder.next.groups.concat();
        let focus = order.iter().position(|state| states.contains(state));
        WorkingTable::around(&title, header, order.len(), focus.unwrap_or(0), |index| {
            let state = order[index];
            let mut cells = vec![
                Term::Class(self.class_of(state)).into(),
                automaton.row_heading(state),
            ];
            for &column in &self.alphabet {
                let cell = match automaton.step(state, column) {
                    None => TableCell::text(NO_TARGET),
                    Some(target) if self.round == 0 => automaton.state_term(target).into(),
                    Some(target) => TableCell::new([
                        automaton.state_term(target),
                        Term::Class(class_among(&self.noted, target)),
                    ]),
                };
                cells.push(cell.highlighted_if(letter == Some(column) && states.contains(&state)));
            }
            cells
        })
    }
}

/// The class of `state` among `classes`, each of which is sorted.
fn class_among(classes: &[Vec<StateId>], state: StateId) -> ClassId {
    let index = classes
        .iter()
        .position(|class| class.binary_search(&state).is_ok());
    ClassId(index.expect("a partition has every state"))
}
