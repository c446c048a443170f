//! From a dictionary's words to their transcriptions and back, through the stored indexes and with no scan.

use super::endings::{ENDINGS, Ending};
use super::english::{SoughtSound, citation_forms};
use crate::automaton::Automaton;
use crate::dictionary::{Dictionary, Likeness, cmudict};

/// The most regular endings on one stem. `teachers` has two.
const MAX_ENDINGS: usize = 2;

/// Knows how the words of one dictionary are said.
pub(super) struct Transcriber {
    dictionary: Dictionary,
    /// The dictionaries that have pronunciations. The first that has a word decides how it is said.
    sources: Vec<Dictionary>,
    /// The bundled English words, if the dictionary is English too. They can be stems that it lacks.
    english: Option<Dictionary>,
}

/// The words that the indexes give for a sound, with repeats. Confirming one is slow, so it waits until the word is wanted.
#[derive(Default)]
pub(super) struct Proposals {
    pub certain: Vec<String>,
    /// The words that have the sound only if [`Transcriber::confirms`] says so.
    pub doubtful: Vec<String>,
    sought: Vec<SoughtSound>,
}

impl Transcriber {
    /// Consults the pronunciations of `dictionary`, and then CMUdict if it `is_english`.
    pub fn new(dictionary: &Dictionary, is_english: bool) -> Self {
        let mut sources = Vec::new();
        let mut english = None;
        if dictionary.has_pronunciations() {
            sources.push(dictionary.clone());
        }
        if is_english {
            sources.push(cmudict().clone());
            english = Dictionary::bundled("en");
        }
        Self {
            dictionary: dictionary.clone(),
            sources,
            english,
        }
    }

    pub fn has_sources(&self) -> bool {
        !self.sources.is_empty()
    }

    pub fn is_english(&self) -> bool {
        self.english.is_some()
    }

    /// How `word` is said, the usual way first. A regular form that the dictionary has is said as its stem requires.
    pub fn transcriptions(&self, word: &str) -> Vec<String> {
        let is_derivable = self.is_english() && self.dictionary.contains(word);
        let max_endings = if is_derivable { MAX_ENDINGS } else { 0 };
        self.listed_or_derived(word, max_endings)
    }

    /// The words that may have `likeness` to `word`, unless its sound is unknown.
    pub fn like_word(&self, word: &str, likeness: Likeness) -> Option<Proposals> {
        let forms = self.compared_forms(word);
        if forms.is_empty() {
            return None;
        }
        let mut proposals = Proposals::default();
        for form in &forms {
            self.propose(form, likeness, &mut proposals);
        }
        Some(proposals)
    }

    /// The words that may have `likeness` to `transcription`.
    pub fn like_transcription(&self, transcription: &str, likeness: Likeness) -> Proposals {
        let mut proposals = Proposals::default();
        self.propose(transcription, likeness, &mut proposals);
        if likeness == Likeness::Sound {
            // Whoever asks for `/tə/` means the weak form too.
            proposals
                .certain
                .extend(self.listed_like(transcription, likeness));
        }
        proposals
    }

    /// Whether `word`, which is one of the doubtful `proposals`, has the sound that was sought.
    pub fn confirms(&self, proposals: &Proposals, word: &str) -> bool {
        let is_sought = |form: &String| proposals.sought.iter().any(|sought| sought.matches(form));
        self.compared_forms(word).iter().any(is_sought)
    }

    /// The transcriptions by which `word` is compared with others.
    fn compared_forms(&self, word: &str) -> Vec<String> {
        let transcriptions = self.transcriptions(word);
        if !self.is_english() {
            return transcriptions;
        }
        citation_forms(&word.to_lowercase(), transcriptions)
    }

    /// Adds the words of which a [compared form](Self::compared_forms) may have `likeness` to `form`.
    fn propose(&self, form: &str, likeness: Likeness, proposals: &mut Proposals) {
        if !self.is_english() {
            proposals.certain.extend(self.listed_like(form, likeness));
            return;
        }
        let sought = SoughtSound::new(form, likeness);
        let mut headwords = Vec::new();
        for key in sought.index_keys() {
            headwords.extend(self.candidates(&key, likeness, MAX_ENDINGS));
        }
        headwords.sort_unstable();
        headwords.dedup();

        let spellings = |headword: &String| spellings_of(self.dictionary.automaton(), headword);
        proposals
            .doubtful
            .extend(headwords.iter().flat_map(spellings));
        proposals.sought.push(sought);
    }

    /// The spellings that may have `likeness` to `transcription`: the words that a source lists so, and the regular
    /// forms of those that it lists with the sounds of an ending taken off.
    fn candidates(
        &self,
        transcription: &str,
        likeness: Likeness,
        max_endings: usize,
    ) -> Vec<String> {
        let listed = |source: &Dictionary| source.words_like(transcription, likeness);
        let mut words: Vec<String> = self.sources.iter().flat_map(listed).collect();
        if max_endings == 0 {
            return words;
        }
        for ending in ENDINGS {
            for stem_sound in ending.stem_sounds(transcription) {
                for stem in self.candidates(stem_sound, likeness, max_endings - 1) {
                    words.extend(ending.spellings(&stem));
                }
            }
        }
        words
    }

    /// The words of the dictionary whose headword has `likeness` to `transcription`.
    fn listed_like(&self, transcription: &str, likeness: Likeness) -> Vec<String> {
        let mut words = Vec::new();
        for (source, dictionary) in self.sources.iter().enumerate() {
            for word in dictionary.words_like(transcription, likeness) {
                let spellings = spellings_of(self.dictionary.automaton(), &word);
                let headword = Some(Headword { source, word });
                let is_said_so = |spelling: &String| self.headword(spelling) == headword;
                words.extend(spellings.into_iter().filter(is_said_so));
            }
        }
        words
    }

    /// The transcriptions that a source has for `word`, or else those of a stem with up to `max_endings` endings.
    fn listed_or_derived(&self, word: &str, max_endings: usize) -> Vec<String> {
        let lower_case = word.to_lowercase().replace('’', "'");
        for source in &self.sources {
            for spelling in [word, &lower_case] {
                let listed = source.transcriptions(spelling);
                if !listed.is_empty() {
                    return listed;
                }
            }
        }
        if max_endings == 0 {
            return Vec::new();
        }
        let word = word.replace('’', "'");
        for ending in ENDINGS {
            for stem in ending.stems(&word) {
                if !self.can_take(&stem, ending) {
                    continue;
                }
                let of_stem = self.listed_or_derived(&stem, max_endings - 1);
                if !of_stem.is_empty() {
                    let forms = citation_forms(&stem.to_lowercase(), of_stem);
                    return forms.iter().map(|form| ending.said_after(form)).collect();
                }
            }
        }
        Vec::new()
    }

    /// Whether `stem` can take `ending`. CMUdict has so many surnames that being in it makes no stem, but for `'s`.
    fn can_take(&self, stem: &str, ending: Ending) -> bool {
        let mut dictionaries = self.english.iter().chain([&self.dictionary]);
        ending.is_possessive() || dictionaries.any(|dictionary| dictionary.contains(stem))
    }

    /// Where the pronunciations of `word` are: in the first source that has it, as it is or in lower case.
    fn headword(&self, word: &str) -> Option<Headword> {
        let lower_case = word.to_lowercase().replace('’', "'");
        for (source, dictionary) in self.sources.iter().enumerate() {
            for word in [word, &lower_case] {
                if dictionary.is_transcribed(word) {
                    let word = word.into();
                    return Some(Headword { source, word });
                }
            }
        }
        None
    }
}

/// The word under which a source lists some pronunciations.
#[derive(PartialEq, Eq)]
struct Headword {
    /// The position of the source among all.
    source: usize,
    word: String,
}

/// The words of `automaton` that are `word` with capitals for any of its letters, such as `McCoy` for `mccoy`,
/// and with either apostrophe.
fn spellings_of(automaton: &impl Automaton, word: &str) -> Vec<String> {
    let mut prefixes = vec![(automaton.root(), String::with_capacity(word.len()))];
    for letter in word.chars() {
        let other = match letter {
            '\'' => Some('’'),
            _ => letter
                .to_uppercase()
                .next()
                .filter(|&capital| capital != letter),
        };
        // Nearly always one variant goes on, so a prefix grows in place and is copied only for the other.
        let mut branches = Vec::new();
        prefixes.retain_mut(|(state, prefix)| {
            if let Some(other) = other
                && let Some(target) = automaton.step(*state, other)
            {
                branches.push((target, format!("{prefix}{other}")));
            }
            let Some(target) = automaton.step(*state, letter) else {
                return false;
            };
            *state = target;
            prefix.push(letter);
            true
        });
        prefixes.append(&mut branches);
        if prefixes.is_empty() {
            return Vec::new();
        }
    }
    prefixes.retain(|&(state, _)| automaton.is_final(state));
    prefixes.into_iter().map(|(_, word)| word).collect()
}
