//! What both of Hunspell's files are made of: lines, fields, text and flags.
//!
//! The files are split as bytes and decoded field by field, as Hunspell does it, because a flag need not be valid text.

use std::borrow::Cow;

use encoding_rs::Encoding;

use crate::error::{Error, Hint, Problem, Result};

/// The name of an affix class, or of a property such as "forbidden", which stems and affixes can have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Flag(u32);

/// Whether `flags` include a property's `flag`, which the affix file may not have declared.
pub(super) fn has_flag(flags: &[Flag], flag: Option<Flag>) -> bool {
    flag.is_some_and(|flag| flags.contains(&flag))
}

/// How flags are written, as the directive `FLAG` says.
#[derive(Clone, Copy, Debug)]
enum FlagType {
    /// One byte each. This is the default.
    Byte,
    /// `FLAG long`: two bytes each.
    TwoBytes,
    /// `FLAG num`: decimal numbers, with commas between.
    Number,
    /// `FLAG UTF-8`: one Unicode letter each.
    Letter,
}

/// The settings of an affix file that govern how fields are read, in it and in its `.dic`.
#[derive(Debug)]
pub(super) struct FieldSyntax {
    encoding: &'static Encoding,
    flag_type: FlagType,
    /// The sets of flags that `AF` numbers from 1. It is `None` until the line that counts them.
    aliases: Option<Vec<Vec<Flag>>>,
    /// The letters that `IGNORE` drops from stems and affixes.
    ignored_letters: String,
}

impl FieldSyntax {
    /// Finds `FLAG` and `IGNORE` in the bytes of an affix file. They govern the lines above them too.
    pub fn new(affix_file: &[u8], encoding: &'static Encoding) -> Self {
        let mut syntax = Self {
            encoding,
            flag_type: FlagType::Byte,
            aliases: None,
            ignored_letters: String::new(),
        };
        for (_, line) in numbered_lines(affix_file) {
            match fields(line)[..] {
                [b"FLAG", b"long", ..] => syntax.flag_type = FlagType::TwoBytes,
                [b"FLAG", b"num", ..] => syntax.flag_type = FlagType::Number,
                [b"FLAG", b"UTF-8", ..] => syntax.flag_type = FlagType::Letter,
                [b"IGNORE", letters, ..] => {
                    syntax.ignored_letters = syntax.text(letters).unwrap_or_default().into();
                }
                _ => {}
            }
        }
        syntax
    }

    /// Takes the field of an `AF` line. That of the first such line only counts the others.
    pub fn add_alias(&mut self, field: &[u8]) -> Result<()> {
        let flags = self.literal_flags(field)?;
        match &mut self.aliases {
            Some(aliases) => aliases.push(flags),
            None => self.aliases = Some(Vec::new()),
        }
        Ok(())
    }

    pub fn text<'a>(&self, field: &'a [u8]) -> Result<Cow<'a, str>> {
        let text = self
            .encoding
            .decode_without_bom_handling_and_without_replacement(field);
        text.ok_or_else(|| {
            let encoding = self.encoding.name();
            Error::from(Problem::Undecodable { encoding })
                .with_hint("check the line SET of the .aff")
                .with_hint(Hint::ChooseEncoding)
        })
    }

    /// A stem or an affix, without the letters that are to be ignored.
    pub fn word(&self, field: &[u8]) -> Result<String> {
        let mut word = self.text(field)?.into_owned();
        word.retain(|letter| !self.ignored_letters.contains(letter));
        Ok(word)
    }

    /// The one flag that a directive declares.
    pub fn flag(&self, field: &[u8]) -> Result<Flag> {
        let flags = self.literal_flags(field)?;
        flags
            .first()
            .copied()
            .ok_or_else(|| Error::missing("a flag"))
    }

    /// The flags behind a slash, which are the number of an alias if the file has any.
    pub fn flags(&self, field: &[u8]) -> Result<Vec<Flag>> {
        let aliases = self.aliases.as_deref().unwrap_or_default();
        if aliases.is_empty() || field.is_empty() {
            return self.literal_flags(field);
        }
        let alias = number(field)?;
        let index = (alias as usize).wrapping_sub(1);
        aliases.get(index).cloned().ok_or_else(|| {
            Error::unknown_name("alias", alias.to_string())
                .with_hint(format!("the .aff has {}", aliases.len()))
        })
    }

    fn literal_flags(&self, field: &[u8]) -> Result<Vec<Flag>> {
        Ok(match self.flag_type {
            FlagType::Byte => field.chunks(1).map(flag_of_bytes).collect(),
            FlagType::TwoBytes => field.chunks(2).map(flag_of_bytes).collect(),
            FlagType::Number => field
                .split(|&byte| byte == b',')
                .filter(|digits| !digits.is_empty())
                .map(flag_of_digits)
                .collect(),
            FlagType::Letter => {
                let letters = str::from_utf8(field).map(Cow::from);
                let letters = letters.or_else(|_| self.text(field))?;
                letters.chars().map(|letter| Flag(letter.into())).collect()
            }
        })
    }
}

fn flag_of_bytes(bytes: &[u8]) -> Flag {
    Flag(
        bytes
            .iter()
            .fold(0, |flag, &byte| flag << 8 | u32::from(byte)),
    )
}

/// Hunspell reads the digits at the start of a numeric flag, and ignores the rest.
fn flag_of_digits(text: &[u8]) -> Flag {
    let mut flag = 0_u32;
    for digit in text.iter().take_while(|byte| byte.is_ascii_digit()) {
        flag = flag
            .saturating_mul(10)
            .saturating_add((digit - b'0').into());
    }
    Flag(flag)
}

/// Each line with its number, whatever its line end.
pub(super) fn numbered_lines(bytes: &[u8]) -> impl Iterator<Item = (u64, &[u8])> {
    let lines = bytes
        .split(|&byte| byte == b'\n')
        .map(|line| line.strip_suffix(b"\r").unwrap_or(line))
        .flat_map(|line| line.split(|&byte| byte == b'\r'));
    (1..).zip(lines)
}

/// The fields of a line, which are separated by spaces or tabs.
pub(super) fn fields(line: &[u8]) -> Vec<&[u8]> {
    line.split(u8::is_ascii_whitespace)
        .filter(|field| !field.is_empty())
        .collect()
}

pub(super) fn number(field: &[u8]) -> Result<u64> {
    let text = String::from_utf8_lossy(field);
    text.parse()
        .map_err(|_| Error::unexpected(text, "a number"))
}
