//! The automaton and the words that a lesson works on, in each of the forms that a method may start from.

use crate::automaton::{CountedDag, Graph, Interner};
use crate::construct::{self, Change, MinimalGraph, NullObserver, carrasco_forcada, moore};
use crate::error::{Error, Limit, Result};
use crate::query::for_each_word;
use crate::text::counted;
use crate::word::validate_word;

/// The most states that a lesson may have before it is minimized. Each frame holds a copy of them all.
pub(crate) const MAX_STATES: usize = 300;

/// The most letters in all the words of a lesson. Each transition of its automaton counts as a letter.
const MAX_LESSON_LETTERS: usize = 5 * MAX_STATES;

const STATE_LIMIT: Limit = Limit::count("the lesson has", MAX_STATES as u64, "states");
const LETTER_LIMIT: Limit = Limit::count("the lesson has", MAX_LESSON_LETTERS as u64, "letters");
const WORD_LIMIT: Limit = Limit::count(
    "the automaton to build anew has",
    MAX_STATES as u64,
    "words",
);

/// The addition or the removal of one word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct WordEdit {
    pub word: String,
    pub change: Change,
}

impl WordEdit {
    /// Normalizes `word`, and refuses it if it cannot be one.
    pub fn new(word: &str, change: Change) -> Result<Self> {
        let word = validate_word(word)?.into_owned();
        Ok(Self { word, change })
    }

    /// The same `change` for each of `words`.
    pub fn for_each(
        words: impl IntoIterator<Item = impl AsRef<str>>,
        change: Change,
    ) -> Result<Vec<Self>> {
        let edit = |word: &str| Self::new(word, change);
        words.into_iter().map(|word| edit(word.as_ref())).collect()
    }
}

/// What a lesson starts from, and the edits that it makes.
#[derive(Clone, Debug, Default)]
pub(crate) struct LessonInput {
    /// The automaton to start from. Without one, the start accepts nothing but the `given` words.
    pub automaton: Option<Graph>,
    /// Words that a method which edits has before its first step.
    pub given: Vec<String>,
    pub edits: Vec<WordEdit>,
}

/// Where an input passes a limit.
struct SizeExcess {
    limit: Limit,
    /// How many of the edits fit, or `None` if even the start does not.
    edits_that_fit: Option<usize>,
}

impl LessonInput {
    /// The input that starts from nothing and adds `words`.
    pub fn of_words(words: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        Ok(Self {
            edits: WordEdit::for_each(words, Change::Add)?,
            ..Self::default()
        })
    }

    /// The input that starts where this one ends, and makes `edit` alone.
    pub fn followed_by(&self, edit: WordEdit) -> Self {
        let mut next = Self {
            edits: vec![edit],
            ..Self::default()
        };
        match self.automaton {
            Some(_) => next.automaton = Some(self.minimal_result()),
            None => next.given = self.words(),
        }
        next
    }

    pub fn is_cyclic(&self) -> bool {
        self.automaton.as_ref().is_some_and(Graph::is_cyclic)
    }

    /// The words that are there in the end, in the order in which they came, apart from those of `automaton`.
    pub fn words(&self) -> Vec<String> {
        let given = self.given.iter().map(|word| (word, Change::Add));
        let edits = self.edits.iter().map(|edit| (&edit.word, edit.change));

        let mut words = Vec::new();
        for (word, change) in given.chain(edits) {
            match change {
                Change::Add if words.contains(word) => {}
                Change::Add => words.push(word.clone()),
                Change::Remove => words.retain(|other| other != word),
            }
        }
        words
    }
}

/// The limits.
impl LessonInput {
    /// How many of the edits fit within the limits.
    pub fn edits_that_fit(&self) -> usize {
        match self.size_excess() {
            Some(excess) => excess.edits_that_fit.unwrap_or(0),
            None => self.edits.len(),
        }
    }

    /// Refuses an input that is past a limit, and says how much of it would fit.
    pub(super) fn check_size(&self) -> Result<()> {
        let Some(excess) = self.size_excess() else {
            return Ok(());
        };
        let hint = match excess.edits_that_fit {
            Some(count) => format!("the first {} would fit", counted(count, "word")),
            None => "start from a smaller automaton".into(),
        };
        Err(Error::over_limit(excess.limit).with_hint(hint))
    }

    /// Adds every word, even one to be removed, to an unminimized copy until a limit is passed.
    fn size_excess(&self) -> Option<SizeExcess> {
        let mut graph = self.automaton.clone().unwrap_or_default();
        let mut letters = graph.transition_count();
        if let Some(limit) = limit_passed(&graph, letters) {
            return Some(SizeExcess {
                limit,
                edits_that_fit: None,
            });
        }

        let edited = self.edits.iter().map(|edit| &edit.word);
        for (words_that_fit, word) in self.given.iter().chain(edited).enumerate() {
            // Even the empty word takes a step.
            letters += word.chars().count().max(1);
            construct::insert(&mut graph, word, &mut NullObserver);
            if let Some(limit) = limit_passed(&graph, letters) {
                return Some(SizeExcess {
                    limit,
                    edits_that_fit: words_that_fit.checked_sub(self.given.len()),
                });
            }
        }
        None
    }
}

fn limit_passed(graph: &Graph, letters: usize) -> Option<Limit> {
    if graph.state_count() > MAX_STATES {
        Some(STATE_LIMIT)
    } else if letters > MAX_LESSON_LETTERS {
        Some(LETTER_LIMIT)
    } else {
        None
    }
}

/// The forms that methods start from.
impl LessonInput {
    /// All the words of the result, for a method that constructs it from nothing.
    pub(super) fn words_to_construct(&self) -> Result<Vec<String>> {
        if self.automaton.is_none() {
            return Ok(self.words());
        }

        let mut words = Vec::new();
        for_each_word(&self.counted_result()?, |_, word| {
            if words.len() == MAX_STATES {
                return Err(Error::over_limit(WORD_LIMIT));
            }
            words.push(word.to_owned());
            Ok(())
        })?;
        // The words of a small automaton may have a large trie.
        Self::of_words(&words)?.check_size()?;
        Ok(words)
    }

    /// The trie of the words, or the automaton with the edits made, for a method that minimizes.
    pub(super) fn unminimized(&self) -> Graph {
        let has_removals = self.edits.iter().any(|edit| edit.change == Change::Remove);
        if self.automaton.is_some() && has_removals {
            // Only the algorithms that keep an automaton minimal can remove a word from it.
            return self.minimal_result();
        }
        self.automaton_with(&self.words())
    }

    /// The minimal automaton before the edits, for a method that makes them.
    pub(super) fn minimal_start(&self) -> Graph {
        let mut graph = self.automaton_with(&self.given);
        moore::minimize(&mut graph, &mut NullObserver);
        graph
    }

    /// The minimal automaton after the edits, with its words counted. It must have no cycle.
    pub(super) fn counted_result(&self) -> Result<CountedDag> {
        CountedDag::new(Interner::minimize(&self.minimal_result())?)
    }

    /// The minimal automaton after the edits.
    fn minimal_result(&self) -> Graph {
        let mut minimal = MinimalGraph::new(self.minimal_start(), NullObserver);
        for edit in &self.edits {
            carrasco_forcada::apply(&mut minimal, &edit.word, edit.change);
        }
        minimal.graph
    }

    /// A copy of the starting automaton, with `words` added and nothing minimized.
    fn automaton_with(&self, words: &[String]) -> Graph {
        let mut graph = self.automaton.clone().unwrap_or_default();
        for word in words {
            construct::insert(&mut graph, word, &mut NullObserver);
        }
        graph
    }
}
