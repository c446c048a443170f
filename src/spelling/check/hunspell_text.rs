//! Judges a token of running text as the `hunspell` command does, which cuts text by the dictionary's `WORDCHARS`.
//!
//! It departs from that command where that raises a false alarm: quotation marks and an ellipsis beside a word are not
//! held against it, and a word that the dictionary has is found though Hunspell would cut it.

use super::known_words::KnownWords;
use super::marks::WordMarks;
use super::tokens::TextToken;
use crate::spelling::rules::APOSTROPHES;
use crate::spelling::verdict::{Judge, Verdict};

/// How many letters of a line are searched for the end of a quotation. The bound keeps the checker linear.
const MAX_QUOTATION_LETTERS: usize = 500;

/// One text, with the Hunspell dictionary that it is checked against.
#[derive(Clone, Copy)]
pub(super) struct HunspellText<'c, 'a> {
    pub words: &'c KnownWords,
    pub marks: &'c WordMarks,
    pub judge: Judge<'c>,
    pub text: &'a str,
}

impl<'a> HunspellText<'_, 'a> {
    /// `token` with the marks at its ends that count as letters, such as the hyphen of `Arbeits-`.
    pub fn with_edges(&self, token: TextToken) -> TextToken<'a> {
        let is_like_letter = |mark| self.marks.is_like_letter(mark);
        let start = self.text[..token.offset].trim_end_matches(is_like_letter);
        let rest = self.text[token.end()..].trim_start_matches(is_like_letter);
        TextToken::of(self.text, start.len()..self.text.len() - rest.len())
    }

    /// `written`, which is `token` with its edges, without those that are the punctuation of the sentence.
    pub fn without_punctuation(&self, written: TextToken, token: TextToken) -> TextToken<'a> {
        let mut before = &self.text[written.offset..token.offset];
        if let Some((_, after_ellipsis)) = before.rsplit_once("..") {
            before = after_ellipsis;
        }
        if let Some((_, quoted)) = before.rsplit_once(is_quote)
            && self.is_quotation_closed(token)
        {
            before = quoted;
        }
        let after = &self.text[token.end()..written.end()];
        let kept_after = after.find(is_quote).unwrap_or(after.len());
        TextToken::of(
            self.text,
            token.offset - before.len()..token.end() + kept_after,
        )
    }

    /// Whether a quotation mark follows `token` on its line. Without one, a mark before it is a stray apostrophe.
    fn is_quotation_closed(&self, token: TextToken) -> bool {
        let rest = self.text[token.end()..].chars();
        let mut line = rest
            .take_while(|&letter| letter != '\n')
            .take(MAX_QUOTATION_LETTERS);
        line.any(is_quote)
    }

    /// Whether the dictionary itself lets `word` pass: as a whole, or else in the pieces that Hunspell cuts it into.
    pub fn is_right(&self, word: &str) -> bool {
        let is_cut = |letter| self.marks.cuts_for_hunspell(letter);
        let is_right_piece = |piece: &str| {
            !piece.contains(char::is_alphanumeric) || self.verdict(piece).is_correct()
        };
        match self.verdict(word) {
            Verdict::Correct(_) => true,
            Verdict::Forbidden => false,
            Verdict::Unknown => word.contains(is_cut) && word.split(is_cut).all(is_right_piece),
        }
    }

    fn verdict(&self, word: &str) -> Verdict {
        self.words.verdict(self.judge, word)
    }
}

fn is_quote(mark: char) -> bool {
    APOSTROPHES.contains(&mark) || mark == '"' || mark == '‘'
}
