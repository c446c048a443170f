//! The first line of a FreeDict entry, such as `kettle /ˈkɛtl/ <n>`.

use rustc_hash::FxHashSet;

use super::words::{OPENING_BRACKETS, key_of, outside_brackets, split_words};

/// A heading with more transcriptions is kept as text. Each key of the entry would get them all.
const MAX_PRONUNCIATIONS: usize = 16;
/// The most bytes of a transcription. A longer one is that of a sentence, for which nobody wants rhymes.
const MAX_PRONUNCIATION_LENGTH: usize = 200;

/// A heading that is one headword, perhaps its pronunciations, perhaps its part of speech, and nothing else.
pub(super) struct SimpleHeading<'a> {
    pub headword: &'a str,
    pub pronunciations: Vec<&'a str>,
    pub part_of_speech: &'a str,
}

impl<'a> SimpleHeading<'a> {
    pub fn parse(line: &'a str) -> Option<Self> {
        let line = line.trim();
        let labelled = line
            .strip_suffix('>')
            .and_then(|rest| rest.rsplit_once(" <"));
        let (line, part_of_speech) = labelled.unwrap_or((line, ""));

        let headword_length = line.find(" /").unwrap_or(line.len());
        let (headword, mut rest) = line.split_at(headword_length);
        let mut pronunciations = Vec::new();
        while !rest.is_empty() {
            let (transcription, after) = take_transcription(rest.trim_start())?;
            pronunciations.push(transcription.trim_matches(['/', '[', ']']));
            rest = after;
        }

        let is_simple = !headword.contains(OPENING_BRACKETS)
            && pronunciations.len() <= MAX_PRONUNCIATIONS
            && pronunciations.iter().all(|ipa| is_transcription(ipa));
        is_simple.then_some(Self {
            headword: headword.trim(),
            pronunciations,
            part_of_speech,
        })
    }
}

/// A speech synthesizer made many of the transcriptions, and left marks such as `(en)` where it was at a loss.
fn is_transcription(ipa: &str) -> bool {
    let is_foreign = |letter: char| letter.is_control() || "()[]/,?".contains(letter);
    !ipa.trim().is_empty() && ipa.len() <= MAX_PRONUNCIATION_LENGTH && !ipa.contains(is_foreign)
}

/// The transcription with which `text` starts, in single or double slashes, and what follows it.
fn take_transcription(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_prefix('/')?.trim_start_matches('/');
    if inside.starts_with(' ') {
        return None;
    }
    let (transcription, after) = inside.split_once('/')?;
    Some((transcription, after.trim_start_matches('/')))
}

/// The headwords in the heading `line`. Its commas may stand between headwords or within a phrase, and `keys` tell which.
pub(super) fn headwords(line: &str, keys: &[&str]) -> Vec<String> {
    let text = outside_brackets(&without_transcriptions(line)).unwrap_or_default();
    let parts = split_words(&text, &[',', ';']);
    let keys: FxHashSet<String> = keys.iter().map(|key| key_of(key)).collect();
    if keys.contains(&key_of(&text)) {
        split_words(text.trim_end_matches([',', ' ']), &[])
    } else if parts.len() == 1 || parts.iter().any(|part| keys.contains(&key_of(part))) {
        parts
    } else {
        Vec::new()
    }
}

fn without_transcriptions(mut line: &str) -> String {
    let mut kept = String::new();
    while let Some(space) = line.find(" /") {
        let (before, rest) = line.split_at(space + 1);
        kept.push_str(before);
        line = take_transcription(rest).map_or(rest, |(_, after)| after);
    }
    kept + line
}
