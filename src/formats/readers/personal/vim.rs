//! The word lists of Vim's `spellfile`. Flags follow a slash, and `#` starts a comment, which is how Vim takes a word out.

use super::{Line, read_lines};
use crate::error::Result;
use crate::formats::format::{Content, Format};
use crate::formats::importer::Importer;
use crate::formats::input::{Input, encoding_named, trimmed};

pub(crate) static FORMAT: Format = Format {
    name: "vim",
    description: "A word list of Vim's spelling checker",
    recognises,
    read,
};

const ENCODING_LINE: &str = "/encoding=";
const REGIONS_LINE: &str = "/regions=";

/// The flags for a word that keeps its case, one that is rare, and one that is wrong. A digit names a region.
const KEEP_CASE: char = '=';
const RARE: char = '?';
const WRONG: char = '!';

fn recognises(input: &Input) -> bool {
    let is_telling = |line: &String| {
        let line = trimmed(line);
        let (word, flags) = split_flags(line);
        let has_flags = word.ends_with(char::is_alphabetic) && flags.contains([KEEP_CASE, WRONG]);
        has_flags || line.starts_with(ENCODING_LINE) || line.starts_with(REGIONS_LINE)
    };
    input.extension() == "add" || input.sample().iter().any(is_telling)
}

/// The word of `line` and its flags. A slash that something else follows belongs to the word.
fn split_flags(line: &str) -> (&str, &str) {
    let is_flag = |flag: char| [KEEP_CASE, RARE, WRONG].contains(&flag) || flag.is_ascii_digit();
    let split = line.rsplit_once('/');
    split
        .filter(|(_, flags)| flags.chars().all(is_flag))
        .unwrap_or((line, ""))
}

fn read(mut input: Input, importer: &mut Importer) -> Result<Content> {
    let declared = input
        .sample()
        .iter()
        .find_map(|line| trimmed(line).strip_prefix(ENCODING_LINE));
    if let Some(Ok(declared)) = declared.map(encoding_named) {
        input.declare_encoding(declared);
    }
    read_lines(input, importer, |line| {
        Ok(match split_flags(line) {
            _ if line.starts_with(['#', '/']) => Line::Nothing,
            (word, flags) if flags.contains(WRONG) => Line::Wrong(word),
            (word, _) => Line::Right(word.into()),
        })
    })
}
