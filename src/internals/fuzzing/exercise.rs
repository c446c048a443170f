//! Uses a dictionary in every way that a command could, to bring out what its parser should have refused.

use std::hint::black_box;
use std::sync::Arc;

use crate::analysis::{Convention, ReverseIndex, Statistics, Topic};
use crate::construct::Change;
use crate::dictionary::{Dictionary, Editor, Likeness};
use crate::error::Result;
use crate::spelling::{Adviser, Checker, explain_compound};
use crate::storage::Layout;

/// A query that need not be a word of the dictionary.
const PROBE: &str = "cat";

pub(super) fn exercise(dictionary: &Dictionary) -> Result<()> {
    let indexes = [0, 1, dictionary.len() / 2];
    let own_words: Vec<String> = indexes
        .iter()
        .filter_map(|&index| dictionary.word(index))
        .collect();
    let mut queries: Vec<&str> = own_words.iter().map(String::as_str).collect();
    queries.push(PROBE);

    query_unverified(dictionary, &queries);
    dictionary.verify()?;
    for word in &own_words {
        assert!(
            dictionary.contains(word),
            "{word:?} has a number, but is not found"
        );
    }
    walk_whole(dictionary, &queries)
}

/// The queries that are made on a file of which only the checksum was tested.
fn query_unverified(dictionary: &Dictionary, queries: &[&str]) {
    let adviser = Adviser::for_language(dictionary, "none");
    for query in queries {
        black_box(dictionary.index(query));
        black_box(dictionary.before(query));
        black_box(dictionary.weight(query));
        black_box(adviser.suggest(query, 3));
        if dictionary.morphology().is_none() {
            black_box(dictionary.entry(query).sections());
        }
        for transcription in dictionary.transcriptions(query) {
            black_box(dictionary.words_like(&transcription, Likeness::Sound));
            black_box(dictionary.words_like(&transcription, Likeness::Rhyme));
        }
    }
    if dictionary.orthography().is_some() {
        query_compounds(dictionary, &adviser, queries);
    }
    black_box(dictionary.words().take(20).count());
    black_box(dictionary.words().next_back());
}

/// Runs the queries together, in other capitals and with marks between, so that they are tried as compounds.
fn query_compounds(dictionary: &Dictionary, adviser: &Adviser, queries: &[&str]) {
    let checker = Checker::new(dictionary);
    for (first, second) in queries.iter().zip(&queries[1..]) {
        let joined = [*first, &second.to_lowercase()].concat();
        black_box(explain_compound(dictionary, &joined));
        black_box(adviser.suggest(&joined, 3));
        let text = format!("'{joined}. {} {first}-{second}1", joined.to_uppercase());
        black_box(checker.misspellings(&text).count());
    }
}

/// The work that needs a verified file.
fn walk_whole(dictionary: &Dictionary, queries: &[&str]) -> Result<()> {
    for query in queries {
        black_box(dictionary.entry(query).sections());
    }

    let reverse_index = Arc::new(ReverseIndex::new(dictionary)?);
    let statistics = Statistics::new(dictionary, reverse_index, Convention::Terminator)?;
    for topic in Topic::all() {
        statistics.table(topic)?;
    }

    let rewritten = dictionary.with_layout(Layout::Compact)?;
    rewritten.verify().expect("what we write is sound");

    let mut editor = Editor::new(dictionary)?;
    editor.apply(queries[0], Change::Remove)?;
    editor.snapshot().materialize()?;
    Ok(())
}
