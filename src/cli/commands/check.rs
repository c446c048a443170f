//! The `check` command: streams texts through the spelling checker, and reports each unknown word with its position.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::Args;
use rustc_hash::FxHashMap;
use serde_json::json;

use crate::cli::files::{Files, OtherText};
use crate::cli::output::{Outcome, Output, notice_no_effect};
use crate::cli::read_options::DictionaryOptions;
use crate::cli::spelling_options::SpellingOptions;
use crate::error::{Error, Result};
use crate::formats::{Piece, Source, is_standard};
use crate::spelling::{Adviser, Checker};

/// The most suggestions for a word, unless the user says otherwise.
const DEFAULT_COUNT: usize = 5;

/// The cache of suggestions is emptied when it has this many misspellings, so that a text of any size fits in memory.
const MAX_CACHED_WORDS: usize = 100_000;

/// The cache is also emptied before a misspelling of more bytes than this, so that it never holds two such.
const MAX_CACHED_WORD_BYTES: usize = 200;

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// Print only the unknown words, one for each time that it occurs
    #[arg(long)]
    list: bool,
    /// Accept the words of this list too
    #[arg(long, value_name = "FILE")]
    words: Vec<PathBuf>,
    /// The most suggestions for a word
    #[arg(short = 'n', long, value_name = "N", default_value_t = DEFAULT_COUNT)]
    count: usize,
    /// Print a JSON object for each unknown word
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    dictionary: DictionaryOptions,
    /// Texts; without any, standard input
    #[arg(value_name = "FILE", default_value = "-", hide_default_value = true, help_heading = None)]
    files: Vec<PathBuf>,
    #[command(flatten)]
    spelling: SpellingOptions,
}

/// Checks each text in turn. The outcome tells whether all of their words were known.
pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    let is_text_piped = options.files.iter().any(|file| is_standard(file));
    if is_text_piped && is_standard(&options.dictionary.dictionary) {
        return Err(Error::usage(
            "the dictionary and the text cannot both come from standard input",
        ));
    }

    if options.list && options.count != DEFAULT_COUNT {
        notice_no_effect("--count", "--list prints no suggestions");
    }

    let mut files = Files::for_dictionary(&options.dictionary, OtherText::Some)?;
    let preference = options.spelling.preference(&mut files)?;
    let dictionary = files.load_main_unverified(&options.dictionary)?;
    let mut reporter = Reporter {
        options: &options,
        suggestions: None,
        has_reported: false,
    };
    let mut checker = if options.list {
        preference.checker(&dictionary)
    } else {
        let speller = preference.speller(&dictionary);
        reporter.suggestions = Some(SuggestionCache::new(speller.adviser, options.count));
        speller.checker
    };

    // `--format` is about the dictionary. The format of a personal list is always detected.
    for path in &options.words {
        let words = files.load(&Source::new(path))?;
        checker.allow(&words);
        if let Some(suggestions) = &mut reporter.suggestions {
            suggestions.adviser.allow(&words);
        }
    }

    Output::with(|out| {
        for path in &options.files {
            check_file(path, &checker, &mut reporter, &mut files, out)?;
        }
        Ok(())
    })?;
    Ok(Outcome::of(!reporter.has_reported))
}

/// Reports the unknown words of one text, which is never held in memory whole.
fn check_file(
    path: &Path,
    checker: &Checker,
    reporter: &mut Reporter,
    files: &mut Files,
    out: &mut Output,
) -> Result<()> {
    let mut lines = files.text_lines(path)?;
    let file = path.display().to_string();
    let mut column = 1;
    while let Some(piece) = lines.next_piece()? {
        let Piece {
            line,
            text,
            ends_line,
        } = piece;

        // `column` is that of the letter at this offset in `text`.
        let mut counted_bytes = 0;
        for (offset, word) in checker.misspellings(text) {
            column += text[counted_bytes..offset].chars().count();
            counted_bytes = offset;
            let misspelling = Misspelling {
                file: &file,
                line,
                column,
                word,
            };
            reporter.report(misspelling, out)?;
        }

        // A very long line comes in pieces, so its column is carried over.
        if ends_line {
            column = 1;
        } else {
            column += text[counted_bytes..].chars().count();
        }
        // Whoever feeds a pipe line by line is waiting for the answer.
        if !lines.has_line_ready() {
            out.flush()?;
        }
    }

    files.importer.note_guessed_encoding(&lines);
    files.print_notices();
    Ok(())
}

/// One occurrence of an unknown word.
struct Misspelling<'a> {
    file: &'a str,
    /// The line, counted from 1.
    line: u64,
    /// The column of the word's first letter, counted in letters from 1.
    column: usize,
    word: &'a str,
}

/// Prints misspellings in the form that the options ask for.
struct Reporter<'a> {
    options: &'a Options,
    /// The source of suggestions, or `None` for a bare list of the unknown words.
    suggestions: Option<SuggestionCache>,
    has_reported: bool,
}

impl Reporter<'_> {
    fn report(&mut self, misspelling: Misspelling, out: &mut Output) -> Result<()> {
        self.has_reported = true;
        let Misspelling {
            file,
            line,
            column,
            word,
        } = misspelling;
        let suggestions = self.suggestions.as_mut().map(|cache| cache.get(word));

        if self.options.json {
            let mut object = json!({ "file": file, "line": line, "column": column, "word": word });
            if let Some(suggestions) = suggestions {
                object["suggestions"] = json!(suggestions);
            }
            out.json(&object)
        } else if let Some(suggestions) = suggestions {
            let text = format!("{file}:{line}:{column}: {word}: {}", suggestions.join(", "));
            out.line(text.trim_end())
        } else {
            out.line(word)
        }
    }
}

/// Remembers the adviser's answers, since a text repeats its unknown words and a search is slow.
struct SuggestionCache {
    adviser: Adviser,
    /// The most suggestions for one word.
    count: usize,
    by_word: FxHashMap<String, Vec<String>>,
}

impl SuggestionCache {
    fn new(adviser: Adviser, count: usize) -> Self {
        Self {
            adviser,
            count,
            by_word: FxHashMap::default(),
        }
    }

    /// The suggestions for `word`, best first.
    fn get(&mut self, word: &str) -> &[String] {
        if self.by_word.len() == MAX_CACHED_WORDS || word.len() > MAX_CACHED_WORD_BYTES {
            self.by_word.clear();
        }
        self.by_word
            .entry(word.into())
            .or_insert_with(|| self.adviser.suggest_words(word, self.count))
    }
}
