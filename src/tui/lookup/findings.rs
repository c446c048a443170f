//! What a worker finds out about a query.

use std::cmp::Reverse;
use std::ops::Range;

use crate::dictionary::Section;
use crate::error::Result;
use crate::progress::Progress;
use crate::query::{forgiving_prefix, prefix_range};
use crate::spelling::Suggestion;
use crate::text::nfc;
use crate::tui::session::DictionaryView;

pub(super) const SUGGESTIONS: usize = 12;
const COMPLETIONS: u64 = 48;
/// The most words under a prefix that are ranked by weight. More are listed in order.
const RANKED: u64 = 100_000;

#[derive(Default)]
pub(super) struct Findings {
    pub query: String,
    pub language: String,
    /// Whether the checker lets it pass, perhaps with capitals that the dictionary does not have.
    pub is_accepted: bool,
    /// The dictionary's word, if the query is that word with capitals.
    pub listed: Option<String>,
    pub suggestions: Vec<Suggestion>,
    /// If the query is a sentence: each unknown word, by its bytes, with what it may have meant.
    pub sentence: Option<Vec<(Range<usize>, Vec<Suggestion>)>>,
    pub entry: Vec<Section>,
    /// The words that start with the query, and how many there are; or if none does, the words around it.
    pub nearby: Vec<(u64, String)>,
    pub completions: u64,
}

/// Something on the screen that can be chosen.
pub(super) struct Item<'a> {
    /// Items of one group lie together.
    pub group: usize,
    /// The text that choosing it puts in the field, and the word of the dictionary that it stands for.
    pub text: String,
    pub listed: &'a str,
}

impl Findings {
    pub fn new(subject: &DictionaryView, query: String, progress: &Progress) -> Result<Self> {
        let dictionary = &subject.dictionary;
        let speller = subject.speller();
        let word = nfc(query.trim());
        let mut findings = Self {
            language: speller.description.clone(),
            is_accepted: speller.checker.accepts(&word),
            ..Self::default()
        };
        let prefix = forgiving_prefix(dictionary.automaton(), &word);
        if word.contains(' ') && prefix.is_none() {
            let advise = |(at, word): (usize, &str)| {
                progress
                    .check()
                    .map(|()| (at..at + word.len(), speller.adviser.suggest(word, 4)))
            };
            findings.sentence = Some(
                speller
                    .checker
                    .misspellings(&query)
                    .take(200)
                    .map(advise)
                    .collect::<Result<_>>()?,
            );
        } else if !word.is_empty() {
            findings.suggestions = speller.adviser.suggest(&word, SUGGESTIONS);
            let own = findings
                .suggestions
                .iter()
                .position(|suggestion| suggestion.word() == word)
                .map(|at| findings.suggestions.remove(at));
            findings.listed = own
                .map(|own| own.listed_word().to_owned())
                .filter(|_| !dictionary.contains(&word));
            findings.entry = dictionary
                .entry(findings.listed.as_deref().unwrap_or(&word))
                .sections();
        }

        let under = prefix_range(dictionary.automaton(), prefix.as_deref().unwrap_or(&word));
        findings.completions = under.end - under.start;
        findings.nearby = match dictionary.weights_by_index() {
            _ if under.is_empty() => dictionary
                .words_at(under.start.saturating_sub(5)..under.start + COMPLETIONS)
                .collect(),
            Some(weights)
                if findings.completions <= RANKED
                    || word.is_empty() && dictionary.len() <= 4 * RANKED =>
            {
                let mut ranked: Vec<_> = under
                    .map(|index| (Reverse(weights.get(index)), index))
                    .collect();
                let count = ranked.len().min(COMPLETIONS as usize);
                ranked.select_nth_unstable(count - 1);
                ranked[..count].sort_unstable();
                ranked[..count]
                    .iter()
                    .filter_map(|&(_, index)| Some((index, dictionary.word(index)?)))
                    .collect()
            }
            _ => dictionary
                .words_at(under)
                .take(COMPLETIONS as usize)
                .collect(),
        };
        Ok(Self { query, ..findings })
    }

    /// In the order in which they are drawn: advice, the entry, then the words nearby.
    pub fn items(&self) -> Vec<Item<'_>> {
        let word = |group, word| Item {
            group,
            text: String::from(word),
            listed: word,
        };
        let mut items: Vec<Item> = self
            .suggestions
            .iter()
            .map(|it| Item {
                listed: it.listed_word(),
                ..word(0, it.word())
            })
            .collect();
        for (group, (bytes, suggestions)) in self.sentence.iter().flatten().enumerate() {
            let mended =
                |word| [&self.query[..bytes.start], word, &self.query[bytes.end..]].concat();
            items.extend(suggestions.iter().map(|it| Item {
                group,
                text: mended(it.word()),
                listed: it.listed_word(),
            }));
        }
        items.extend(
            self.entry
                .iter()
                .zip(1..)
                .flat_map(|((_, words), group)| words.iter().map(move |it| word(group, &it.word))),
        );
        items.extend(
            self.nearby
                .iter()
                .filter(|_| self.sentence.is_none())
                .map(|(_, it)| word(usize::MAX, it)),
        );
        items
    }
}
