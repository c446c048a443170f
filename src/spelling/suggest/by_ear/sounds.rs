//! The sounds of English, and how the bundled transcriptions spell them in IPA.

use std::sync::LazyLock;

use smallvec::{SmallVec, smallvec};

use crate::dictionary::{PRIMARY_STRESS, SECONDARY_STRESS};

/// How many sounds there are.
pub(super) const SOUND_COUNT: usize = 39;

/// The sounds in IPA. A diphthong or an affricate is one sound of two letters.
#[rustfmt::skip]
const NAMES: [&str; SOUND_COUNT] = [
    "ə", "ɑ", "æ", "ʌ", "ɔ", "aʊ", "aɪ", "ɛ", "eɪ", "ɪ", "i", "oʊ", "ɔɪ", "ʊ", "u",
    "b", "tʃ", "d", "ð", "f", "ɡ", "h", "dʒ", "k", "l", "m", "n", "ŋ", "p", "ɹ", "s", "ʃ", "t", "θ", "v", "w", "j", "z", "ʒ",
];

/// The two vowels of `murder` count as a vowel and an `r` each, since many who spell by ear write only one of them.
const R_COLOURED_VOWELS: [(char, &str); 2] = [('ɝ', "ʌ"), ('ɚ', "ə")];

/// One of the sounds of English.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Sound(u8);

/// The sounds of a word, in order.
pub(super) type Sounds = SmallVec<[Sound; 24]>;

/// What a letter of a transcription may be the start of.
pub(super) struct Spelling {
    /// The letter that must follow, for a sound that has two.
    pub second_letter: Option<char>,
    /// What the letters stand for. A mark of stress stands for no sound.
    pub sounds: SmallVec<[Sound; 2]>,
}

impl Sound {
    /// The sound that has `name` in IPA.
    pub fn named(name: &str) -> Option<Self> {
        let index = NAMES.iter().position(|&other| other == name)?;
        Some(Self(index as u8))
    }

    /// The sound's place in a table, below [`SOUND_COUNT`].
    #[inline]
    pub fn index(self) -> usize {
        self.0.into()
    }
}

/// The spellings that start with `letter`, longest first.
#[inline]
pub(super) fn spellings_from(letter: char) -> &'static [Spelling] {
    static BY_CODE_POINT: LazyLock<Vec<Vec<Spelling>>> = LazyLock::new(spellings_by_code_point);
    BY_CODE_POINT
        .get(letter as usize)
        .map_or(&[], Vec::as_slice)
}

fn spellings_by_code_point() -> Vec<Vec<Spelling>> {
    let mut table: Vec<Vec<Spelling>> = Vec::new();
    let mut add = |first_letter: char, second_letter, sounds| {
        let index = first_letter as usize;
        table.resize_with(table.len().max(index + 1), Vec::new);
        table[index].push(Spelling {
            second_letter,
            sounds,
        });
        table[index].sort_by_key(|spelling| spelling.second_letter.is_none());
    };

    for (index, name) in (0..).zip(NAMES) {
        let letters: Vec<char> = name.chars().collect();
        add(letters[0], letters.get(1).copied(), smallvec![Sound(index)]);
    }
    for (letter, vowel) in R_COLOURED_VOWELS {
        let sounds = [vowel, "ɹ"].into_iter().filter_map(Sound::named);
        add(letter, None, sounds.collect());
    }
    for mark in [PRIMARY_STRESS, SECONDARY_STRESS] {
        add(mark, None, SmallVec::new());
    }
    table
}

/// The sounds of `transcription`, or `None` if it has one that is not English.
pub(super) fn sounds_of(transcription: &str) -> Option<Sounds> {
    let mut sounds = Sounds::new();
    let mut letters = transcription.chars().peekable();
    while let Some(letter) = letters.next() {
        let spelling = spellings_from(letter).iter().find(|spelling| {
            let second_letter = spelling.second_letter;
            second_letter.is_none_or(|second| letters.next_if_eq(&second).is_some())
        })?;
        sounds.extend_from_slice(&spelling.sounds);
    }
    Some(sounds)
}
