//! The lesson on Daciuk's addition of sorted words to an automaton that may have cycles.

use std::collections::BTreeSet;

use crate::construct::incremental::{carrasco_forcada, sorted_cyclic};
use crate::construct::{Change, MinimalGraph};
use crate::error::Result;
use crate::lesson::input::LessonInput;
use crate::lesson::method::{ListingLine, Method, Purpose, WorkingData, line};
use crate::lesson::preparation::{Prepared, prepare_for_edits};
use crate::lesson::recording::Recording;
use crate::lesson::recording::StepKind::{BeginWord, CloneState, Mark, Prune, SkipWord, Withdraw};

pub(super) const METHOD: Method = Method {
    name: "sorted-cyclic",
    title: "Sorted, cyclic",
    summary: "Daciuk's addition of sorted words; cycles too",
    purpose: Purpose::Edit,
    handles_cycles: true,
    listing: &[
        line("take the next word, in order", &[BeginWord, SkipWord]),
        line("for each state left behind, last first:", &[Prune]),
        ListingLine::IF_REGISTERED,
        ListingLine::REPLACE,
        ListingLine::ELSE_REGISTER,
        line("unregister the old states on its path,", &[Withdraw]),
        line("  cloning from the first confluence on", &[CloneState]),
        line("add the rest of the word", &[Mark]),
    ],
    working_data: WorkingData::Register,
    record,
    build: None,
};

/// Sorts each run of additions. The algorithm cannot remove a word, so Carrasco and Forcada's does that.
fn record(input: &LessonInput) -> Result<Recording> {
    let Prepared {
        mut recorder,
        graph,
    } = prepare_for_edits(input)?;
    let mut minimal = MinimalGraph::new(graph, &mut recorder);

    for edits in input.edits.chunk_by(|a, b| a.change == b.change) {
        let words = edits.iter().map(|edit| edit.word.as_str());
        match edits[0].change {
            Change::Add => sorted_cyclic::add_all(&mut minimal, BTreeSet::from_iter(words)),
            Change::Remove => {
                for word in words {
                    carrasco_forcada::apply(&mut minimal, word, Change::Remove);
                }
            }
        }
    }
    Ok(recorder.finish())
}
