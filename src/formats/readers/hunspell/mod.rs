//! Hunspell dictionaries: a `.dic` of stems and a `.aff` of affix rules, expanded to the words that they stand for.

mod affix;
mod affix_file;
mod expand;
mod forms;
mod stem_file;
mod syntax;

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use self::affix_file::AffixFile;
use self::forms::{MAX_RESTRICTED_FORMS, Restrictions, add_forms};
use self::stem_file::StemFile;
use self::syntax::{fields, numbered_lines};
use crate::error::{InFile, Result};
use crate::formats::format::{Content, Format};
use crate::formats::importer::Importer;
use crate::formats::input::{Input, encoding_named};
use crate::formats::notice::Finding;
use crate::formats::tables::is_number;

pub(crate) static FORMAT: Format = Format {
    name: "hunspell",
    description: "A Hunspell .dic with its .aff",
    recognises: |input| is_affix_file(input) || is_stem_file(input),
    read,
};

fn is_affix_file(input: &Input) -> bool {
    let is_class_header = |line: &String| {
        let fields = fields(line.as_bytes());
        matches!(fields[..], [b"PFX" | b"SFX", _, b"Y" | b"N", _, ..])
    };
    input.extension() == "aff" || input.sample().iter().any(is_class_header)
}

/// A `.dic` opens with the number of its stems. So may a plain list, which then has no flags and no `.aff`.
fn is_stem_file(input: &Input) -> bool {
    let is_named_dic = input.extension() == "dic";
    if is_named_dic && input.sibling("aff").is_some() {
        return true;
    }
    let sample = input.sample();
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

/// Reads the dictionary of which `input` is either file.
fn read(input: Input, importer: &mut Importer) -> Result<Content> {
    if is_affix_file(&input) {
        let dic = importer.open_companion(&input, "dic")?;
        read_pair(&RawFile::read(dic)?, &RawFile::read(input)?, importer)
    } else {
        let aff = importer.open_companion(&input, "aff")?;
        read_pair(&RawFile::read(input)?, &RawFile::read(aff)?, importer)
    }
}

fn read_pair(dic: &RawFile, aff: &RawFile, importer: &mut Importer) -> Result<Content> {
    let encoding = match importer.options.encoding {
        Some(chosen) => chosen,
        None => detect_encoding(dic, aff)?,
    };
    let affixes = AffixFile::parse(&aff.bytes, encoding).in_file(&aff.name)?;
    let stem_file = StemFile::parse(&dic.bytes, &affixes.syntax).in_file(&dic.name)?;
    let stems = &stem_file.stems;

    // The count is often a little off, so only a shortfall of over a tenth is worth a notice.
    if stems.len() < stem_file.announced_count / 10 * 9 {
        let finding = Finding::FewerThanAnnounced {
            noun: "stem",
            found: stems.len(),
            announced: stem_file.announced_count,
        };
        importer.note(&dic.name, finding);
    }
    if aff.bytes.trim_ascii().is_empty() && stems.iter().any(|stem| !stem.flags.is_empty()) {
        let remark = "it is empty, so the stems get no affixes";
        importer.note(&aff.name, Finding::Remark(remark));
    }
    if affixes.options.has_compounds {
        let remark = "compound words are left out, because they are an infinite set";
        importer.note(&dic.name, Finding::Remark(remark));
    }

    let mut builder = importer.builder();
    let restrictions =
        add_forms(&affixes, stems, &mut builder, &importer.progress).in_file(&dic.name)?;
    note_truncation(&restrictions, &dic.name, importer);
    let mut rules = affixes.rules;
    rules.add_words("never-suggest", &restrictions.never_suggest.forms);
    rules.add_words("keep-case", &restrictions.keep_case.forms);

    let mut data = builder.into_data().in_file(&dic.name)?;
    data.metadata.rules = rules.into_text();
    data.metadata.language = affixes.language;
    Content::from_data(data, importer)
}

fn note_truncation(restrictions: &Restrictions, file: &str, importer: &mut Importer) {
    for (forms, things) in [
        (&restrictions.never_suggest, "NOSUGGEST marks"),
        (&restrictions.keep_case, "KEEPCASE marks"),
    ] {
        if forms.is_truncated {
            let kept = MAX_RESTRICTED_FORMS;
            importer.note(file, Finding::Truncated { things, kept });
        }
    }
}
