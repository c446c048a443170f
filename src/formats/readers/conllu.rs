//! CoNLL-U treebanks, as entries of form, lemma and tags.

use crate::dictionary::{DictionaryData, MorphologyBuilder};
use crate::error::{Error, Result};
use crate::formats::input::Input;
use crate::formats::input::Lines;
use crate::formats::options::Reading;

pub(crate) fn is_conllu(sample: &[String]) -> bool {
    let first = sample.iter().find(|line| !line.starts_with('#'));
    first.is_some_and(|line| {
        line.trim_start().starts_with(['0', '1']) && line.trim().split('\t').count() == 10
    })
}

/// The tags are the universal part of speech and the features.
pub(crate) fn read(input: Input, reading: &mut Reading) -> Result<DictionaryData> {
    let mut paradigms =
        MorphologyBuilder::new(reading.coding, reading.builder(), &reading.progress);
    Lines::each(input, reading, |line| {
        match line.trim().split('\t').map(str::trim).collect::<Vec<_>>()[..] {
            _ if line.trim_start().starts_with('#') => Ok(()),
            // An empty node has no word of its own.
            [id, _, _, _, _, _, _, _, _, _] if id.contains('.') => Ok(()),
            // A contraction such as `do` has no lemma; its parts follow it.
            [_, form, "_", _, _, _, _, _, _, _] if form != "_" => paradigms.add_form(form),
            [_, form, lemma, part_of_speech, _, features, _, _, _, _] => {
                let tags: Vec<_> = [part_of_speech, features]
                    .into_iter()
                    .filter(|&tag| tag != "_")
                    .collect();
                paradigms.add(form, lemma, &tags.join("|"))
            }
            ref fields => Err(Error::invalid(format!(
                "the line has {} columns; CoNLL-U has 10",
                fields.len()
            ))),
        }
    })?;
    paradigms.into_data()
}
