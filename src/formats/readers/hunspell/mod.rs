//! Hunspell dictionaries: a `.dic` of stems and a `.aff` of affix rules, expanded to the words that they stand for.

mod affix;
mod affix_file;
mod expand;
mod forms;
mod stem_file;
mod syntax;

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use self::affix_file::AffixFile;
use self::forms::add_forms;
use self::stem_file::StemFile;
use self::syntax::{fields, numbered_lines};
use crate::dictionary::DictionaryData;
use crate::error::{InFile, Result};
use crate::formats::input::{Input, encoding_named};
use crate::formats::options::Reading;
use crate::formats::tables::is_number;
use crate::text::{counted, grouped};

pub(crate) fn is_affix_file(sample: &[String]) -> bool {
    sample.iter().any(|line| {
        let fields = fields(line.as_bytes());
        matches!(fields[..], [b"PFX" | b"SFX", _, b"Y" | b"N", _, ..])
    })
}

/// A `.dic` opens with the number of its stems. So may a plain list, which then has no flags and no `.aff`.
pub(crate) fn is_stem_file(input: &Input, sample: &[String]) -> bool {
    let is_named_dic = input.extension() == "dic";
    if is_named_dic && input.sibling("aff").is_some() {
        return true;
    }
    let first_line = sample.first().map_or("", |line| line.trim());
    let starts_with_count = first_line.split_whitespace().next().is_some_and(is_number);
    let flagged_lines = sample.iter().filter(|line| line.contains('/')).count();
    let has_many_flags = 4 * flagged_lines > sample.len();
    (starts_with_count && has_many_flags) || (is_named_dic && is_number(first_line))
}

/// One of the two files, in memory.
struct RawFile {
    name: String,
    /// The contents, without a byte order mark.
    bytes: Vec<u8>,
    /// Whether the file had a byte order mark, in which case `bytes` have been converted to UTF-8.
    was_marked: bool,
}

impl RawFile {
    fn read(input: Input) -> Result<Self> {
        let name = input.name.clone();
        let mut bytes = input.into_bytes()?;
        let mark = Encoding::for_bom(&bytes);
        match mark {
            // Flags need not be valid UTF-8, so such a file is not decoded.
            Some((encoding, length)) if encoding == UTF_8 => drop(bytes.drain(..length)),
            Some((encoding, _)) => {
                let (text, _, _) = encoding.decode(&bytes);
                bytes = text.into_owned().into_bytes();
            }
            None => {}
        }
        Ok(Self {
            name,
            bytes,
            was_marked: mark.is_some(),
        })
    }
}

/// The encoding of both files: by their byte order marks, by the directive `SET`, or by whether the stems are UTF-8.
fn detect_encoding(dic: &RawFile, aff: &RawFile) -> Result<&'static Encoding> {
    if dic.was_marked && aff.was_marked {
        return Ok(UTF_8);
    }
    for (number, line) in numbered_lines(&aff.bytes) {
        if let [b"SET", name, ..] = fields(line)[..] {
            let declared = encoding_named(&String::from_utf8_lossy(name));
            return declared.map_err(|error| error.in_file(&aff.name).at_line(number));
        }
    }
    let is_utf8 = str::from_utf8(&dic.bytes).is_ok();
    Ok(if is_utf8 { UTF_8 } else { WINDOWS_1252 })
}

pub(crate) fn read(dic: Input, aff: Input, reading: &mut Reading) -> Result<DictionaryData> {
    let dic = RawFile::read(dic)?;
    let aff = RawFile::read(aff)?;
    let encoding = match reading.encoding {
        Some(chosen) => chosen,
        None => detect_encoding(&dic, &aff)?,
    };
    let affixes = AffixFile::parse(&aff.bytes, encoding).in_file(&aff.name)?;
    let StemFile {
        stems,
        announced_count,
    } = StemFile::parse(&dic.bytes, &affixes.syntax).in_file(&dic.name)?;

    // The count is often a little off, so only a shortfall of over a tenth is worth a notice.
    if stems.len() < announced_count / 10 * 9 {
        reading.notice(
            &dic.name,
            format!(
                "it has {}, but its first line says {}; is it cut off?",
                counted(stems.len(), "stem"),
                grouped(announced_count)
            ),
        );
    }
    if aff.bytes.trim_ascii().is_empty() && stems.iter().any(|stem| !stem.flags.is_empty()) {
        reading.notice(&aff.name, "it is empty, so the stems get no affixes");
    }
    if affixes.options.has_compounds {
        reading.notice(
            &dic.name,
            "compound words are left out, because they are an infinite set",
        );
    }

    let mut builder = reading.builder();
    let restrictions =
        add_forms(&affixes, &stems, &mut builder, &reading.progress).in_file(&dic.name)?;
    let mut rules = affixes.rules;
    rules.add_words("never-suggest", &restrictions.never_suggest.forms);
    rules.add_words("keep-case", &restrictions.keep_case.forms);

    let mut data = builder.into_data().in_file(&dic.name)?;
    data.metadata.rules = rules.into_text();
    data.metadata.language = affixes.language;
    Ok(data)
}
