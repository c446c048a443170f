//! What a step of a round of Moore's algorithm shows: the reason for a split, the question, and the table.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::automaton::{Automaton, StateId};
use crate::construct::separating_word;
use crate::lesson::recording::descriptions::NO_TARGET;
use crate::lesson::recording::{
    Choice, ClassId, Question, Recorder, StepKind, TableCell, Term, WorkingTable,
};

/// How many of the parts of a split a sentence describes.
const PARTS_SHOWN: usize = 3;

/// A recorder that also knows the round.
pub(super) struct MooreRecorder {
    pub recorder: Recorder,
    pub alphabet: Vec<char>,
    /// The round, counted from 1.
    pub round: usize,
    /// The classes that the round began with.
    pub noted: Vec<Vec<StateId>>,
}

impl MooreRecorder {
    pub fn class_of(&self, state: StateId) -> ClassId {
        class_among(&self.recorder.next.groups, state)
    }

    /// The class that the round has noted for the target of `letter` from `state`.
    fn note(&self, state: StateId, letter: char) -> Option<ClassId> {
        let target = self.recorder.next.automaton.step(state, letter)?;
        Some(class_among(&self.noted, target))
    }

    /// Says where `letter` takes each of the `parts` of a class, and which words tell them apart.
    pub fn reason_for_split(&self, parts: &[Vec<StateId>], letter: char) -> String {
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
    pub fn question(&self, taken: Option<(ClassId, char)>) -> Question {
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
    pub fn push(
        &mut self,
        kind: StepKind,
        states: &[StateId],
        letter: Option<char>,
        sentence: String,
    ) {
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
