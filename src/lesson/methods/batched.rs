//! The lesson on Lucchesi and Kowaltowski's construction in batches.

use super::bubenzer::DESCEND;
use crate::automaton::Graph;
use crate::construct::StateBound;
use crate::construct::incremental::batched::{Batched, BatchedObserver};
use crate::error::Result;
use crate::lesson::input::LessonInput;
use crate::lesson::method::{
    BuildSupport, Constructor, ListingLine, Method, Purpose, WorkingData, line,
};
use crate::lesson::recording::StepKind::{BeginWord, CloneState, Mark, SkipWord};
use crate::lesson::recording::{Recorder, Recording, StepKind, Wording};

const END_BATCH: StepKind = StepKind::OwnChapter("end a batch");

/// The least bound of a lesson. A lower one would end a batch before the first short word.
const MIN_BOUND: usize = 4;

pub(super) const METHOD: Method = Method {
    name: "batched",
    title: "Batched",
    summary: "Fill, minimize, repeat",
    purpose: Purpose::Construct,
    handles_cycles: false,
    listing: &[
        line("take words while there is room", &[BeginWord, SkipWord]),
        line("  clone what is shared, add the rest", &[CloneState, Mark]),
        line("when memory is full, minimize:", &[END_BATCH]),
        line("  settle each state, successors first", &[DESCEND]),
        ListingLine::IF_REGISTERED,
        ListingLine::REPLACE,
        ListingLine::ELSE_REGISTER,
    ],
    working_data: WorkingData::Register,
    record,
    build: Some(BuildSupport {
        summary: "Lucchesi and Kowaltowski's fill, minimize, repeat",
        constructor: Constructor::Bounded(|bound| Box::new(Batched::new(bound))),
    }),
};

fn record(input: &LessonInput) -> Result<Recording> {
    let words = input.words_to_construct()?;
    // Room for about half of the trie makes a few batches.
    let bound = (input.unminimized()?.state_count() / 2).max(MIN_BOUND);

    let mut recorder = Recorder::new(&Graph::default(), Wording::INCREMENTAL);
    let mut batched = Batched::new(StateBound::Growing(bound));
    for word in &words {
        batched.add_word(word, &mut recorder)?;
    }
    batched.into_minimal(&mut recorder);
    Ok(recorder.finish())
}

impl BatchedObserver for Recorder {
    fn on_batch_ended(&mut self, bound: usize) {
        self.next.clear_marks();
        self.next.replaced.clear();

        let states = self.next.automaton.state_count();
        let sentence = format!(
            "The batch ends with {states} of at most {bound} states in use. Minimizing makes room for more words."
        );
        self.push_frame(END_BATCH, None, sentence);
    }

    fn on_batch_minimized(&mut self) {
        self.next.registered.clear();
    }
}
