//! Reads what was typed at the "Jump to" prompt: a percentage, a word's number, or a prefix.

use crate::dictionary::Dictionary;
use crate::error::{Error, Result};
use crate::query::find_folded_prefix;
use crate::text::{counted, parse_grouped};

/// Where a jump goes.
pub(super) enum JumpTarget {
    /// To the word at this index, counted from 0.
    Index(u64),
    /// To the first word with this prefix, which is spelled as the dictionary has it.
    Prefix(String),
    /// No word starts with the text, so the jump goes to where such a word would be.
    Absent,
}

impl JumpTarget {
    /// Fails for a number that is neither that of a word nor the start of one.
    pub fn parse(text: &str, dictionary: &Dictionary) -> Result<Self> {
        let word_count = dictionary.len();
        if let Some(percent) = parse_percentage(text) {
            return Ok(Self::Index((word_count as f64 * percent / 100.0) as u64));
        }

        let number = parse_grouped(text);
        if let Some(number) = number
            && (1..=word_count).contains(&number)
        {
            return Ok(Self::Index(number - 1));
        }

        match find_folded_prefix(dictionary.automaton(), text) {
            Some(prefix) => Ok(Self::Prefix(prefix)),
            None if number.is_some() => Err(Error::usage(format!(
                "there is no word {text}: the dictionary has {}",
                counted(word_count, "word")
            ))),
            None => Ok(Self::Absent),
        }
    }
}

/// The number in a text such as `75%`, if it is from 0 to 100.
fn parse_percentage(text: &str) -> Option<f64> {
    let percent = text.strip_suffix('%')?.trim().parse().ok()?;
    (0.0..=100.0).contains(&percent).then_some(percent)
}
