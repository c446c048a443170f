//! The longer stretches of text around a token that could be one word, as `e.g.`, `goin'` and `AT&T` are.

use smallvec::{SmallVec, smallvec};

use super::marks::WordMarks;
use super::tokens::{TextToken, is_in_word};

/// A stretch goes so many marks and runs of letters beyond the token, on each side. That is enough for `U.S.S.R.`
const MAX_STEPS: usize = 7;

/// How far a stretch may go in one direction, in bytes. The first is 0.
type Reaches = SmallVec<[usize; MAX_STEPS + 1]>;

/// Each stretch of `text` that has `token` and more, which is joined to it by marks that some word has.
pub(super) fn surroundings<'a>(
    text: &'a str,
    token: TextToken,
    marks: &WordMarks,
) -> impl Iterator<Item = &'a str> + use<'a> {
    let start = token.offset;
    let end = token.end();
    let before = reaches(text[..start].chars().rev(), marks);
    let after = reaches(text[end..].chars(), marks);
    let all = before.into_iter().flat_map(move |left| {
        let rights = after.clone().into_iter();
        rights.map(move |right| &text[start - left..end + right])
    });
    // The first is the token alone.
    all.skip(1)
}

fn reaches(letters: impl Iterator<Item = char>, marks: &WordMarks) -> Reaches {
    let mut letters = letters.peekable();
    let mut reaches: Reaches = smallvec![0];
    let mut length = 0;
    while reaches.len() <= MAX_STEPS
        && let Some(letter) = letters.next_if(|&next| is_in_word(next) || marks.is_listed(next))
    {
        length += letter.len_utf8();
        let is_inside_run =
            is_in_word(letter) && letters.peek().is_some_and(|&next| is_in_word(next));
        if !is_inside_run {
            reaches.push(length);
        }
    }
    reaches
}
