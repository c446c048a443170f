//! The lesson on why the minimal automaton is unique: the argument of Myhill and Nerode, on one automaton.
//!
//! Each state is looked at through the shortest prefix that reaches it. The endings that complete that prefix depend
//! on the language alone, and so do the states and the transitions that are made of them.

use std::sync::Arc;

use crate::automaton::StateId;
use crate::construct::{Event, Observer, separating_word};
use crate::error::Result;
use crate::lesson::input::LessonInput;
use crate::lesson::method::{Method, Purpose, WorkingData, line};
use crate::lesson::preparation::{Prepared, prepare};
use crate::lesson::recording::StepKind::{FindTwin, Merge};
use crate::lesson::recording::{
    Frame, Recorder, Recording, StepKind, TableCell, Term, Wording, WorkingTable, sentences,
};
use crate::text::counted;

const NEW_ROW: StepKind = StepKind::OwnChapter("a new row");
const SAME_ROW: StepKind = StepKind::OwnChapter("the same row");
const CONCLUDE: StepKind = StepKind::OwnChapter("conclude");

/// How many earlier prefixes a sentence tells a new one from.
const PREFIXES_SHOWN: usize = 3;

pub(super) const METHOD: Method = Method {
    name: "unique",
    title: "Myhill–Nerode",
    summary: "Why the minimal automaton is unique",
    purpose: Purpose::Explain,
    handles_cycles: true,
    listing: &[
        line("for each state's shortest prefix:", &[]),
        line("  if a row has its endings, join that", &[SAME_ROW]),
        line("  otherwise it needs a row of its own", &[NEW_ROW]),
        line("the rows fix states and transitions", &[CONCLUDE]),
        line("make one state of each row", &[FindTwin, Merge]),
    ],
    working_data: WorkingData::Tables,
    record,
    build: None,
};

const WORDING: Wording = Wording {
    twin_found,
    ..Wording::PARTITION
};

/// A prefix, and the state that it leads to.
struct Row {
    prefix: String,
    /// The id that the graph has for the state.
    state: StateId,
}

fn record(input: &LessonInput) -> Result<Recording> {
    let Prepared {
        mut recorder,
        graph,
    } = prepare(input, WORDING)?;
    let row = |state| {
        let prefix = recorder
            .next
            .automaton
            .shortest_prefix(recorder.shown_id(state))?;
        Some(Row { prefix, state })
    };
    let mut candidates: Vec<Row> = graph.states().into_iter().filter_map(row).collect();
    candidates.sort_by_cached_key(|row| (row.prefix.chars().count(), row.prefix.clone()));

    let mut rows: Vec<Row> = Vec::new();
    let mut merges = Vec::new();
    for candidate in candidates {
        let ending = |row: &Row| separating_word(&graph, candidate.state, &graph, row.state);
        let endings: Vec<String> = rows.iter().map_while(ending).collect();
        if let Some(twin) = rows.get(endings.len()) {
            show_rows(&mut recorder, &rows, Some(endings.len()));
            record_same_row(&mut recorder, &candidate, twin);
            merges.push(Event::Merged {
                state: candidate.state,
                into: twin.state,
            });
            continue;
        }

        let sentence = new_row_sentence(&recorder, &candidate, &rows, endings);
        let state = recorder.shown_id(candidate.state);
        rows.push(candidate);
        show_rows(&mut recorder, &rows, Some(rows.len() - 1));
        recorder.push_frame(NEW_ROW, Some(state), sentence);
    }

    show_rows(&mut recorder, &rows, None);
    let sentence = format!(
        "The table has {}, and it depends on the language alone. Every automaton for these words needs a state for \
         each row, so none is smaller than that.",
        counted(rows.len(), "row")
    );
    recorder.push_frame(CONCLUDE, None, sentence);
    let sentence = "With one state a row there is no choice: a letter leads to the row of the prefix with that letter \
                    added, and a row with ε is final. So the minimal automaton is unique, but for its names."
        .to_owned();
    recorder.push_frame(CONCLUDE, None, sentence);

    // With the farthest states first, no merge cuts off a state that is still to be merged.
    for merge in merges.into_iter().rev() {
        recorder.on(merge);
    }
    Ok(recorder.finish())
}

/// Says why `new` can share a state with none of the `rows`, each of which one of the `endings` tells it from.
fn new_row_sentence(recorder: &Recorder, new: &Row, rows: &[Row], endings: Vec<String>) -> String {
    let state = recorder.shown_id(new.state);
    let opening = format!(
        "The prefix {} leads to state {}",
        Term::Word(new.prefix.clone()),
        recorder.name(state)
    );
    if rows.is_empty() {
        return format!(
            "{opening}. Its endings are what completes it to an accepted word: {}. Two prefixes can lead to one \
             state, in any automaton, only if they have the same endings.",
            sentences::right_language(&recorder.next, state)
        );
    }

    let differ = |(row, ending): (&Row, String)| {
        format!(
            "from the prefix {} by the ending {}",
            Term::Word(row.prefix.clone()),
            Term::Word(ending)
        )
    };
    let mut differences: Vec<String> = rows
        .iter()
        .zip(endings)
        .take(PREFIXES_SHOWN)
        .map(differ)
        .collect();
    if rows.len() > PREFIXES_SHOWN {
        differences.push("from each other row too".into());
    }
    format!(
        "{opening}. It differs {}. So no automaton can do with an earlier row's state for it.",
        sentences::listed(differences)
    )
}

/// Records the step in which the prefix of `candidate` turns out to have the endings of `row`.
fn record_same_row(recorder: &mut Recorder, candidate: &Row, row: &Row) {
    let state = recorder.shown_id(candidate.state);
    let sentence = format!(
        "The prefix {} leads to state {}. It has the same endings as the prefix {}, so it needs no row of its own.",
        Term::Word(candidate.prefix.clone()),
        recorder.name(state),
        Term::Word(row.prefix.clone())
    );
    recorder.next.twin = Some(recorder.shown_id(row.state));
    recorder.push_frame(SAME_ROW, Some(state), sentence);
    recorder.next.twin = None;
}

fn twin_found(frame: &Frame, state: StateId, twin: StateId) -> String {
    format!(
        "{} in one row. Both accept {}, so one is enough.",
        sentences::capitalized(&frame.automaton.states_are(&[twin, state])),
        sentences::right_language(frame, state)
    )
}

fn show_rows(recorder: &mut Recorder, rows: &[Row], highlighted: Option<usize>) {
    let header = ["prefix", "endings"].map(TableCell::text).into();
    let table = WorkingTable::around(
        "Prefixes that differ",
        header,
        rows.len(),
        highlighted.unwrap_or(0),
        |index| {
            let row = &rows[index];
            let endings = sentences::right_language(&recorder.next, recorder.shown_id(row.state));
            let terms = [Term::Word(row.prefix.clone()), Term::Text(endings)];
            terms
                .map(|term| TableCell::from(term).highlighted_if(highlighted == Some(index)))
                .into()
        },
    );
    recorder.next.tables = vec![Arc::new(table)];
}
