//! The `show` command, which prints all that the dictionaries say of each word. `text` lays that out for people.

mod text;

use std::cell::LazyCell;

use clap::Args;
use serde::Serialize;

use crate::cli::consult_options::WithOption;
use crate::cli::files::{Files, OtherText};
use crate::cli::output::Outcome;
use crate::cli::queries::{Queries, WordArguments};
use crate::cli::read_options::DictionaryOptions;
use crate::dictionary::{Entry, FileAccess};
use crate::error::Result;
use crate::formats::Source;
use crate::reference::{Article, Reference, References, SourcedEntry};
use crate::spelling::{Adviser, SpellingPreference};

/// How many words are suggested for one that no dictionary has.
const SUGGESTIONS: usize = 5;

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// Print a JSON object for each word
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    with: WithOption,
    #[command(flatten)]
    dictionary: DictionaryOptions,
    #[command(flatten)]
    words: WordArguments,
}

/// What `--json` prints: the main dictionary's entry for exactly the word, and beside its keys all the rest.
#[derive(Serialize)]
struct JsonArticle<'a> {
    #[serde(flatten)]
    main: &'a Entry,
    source: &'a str,
    consulted: &'a [SourcedEntry],
    suggestions: &'a [String],
}

/// Answers each word in turn. The outcome tells whether all of them were found just as they were written.
pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    let added_sources = options.with.sources()?;
    let other_text = if added_sources.iter().all(Source::is_built) {
        OtherText::None
    } else {
        OtherText::Some
    };
    let (queries, mut files) =
        Queries::start_with(&options.words.words, &options.dictionary, other_text)?;
    if matches!(queries, Queries::Given(_)) {
        files.importer.options.access = FileAccess::Map;
    }

    let mut main = load(&options.dictionary.source(), &mut files)?;
    main.dictionary = options.dictionary.select_vocabulary(main.dictionary)?;
    let added = added_sources.iter().map(|source| load(source, &mut files));
    let added = added.collect::<Result<Vec<_>>>()?;

    let references = References::new(main.clone(), added.clone());
    let adviser = LazyCell::new(|| adviser(&main, &added));
    let width = text::terminal_width();
    queries.answer(|word, out| {
        let mut article = references.look_up(word);
        if options.json && article.main.has_more_rhymes {
            article.main = references.pronouncer().full_entry(word);
        }
        let suggestions = if article.is_empty() {
            adviser.suggest_words(word, SUGGESTIONS)
        } else {
            Vec::new()
        };

        let is_found = article.has_exact_word();
        if options.json {
            out.json(&as_json(&article, &suggestions))?;
        } else {
            for line in text::lines(article, &suggestions, width) {
                out.line(&line)?;
            }
        }
        Ok(is_found)
    })
}

/// Reads a dictionary. An entry follows single paths, so a built file needs no verifying unless it has analyses.
fn load(source: &Source, files: &mut Files) -> Result<Reference> {
    let dictionary = files.import(|importer| {
        let loaded = source.load(importer)?;
        if loaded.content.morphology().is_some() {
            source.verify(&loaded, importer)?;
        }
        Ok(loaded.content)
    })?;
    Ok(Reference::new(&source.short_name(), dictionary))
}

/// An adviser that suggests the words of all these dictionaries, which costs a pass over each.
fn adviser(main: &Reference, added: &[Reference]) -> Adviser {
    let speller = SpellingPreference::default().speller(&main.dictionary);
    let mut adviser = speller.adviser;
    for reference in added {
        adviser.allow(&reference.dictionary);
    }
    adviser
}

fn as_json<'a>(article: &'a Article, suggestions: &'a [String]) -> JsonArticle<'a> {
    JsonArticle {
        main: &article.main,
        source: &article.main_source,
        consulted: &article.consulted,
        suggestions,
    }
}
