//! Tells what is lost when several dictionaries become one.

use super::importer::Importer;
use super::notice::Finding;
use super::source::Source;
use crate::dictionary::Dictionary;

/// Notes each Hunspell dictionary after the first, of which a merge keeps only the words. `dictionaries` are what was
/// read from `sources`.
pub(crate) fn note_unused_orthographies<'a>(
    sources: &[Source],
    dictionaries: impl IntoIterator<Item = &'a Dictionary>,
    importer: &mut Importer,
) {
    let inputs = sources.iter().zip(dictionaries);
    let from_hunspell = inputs.filter(|(_, dictionary)| dictionary.orthography().is_some());
    for (source, _) in from_hunspell.skip(1) {
        let remark = "its words are kept, but only the first Hunspell dictionary keeps its stems, marks and compounds";
        importer.note(&source.name(), Finding::Remark(remark));
    }
}
