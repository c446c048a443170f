//! A short cut from a number into the automaton, past the states near its start, which have the most transitions.

use super::numbering::spell_on;
use crate::automaton::{Numbered, StateId};

/// A prefix is split while it has more than this share of the words,
const SHARE: u64 = 4096;
/// within these bounds on the directory's memory.
const MAX_ENTRIES: usize = 1 << 17;
const MAX_PREFIX: usize = 19;

/// Prefixes, in order, such that each word has a last one that is its own.
#[derive(Debug)]
pub(crate) struct PrefixDirectory {
    /// The index of each prefix's first word.
    firsts: Vec<u64>,
    entries: Vec<Entry>,
    /// How many prefixes begin before each multiple of `1 << shift`, to shorten the bisection.
    milestones: Vec<u32>,
    shift: u32,
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    state: StateId,
    length: u8,
    prefix: [u8; MAX_PREFIX],
}

impl PrefixDirectory {
    pub fn new(automaton: &impl Numbered) -> Self {
        let shift = (automaton.words() / SHARE).max(1).ilog2();
        let mut directory = Self {
            firsts: Vec::new(),
            entries: Vec::new(),
            milestones: Vec::new(),
            shift,
        };
        let mut pending = vec![(
            0..automaton.words(),
            Entry {
                state: automaton.root(),
                length: 0,
                prefix: [0; MAX_PREFIX],
            },
        )];
        while let Some((words, entry)) = pending.pop() {
            let has_room = usize::from(entry.length) + 4 <= MAX_PREFIX
                && directory.entries.len() + pending.len() < MAX_ENTRIES;
            let is_split = has_room
                && words.end.saturating_sub(words.start) > (automaton.words() / SHARE).max(16);
            if !is_split
                || automaton.is_final(entry.state)
                || automaton.ranked(entry.state).next().is_none()
            {
                directory.firsts.push(words.start);
                directory.entries.push(entry);
            }
            let mut end = words.end;
            for ranked in automaton
                .ranked(entry.state)
                .take_while(|_| is_split)
                .collect::<Vec<_>>()
                .into_iter()
                .rev()
            {
                let start = words.start.saturating_add(ranked.before);
                let mut longer = Entry {
                    state: ranked.target,
                    ..entry
                };
                longer.length += ranked
                    .letter
                    .encode_utf8(&mut longer.prefix[entry.length.into()..])
                    .len() as u8;
                pending.push((start..std::mem::replace(&mut end, start), longer));
            }
        }
        let begun = |step: u64| {
            directory
                .firsts
                .partition_point(|&first| first >> shift < step) as u32
        };
        directory.milestones = (0..(automaton.words() >> shift) + 2).map(begun).collect();
        directory
    }

    /// [`super::word_at`], with most of the way looked up.
    #[inline]
    pub fn word_at(&self, automaton: &impl Numbered, index: u64) -> Option<String> {
        let step = (index < automaton.words()).then_some((index >> self.shift) as usize)?;
        let low = self.milestones[step] as usize;
        let high = self.milestones[step + 1] as usize;
        let at = (low
            + self
                .firsts
                .get(low..high)?
                .partition_point(|&first| first <= index))
        .checked_sub(1)?;
        let (entry, mut word) = (&self.entries[at], String::with_capacity(32));
        word.push_str(str::from_utf8(&entry.prefix[..entry.length.into()]).ok()?);
        spell_on(
            automaton,
            entry.state,
            index.wrapping_sub(self.firsts[at]),
            &mut word,
        )
        .then_some(word)
    }
}
