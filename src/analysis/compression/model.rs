//! The model of a text: which decisions it is turned into, and the contexts that predict each.
//!
//! One piece of code serves both directions. Each step works out its answer from the source text, hands that to the
//! coder, and goes on from the answer that the coder returns. A decoder has no source, so its own answers are
//! placeholders that the coder ignores.

use super::context_model::{ContextModel, Decision};
use super::known_word::{Capitals, KnownWord};
use super::range_coder::{DecisionCoder, DecisionDecoder, DecisionEncoder};
use super::tokens::GapAndWord;
use super::word_index_model::WordIndexModel;
use crate::dictionary::Dictionary;
use crate::error::{Error, Result};

/// The context that is the same for every decision of a kind.
const NO_CONTEXT: u64 = 0;

/// The column predicts where a line is wrapped. Beyond this one, lines are taken not to be wrapped.
const MAX_COLUMN: usize = 100;
/// Columns are grouped into bands of these widths. A context that has more else in it takes wider bands.
const NARROW_BAND: u64 = 3;
const MEDIUM_BAND: u64 = 10;
const WIDE_BAND: u64 = 33;

/// The context for a word has this many of the last bytes of the gap before it.
const GAP_CONTEXT_BYTES: usize = 4;

/// The range coder's stream for `text`.
pub(super) fn encode(dictionary: &Dictionary, text: &[u8]) -> Result<Vec<u8>> {
    let mut model = TextModel::new(dictionary, DecisionEncoder::default(), text.len());
    model.code_text(text)?;
    Ok(model.coder.into_bytes())
}

/// The text of `length` bytes that `stream` holds. A damaged stream may give a text of another length.
pub(super) fn decode(dictionary: &Dictionary, stream: &[u8], length: usize) -> Result<Vec<u8>> {
    let mut model = TextModel::new(dictionary, DecisionDecoder::new(stream), length);
    model.code_text(&[])?;
    Ok(model.text)
}

/// What has been learnt from a text so far, with the coder that its decisions go through.
struct TextModel<'a, C> {
    coder: C,
    dictionary: &'a Dictionary,
    contexts: ContextModel,
    word_indexes: WordIndexModel,
    /// The length of the whole text.
    length: usize,
    /// The part of the text that has been coded.
    text: Vec<u8>,
    /// The offset of the last newline in `text`, or 0.
    line_start: usize,
    /// The last word, or the default value if that was not in the dictionary.
    last_word: KnownWord,
}

impl<'a, C: DecisionCoder> TextModel<'a, C> {
    fn new(dictionary: &'a Dictionary, coder: C, length: usize) -> Self {
        Self {
            coder,
            dictionary,
            contexts: ContextModel::new(),
            word_indexes: WordIndexModel::new(dictionary),
            length,
            text: Vec::new(),
            line_start: 0,
            last_word: KnownWord::default(),
        }
    }

    fn is_finished(&self) -> bool {
        self.text.len() >= self.length
    }

    /// Codes gaps and words in turn until the text is complete.
    fn code_text(&mut self, source: &[u8]) -> Result<()> {
        while !self.is_finished() {
            let gap_start = self.text.len();
            let next = GapAndWord::first_in(source.get(gap_start..).unwrap_or_default());

            self.code_gap(next.gap)?;
            if !self.is_finished() {
                let gap_context = gap_context(&self.text[gap_start..]);
                self.code_word(next.word, gap_context)?;
            }
        }
        Ok(())
    }

    fn code_gap(&mut self, gap: &[u8]) -> Result<()> {
        let start = self.text.len();
        let column = (start - self.line_start).min(MAX_COLUMN) as u64;
        let contexts = [
            NO_CONTEXT,
            column / NARROW_BAND,
            (self.last_word.index << 8) | (column / WIDE_BAND),
        ];
        if self.decide(Decision::IsSpace, &contexts, gap == b" ")? {
            self.text.push(b' ');
        } else {
            self.code_bytes(Decision::GapByte, gap, column / MEDIUM_BAND)?;
        }

        if let Some(newline) = self.text[start..].iter().rposition(|&byte| byte == b'\n') {
            self.line_start = start + newline;
        }
        Ok(())
    }

    fn code_word(&mut self, word: &str, gap_context: u64) -> Result<()> {
        let known = KnownWord::find(self.dictionary, word);
        let contexts = [NO_CONTEXT, gap_context, self.last_word.index];
        let is_known = !self.dictionary.is_empty()
            && self.decide(Decision::IsKnown, &contexts, known.is_some())?;

        if is_known {
            self.last_word = self.code_known_word(known.unwrap_or_default(), gap_context)?;
        } else {
            self.code_bytes(Decision::WordByte, word.as_bytes(), NO_CONTEXT)?;
            self.last_word = KnownWord::default();
        }
        Ok(())
    }

    /// Codes the index of a word, then its capitals, then the shape of its apostrophes if it has any.
    fn code_known_word(&mut self, wanted: KnownWord, gap_context: u64) -> Result<KnownWord> {
        let index = self.word_indexes.code(&mut self.coder, wanted.index)?;
        let Some(listed) = self.dictionary.word(index) else {
            return Err(Error::damaged("it names a word that is not there"));
        };

        // Capitals depend on whether the listed word has one, on the punctuation before it, and on the word itself.
        let is_listed_with_capital = u64::from(listed.starts_with(char::is_uppercase));
        let is_after_space = u64::from(gap_context == u64::from(b' '));
        let last_capitals = self.last_word.capitals as u64;
        let contexts = [
            is_listed_with_capital,
            (gap_context << 4) | (last_capitals << 1) | is_listed_with_capital,
            (index << 1) | is_after_space,
        ];
        let capitals = self.code_capitals(wanted.capitals, &contexts)?;

        let has_curly_apostrophe = listed.contains('\'')
            && self.decide(
                Decision::IsCurly,
                &[NO_CONTEXT],
                wanted.has_curly_apostrophe,
            )?;

        let word = KnownWord {
            index,
            capitals,
            has_curly_apostrophe,
        };
        self.text.extend(word.restore(&listed).bytes());
        Ok(word)
    }

    fn code_capitals(&mut self, wanted: Capitals, contexts: &[u64]) -> Result<Capitals> {
        if !self.decide(
            Decision::HasCapitals,
            contexts,
            wanted != Capitals::AsListed,
        )? {
            Ok(Capitals::AsListed)
        } else if self.decide(Decision::IsAllCapitals, contexts, wanted == Capitals::All)? {
            Ok(Capitals::All)
        } else {
            Ok(Capitals::First)
        }
    }

    /// Spells out `bytes`. Before each byte comes the decision that there is one, and then come its eight bits.
    fn code_bytes(&mut self, decision: Decision, bytes: &[u8], column_band: u64) -> Result<()> {
        let mut wanted_bytes = bytes.iter().copied();

        // The bytes so far, and the bits so far of one byte, each start with a 1 so that leading zeros count.
        let mut history: u64 = 1;
        while !self.is_finished() {
            let wanted = wanted_bytes.next();
            let contexts = byte_contexts(history, column_band, 0);
            if !self.decide(decision, &contexts, wanted.is_some())? {
                break;
            }

            let mut bits: u64 = 1;
            for position in (0..u8::BITS).rev() {
                let is_set = (wanted.unwrap_or(0) >> position) & 1 == 1;
                let contexts = byte_contexts(history, column_band, bits);
                let is_set = self.decide(decision, &contexts, is_set)?;
                bits = (bits << 1) | u64::from(is_set);
            }

            let byte = bits as u8;
            self.text.push(byte);
            history = (history << 8) | u64::from(byte);
        }
        Ok(())
    }

    fn decide(&mut self, decision: Decision, contexts: &[u64], answer: bool) -> Result<bool> {
        self.contexts
            .code(&mut self.coder, decision, contexts, answer)
    }
}

/// The last bytes of `gap` as one number, with the very last as the most significant.
fn gap_context(gap: &[u8]) -> u64 {
    let last_bytes = gap.iter().rev().take(GAP_CONTEXT_BYTES);
    last_bytes.fold(0, |context, &byte| (context << 8) | u64::from(byte))
}

/// The contexts of order 0, 1, 2 and 5 for spelling: that many bytes of `history`, with the `bits` of the current byte.
///
/// `bits` is 0 for the decision whether there is another byte. The two longer contexts have the `column_band` too.
fn byte_contexts(history: u64, column_band: u64, bits: u64) -> [u64; 4] {
    let last_bytes = |count: u32| history & ((1 << (8 * count)) - 1);
    let contexts = [
        NO_CONTEXT,
        last_bytes(1),
        (last_bytes(2) << 4) | column_band,
        (last_bytes(5) << 4) | column_band,
    ];
    contexts.map(|context| (context << 9) | bits)
}
