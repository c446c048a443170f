//! The lesson on Daciuk's addition and removal in any order.

use crate::construct::MinimalGraph;
use crate::construct::incremental::unsorted::{self, UnsortedConstruction};
use crate::error::Result;
use crate::lesson::input::LessonInput;
use crate::lesson::method::{
    BuildSupport, Constructor, ListingLine, Method, Purpose, WorkingData, line,
};
use crate::lesson::preparation::{Prepared, prepare_for_edits};
use crate::lesson::recording::Recording;
use crate::lesson::recording::StepKind::{BeginWord, CloneState, Mark, Prune, SkipWord, Withdraw};

pub(super) const METHOD: Method = Method {
    name: "unsorted",
    title: "Unsorted",
    summary: "Daciuk's addition and removal in any order",
    purpose: Purpose::Edit,
    handles_cycles: false,
    listing: &[
        line("follow the word as far as it goes", &[BeginWord, SkipWord]),
        line("unregister what is about to change", &[Withdraw]),
        line("clone from the first confluence on", &[CloneState]),
        line("add the rest, or clear the final mark", &[Mark]),
        line("from the end back, prune a dead state;", &[Prune]),
        ListingLine::IF_REGISTERED,
        ListingLine::REPLACE,
        ListingLine::ELSE_REGISTER,
    ],
    working_data: WorkingData::Register,
    record,
    build: Some(BuildSupport {
        summary: "Daciuk's construction in any order, minimal after every word",
        constructor: Constructor::Plain(|| Box::new(UnsortedConstruction::default())),
    }),
};

fn record(input: &LessonInput) -> Result<Recording> {
    let Prepared {
        mut recorder,
        graph,
    } = prepare_for_edits(input)?;
    let mut minimal = MinimalGraph::new(graph, &mut recorder);
    for edit in &input.edits {
        unsorted::apply(&mut minimal, &edit.word, edit.change);
    }
    Ok(recorder.finish())
}
