//! The lesson on Carrasco and Forcada's addition and removal, which handles cycles.

use crate::construct::MinimalGraph;
use crate::construct::incremental::carrasco_forcada;
use crate::error::Result;
use crate::lesson::input::LessonInput;
use crate::lesson::method::{ListingLine, Method, Purpose, WorkingData, line};
use crate::lesson::preparation::{Prepared, prepare_for_edits};
use crate::lesson::recording::Recording;
use crate::lesson::recording::StepKind::{BeginWord, CloneState, Mark, Prune, SkipWord, Withdraw};

pub(super) const METHOD: Method = Method {
    name: "carrasco-forcada",
    title: "Carrasco–Forcada",
    summary: "Addition and removal, one word at a time; cycles too",
    purpose: Purpose::Edit,
    handles_cycles: true,
    listing: &[
        line("follow the word as far as it goes", &[BeginWord, SkipWord]),
        line("clone its whole path", &[CloneState]),
        line("add the rest, or clear the final mark", &[Mark]),
        line("drop what is out of reach or dead", &[Prune, Withdraw]),
        line("for each clone, last first:", &[]),
        ListingLine::IF_REGISTERED,
        ListingLine::REPLACE,
        ListingLine::ELSE_REGISTER,
    ],
    working_data: WorkingData::Register,
    record,
    build: None,
};

fn record(input: &LessonInput) -> Result<Recording> {
    let Prepared {
        mut recorder,
        graph,
    } = prepare_for_edits(input)?;
    let mut minimal = MinimalGraph::new(graph, &mut recorder);
    for edit in &input.edits {
        carrasco_forcada::apply(&mut minimal, &edit.word, edit.change);
    }
    Ok(recorder.finish())
}
