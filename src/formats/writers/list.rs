//! Word lists and frequency lists: one word a line, in order.

use std::io::Write;

use super::extras::Extra;
use super::writer::{ExportFormat, Writer, keeps_nothing};
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::query::for_each_word;

pub(crate) static WORDS: ExportFormat = ExportFormat {
    name: "list",
    description: "One word a line",
    keeps: keeps_nothing,
    writer: Writer::Words(write_words),
};

pub(crate) static WORDS_WITH_WEIGHTS: ExportFormat = ExportFormat {
    name: "frequency",
    description: "A word, a tab and its weight on each line",
    keeps: |extra, _| extra == Extra::Weights,
    writer: Writer::Words(write_words_with_weights),
};

pub(crate) fn write_words(dictionary: &Dictionary, out: &mut dyn Write) -> Result<()> {
    for_each_word(dictionary.automaton(), |_, word| {
        Ok(writeln!(out, "{word}")?)
    })
}

pub(crate) fn write_words_with_weights(dictionary: &Dictionary, out: &mut dyn Write) -> Result<()> {
    for_each_word(dictionary.automaton(), |index, word| {
        let weight = dictionary.weight_at(index, word);
        Ok(writeln!(out, "{word}\t{weight}")?)
    })
}
