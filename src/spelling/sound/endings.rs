//! The regular endings of English: how each is spelled and said after a stem, and how it is taken off again.

/// An ending that leaves the sounds and the stress of its stem as they are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Ending {
    letters: &'static str,
    /// Its sounds, after one kind of stem or another.
    allomorphs: &'static [&'static str],
}

const POSSESSIVE: Ending = Ending::new("'s", &["ɪz", "s", "z"]);
const PLURAL: Ending = Ending::new("s", &["ɪz", "s", "z"]);
const PAST: Ending = Ending::new("ed", &["ɪd", "t", "d"]);
const PARTICIPLE: Ending = Ending::new("ing", &["ɪŋ"]);
const ADVERB: Ending = Ending::new("ly", &["i", "li"]);

/// Every ending, in the order in which they are tried.
pub(super) const ENDINGS: [Ending; 8] = [
    POSSESSIVE,
    PLURAL,
    PAST,
    PARTICIPLE,
    Ending::new("er", &["ɚ"]),
    Ending::new("est", &["əst"]),
    ADVERB,
    Ending::new("ness", &["nəs"]),
];

/// A shorter stem is more often a chance likeness than the word that an ending was added to.
const MIN_STEM_LETTERS: usize = 3;

const SIBILANTS: [char; 4] = ['s', 'z', 'ʃ', 'ʒ'];
const VOICELESS: [char; 7] = ['p', 't', 'k', 'f', 'θ', 's', 'ʃ'];

/// The ends of the stems whose plural has `es`.
const BEFORE_ES: [&str; 6] = ["s", "x", "z", "ch", "sh", "o"];

impl Ending {
    const fn new(letters: &'static str, allomorphs: &'static [&'static str]) -> Self {
        Self {
            letters,
            allomorphs,
        }
    }

    pub fn is_possessive(self) -> bool {
        self == POSSESSIVE
    }

    /// The spellings from which this ending could make `word`, likeliest first.
    pub fn stems(self, word: &str) -> Vec<String> {
        let Some(base) = word.strip_suffix(self.letters) else {
            return Vec::new();
        };
        if self == POSSESSIVE {
            return vec![base.into()];
        }
        // A name has a plural, but `Adler` and `Bering` are no forms of other words.
        if self != PLURAL && word.starts_with(char::is_uppercase) {
            return Vec::new();
        }

        let mut shorter = base.to_owned();
        shorter.pop();
        // `hoped` is from `hope`, since `hop` would have doubled its consonant.
        let mut stems = vec![format!("{base}e"), base.into(), shorter];
        if let Some(start) = base.strip_suffix("ie") {
            stems.push(format!("{start}y"));
        } else if let Some(start) = base.strip_suffix('i') {
            stems.insert(0, format!("{start}y"));
        }
        stems.retain(|stem| {
            stem.chars().count() >= MIN_STEM_LETTERS
                && self.spellings(stem).iter().any(|form| form == word)
        });
        stems
    }

    /// The ways in which `stem` may be spelled with this ending. The dictionary tells which of them is a word.
    pub fn spellings(self, stem: &str) -> Vec<String> {
        let mut bases = Vec::new();
        if self != PLURAL || !stem.ends_with('s') {
            bases.push(stem.to_owned());
        }
        if self == PLURAL {
            bases.extend(stem.strip_suffix('y').map(|start| format!("{start}ie")));
            if BEFORE_ES.iter().any(|end| stem.ends_with(end)) {
                bases.push(format!("{stem}e"));
            }
        } else if self != POSSESSIVE && self != PARTICIPLE {
            bases.extend(stem.strip_suffix('y').map(|start| format!("{start}i")));
        }
        if self.letters.starts_with(['e', 'i']) {
            match stem.strip_suffix('e') {
                Some(start) => bases.push(start.into()),
                None => bases.extend(stem.chars().last().map(|last| format!("{stem}{last}"))),
            }
        }
        bases.into_iter().map(|base| base + self.letters).collect()
    }

    /// The transcription of a `stem` with this ending.
    pub fn said_after(self, stem: &str) -> String {
        let sounds = match self {
            POSSESSIVE | PLURAL if stem.ends_with(SIBILANTS) => "ɪz",
            POSSESSIVE | PLURAL if stem.ends_with(VOICELESS) => "s",
            POSSESSIVE | PLURAL => "z",
            PAST if stem.ends_with(['t', 'd']) => "ɪd",
            PAST if stem.ends_with(VOICELESS) => "t",
            PAST => "d",
            ADVERB if stem.ends_with('l') => "i",
            ADVERB => "li",
            _ => self.allomorphs[0],
        };
        format!("{stem}{sounds}")
    }

    /// The transcriptions of the stems that are said as `transcription` with this ending.
    pub fn stem_sounds(self, transcription: &str) -> impl Iterator<Item = &str> {
        let stems = self.allomorphs.iter();
        stems
            .filter_map(move |sounds| transcription.strip_suffix(sounds))
            .filter(move |stem| self.said_after(stem) == transcription)
    }
}
