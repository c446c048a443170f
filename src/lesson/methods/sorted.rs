//! The lesson on Daciuk's construction from sorted words.

use crate::automaton::Graph;
use crate::construct::SortedConstruction;
use crate::error::Result;
use crate::lesson::input::LessonInput;
use crate::lesson::method::{
    BuildSupport, Constructor, ListingLine, Method, Purpose, WorkingData, line,
};
use crate::lesson::recording::StepKind::{BeginWord, Mark, SkipWord};
use crate::lesson::recording::{Recorder, Recording, Wording};

pub(super) const METHOD: Method = Method {
    name: "sorted",
    title: "Sorted",
    summary: "Daciuk's construction from sorted words",
    purpose: Purpose::Construct,
    handles_cycles: false,
    listing: &[
        line("take the next word, in order", &[BeginWord, SkipWord]),
        line("for each state left behind, last first:", &[]),
        ListingLine::IF_REGISTERED,
        ListingLine::REPLACE,
        ListingLine::ELSE_REGISTER,
        line("add the rest of the word", &[Mark]),
    ],
    working_data: WorkingData::Register,
    record,
    build: Some(BuildSupport {
        summary: "Daciuk's construction from sorted words; sorts first when it must",
        constructor: Constructor::BuiltIn,
    }),
};

fn record(input: &LessonInput) -> Result<Recording> {
    let mut words = input.words_to_construct()?;
    words.sort();

    let mut recorder = Recorder::new(&Graph::default(), Wording::INCREMENTAL);
    let mut construction = SortedConstruction::new(&mut recorder);
    for word in &words {
        construction.add(word);
    }
    construction.finish();
    Ok(recorder.finish())
}
