//! The words that match a glob such as `n?g?t`, commonest first.

use unicode_width::UnicodeWidthStr;

use super::completions::heaviest;
use crate::dictionary::Dictionary;
use crate::error::{Error, Result};
use crate::progress::Progress;
use crate::query::{Pattern, Search, SearchStep};
use crate::text::{counted, grouped};
use crate::tui::widgets::PageText;
use crate::tui::widgets::theme::PLAIN;

/// The letters that make a query a pattern.
const WILDCARDS: [char; 3] = ['?', '*', '['];

/// The most matches that are listed. Browse has them all.
const MAX_LISTED: usize = 1_000;

/// The search stops after this many matches, since a dictionary may have more words than could ever be visited.
const MAX_COUNTED: usize = 500_000;

/// The matches stand in columns as wide as the longest, but one very long word does not thin them all out.
const MAX_COLUMN_WIDTH: usize = 24;

/// The cells between two columns.
const COLUMN_GAP: usize = 2;

/// What a pattern matches.
#[derive(Default)]
pub(super) struct PatternMatches {
    /// How many words match, up to [`MAX_COUNTED`].
    pub count: usize,
    /// What is wrong with the pattern, if anything.
    pub error: Option<Error>,
    /// The first [`MAX_LISTED`] matches.
    words: Vec<String>,
    is_ranked: bool,
}

/// Whether `query` can be read as a pattern.
pub(super) fn has_wildcards(query: &str) -> bool {
    query.contains(WILDCARDS)
}

impl PatternMatches {
    pub fn find(dictionary: &Dictionary, glob: &str, progress: &Progress) -> Result<Self> {
        let pattern = match Pattern::glob(glob) {
            Ok(pattern) => pattern,
            Err(error) => {
                return Ok(Self {
                    error: Some(error),
                    ..Self::default()
                });
            }
        };

        let automaton = dictionary.automaton();
        let mut search = Search::new(automaton, pattern);
        let mut indexes = Vec::new();
        while indexes.len() < MAX_COUNTED
            && let Some(step) = search.step(automaton)
        {
            progress.check()?;
            if let SearchStep::Match(index) = step {
                indexes.push(index);
            }
        }

        let count = indexes.len();
        let listed = heaviest(dictionary, indexes.into_iter(), MAX_LISTED);
        let words = listed
            .into_iter()
            .filter_map(|index| dictionary.word(index));
        Ok(Self {
            count,
            error: None,
            words: words.collect(),
            is_ranked: dictionary.weights_by_index().is_some(),
        })
    }

    /// The matches in columns, to be read row by row.
    pub fn text(&self) -> PageText {
        let mut text = PageText::default();
        let Some(longest) = self.words.iter().map(|word| word.width()).max() else {
            return text;
        };
        let column_width = longest.min(MAX_COLUMN_WIDTH) + COLUMN_GAP;

        text.paragraph(0);
        for word in &self.words {
            text.link(word, PLAIN);
            let cells = (word.width() + COLUMN_GAP).next_multiple_of(column_width);
            text.plain(&" ".repeat(cells - word.width()), PLAIN);
        }
        text
    }

    /// How many words match, for people to read.
    pub fn count_text(&self) -> String {
        match self.count {
            MAX_COUNTED => format!("at least {}", counted(MAX_COUNTED, "word")),
            count => counted(count, "word"),
        }
    }

    /// Which of the matches are listed, and in what order.
    pub fn order_text(&self) -> String {
        let listed = grouped(self.words.len());
        let is_cut = self.count > self.words.len();
        match (is_cut, self.is_ranked) {
            (true, true) => format!("{listed}, commonest first; Browse has all"),
            (true, false) => format!("the first {listed}; Browse has all"),
            (false, true) if self.count > 1 => "commonest first".into(),
            (false, _) => String::new(),
        }
    }
}
