//! What the index needs to know of the International Phonetic Alphabet: marks, vowels, and where a rhyme starts.
//!
//! All of this is part of the file format, because the rhymes are stored.

use unicode_normalization::char::decompose_canonical;

/// The mark before the syllable that has a word's main stress.
pub(crate) const PRIMARY_STRESS: char = 'ˈ';

/// The mark before a syllable that has a lesser stress.
pub(crate) const SECONDARY_STRESS: char = 'ˌ';

const STRESS_MARKS: [char; 2] = [PRIMARY_STRESS, SECONDARY_STRESS];

/// The letters of a transcription that are no sounds: stress, the breaks between syllables and words, and ties.
pub(super) const MARKS: [char; 7] = [
    PRIMARY_STRESS,
    SECONDARY_STRESS,
    '.',
    ' ',
    '‿',
    '\u{35C}',
    '\u{361}',
];

/// The vowels of the IPA chart, the two with r-colouring, and the two reduced ones of English dictionaries.
const VOWELS: &str = "iyɨʉɯuɪʏʊeøɘɵɤoəɛœɜɞʌɔæɐaɶɑɒɚɝᵻᵿ";

/// The diacritic under a vowel that is only a glide.
const NON_SYLLABIC: char = '\u{32F}';

/// The sounds of `transcription` from its last stressed vowel on, last sound first.
///
/// Where no stress is marked, as in French or in a word of one syllable, they start at the last run of vowels.
pub(super) fn reversed_rhyme(transcription: &str) -> String {
    let letters: Vec<char> = transcription.chars().collect();
    let is_nucleus =
        |&at: &usize| is_vowel(letters[at]) && letters.get(at + 1) != Some(&NON_SYLLABIC);
    let last_stress = letters
        .iter()
        .rposition(|letter| STRESS_MARKS.contains(letter));

    let start = match last_stress {
        Some(mark) => (mark..letters.len()).find(is_nucleus).unwrap_or(mark),
        None => {
            let from_last_vowel = (0..letters.len()).rev().skip_while(|at| !is_nucleus(at));
            from_last_vowel.take_while(is_nucleus).last().unwrap_or(0)
        }
    };
    let backwards = letters[start..].iter().rev();
    backwards.filter(|letter| !MARKS.contains(letter)).collect()
}

/// Whether `letter` is a vowel, with or without diacritics.
fn is_vowel(letter: char) -> bool {
    let mut has_vowel = false;
    decompose_canonical(letter, |part| has_vowel |= VOWELS.contains(part));
    has_vowel
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rhyme(transcription: &str) -> String {
        reversed_rhyme(transcription).chars().rev().collect()
    }

    #[test]
    fn a_rhyme_starts_at_the_stressed_vowel() {
        assert_eq!(rhyme("ˈɹɪ.vɚ"), "ɪvɚ");
    }

    #[test]
    fn a_later_secondary_stress_starts_the_rhyme() {
        assert_eq!(rhyme("ˈbæntəmˌweɪt"), "eɪt");
    }

    #[test]
    fn without_stress_a_rhyme_starts_at_the_last_run_of_vowels() {
        assert_eq!(rhyme("tənaɪt"), "aɪt");
    }

    #[test]
    fn a_vowel_with_a_diacritic_starts_a_rhyme() {
        assert_eq!(rhyme("ˈsĩku"), "ĩku");
    }

    #[test]
    fn a_glide_starts_no_rhyme() {
        assert_eq!(rhyme("ˈbi\u{32F}en"), "en");
    }
}
