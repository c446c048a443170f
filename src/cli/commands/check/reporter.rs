//! Prints the unknown words that `check` finds, with their suggestions.

use rustc_hash::FxHashMap;
use serde_json::json;

use super::Options;
use crate::cli::output::Output;
use crate::error::Result;
use crate::spelling::Adviser;
use crate::text::without_ligatures;

/// The cache of suggestions is emptied when it has this many misspellings, so that a text of any size fits in memory.
const MAX_CACHED_WORDS: usize = 100_000;

/// The cache is also emptied before a misspelling of more bytes than this, so that it never holds two such.
const MAX_CACHED_WORD_BYTES: usize = 200;

/// One occurrence of an unknown word.
pub(super) struct Misspelling<'a> {
    pub file: &'a str,
    /// The line, counted from 1.
    pub line: u64,
    /// The column of the word's first letter, counted in letters from 1.
    pub column: usize,
    pub word: &'a str,
}

/// Prints misspellings in the form that the options ask for.
pub(super) struct Reporter<'a> {
    pub options: &'a Options,
    /// The source of suggestions, or `None` for a bare list of the unknown words.
    pub suggestions: Option<SuggestionCache>,
    pub has_reported: bool,
}

impl Reporter<'_> {
    pub fn report(&mut self, misspelling: Misspelling, out: &mut Output) -> Result<()> {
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
pub(super) struct SuggestionCache {
    pub adviser: Adviser,
    /// The most suggestions for one word.
    count: usize,
    by_word: FxHashMap<String, Vec<String>>,
}

impl SuggestionCache {
    pub fn new(adviser: Adviser, count: usize) -> Self {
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
        self.by_word.entry(word.into()).or_insert_with(|| {
            self.adviser
                .suggest_words(&without_ligatures(word), self.count)
        })
    }
}
