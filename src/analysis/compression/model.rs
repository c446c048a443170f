//! What to expect next in a text: from the dictionary's weights at first, and more and more from the text itself.

use rustc_hash::FxHashMap;

use super::channel::{Channel, ONE};
use super::pieces::{Capitals, Known, next_piece};
use crate::dictionary::Dictionary;
use crate::error::{Error, Result};

/// The weights count for as much as this many words of the text.
const PRIOR_WORDS: u128 = 2500;
/// What the weights of all words add up to, after scaling.
const MASS: u128 = 1 << 40;
const TABLE_BITS: u32 = 22;

#[derive(Clone, Copy)]
enum Question {
    IsSpace,
    Gap,
    IsKnown,
    Spelling,
    HasCapital,
    IsAllCapitals,
    IsCurly,
}

pub(super) struct Model<'a, C> {
    pub channel: C,
    dictionary: &'a Dictionary,
    /// The scaled weights of the words before each index; empty if all weigh the same.
    cumulative: Vec<u64>,
    /// How many words of the text fell on each side of a bisection, by its middle.
    sides: FxHashMap<u64, [u32; 2]>,
    /// The noes and yeses so far, by a hash of the question and its context.
    answers: Vec<[u16; 2]>,
    /// The text so far.
    pub text: Vec<u8>,
    line_start: usize,
    /// The last word's index, and how it was written.
    last: Known,
}

impl<'a, C: Channel> Model<'a, C> {
    pub fn new(dictionary: &'a Dictionary, channel: C) -> Self {
        let mut cumulative = Vec::new();
        if let Some(weights) = dictionary.weights() {
            let total = weights.iter().map(u128::from).sum::<u128>().max(1);
            // A hundredth of the mass is spread evenly, for the words that have no weight.
            let floor = (MASS / 100 / u128::from(dictionary.len().max(1))) as u64 + 1;
            cumulative.push(0);
            for weight in weights.iter() {
                cumulative.push(
                    cumulative[cumulative.len() - 1]
                        + floor
                        + (u128::from(weight) * MASS / total) as u64,
                );
            }
        }
        let answers = vec![[0; 2]; 1 << TABLE_BITS];
        Self {
            channel,
            dictionary,
            cumulative,
            sides: FxHashMap::default(),
            answers,
            text: Vec::new(),
            line_start: 0,
            last: Known::default(),
        }
    }

    /// Codes a text of `length` bytes. A writer passes it as `source`; a reader passes nothing.
    pub fn code(&mut self, source: &[u8], length: usize) -> Result<()> {
        while self.text.len() < length {
            let (gap, word) = next_piece(source.get(self.text.len()..).unwrap_or_default());
            let start = self.text.len();
            let column = (self.text.len() - self.line_start).min(100) as u64;
            if self.ask(
                Question::IsSpace,
                &[0, column / 3, self.last.index << 8 | (column / 33)],
                gap == b" ",
            )? {
                self.text.push(b' ');
            } else {
                self.spell(Question::Gap, gap, column / 10, length)?;
            }
            if let Some(newline) = self.text[start..].iter().rposition(|&byte| byte == b'\n') {
                self.line_start = start + newline;
            }
            if self.text.len() < length {
                let gap = self.text[start..]
                    .iter()
                    .rev()
                    .take(4)
                    .fold(0, |hash, &byte| hash << 8 | u64::from(byte));
                self.code_word(word, gap, length)?;
            }
        }
        Ok(())
    }

    fn code_word(&mut self, word: &str, gap: u64, length: usize) -> Result<()> {
        let wanted = Known::find(self.dictionary, word);
        if self.dictionary.is_empty()
            || !self.ask(
                Question::IsKnown,
                &[0, gap, self.last.index],
                wanted.is_some(),
            )?
        {
            self.last = Known::default();
            return self.spell(Question::Spelling, word.as_bytes(), 0, length);
        }
        let wanted = wanted.unwrap_or_default();
        let index = self.code_index(wanted.index)?;
        let listed = self
            .dictionary
            .word(index)
            .ok_or_else(|| Error::damaged("it names a word that is not there"))?;
        let setting = gap << 4
            | (self.last.capitals as u64) << 1
            | u64::from(listed.starts_with(char::is_uppercase));
        let contexts = [
            setting & 1,
            setting,
            index << 1 | u64::from(gap == u64::from(b' ')),
        ];
        let capitals = match self.ask(
            Question::HasCapital,
            &contexts,
            wanted.capitals != Capitals::AsListed,
        )? {
            false => Capitals::AsListed,
            true if self.ask(
                Question::IsAllCapitals,
                &contexts,
                wanted.capitals == Capitals::All,
            )? =>
            {
                Capitals::All
            }
            true => Capitals::First,
        };
        let has_curly_apostrophe = listed.contains('\'')
            && self.ask(Question::IsCurly, &[0], wanted.has_curly_apostrophe)?;
        self.last = Known {
            index,
            capitals,
            has_curly_apostrophe,
        };
        self.text.extend(self.last.write(&listed).bytes());
        Ok(())
    }

    /// Bisects the indexes. Each half is as likely as its weights and its words so far make it.
    fn code_index(&mut self, wanted: u64) -> Result<u64> {
        let (mut low, mut high) = (0, self.dictionary.len());
        while high - low > 1 {
            let middle = low + (high - low) / 2;
            let before = |index: u64| match self.cumulative.get(index as usize) {
                Some(&mass) => u128::from(mass),
                None => u128::from(index) * MASS / u128::from(self.dictionary.len()),
            };
            let prior = [before(middle) - before(low), before(high) - before(middle)];
            let seen = self.sides.entry(middle).or_default();
            let [lower, upper] =
                [0, 1].map(|side| prior[side] * PRIOR_WORDS + u128::from(seen[side]) * MASS + 1);
            let is_upper = self.channel.decide(
                (upper * u128::from(ONE) / (lower + upper)) as u64,
                wanted >= middle,
            )?;
            seen[usize::from(is_upper)] += 1;
            (low, high) = if is_upper {
                (middle, high)
            } else {
                (low, middle)
            };
        }
        Ok(low)
    }

    /// Codes `bytes` one by one, each after a yes to "is there another?", by the bytes before it.
    fn spell(
        &mut self,
        question: Question,
        bytes: &[u8],
        setting: u64,
        length: usize,
    ) -> Result<()> {
        let mut history = 1_u64;
        for at in 0.. {
            let contexts = |bits: u64| {
                [
                    0,
                    history & 0xFF,
                    (history & 0xFFFF) << 4 | setting,
                    (history & 0xFF_FFFF_FFFF) << 4 | setting,
                ]
                .map(|it| it << 9 | bits)
            };
            if self.text.len() >= length || !self.ask(question, &contexts(0), at < bytes.len())? {
                break;
            }
            let (wanted, mut bits) = (bytes.get(at).copied().unwrap_or(0), 1);
            for shift in (0..8).rev() {
                bits = bits << 1
                    | u64::from(self.ask(question, &contexts(bits), wanted >> shift & 1 == 1)?);
            }
            self.text.push(bits as u8);
            history = history << 8 | bits & 0xFF;
        }
        Ok(())
    }

    /// One decision. Each context refines the estimate of the one before it, as far as it has been seen.
    fn ask(&mut self, question: Question, contexts: &[u64], answer: bool) -> Result<bool> {
        let slot = |(order, context): (usize, &u64)| {
            let key = context
                .wrapping_mul(64)
                .wrapping_add(8 * question as u64 + order as u64);
            (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - TABLE_BITS)) as usize
        };
        let slots = contexts.iter().enumerate().map(slot);
        let refine = |estimate: u64, [no, yes]: [u16; 2]| {
            (u64::from(yes) * ONE + 2 * estimate) / (u64::from(no) + u64::from(yes) + 2)
        };
        let answer = self.channel.decide(
            slots
                .clone()
                .map(|slot| self.answers[slot])
                .fold(ONE / 2, refine),
            answer,
        )?;
        for slot in slots {
            let counts = &mut self.answers[slot];
            counts[usize::from(answer)] += 1;
            if counts[usize::from(answer)] > 1000 {
                *counts = counts.map(|count| count.div_ceil(2));
            }
        }
        Ok(answer)
    }
}
