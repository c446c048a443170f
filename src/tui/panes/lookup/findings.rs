//! What a worker finds out about a query, which is a word, a sentence or a pattern.

use super::completions::Completions;
use super::frequency::{Frequency, FrequencyScale};
use super::pattern::{PatternMatches, has_wildcards};
use super::sentence::{CheckedSentence, UnknownWord};
use crate::dictionary::Entry;
use crate::error::Result;
use crate::progress::Progress;
use crate::query::fold;
use crate::reference::Article;
use crate::spelling::Suggestion;
use crate::text::nfc;
use crate::tui::widgets::{Page, PageText};
use crate::tui::workspace::session::DictionaryView;

/// The most suggestions for a single word, all of which fit in their panel at 80×24.
pub(super) const MAX_SUGGESTIONS: usize = 12;

/// What the query was taken for.
#[derive(Default)]
pub(super) enum QueryKind {
    /// A word or a phrase that a dictionary could have, or nothing at all.
    #[default]
    Word,
    Sentence(CheckedSentence),
    Pattern(PatternMatches),
}

/// All that Lookup shows about one query, apart from its path.
#[derive(Default)]
pub(super) struct Findings {
    /// The text that these findings are about. The field may have changed since.
    pub query: String,
    pub kind: QueryKind,
    /// Which spelling rules were used, for people to read.
    pub language: String,
    /// Whether the query is a word, perhaps with added capitals, or only of a consulted dictionary.
    pub is_accepted: bool,
    /// The main dictionary's word, if the query is that word with capitals added.
    pub listed_word: Option<String>,
    /// What may have been meant, or the relatives by accent of a correct word. The query is not among them.
    pub suggestions: Vec<Suggestion>,
    /// What the large panel holds: the entry of a word, the corrections of a sentence, or the matches of a pattern.
    pub page: Page,
    pub header: EntryHeader,
    /// The homophones and the rhymes, unless they are all that is known and so are in `page`.
    pub sounds: Page,
    pub completions: Completions,
}

/// What the frame of an entry says.
#[derive(Default)]
pub(super) struct EntryHeader {
    pub word: String,
    /// How the word is said, as it is shown. It is empty if that is unknown.
    pub pronunciations: String,
    pub frequency: Option<Frequency>,
    /// The name of the dictionary that the homophones and the rhymes are from.
    pub sound_source: String,
    /// The name of the first consulted dictionary that has the word.
    pub consulted_source: Option<String>,
    /// The parts of the word, if it is a compound of the main dictionary.
    pub parts: Vec<String>,
    /// Whether the word has more analyses or forms than are listed.
    pub is_truncated: bool,
}

impl Findings {
    /// Looks `query` up. This is slow, so it is for workers only.
    pub fn new(
        main: &DictionaryView,
        scale: Option<FrequencyScale>,
        query: String,
        progress: &Progress,
    ) -> Result<Self> {
        let word = nfc(query.trim()).into_owned();
        let mut findings = Self {
            query,
            language: main.speller().description.clone(),
            completions: Completions::of(&main.dictionary, &word, scale),
            ..Self::default()
        };
        if word.is_empty() {
            return Ok(findings);
        }

        progress.check()?;
        let is_listed = main.references().accepts(&word);
        let has_spaces = word.contains(' ');
        if has_wildcards(&word) && !is_listed {
            let matches = PatternMatches::find(&main.dictionary, &word, progress)?;
            // A question ends in a wildcard too.
            if matches.count > 0 || !has_spaces {
                findings.page = matches.text().into();
                findings.kind = QueryKind::Pattern(matches);
                return Ok(findings);
            }
        }

        // Dictionaries list phrases, so a space makes a sentence only if none has this one or one that starts so.
        let article = main.references().look_up(&word);
        let is_phrase = findings.completions.count > 0 || !article.consulted.is_empty();
        progress.check()?;
        if has_spaces && !is_phrase {
            let sentence = CheckedSentence::check(main.speller(), &findings.query, progress)?;
            findings.page = sentence.text(&findings.query).into();
            findings.kind = QueryKind::Sentence(sentence);
        } else {
            let is_compound = article.entries().any(|entry| !entry.parts.is_empty());
            findings.is_accepted =
                is_listed || is_compound || main.speller().checker.accepts(&word);
            findings.completions.add_consulted(main.references(), &word);
            findings.advise(main, &word);
            findings.write_entry(main, &article, scale);
        }
        Ok(findings)
    }

    /// Whether the query is misspelt, so that its first item, if it has any, is a correction.
    pub fn needs_correction(&self) -> bool {
        match self.kind {
            QueryKind::Word => !self.is_accepted && !self.suggestions.is_empty(),
            QueryKind::Sentence(_) => true,
            QueryKind::Pattern(_) => false,
        }
    }

    /// Whether the query is a word that gets the panel of an entry, even if that can only say how common it is.
    pub fn has_entry(&self) -> bool {
        matches!(self.kind, QueryKind::Word) && (self.is_accepted || !self.page.is_empty())
    }

    /// The unknown words that are listed. There are none unless the query is a sentence.
    pub fn unknown_words(&self) -> &[UnknownWord] {
        match &self.kind {
            QueryKind::Sentence(sentence) => &sentence.unknown_words,
            _ => &[],
        }
    }

    /// Fills in the suggestions and the listed word.
    fn advise(&mut self, main: &DictionaryView, word: &str) {
        self.suggestions = main.speller().adviser.suggest(word, MAX_SUGGESTIONS);

        // A word of the main dictionary is among its own suggestions, which tells how the dictionary spells it.
        let is_query = |suggestion: &Suggestion| suggestion.word() == word;
        if let Some(position) = self.suggestions.iter().position(is_query) {
            let itself = self.suggestions.remove(position);
            if itself.listed_word() != word {
                self.listed_word = Some(itself.listed_word().into());
            }
        } else if self.is_accepted {
            // The adviser took a word of a consulted dictionary for a misspelling.
            let folded = fold(word);
            let is_relative = |suggestion: &Suggestion| fold(suggestion.word()) == folded;
            self.suggestions.retain(is_relative);
        }
    }

    /// Fills in the page, its header and the sounds.
    fn write_entry(
        &mut self,
        main: &DictionaryView,
        article: &Article,
        scale: Option<FrequencyScale>,
    ) {
        let mut meanings = PageText::default();
        meanings.meanings(article);
        self.page = meanings.into();
        if !self.has_entry() {
            return;
        }

        let mut sounds = PageText::default();
        if self.page.is_empty() {
            sounds.sounds_under_heading(article);
            self.page = sounds.into();
        } else {
            sounds.sounds(article, 0);
            self.sounds = sounds.into();
        }

        let word = self.listed_word.as_ref().unwrap_or(&article.query);
        let weight = main.dictionary.weight(word);
        let mut pronunciations = article.entries().map(Entry::pronunciations_text);
        let mut consulted = article.consulted.iter();
        let other_dictionary = consulted.find(|sourced| sourced.source != article.main_source);
        self.header = EntryHeader {
            word: word.clone(),
            pronunciations: pronunciations
                .find(|text| !text.is_empty())
                .unwrap_or_default(),
            frequency: scale
                .zip(weight)
                .map(|(scale, weight)| scale.frequency(weight)),
            sound_source: article.sound_source.clone(),
            consulted_source: other_dictionary.map(|sourced| sourced.source.clone()),
            parts: article.main.parts.clone(),
            is_truncated: article.entries().any(|entry| entry.is_truncated),
        };
    }
}
