//! Spells a candidate as the writer should write it: with their capitals, and by the conventions of the dictionary.

use super::query::SpellingQuery;
use crate::dictionary::Dictionary;
use crate::spelling::verdict::Judge;

/// The listed `word` of `dictionary`, as it is offered for `query`.
pub(super) fn written_word(word: &str, query: &SpellingQuery, dictionary: &Dictionary) -> String {
    let mut written = query.with_capitals(word);
    let Some((orthography, judge)) = dictionary.orthography().zip(Judge::of(dictionary)) else {
        return written;
    };

    // A word such as `kg` may not be capitalized.
    let is_correct = |word: &str| judge.verdict(word).is_correct();
    if written != word && !is_correct(&written) && is_correct(word) {
        written = word.into();
    }
    if written == query.text {
        return written;
    }

    // A writer who types straight apostrophes wants no others.
    let converted = orthography.tables.conventions.output.convert(&written);
    if query.text.contains('\'') {
        converted.replace('’', "'")
    } else {
        converted.into()
    }
}
