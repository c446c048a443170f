//! The marks other than letters that can belong to a word, and which of them do in one dictionary.

use unicode_normalization::char::is_combining_mark;

use crate::dictionary::Dictionary;
use crate::spelling::rules::APOSTROPHES;

/// The marks that people type as a hyphen. Any may stand for any other.
pub(super) const HYPHENS: [char; 3] = ['-', '‐', '‑'];

/// An invisible mark at which a word may be broken. It is no part of the word's spelling.
pub(super) const SOFT_HYPHEN: char = '\u{AD}';

/// The marks that stand between the letters of a word in the languages that have them: the Catalan middle dot, and the
/// Hebrew geresh and gershayim, which is often typed as a quotation mark.
const INNER_MARKS: [char; 4] = ['·', '׳', '״', '"'];

/// What words have beside letters, by a dictionary and the personal lists beside it.
#[derive(Default)]
pub(super) struct WordMarks {
    /// The marks that some word has, in order.
    listed: Vec<char>,
    /// The marks and digits of Hunspell's `WORDCHARS`, which count as letters wherever they stand.
    like_letters: Vec<char>,
}

impl WordMarks {
    pub fn of(dictionary: &Dictionary) -> Self {
        let mut marks = Self::default();
        marks.add_listed(dictionary);
        let Some(orthography) = dictionary.orthography() else {
            return marks;
        };

        let declared = &orthography.tables.conventions.word_characters;
        marks.like_letters = declared
            .chars()
            .filter(|&it| is_mark(it) || is_digit(it))
            .collect();
        marks
    }

    /// Adds the marks that the words of `list` have.
    pub fn add_listed(&mut self, list: &Dictionary) {
        let letters = list.automaton().letters().into_iter();
        let marks = letters.filter(|&letter| is_mark(letter));
        self.listed.extend(marks.map(usual_form));
        self.listed.sort_unstable();
        self.listed.dedup();
    }

    /// Whether some word has `mark`, or one that it may stand for.
    pub fn is_listed(&self, mark: char) -> bool {
        self.listed.binary_search(&usual_form(mark)).is_ok()
    }

    /// Whether one `mark` between two letters makes one word of them.
    #[inline]
    pub fn joins_letters(&self, mark: char) -> bool {
        APOSTROPHES.contains(&mark)
            || HYPHENS.contains(&mark)
            || (INNER_MARKS.contains(&mark) && self.is_listed(mark))
    }

    /// Whether `mark` belongs to any word that it touches.
    #[inline]
    pub fn is_like_letter(&self, mark: char) -> bool {
        self.like_letters.contains(&mark)
    }

    /// Whether Hunspell cuts a text at `letter`, although it may stand in one of our tokens.
    pub fn cuts_for_hunspell(&self, letter: char) -> bool {
        let is_kin = |&mark: &char| usual_form(mark) == usual_form(letter);
        let is_no_letter = is_digit(letter) || (is_mark(letter) && self.joins_letters(letter));
        is_no_letter && !self.like_letters.iter().any(is_kin)
    }
}

fn is_digit(letter: char) -> bool {
    letter.is_numeric() && !letter.is_alphabetic()
}

fn is_mark(letter: char) -> bool {
    !(letter.is_alphanumeric() || letter.is_whitespace() || is_combining_mark(letter))
}

/// The ASCII apostrophe or hyphen for one of its kin, and any other `mark` as it is.
fn usual_form(mark: char) -> char {
    match mark {
        _ if APOSTROPHES.contains(&mark) => '\'',
        _ if HYPHENS.contains(&mark) => '-',
        _ => mark,
    }
}
