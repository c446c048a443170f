//! The lesson on table filling, with a distinguishing word in each cell of its triangle.

mod sentences;
mod triangle;

use std::sync::Arc;

use self::triangle::Triangle;
use crate::automaton::StateId;
use crate::construct::minimize::partition::Partition;
use crate::construct::minimize::table_filling::{self, Pair, PairTable, TableObserver};
use crate::construct::{Event, Observer};
use crate::error::Result;
use crate::lesson::input::LessonInput;
use crate::lesson::method::{Method, Purpose, WorkingData, line};
use crate::lesson::preparation::{Prepared, prepare};
use crate::lesson::recording::StepKind::{FindTwin, Merge};
use crate::lesson::recording::{Recorder, Recording, StepKind, TableCell, Wording, WorkingTable};

const LAY_OUT: StepKind = StepKind::Own("lay out");
const MARK_BY_FINALITY: StepKind = StepKind::OwnChapter("mark by finality");
/// The first step of a round, which may be the whole of it.
const ROUND: StepKind = StepKind::OwnChapter("round");
const MARK_PAIR: StepKind = StepKind::Own("mark a pair");
const LAST_ROUND: StepKind = StepKind::OwnChapter("last round");
const KEEP_PAIR: StepKind = StepKind::Own("leave a pair unmarked");
const JOIN: StepKind = StepKind::OwnChapter("join");

/// With more states than this, a step for each pair would be more than 120 steps. Then each round is one step.
const MAX_STATES_BY_PAIR: usize = 16;

/// With more states than this, nobody could read the triangle. Then only the marks of each round are counted.
const MAX_TRIANGLE_STATES: usize = 40;

pub(super) const METHOD: Method = Method {
    name: "table",
    title: "Table filling",
    summary: "Mark the pairs that a word tells apart",
    purpose: Purpose::Minimize,
    handles_cycles: true,
    listing: &[
        line("make a cell for each pair of states", &[LAY_OUT]),
        line("mark each pair with one final state", &[MARK_BY_FINALITY]),
        line("mark each pair that a letter takes", &[ROUND, MARK_PAIR]),
        line("  to a marked pair,", &[ROUND, MARK_PAIR]),
        line("  until a round marks none", &[LAST_ROUND, KEEP_PAIR]),
        line("merge the unmarked pairs", &[JOIN, FindTwin, Merge]),
    ],
    working_data: WorkingData::Tables,
    record,
    build: None,
};

fn record(input: &LessonInput) -> Result<Recording> {
    let Prepared {
        recorder,
        mut graph,
    } = prepare(input, Wording::PARTITION)?;
    let mut lesson = TableLesson {
        recorder,
        marks_by_round: Vec::new(),
        is_round_begun: false,
    };
    table_filling::minimize(&mut graph, &mut lesson);
    Ok(lesson.recorder.finish())
}

/// Records the steps of table filling.
struct TableLesson {
    recorder: Recorder,
    /// How many pairs each finished round has marked. Finality is round 0.
    marks_by_round: Vec<usize>,
    /// Whether the current round has a step already.
    is_round_begun: bool,
}

impl TableLesson {
    /// Gives the next frame the triangle with the cells of `highlighted` standing out, or else the counts.
    fn show(&mut self, table: &PairTable, highlighted: &[Pair]) {
        let shown = if table.states().len() <= MAX_TRIANGLE_STATES {
            Triangle::new(table, &self.recorder).working_table(highlighted)
        } else {
            self.counts_table()
        };
        self.recorder.next.clear_marks();
        self.recorder.next.tables = vec![Arc::new(shown)];
    }

    /// Points at the states of `pair` and at their transitions on `letters`, in the drawing and in the student's table.
    fn point_at(&mut self, table: &PairTable, pair: Pair, letters: &[char]) {
        let states = Triangle::new(table, &self.recorder).shown_ids(pair);
        let next = &mut self.recorder.next;
        for &state in &states {
            next.highlighted.insert(state);
            for &letter in letters {
                let targets = next.automaton.targets(state, Some(letter));
                next.active_edges
                    .extend(targets.into_iter().map(|target| (state, target)));
            }
        }
        self.show_transitions(|state, letter| states.contains(&state) && letters.contains(&letter));
    }

    /// Adds the transition table to the next frame, if the student wrote the automaton down.
    fn show_transitions(&mut self, is_highlighted: impl Fn(StateId, char) -> bool) {
        let next = &mut self.recorder.next;
        if next.automaton.is_named() {
            let transitions = next.automaton.transition_table(|state, letter| {
                letter.is_some_and(|letter| is_highlighted(state, letter))
            });
            next.tables.push(Arc::new(transitions));
        }
    }

    fn counts_table(&self) -> WorkingTable {
        let row = |(round, count): (usize, &usize)| {
            let is_latest = round + 1 == self.marks_by_round.len();
            let cell =
                |number: usize| TableCell::text(number.to_string()).highlighted_if(is_latest);
            vec![cell(round), cell(*count)]
        };
        WorkingTable {
            title: "Marks (the triangle is too large)".into(),
            header: vec![TableCell::text("round"), TableCell::text("pairs marked")],
            rows: self.marks_by_round.iter().enumerate().map(row).collect(),
        }
    }

    /// Asks for a pair that can be marked, in the step that has just marked `marked`.
    fn ask(&mut self, table: &PairTable, marked: &[Pair]) {
        if table.states().len() <= MAX_TRIANGLE_STATES {
            let question = Triangle::new(table, &self.recorder).question(marked);
            self.recorder.ask(question);
        }
    }

    /// Records the round that marks nothing, and why each pair that is left stays unmarked.
    fn record_last_round(&mut self, round: usize, table: &PairTable) {
        let unmarked = table.unmarked_pairs();
        self.show(table, &unmarked);
        self.show_transitions(|_, _| false);
        self.ask(table, &[]);
        let sentence = sentences::last_round(round, unmarked.len());
        self.recorder.push_frame(LAST_ROUND, None, sentence);

        if table.states().len() > MAX_STATES_BY_PAIR {
            return;
        }
        for pair in unmarked {
            let triangle = Triangle::new(table, &self.recorder);
            let letters = triangle.letters(pair);
            let sentence = sentences::pair_stays(&triangle, pair);
            self.show(table, &[pair]);
            self.point_at(table, pair, &letters);
            self.recorder.push_frame(KEEP_PAIR, None, sentence);
        }
    }
}

impl Observer for TableLesson {
    fn on(&mut self, event: Event) {
        self.recorder.on(event);
    }
}

impl TableObserver for TableLesson {
    fn on_empty_table(&mut self, table: &PairTable) {
        self.show(table, &[]);
        self.show_transitions(|_, _| false);
        let sentence = sentences::lay_out(&Triangle::new(table, &self.recorder));
        self.recorder.push_frame(LAY_OUT, None, sentence);
    }

    fn on_finality_marked(&mut self, pairs: &[Pair], table: &PairTable) {
        self.marks_by_round.push(pairs.len());
        self.show(table, pairs);
        self.show_transitions(|_, _| false);
        self.ask(table, pairs);
        let sentence = sentences::marked_by_finality(&self.recorder.next.automaton, pairs.len());
        self.recorder.push_frame(MARK_BY_FINALITY, None, sentence);
    }

    fn on_pair_marked(&mut self, pair: Pair, letter: char, table: &PairTable) {
        if table.states().len() > MAX_STATES_BY_PAIR {
            return;
        }
        self.show(table, &[pair, table.successor(pair, letter)]);
        self.point_at(table, pair, &[letter]);
        self.ask(table, &[pair]);

        let round = self.marks_by_round.len();
        let reason = sentences::pair_marked(&Triangle::new(table, &self.recorder), pair);
        let kind = if self.is_round_begun {
            MARK_PAIR
        } else {
            ROUND
        };
        self.is_round_begun = true;
        self.recorder
            .push_frame(kind, None, format!("Round {round}. {reason}"));
    }

    fn on_round_end(&mut self, round: usize, pairs: &[Pair], table: &PairTable) {
        self.marks_by_round.push(pairs.len());
        self.is_round_begun = false;
        let Some(&example) = pairs.first() else {
            return self.record_last_round(round, table);
        };
        if table.states().len() > MAX_STATES_BY_PAIR {
            self.show(table, pairs);
            self.show_transitions(|_, _| false);
            self.ask(table, pairs);
            let triangle = Triangle::new(table, &self.recorder);
            let sentence = sentences::whole_round(&triangle, round, pairs.len(), example);
            self.recorder.push_frame(ROUND, None, sentence);
        }
    }

    fn on_classes(&mut self, states: &[StateId], partition: &Partition, table: &PairTable) {
        self.show(table, &table.unmarked_pairs());
        self.recorder.show_partition(states, partition);
        let sentence = sentences::classes(&self.recorder.next);
        self.recorder.push_frame(JOIN, None, sentence);
    }
}
