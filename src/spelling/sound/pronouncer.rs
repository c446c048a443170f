//! The sounds of a dictionary's words: how each is said, and which of them sound the same or rhyme.

use std::cmp::Reverse;
use std::sync::OnceLock;

use rustc_hash::FxHashSet;

use super::respelling::Respeller;
use crate::automaton::Automaton;
use crate::dictionary::{Dictionary, Entry, Likeness, cmudict};
use crate::error::{Error, Result};
use crate::spelling::rules::Language;
use crate::spelling::suggest::Adviser;
use crate::text::nfc;

/// How many of the adviser's suggestions for a spelling by ear are tried, to find one whose sound is known.
const GUESSES: usize = 5;

/// Answers questions of sound about the words of one dictionary.
pub(crate) struct Pronouncer {
    dictionary: Dictionary,
    /// The dictionaries that have pronunciations. The first that has a word decides how it is said.
    sources: Vec<Dictionary>,
    /// The dictionary whose weights tell which words are the commonest.
    frequencies: Dictionary,
    /// Finds the homophones of a word that no source has.
    respeller: Option<Respeller>,
    /// Reads spellings by ear. It is made when the first one comes.
    adviser: OnceLock<Adviser>,
}

/// A word that a search by sound has found.
pub(crate) struct SoundMatch {
    /// Its index in the dictionary.
    pub index: u64,
    pub word: String,
}

/// The result of a search by sound.
pub(crate) struct SoundMatches {
    /// The words, commonest first. The query is among them if it is a word.
    pub words: Vec<SoundMatch>,
    pub hearing: Hearing,
}

/// How the sound of a query was found.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Hearing {
    /// It is known, or the query is a transcription.
    Known,
    /// The query was taken for a misspelling of this word.
    Guessed(String),
    /// It was not found, so nothing matches.
    Unknown,
}

impl Pronouncer {
    /// Consults the pronunciations of `dictionary`, and then what is bundled for its language.
    pub fn new(dictionary: &Dictionary) -> Self {
        let language = Language::of(dictionary);
        let mut sources = Vec::new();
        if dictionary.has_pronunciations() {
            sources.push(dictionary.clone());
        }
        if language.is_some_and(|language| language.code == "en") {
            sources.push(cmudict().clone());
        }
        let bundled_frequencies = match language {
            Some(language) if dictionary.weights().is_none() => Dictionary::bundled(language.code),
            _ => None,
        };
        Self {
            dictionary: dictionary.clone(),
            sources,
            frequencies: bundled_frequencies.unwrap_or_else(|| dictionary.clone()),
            respeller: language.and_then(Respeller::of),
            adviser: OnceLock::new(),
        }
    }

    /// The entry of `word`, with its sounds if it is a word of the dictionary.
    pub fn entry(&self, word: &str) -> Entry {
        let mut entry = self.dictionary.entry(word);
        if entry.number.is_none() {
            return entry;
        }
        entry.pronunciations = self.transcriptions(&entry.word);

        // A word comes once, though the dictionary may have it both with a capital and without.
        let mut seen = FxHashSet::from_iter([entry.word.to_lowercase()]);
        let mut others = |likeness| {
            let found = self.alike(&entry.word, likeness).unwrap_or_default();
            let words = found.into_iter().map(|found| found.word);
            words
                .filter(|word| seen.insert(word.to_lowercase()))
                .collect()
        };
        let sounds_like = others(Likeness::Sound);
        let rhymes = others(Likeness::Rhyme);
        Entry {
            sounds_like,
            rhymes,
            ..entry
        }
    }

    /// The words that have `likeness` to `query`: a word, a spelling by ear, or a transcription between slashes.
    ///
    /// Fails if nothing is known of the sounds of this dictionary.
    pub fn search(&self, query: &str, likeness: Likeness) -> Result<SoundMatches> {
        if self.sources.is_empty() && self.respeller_for(likeness).is_none() {
            let hint = "build it together with a list of lines such as `word<TAB>/ipa/`";
            return Err(Error::usage("the dictionary has no pronunciations").with_hint(hint));
        }

        let query = nfc(query.trim());
        if let Some(words) = self.alike(&query, likeness) {
            let hearing = Hearing::Known;
            return Ok(SoundMatches { words, hearing });
        }
        for guess in self.guesses(&query) {
            if let Some(words) = self.alike(&guess, likeness) {
                let hearing = Hearing::Guessed(guess);
                return Ok(SoundMatches { words, hearing });
            }
        }
        Ok(SoundMatches {
            words: Vec::new(),
            hearing: Hearing::Unknown,
        })
    }

    /// The rules that can find words of this `likeness`. They know nothing of stress, so they find no rhymes.
    fn respeller_for(&self, likeness: Likeness) -> Option<&Respeller> {
        if likeness != Likeness::Sound {
            return None;
        }
        self.respeller.as_ref()
    }

    /// The words that `query` may be a spelling by ear of. A word of the dictionary is no such spelling.
    fn guesses(&self, query: &str) -> Vec<String> {
        if self.dictionary.contains(query) {
            return Vec::new();
        }
        let adviser = self.adviser.get_or_init(|| Adviser::new(&self.dictionary));
        adviser.suggest_words(query, GUESSES)
    }

    /// The words that have `likeness` to `query`, commonest first, unless its sound is unknown.
    fn alike(&self, query: &str, likeness: Likeness) -> Option<Vec<SoundMatch>> {
        let transcriptions = match query.strip_prefix('/') {
            Some(ipa) => vec![ipa.trim_end_matches('/').to_owned()],
            None => self.transcriptions(query),
        };
        let mut words = Vec::new();
        for transcription in &transcriptions {
            words.extend(self.words_like(transcription, likeness));
        }
        if transcriptions.is_empty() {
            let respeller = self.respeller_for(likeness)?;
            let automaton = self.dictionary.automaton();
            words = respeller.homophones(automaton, &query.to_lowercase());
            words.push(query.into());
        }
        Some(self.commonest_first(words))
    }

    /// Those of `words` that the dictionary has, each once.
    fn commonest_first(&self, words: Vec<String>) -> Vec<SoundMatch> {
        let locate = |word: String| {
            let index = self.dictionary.index(&word)?;
            Some(SoundMatch { index, word })
        };
        let mut found: Vec<SoundMatch> = words.into_iter().filter_map(locate).collect();
        found.sort_by_cached_key(|found| {
            (Reverse(self.frequencies.weight(&found.word)), found.index)
        });
        found.dedup_by_key(|found| found.index);
        found
    }

    /// How `word` is said, the usual way first.
    fn transcriptions(&self, word: &str) -> Vec<String> {
        self.headword(word).map_or_else(Vec::new, |headword| {
            self.sources[headword.source].transcriptions(&headword.word)
        })
    }

    /// Where the pronunciations of `word` are: in the first source that has it, as it is or in lower case.
    fn headword(&self, word: &str) -> Option<Headword> {
        let lower_case = word.to_lowercase().replace('’', "'");
        for (source, dictionary) in self.sources.iter().enumerate() {
            for word in [word, &lower_case] {
                if dictionary.is_transcribed(word) {
                    let word = word.into();
                    return Some(Headword { source, word });
                }
            }
        }
        None
    }

    /// The words of the dictionary whose headword has `likeness` to `transcription`.
    fn words_like(&self, transcription: &str, likeness: Likeness) -> Vec<String> {
        let mut words = Vec::new();
        for (source, dictionary) in self.sources.iter().enumerate() {
            for word in dictionary.words_like(transcription, likeness) {
                let spellings = with_any_capitals(self.dictionary.automaton(), &word);
                let headword = Some(Headword { source, word });
                let is_said_so = |spelling: &String| self.headword(spelling) == headword;
                words.extend(spellings.into_iter().filter(is_said_so));
            }
        }
        words
    }
}

/// The word under which a source lists some pronunciations.
#[derive(PartialEq, Eq)]
struct Headword {
    /// The position of the source among all.
    source: usize,
    word: String,
}

/// The words of `automaton` that are `word` with capitals for any of its letters, such as `McCoy` for `mccoy`.
fn with_any_capitals(automaton: &impl Automaton, word: &str) -> Vec<String> {
    let mut prefixes = vec![(automaton.root(), String::new())];
    for letter in word.chars() {
        let capital = letter
            .to_uppercase()
            .next()
            .filter(|&other| other != letter);
        let mut longer = Vec::new();
        for (state, prefix) in &prefixes {
            for variant in [letter].into_iter().chain(capital) {
                if let Some(target) = automaton.step(*state, variant) {
                    longer.push((target, format!("{prefix}{variant}")));
                }
            }
        }
        prefixes = longer;
    }
    prefixes.retain(|&(state, _)| automaton.is_final(state));
    prefixes.into_iter().map(|(_, word)| word).collect()
}
