//! LibreOffice's user dictionaries: a header that ends in `---`, and words in which `=` marks where to hyphenate.

use super::{Line, read_lines};
use crate::error::Result;
use crate::formats::format::{Content, Format};
use crate::formats::importer::Importer;
use crate::formats::input::{Input, trimmed};

pub(crate) static FORMAT: Format = Format {
    name: "libreoffice",
    description: "A user dictionary of LibreOffice",
    recognises: has_header,
    read,
};

const SIGNATURE: &str = "OOoUserDict1";
const END_OF_HEADER: &str = "---";

/// What the header has in place of a language, if the words are for all.
const ANY_LANGUAGE: &str = "<none>";

fn has_header(input: &Input) -> bool {
    input
        .sample()
        .first()
        .is_some_and(|line| trimmed(line) == SIGNATURE)
}

fn read(input: Input, importer: &mut Importer) -> Result<Content> {
    let mut is_in_header = has_header(&input);
    let mut is_negative = false;
    read_lines(input, importer, |line| {
        if is_in_header {
            is_in_header = line != END_OF_HEADER;
            is_negative |= line == "type: negative";
            let language = line.strip_prefix("lang:").map(str::trim);
            return Ok(language
                .filter(|&code| code != ANY_LANGUAGE)
                .map_or(Line::Nothing, Line::Language));
        }
        // Behind `==` stands the replacement of a wrong word, or a model for the affixes of a right one.
        let word = line.split("==").next().unwrap_or(line);
        Ok(if is_negative {
            Line::Wrong(word)
        } else {
            Line::Right(without_hyphenation(word).into())
        })
    })
}

/// `word` without its marks `=`, and without the letters in brackets that it has only when it is hyphenated.
fn without_hyphenation(word: &str) -> String {
    let mut pieces = word.split('[');
    let start = pieces.next().unwrap_or_default();
    let rests = pieces.map(|piece| piece.split_once(']').map_or(piece, |(_, rest)| rest));
    std::iter::once(start)
        .chain(rests)
        .collect::<String>()
        .replace('=', "")
}
