//! Tests of lessons. Those that run every method of the table cover a new one as soon as it is listed.

mod automata;
mod constructions;
mod diagram_reader;
mod diagrams;
mod lessons;
mod recordings;
mod textbook_algorithms;

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::{Lesson, Recording, WordEdit};
use crate::construct::Change;
use crate::testing::words;

/// A few edits, of which most are additions.
fn edits() -> impl Strategy<Value = Vec<WordEdit>> {
    let change = prop_oneof![3 => Just(Change::Add), 1 => Just(Change::Remove)];
    let edit = (words(), change).prop_map(|(word, change)| WordEdit { word, change });
    prop::collection::vec(edit, 0..7)
}

/// The set `words` after `edits`.
fn edited(words: &BTreeSet<String>, edits: &[WordEdit]) -> BTreeSet<String> {
    let mut words = words.clone();
    for edit in edits {
        match edit.change {
            Change::Add => words.insert(edit.word.clone()),
            Change::Remove => words.remove(&edit.word),
        };
    }
    words
}

/// The recording of the built-in lesson called `name`.
fn record_lesson(name: &str) -> Recording {
    let lesson = Lesson::named(name, &mut Default::default()).unwrap();
    lesson.scenario.run().unwrap()
}
