//! The automaton and the words that a lesson works on, in each of the forms that a method may start from.

use crate::automaton::{CountedDag, Graph, Interner, NamedAutomaton};
use crate::construct::{
    self, Change, MinimalGraph, NullObserver, carrasco_forcada, determinize, hopcroft,
};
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
const RUN_LIMIT: Limit = Limit::count("the words to run have", MAX_STATES as u64, "letters");
const WORD_LIMIT: Limit = Limit::count(
    "the automaton to build anew has",
    MAX_STATES as u64,
    "words",
);

/// The hint for an automaton that passes a limit by itself.
const SMALLER_START: &str = "start from a smaller automaton";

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
    pub automaton: Option<NamedAutomaton>,
    /// Words that a method which edits has before its first step.
    pub given: Vec<String>,
    pub edits: Vec<WordEdit>,
    /// Whether the result is to be complete, with a dead state if it needs one.
    pub keeps_dead_state: bool,
    /// Words to run through the automaton, before the method works and after.
    pub runs: Vec<String>,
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

    /// Whether the automaton accepts infinitely many words. One that is too large for a lesson is taken to.
    pub fn is_cyclic(&self) -> bool {
        self.trimmed_start().map_or(true, |graph| graph.is_cyclic())
    }

    /// Has `word` run through the automaton. A lone `ε` is the empty word, as it is in a table.
    pub fn add_run(&mut self, word: &str) {
        self.runs
            .push(if word == "ε" { "" } else { word }.to_owned());
    }

    /// The additions of the `given` words.
    pub(super) fn given_as_edits(&self) -> Vec<WordEdit> {
        let addition = |word: &String| WordEdit {
            word: word.clone(),
            change: Change::Add,
        };
        self.given.iter().map(addition).collect()
    }

    /// The additions of the `given` words, and then the edits.
    pub(super) fn all_edits(&self) -> Vec<WordEdit> {
        [self.given_as_edits(), self.edits.clone()].concat()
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
            Ok(Some(excess)) => excess.edits_that_fit.unwrap_or(0),
            Ok(None) => self.edits.len(),
            Err(_) => 0,
        }
    }

    /// Refuses an input that is past a limit, and says how much of it would fit.
    pub(super) fn check_size(&self) -> Result<()> {
        let run_letters = self.runs.iter().map(|word| word.chars().count().max(1));
        if run_letters.sum::<usize>() > MAX_STATES {
            return Err(Error::over_limit(RUN_LIMIT));
        }
        let size_excess = self
            .size_excess()
            .map_err(|error| error.with_hint(SMALLER_START.to_owned()));
        let Some(excess) = size_excess? else {
            return Ok(());
        };
        let hint = match excess.edits_that_fit {
            Some(count) => format!("the first {} would fit", counted(count, "word")),
            None => SMALLER_START.into(),
        };
        Err(Error::over_limit(excess.limit).with_hint(hint))
    }

    /// Adds every word, even one to be removed, to an unminimized copy until a limit is passed.
    fn size_excess(&self) -> Result<Option<SizeExcess>> {
        let at_start = |limit| SizeExcess {
            limit,
            edits_that_fit: None,
        };
        if let Some(written) = &self.automaton
            && let Some(limit) = limit_passed(written.states.len(), written.transitions.len())
        {
            return Ok(Some(at_start(limit)));
        }
        let mut graph = self.deterministic_start()?;
        let mut letters = graph.transition_count();
        if let Some(limit) = limit_passed(graph.state_count(), letters) {
            return Ok(Some(at_start(limit)));
        }

        let edited = self.edits.iter().map(|edit| &edit.word);
        for (words_that_fit, word) in self.given.iter().chain(edited).enumerate() {
            // Even the empty word takes a step.
            letters += word.chars().count().max(1);
            construct::insert(&mut graph, word, &mut NullObserver);
            if let Some(limit) = limit_passed(graph.state_count(), letters) {
                return Ok(Some(SizeExcess {
                    limit,
                    edits_that_fit: words_that_fit.checked_sub(self.given.len()),
                }));
            }
        }
        Ok(None)
    }
}

fn limit_passed(states: usize, letters: usize) -> Option<Limit> {
    if states > MAX_STATES {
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

    /// The trie of the words, or the automaton with those added.
    pub(super) fn unminimized(&self) -> Result<Graph> {
        self.automaton_with(&self.words())
    }

    /// The minimal automaton before the edits.
    pub(super) fn minimal_start(&self) -> Result<Graph> {
        let mut graph = self.automaton_with(&self.given)?;
        hopcroft::minimize(&mut graph, &mut NullObserver);
        Ok(graph)
    }

    /// The minimal automaton after the edits, with its words counted. It must have no cycle.
    pub(super) fn counted_result(&self) -> Result<CountedDag> {
        CountedDag::new(Interner::minimize(&self.minimal_result()?)?)
    }

    /// The minimal automaton after the edits.
    pub(super) fn minimal_result(&self) -> Result<Graph> {
        let mut minimal = MinimalGraph::new(self.minimal_start()?, NullObserver);
        for edit in &self.edits {
            carrasco_forcada::apply(&mut minimal, &edit.word, edit.change);
        }
        Ok(minimal.graph)
    }

    /// The starting automaton, with `words` added and nothing minimized.
    fn automaton_with(&self, words: &[String]) -> Result<Graph> {
        let mut graph = self.trimmed_start()?;
        for word in words {
            construct::insert(&mut graph, word, &mut NullObserver);
        }
        Ok(graph)
    }

    /// The deterministic starting automaton, without unreachable and dead states.
    fn trimmed_start(&self) -> Result<Graph> {
        let mut graph = self.deterministic_start()?;
        graph.trim();
        Ok(graph)
    }

    /// The starting automaton, after the subset construction if it needs that.
    fn deterministic_start(&self) -> Result<Graph> {
        let Some(automaton) = &self.automaton else {
            return Ok(Graph::default());
        };
        if let Some(graph) = automaton.to_graph() {
            return Ok(graph);
        }
        let subsets = determinize(automaton, MAX_STATES, &mut NullObserver)?;
        Ok(subsets.to_graph().expect("the subsets are deterministic"))
    }
}
