//! Recognises a file by its content. Its name only settles what the content leaves open.

use super::input::Input;
use super::options::Format;
use super::readers::translation::Header;
use super::readers::{att, conllu, dictd, hunspell, morfologik, mythes, paradigms, thesaurus};
use super::tables::sure_columns;
use crate::dictionary::MAGIC;
use crate::error::{Error, Result};

/// Files that people take for lists, by how they start.
const NOT_LISTS: [(&[u8], &str); 7] = [
    (b"PK\x03\x04", "a zip archive or an office document"),
    (b"\xFD7zXZ\0", "compressed with xz"),
    (b"BZh91AY", "compressed with bzip2"),
    (b"\x28\xB5\x2F\xFD", "compressed with zstd"),
    (b"%PDF-", "a PDF document"),
    (b"\xFF\xFE\0\0", "UTF-32 text"),
    (b"\0\0\xFE\xFF", "UTF-32 text"),
];

pub(super) fn detect(input: &Input, sample: &[String]) -> Result<Format> {
    if let Some((_, what)) = NOT_LISTS
        .iter()
        .find(|(magic, _)| input.head.starts_with(magic))
    {
        return Err(Error::invalid(format!("this is {what}"))
            .with_hint("unpack it, or save it as UTF-8 text with one word a line"));
    }
    let extension = input.extension();
    Ok(if input.head.starts_with(&MAGIC[..4]) {
        Format::Lxs
    } else if input.head.starts_with(morfologik::MAGIC) || is_info(sample) {
        Format::Morfologik
    } else if extension == "aff"
        || hunspell::is_affix_file(sample)
        || hunspell::is_stem_file(input, sample)
    {
        Format::Hunspell
    } else if dictd::is_index(input, sample)
        || extension == "dict" && input.sibling("index").is_some()
    {
        Format::Dictd
    } else if mythes::is_mythes(sample) {
        Format::Mythes
    } else if conllu::is_conllu(sample) {
        Format::Conllu
    } else if extension == "att" || att::is_att(sample) {
        Format::Att
    } else if Header::detect(sample, false).is_some() {
        Format::Translation
    } else if sure_columns(sample).is_some() {
        Format::Frequency
    } else if thesaurus::is_thesaurus(sample) {
        Format::Thesaurus
    } else {
        paradigms::detect(sample).unwrap_or(Format::List)
    })
}

pub(super) fn is_info(sample: &[String]) -> bool {
    sample.iter().any(|line| line.starts_with("fsa.dict."))
}
