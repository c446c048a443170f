//! Hopcroft's partition and work list as tables, and the question about a splitter. All ids are shown ones.

use std::collections::BTreeSet;
use std::fmt;

use crate::automaton::StateId;
use crate::construct::hopcroft::Splitter;
use crate::lesson::recording::{Choice, ClassId, Frame, Question, TableCell, Term, WorkingTable};

/// How many states of a splitter's class its row shows. The partition has them all.
const STATES_SHOWN: usize = 8;

/// A splitter, with its class as a frame numbers it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct ShownSplitter {
    pub class: ClassId,
    pub letter: char,
}

impl From<Splitter> for ShownSplitter {
    fn from(splitter: Splitter) -> Self {
        Self {
            class: ClassId(splitter.class.index()),
            letter: splitter.letter,
        }
    }
}

impl fmt::Display for ShownSplitter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let class = self.class;
        let letter = Term::Letter(Some(self.letter));
        write!(f, "(class {class}, {letter})")
    }
}

/// The splitter that is being used.
#[derive(Clone)]
pub(super) struct TakenSplitter {
    pub splitter: ShownSplitter,
    /// The states that its class had when it was taken. It may go on to split that very class.
    pub targets: Vec<StateId>,
    /// The states that its letter takes to `targets`.
    pub sources: BTreeSet<StateId>,
}

impl TakenSplitter {
    /// The classes of `frame` that have some of the sources, and other states too.
    pub fn classes_cut(&self, frame: &Frame) -> Vec<ClassId> {
        let is_source = |state| self.sources.contains(state);
        let is_cut = |class: &ClassId| {
            let states = &frame.groups[class.index()];
            states.iter().any(is_source) && !states.iter().all(is_source)
        };
        (0..frame.groups.len())
            .map(ClassId)
            .filter(is_cut)
            .collect()
    }

    /// Asks which class of `frame` the splitter splits. A class of one state is no choice.
    pub fn question(&self, frame: &Frame) -> Question {
        let cut = self.classes_cut(frame);
        let mut choices = Vec::new();
        for (index, states) in frame.groups.iter().enumerate() {
            if states.len() > 1 {
                let class = ClassId(index);
                let states = frame.automaton.states_text(states);
                choices.push(Choice {
                    text: format!("class {class}, with {states}"),
                    is_right: cut.contains(&class),
                });
            }
        }
        let prompt = format!(
            "The next splitter is {}. Which class does it split?",
            self.splitter
        );
        let first_right = choices.iter().position(|choice| choice.is_right);
        let mut question = Question::around(prompt, choices, first_right.unwrap_or(0));
        question.choices.push(Choice {
            text: "none".into(),
            is_right: cut.is_empty(),
        });
        question
    }
}

/// A row for each class of `frame`.
pub(super) fn partition_table(frame: &Frame, highlighted: &[ClassId]) -> WorkingTable {
    let row = |(index, states): (usize, &Vec<StateId>)| {
        let class = ClassId(index);
        let names = states
            .iter()
            .map(|&state| frame.automaton.state_term(state));
        let cells = [TableCell::from(Term::Class(class)), TableCell::new(names)];
        cells
            .map(|cell| cell.highlighted_if(highlighted.contains(&class)))
            .into()
    };
    WorkingTable {
        title: "Partition".into(),
        header: ["class", "states"].map(TableCell::text).into(),
        rows: frame.groups.iter().enumerate().map(row).collect(),
    }
}

/// A row for the splitter in use, and one for each that waits.
pub(super) fn work_list_table(
    frame: &Frame,
    taken: Option<&TakenSplitter>,
    waiting: &[ShownSplitter],
    added: &[ShownSplitter],
) -> WorkingTable {
    let mut rows = Vec::new();
    if let Some(taken) = taken {
        rows.push(splitter_row(
            frame,
            "in use",
            taken.splitter,
            &taken.targets,
            added.is_empty(),
        ));
    }
    for (position, &splitter) in waiting.iter().enumerate() {
        let turn = if position == 0 { "next" } else { "" };
        let states = &frame.groups[splitter.class.index()];
        rows.push(splitter_row(
            frame,
            turn,
            splitter,
            states,
            added.contains(&splitter),
        ));
    }
    WorkingTable {
        title: "Work list".into(),
        header: ["", "class", "letter", "states"]
            .map(TableCell::text)
            .into(),
        rows,
    }
}

fn splitter_row(
    frame: &Frame,
    turn: &str,
    splitter: ShownSplitter,
    states: &[StateId],
    is_highlighted: bool,
) -> Vec<TableCell> {
    let mut class = vec![Term::Class(splitter.class)];
    if frame.groups[splitter.class.index()].len() != states.len() {
        class.insert(0, Term::text("old"));
    }
    let shown = states.iter().take(STATES_SHOWN);
    let mut names: Vec<Term> = shown
        .map(|&state| frame.automaton.state_term(state))
        .collect();
    if states.len() > STATES_SHOWN {
        names.push(Term::text("…"));
    }
    let cells = [
        TableCell::text(turn),
        TableCell::new(class),
        Term::Letter(Some(splitter.letter)).into(),
        TableCell::new(names),
    ];
    cells.map(|cell| cell.highlighted_if(is_highlighted)).into()
}
