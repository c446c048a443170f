//! Carries definitions over to a new set of words. The text of a word that is gone goes with it.

use bytes::Bytes;
use rustc_hash::FxHashMap;

use crate::automaton::CountedDag;
use crate::dictionary::attachments::{BlockWriter, Definitions, Meaning, RecordId};
use crate::dictionary::dictionary::Dictionary;
use crate::error::Result;
use crate::query::{index_of, word_at};

/// The section with the definitions that `sources` have for `words`, those of an earlier source first, unless there
/// are none. What several sources say alike is kept once.
pub(super) fn carry_definitions(
    sources: &[&Dictionary],
    words: &CountedDag,
) -> Result<Option<Bytes>> {
    let defining: Vec<(&Dictionary, &Definitions)> = sources
        .iter()
        .filter_map(|&source| Some((source, source.file.definitions.as_ref()?)))
        .collect();

    let mut blocks = BlockWriter::default();
    let mut written: FxHashMap<String, RecordId> = FxHashMap::default();
    let mut meanings = Vec::new();
    for (position, &(source, definitions)) in defining.iter().enumerate() {
        let has_successor = position + 1 < defining.len();
        let kept = kept_meanings(source, definitions, words)?;

        let mut new_ids: FxHashMap<RecordId, RecordId> = kept
            .iter()
            .map(|meaning| (meaning.record, meaning.record))
            .collect();
        definitions.each_record(|old_id, record| {
            if let Some(new_id) = new_ids.get_mut(&old_id) {
                *new_id = match written.get(record) {
                    Some(&id) => id,
                    None => blocks.push(record)?,
                };
                if has_successor {
                    written.insert(record.into(), *new_id);
                }
            }
            Ok(())
        })?;
        meanings.extend(kept.into_iter().map(|meaning| Meaning {
            record: new_ids[&meaning.record],
            ..meaning
        }));
    }
    if meanings.is_empty() {
        return Ok(None);
    }
    Definitions::write(meanings, words, blocks).map(Some)
}

/// The meanings of those words of `source` that are among `words`, by their new indexes and their old records.
fn kept_meanings(
    source: &Dictionary,
    definitions: &Definitions,
    words: &CountedDag,
) -> Result<Vec<Meaning>> {
    let mut kept = Vec::new();
    for of_word in definitions.meanings()?.chunk_by(|a, b| a.word == b.word) {
        let spelling = word_at(&source.file.words, of_word[0].word);
        if let Some(word) = spelling.and_then(|spelling| index_of(words, &spelling)) {
            kept.extend(of_word.iter().map(|&meaning| Meaning { word, ..meaning }));
        }
    }
    Ok(kept)
}
