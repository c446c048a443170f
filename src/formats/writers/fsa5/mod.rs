//! Writes a dictionary for Morfologik and LanguageTool: an analyser if it has analyses, and otherwise a speller, with
//! frequency classes if it has weights.

mod automaton;
mod info;

use super::extras::Extra;
use super::writer::{ExportFormat, FilePair, Writer};
use crate::automaton::{Automaton, Dag, Interner};
use crate::construct::SetOperation;
use crate::dictionary::{AnalysisEncoding, Dictionary, LemmaCoding, SEPARATOR, Sorter};
use crate::error::{Error, Result};
use crate::formats::readers::morfologik::convert::forms_of;
use crate::progress::Progress;
use crate::query::for_each_word;
use crate::storage::Layout;

pub(crate) static FORMAT: ExportFormat = ExportFormat {
    name: "fsa5",
    description: "A .dict and a .info, for Morfologik and LanguageTool",
    writer: Writer::TwoFiles {
        companion_extension: "info",
        make: |content, progress| export(&content.into_dictionary(Layout::default())?, progress),
    },
    keeps: |extra, dictionary| match extra {
        Extra::Analyses | Extra::Credits => true,
        Extra::Weights => dictionary.morphology().is_none(),
        _ => false,
    },
};

/// The frequency classes run from `A` to `Z`, so there are this many steps between them.
const CLASS_STEPS: u32 = 25;

/// The separator that Morfologik's own files use.
const USUAL_SEPARATOR: u8 = b'+';

/// The `.dict` file and the `.info` file.
pub(crate) fn export(dictionary: &Dictionary, progress: &Progress) -> Result<FilePair> {
    if dictionary.contains("") {
        return Err(Error::refused("FSA5 cannot hold the empty word").with_hint("remove it first"));
    }
    let words = Interner::minimize(dictionary.automaton())?;
    let mut encoding = speller_encoding(&words);
    let entries = if let Some(morphology) = dictionary.morphology() {
        encoding = morphology.encoding.clone();
        with_bare_forms(&words, &morphology.automaton)?
    } else if let Some(weights) = dictionary.weights() {
        encoding.has_frequency = true;
        with_frequency_classes(dictionary, weights.heaviest(), progress)?
    } else {
        words
    };
    Ok(FilePair {
        main: automaton::write(&entries, &encoding)?,
        companion: info::write(&encoding, dictionary.metadata()).into_bytes(),
    })
}

/// UTF-8, with the usual separator unless a word has that letter.
fn speller_encoding(words: &Dag) -> AnalysisEncoding {
    let mut encoding = AnalysisEncoding::new(LemmaCoding::Suffix);
    let mut transitions = words.all_transitions().iter();
    if transitions.all(|transition| transition.letter != char::from(USUAL_SEPARATOR)) {
        encoding.separator = USUAL_SEPARATOR;
    }
    encoding
}

/// The analyses, and the words that have none.
fn with_bare_forms(words: &Dag, analyses: &impl Automaton) -> Result<Dag> {
    let bare_forms = SetOperation::Difference.apply(words, &forms_of(analyses)?)?;
    SetOperation::Union.apply(analyses, &bare_forms)
}

/// Each word with its class. A class is twice as heavy as the one before it: `A` is a weight of 1, unless the heaviest
/// word would then be past `Z`.
fn with_frequency_classes(
    dictionary: &Dictionary,
    heaviest: u64,
    progress: &Progress,
) -> Result<Dag> {
    let magnitude = |weight: u64| weight.max(1).ilog2();
    let magnitude_of_z = magnitude(heaviest).max(CLASS_STEPS);

    let mut entries = Sorter::default();
    for_each_word(dictionary.automaton(), |index, word| {
        let weight = dictionary.weight_at(index, word);
        let steps_below_z = magnitude_of_z.saturating_sub(magnitude(weight));
        let class = char::from(b'Z' - steps_below_z.min(CLASS_STEPS) as u8);
        entries.push(&format!("{word}{SEPARATOR}{class}"), 0)
    })?;
    entries.into_dag(progress)
}
