//! `add` and `remove`.

use std::collections::BTreeSet;
use std::io::Write;
use std::path::{Path, PathBuf};

use clap::Args;
use serde_json::json;

use crate::automaton::{Automaton, Graph};
use crate::cli::loading::{DictionaryOptions, with_progress_bar};
use crate::cli::output::{Outcome, Output, spare_inputs, write_bytes, write_file};
use crate::cli::queries::WordArguments;
use crate::cli::summary::Summary;
use crate::construct::{
    Change, MinimalGraph, NullObserver, carrasco_forcada, moore, sorted_cyclic,
};
use crate::dictionary::FileLock;
use crate::dictionary::{Dictionary, Editor};
use crate::error::{Error, InFile, Result};
use crate::formats::{Content, Loaded, Origin, att, is_standard};

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// The file to write; without it, a built file is changed in place
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Print a JSON object for each word, and one for the result
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    dictionary: DictionaryOptions,
    #[command(flatten)]
    words: WordArguments,
}

pub(in crate::cli) fn run(options: Options, change: Change) -> Result<Outcome> {
    let words = options.words.queries(&options.dictionary)?.into_words()?;
    let source = options.dictionary.source();
    let _lock = FileLock::acquire(options.output.as_ref().unwrap_or(&source.path))?;
    let Loaded { content, origin } =
        with_progress_bar(options.dictionary.read.importer(), |importer| {
            source.read(importer)
        })?;
    let path = match (&options.output, &origin) {
        (Some(path), _) | (None, Origin::Built(path)) => path,
        _ => {
            return Err(Error::invalid("only a built file is changed in place")
                .in_file(source.name())
                .with_hint("name a new file with -o, such as words.lxs"));
        }
    };
    let (result, changed) = match content {
        Content::Dictionary(dictionary) => {
            dictionary.verify().in_file(source.name())?;
            options.dictionary.refuse_vocabulary()?;
            spare_inputs([&source.path], path)?;
            edit_dictionary(&dictionary, &words, change)?
        }
        Content::Automaton(graph) => edit_automaton(graph, &words, change),
    };
    // The file is written first, so that a closed pipe cannot lose the edit.
    let report = write(result, path)?;
    let verbs = if change == Change::Add {
        ["present", "added"]
    } else {
        ["absent", "removed"]
    };
    if !is_standard(path) {
        Output::with(|out| {
            words
                .iter()
                .zip(&changed)
                .try_for_each(|(word, &is_changed)| {
                    match (verbs[usize::from(is_changed)], options.json) {
                        (verb, true) => out.json(&json!({ "word": word, "result": verb })),
                        (verb, false) => Ok(writeln!(out, "{verb}\t{}", out.safe(word))?),
                    }
                })
        })?;
    }
    report.announce(path, options.json)?;
    Ok(Outcome::of(
        change == Change::Add || !changed.contains(&false),
    ))
}

fn edit_dictionary(
    dictionary: &Dictionary,
    words: &[String],
    change: Change,
) -> Result<(Content, Vec<bool>)> {
    let mut editor = Editor::new(dictionary)?;
    let changed = words
        .iter()
        .map(|word| Ok(editor.apply(word, change)?.is_some()))
        .collect::<Result<_>>()?;
    Ok((
        Content::Dictionary(editor.snapshot().materialize()?),
        changed,
    ))
}

fn edit_automaton(mut graph: Graph, words: &[String], change: Change) -> (Content, Vec<bool>) {
    moore::minimize(&mut graph, &mut NullObserver);
    let mut minimal = MinimalGraph::new(graph, NullObserver);
    let changed = match change {
        Change::Remove => words
            .iter()
            .map(|word| carrasco_forcada::apply(&mut minimal, word, change))
            .collect(),
        Change::Add => {
            let mut new = BTreeSet::new();
            let changed = words
                .iter()
                .map(|word| !minimal.graph.accepts(word) && new.insert(word.as_str()))
                .collect();
            sorted_cyclic::add_all(&mut minimal, new);
            changed
        }
    };
    (Content::Automaton(minimal.graph), changed)
}

/// An automaton stays AT&T text, unless it is asked for as a `.lxs` file.
fn write(content: Content, path: &Path) -> Result<Summary> {
    match content {
        Content::Automaton(graph)
            if path.extension().is_none_or(|extension| extension != "lxs") =>
        {
            write_file(path, |out| att::write(&graph, out))?;
            Ok(Summary::Automaton {
                states: graph.state_count(),
                transitions: graph.transition_count(),
            })
        }
        content => {
            let dictionary = content.into_dictionary(Default::default()).in_file(path)?;
            write_bytes(path, dictionary.as_bytes())?;
            Ok(Summary::Dictionary(dictionary))
        }
    }
}
