//! The one traversal behind every listing and filter: depth first, in order, abandoning hopeless prefixes.

use std::ops::Range;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use crate::automaton::{Numbered, RankedTransition, StateId};
use crate::error::Result;
use crate::word::MAX_PATH;

/// A match goes on with one of `letters`, or with any other letter and then exactly one of `endings`. Trying those is
/// far quicker than entering every state.
#[derive(Default)]
pub(crate) struct Narrowing<'a> {
    /// In order, and without repeats.
    pub letters: SmallVec<[char; 12]>,
    pub endings: SmallVec<[&'a [char]; 6]>,
}

impl Narrowing<'_> {
    #[inline(always)]
    fn allows(&self, automaton: &impl Numbered, ranked: &RankedTransition) -> bool {
        let walk = |ending: &[char]| {
            ending.iter().try_fold(ranked.target, |state, &letter| {
                automaton.step(state, letter)
            })
        };
        self.letters.contains(&ranked.letter)
            || self
                .endings
                .iter()
                .any(|ending| walk(ending).is_some_and(|end| automaton.is_final(end)))
    }
}

/// A test of words that reads them a letter at a time, and keeps a state for each prefix of the current one.
pub(crate) trait Matcher {
    /// Goes on from the prefix of `depth` letters with `letter`, and tells whether a match is still possible.
    fn push(&mut self, depth: usize, letter: char) -> bool;

    /// Whether the prefix of `depth` letters is a match.
    fn accepts(&self, depth: usize) -> bool;

    /// What can follow the prefix of `depth` letters, if that is little.
    fn narrowing(&self, _depth: usize) -> Option<Narrowing<'_>> {
        None
    }

    /// A value that is equal for two prefixes only if the same endings make them match.
    fn summary(&self, _depth: usize) -> Option<u64> {
        None
    }
}

/// Matches every word.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Everything;

impl Matcher for Everything {
    #[inline]
    fn push(&mut self, _: usize, _: char) -> bool {
        true
    }

    fn accepts(&self, _: usize) -> bool {
        true
    }
}

/// Matches what all of them match.
impl Matcher for Vec<Box<dyn Matcher + Send>> {
    fn push(&mut self, depth: usize, letter: char) -> bool {
        self.iter_mut().all(|matcher| matcher.push(depth, letter))
    }

    fn accepts(&self, depth: usize) -> bool {
        self.iter().all(|matcher| matcher.accepts(depth))
    }

    fn narrowing(&self, depth: usize) -> Option<Narrowing<'_>> {
        self.iter().find_map(|matcher| matcher.narrowing(depth))
    }

    fn summary(&self, depth: usize) -> Option<u64> {
        if let [only] = &self[..] {
            only.summary(depth)
        } else {
            None
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Forward,
    Backward,
}

#[derive(Clone, Debug)]
enum Task {
    /// Extend the prefix of `depth` letters and `bytes` bytes by `letter`. The initial state has no letter.
    Enter {
        depth: u32,
        bytes: u32,
        letter: Option<char>,
        state: StateId,
        words: Range<u64>,
    },
    /// The prefix of `bytes` bytes is a match.
    Yield { bytes: u32, index: u64 },
    /// All that lies behind this pair has been seen. It is barren if the count of matches is still `found`.
    Leave { pair: (StateId, u64), found: u64 },
}

/// A search that can be paused: it holds no borrow, and is given the automaton at each step.
#[derive(Clone, Debug)]
pub(crate) struct Search<M> {
    pub matcher: M,
    within: Range<u64>,
    direction: Direction,
    tasks: Vec<Task>,
    word: String,
    found: u64,
    /// Pairs of a state and a matcher's summary with no match behind them. They keep the cost of a search that
    /// finds little near the size of the automaton, however many words it has.
    barren: FxHashSet<(StateId, u64)>,
}

/// Smaller right languages are quicker to search again than to remember.
const WORTH_REMEMBERING: u64 = 8;

impl<M: Matcher> Search<M> {
    pub fn new(automaton: &impl Numbered, matcher: M) -> Self {
        Self::within(automaton, matcher, 0..u64::MAX, Direction::Forward)
    }

    /// A search among the words whose indexes are `within`.
    pub fn within(
        automaton: &impl Numbered,
        matcher: M,
        within: Range<u64>,
        direction: Direction,
    ) -> Self {
        let root = Task::Enter {
            depth: 0,
            bytes: 0,
            letter: None,
            state: automaton.root(),
            words: 0..automaton.words(),
        };
        Self {
            matcher,
            within,
            direction,
            tasks: vec![root],
            word: String::new(),
            found: 0,
            barren: Default::default(),
        }
    }

    /// The next match and its index.
    #[inline]
    pub fn next(&mut self, automaton: &impl Numbered) -> Option<(u64, &str)> {
        let index = loop {
            if let Some(index) = self.step(automaton)? {
                break index;
            }
        };
        Some((index, &self.word))
    }

    /// A bounded piece of work, which may find a match. `None` at the end.
    #[inline]
    pub fn step(&mut self, automaton: &impl Numbered) -> Option<Option<u64>> {
        match self.tasks.pop()? {
            Task::Yield { bytes, index } => {
                self.word.truncate(bytes as usize);
                self.found += 1;
                return Some(Some(index));
            }
            Task::Leave { pair, found } => {
                if found == self.found {
                    self.barren.insert(pair);
                }
            }
            Task::Enter {
                depth,
                bytes,
                letter,
                state,
                words,
            } => {
                let is_wanted = words.start.max(self.within.start) < words.end.min(self.within.end);
                if is_wanted
                    && letter.is_none_or(|letter| self.matcher.push(depth as usize, letter))
                {
                    self.word.truncate(bytes as usize);
                    self.word.extend(letter);
                    self.expand(automaton, depth + u32::from(letter.is_some()), state, words);
                }
            }
        }
        Some(None)
    }

    /// The word last found.
    pub fn word(&self) -> &str {
        &self.word
    }

    #[inline]
    fn expand(&mut self, automaton: &impl Numbered, depth: u32, state: StateId, words: Range<u64>) {
        if depth as usize > MAX_PATH {
            return;
        }
        let is_whole = self.within.start <= words.start && words.end <= self.within.end;
        if let Some(summary) = self.matcher.summary(depth as usize)
            && is_whole
            && words.end - words.start >= WORTH_REMEMBERING
        {
            if self.barren.contains(&(state, summary)) {
                return;
            }
            self.tasks.push(Task::Leave {
                pair: (state, summary),
                found: self.found,
            });
        }

        let (first, bytes) = (self.tasks.len(), self.word.len() as u32);
        if automaton.is_final(state)
            && self.within.contains(&words.start)
            && self.matcher.accepts(depth as usize)
        {
            self.tasks.push(Task::Yield {
                bytes,
                index: words.start,
            });
        }
        let mut start = words.start;
        // Where transitions are skipped, a range also covers theirs. That only makes it prune less.

        let add = |ranked: RankedTransition| {
            // The clamp keeps the ranges of a damaged file nested, so that the search ends.
            start = words
                .start
                .saturating_add(ranked.before)
                .clamp(start, words.end);
            if let Some(Task::Enter {
                words: previous, ..
            }) = self.tasks[first..].last_mut()
            {
                previous.end = start;
            }
            let letter = Some(ranked.letter);
            self.tasks.push(Task::Enter {
                depth,
                bytes,
                letter,
                state: ranked.target,
                words: start..words.end,
            });
        };
        match &self.matcher.narrowing(depth as usize) {
            Some(few) if few.endings.is_empty() => few
                .letters
                .iter()
                .filter_map(|&letter| automaton.step_ranked(state, letter))
                .for_each(add),
            Some(few) => automaton
                .ranked(state)
                .filter(|ranked| few.allows(automaton, ranked))
                .for_each(add),
            None => automaton.ranked(state).for_each(add),
        }
        if self.direction == Direction::Forward {
            self.tasks[first..].reverse();
        }
    }
}

/// Calls `visit` with each word, in order, until it fails.
pub(crate) fn each_word(
    automaton: &impl Numbered,
    mut visit: impl FnMut(u64, &str) -> Result<()>,
) -> Result<()> {
    let mut search = Search::new(automaton, Everything);
    while let Some((index, word)) = search.next(automaton) {
        visit(index, word)?;
    }
    Ok(())
}
