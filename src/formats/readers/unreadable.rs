//! The kinds of file that people take for word lists, and that are refused by name.

use crate::error::{Error, Hint, Problem};
use crate::formats::input::Input;

const SAVE_AS_TEXT: &str = "save it as UTF-8 text with one word a line";
const UNPACK: &str = "unpack it, and name the list in it";

/// A kind of file that is told by its first bytes.
struct Signature {
    /// The byte at which `magic` stands.
    offset: usize,
    magic: &'static [u8],
    kind: &'static str,
    advice: &'static str,
}

const fn signature(magic: &'static [u8], kind: &'static str, advice: &'static str) -> Signature {
    Signature {
        offset: 0,
        magic,
        kind,
        advice,
    }
}

#[rustfmt::skip]
const SIGNATURES: [Signature; 18] = [
    signature(b"%PDF-", "a PDF document", SAVE_AS_TEXT),
    signature(b"{\\rtf", "an RTF document", SAVE_AS_TEXT),
    signature(b"\xD0\xCF\x11\xE0", "an office document", "save it as CSV, or as text with one word a line"),
    signature(b"\xFF\xFE\0\0", "UTF-32 text", SAVE_AS_TEXT),
    signature(b"\0\0\xFE\xFF", "UTF-32 text", SAVE_AS_TEXT),
    signature(b"7z\xBC\xAF", "a 7z archive", UNPACK),
    signature(b"Rar!\x1A", "a RAR archive", UNPACK),
    Signature { offset: 257, ..signature(b"ustar", "a tar archive", UNPACK) },
    signature(b"\x1F\x8B", "compressed twice", UNPACK),
    signature(b"SQLite format 3\0", "an SQLite database", "export its table as CSV"),
    signature(b"PAR1\x15", "a Parquet table", "export it as CSV"),
    signature(b"\x89PNG", "a picture", SAVE_AS_TEXT),
    signature(b"\xFF\xD8\xFF", "a picture", SAVE_AS_TEXT),
    signature(b"VIMspell", "a compiled spell file of Vim", "name the .add file, or save what :spelldump shows"),
    signature(b"aspell default speller", "a compiled dictionary of Aspell", "`aspell dump master` lists its words"),
    signature(b"BDic\x02", "a compiled dictionary of Chrome", "name the Hunspell files that it was made from"),
    signature(b"\x9B\xC1\x3A\xFE", "a compiled dictionary of Android", "name the .combined file that it was made from"),
    signature(b"version https://git-lfs", "a pointer to a file in Git LFS", "`git lfs pull` fetches the file itself"),
];

/// The refusal of a file whose first bytes show that it is no text of ours.
pub(super) fn refusal_by_signature(input: &Input) -> Option<Error> {
    let is_there = |it: &&Signature| {
        input
            .head
            .get(it.offset..)
            .is_some_and(|rest| rest.starts_with(it.magic))
    };
    let Signature { kind, advice, .. } = SIGNATURES.iter().find(is_there)?;
    Some(Error::from(Problem::WrongKindOfFile { found: kind }).with_hint(*advice))
}

/// The refusal of markup, which has words but is no list of them.
pub(super) fn refusal_of_markup(input: &Input) -> Option<Error> {
    const LONGEST_START: usize = 20;

    let start: String = input.first_marks().take(LONGEST_START).collect();
    let start = start.to_ascii_lowercase();
    let (found, advice) = if start.starts_with("<!doctypehtml") || start.starts_with("<html") {
        ("an HTML page", "if it shows a list, download the raw file")
    } else if start.starts_with("<?xml") || start.starts_with("<!doctype") {
        ("an XML document", SAVE_AS_TEXT)
    } else if start.starts_with("\\documentclass") {
        ("a TeX document", SAVE_AS_TEXT)
    } else {
        return None;
    };
    Some(
        Error::from(Problem::WrongKindOfFile { found })
            .with_hint(advice)
            .with_hint(Hint::READ_AS_LIST),
    )
}
