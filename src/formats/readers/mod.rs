//! One module for each format that is read, and the table from which detection, help and completion are made.

mod conllu;
mod dictd;
mod entries;
pub(super) mod frequency;
mod hunspell;
pub(super) mod list;
pub(super) mod lxs;
pub(super) mod morfologik;
mod mythes;
mod paradigms;
mod pronunciations;
mod stardict;
mod thesaurus;
mod translation;
mod wiktionary;
mod wordnet;

use super::automata::{att, jflap, table};
use super::format::Format;
use super::input::Input;
use crate::error::{Error, Problem, Result};

/// Every format that is read. Detection takes the first that recognises a file, so the surest tests come first.
pub(crate) static FORMATS: &[&Format] = &[
    &lxs::FORMAT,
    &morfologik::FORMAT,
    &hunspell::FORMAT,
    &dictd::FORMAT,
    &wordnet::FORMAT,
    &stardict::FORMAT,
    &mythes::FORMAT,
    &wiktionary::FORMAT,
    &conllu::FORMAT,
    &jflap::FORMAT,
    &table::FORMAT,
    &att::FORMAT,
    &pronunciations::cmudict::FORMAT,
    &pronunciations::ipa_list::FORMAT,
    &translation::FORMAT,
    &frequency::FORMAT,
    &thesaurus::FORMAT,
    &paradigms::FORM_FIRST,
    &paradigms::LEMMA_FIRST,
    &list::FORMAT,
];

/// Files that people take for lists: the magic number of each, and what it is.
const UNREADABLE: [(&[u8], &str); 3] = [
    (b"%PDF-", "a PDF document"),
    (b"\xFF\xFE\0\0", "UTF-32 text"),
    (b"\0\0\xFE\xFF", "UTF-32 text"),
];

/// Recognises a file by its content. Its name only settles what the content leaves open.
pub(super) fn detect(input: &Input) -> Result<&'static Format> {
    for (magic, found) in UNREADABLE {
        if input.head.starts_with(magic) {
            return Err(Error::from(Problem::WrongKindOfFile { found })
                .in_file(&input.name)
                .with_hint("unpack it, or save it as UTF-8 text with one word a line"));
        }
    }
    let recognised = FORMATS.iter().find(|format| (format.recognises)(input));
    Ok(recognised.unwrap_or(&&list::FORMAT))
}
