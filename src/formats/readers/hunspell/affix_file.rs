//! Reads a `.aff` file.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8};
use rustc_hash::FxHashMap;

use super::affix::{Affix, Condition, Flag, Side};
use crate::error::{Error, Result};
use crate::formats::rule_lines::{add_group, add_replacement};
use crate::text::{counted, quoted};

#[derive(Clone, Copy, Debug, Default)]
enum FlagType {
    #[default]
    Byte,
    TwoBytes,
    Number,
    Letter,
}

#[derive(Debug, Default)]
pub(super) struct AffixFile {
    encoding: Option<&'static Encoding>,
    flag_type: FlagType,
    /// `None` until the line that counts them.
    aliases: Option<Vec<Vec<Flag>>>,
    ignored: String,
    pub affixes: FxHashMap<(Side, Flag), Vec<Affix>>,
    pub need_affix: Option<Flag>,
    pub circumfix: Option<Flag>,
    pub only_in_compound: Option<Flag>,
    pub forbidden: Option<Flag>,
    pub warn: Option<Flag>,
    pub no_suggest: Option<Flag>,
    pub keep_case: Option<Flag>,
    pub forbids_warned: bool,
    pub full_strip: bool,
    /// Two prefixes and one suffix, in place of two suffixes and one prefix.
    pub complex_prefixes: bool,
    pub has_compounds: bool,
    pub language: Option<String>,
    /// REP and MAP, as lines of a rule file.
    pub rules: String,
}

/// The rules that the last header of an affix class has announced.
struct Class {
    key: (Side, Flag),
    crosses: bool,
    left: u64,
}

/// Each line with its number, whatever its line end.
pub(super) fn lines(bytes: &[u8]) -> impl Iterator<Item = (u64, &[u8])> {
    let lines = bytes
        .split(|&byte| byte == b'\n')
        .map(|line| line.strip_suffix(b"\r").unwrap_or(line));
    (1..).zip(lines.flat_map(|line| line.split(|&byte| byte == b'\r')))
}

pub(super) fn fields(line: &[u8]) -> Vec<&[u8]> {
    line.split(u8::is_ascii_whitespace)
        .filter(|field| !field.is_empty())
        .collect()
}

fn number(field: &[u8]) -> Result<u64> {
    let text = String::from_utf8_lossy(field);
    text.parse()
        .map_err(|_| Error::invalid(format!("{} is not a number", quoted(&text))))
}

impl AffixFile {
    pub fn parse(bytes: &[u8], encoding: &'static Encoding) -> Result<Self> {
        let mut file = Self {
            encoding: Some(encoding),
            ..Self::default()
        };
        // These govern the lines above them too.
        for (_, line) in lines(bytes) {
            match fields(line)[..] {
                [b"FLAG", b"long", ..] => file.flag_type = FlagType::TwoBytes,
                [b"FLAG", b"num", ..] => file.flag_type = FlagType::Number,
                [b"FLAG", b"UTF-8", ..] => file.flag_type = FlagType::Letter,
                [b"IGNORE", letters, ..] => {
                    file.ignored = file.text(letters).unwrap_or_default().into()
                }
                _ => {}
            }
        }
        let (mut class, mut last) = (None, 0);
        for (at, line) in lines(bytes).filter(|(_, line)| !line.trim_ascii().is_empty()) {
            file.take_line(&fields(line), &mut class)
                .map_err(|error| error.at_line(at))?;
            last = at;
        }
        match class {
            Some(Class {
                left: left @ 1.., ..
            }) => Err(Error::invalid(format!(
                "the file ends with {} of its last class missing",
                counted(left, "rule")
            ))
            .at_line(last)),
            _ => Ok(file),
        }
    }

    fn take_line(&mut self, fields: &[&[u8]], class: &mut Option<Class>) -> Result<()> {
        match *fields {
            [b"PFX", ref rest @ ..] => self.take_affix(Side::Prefix, rest, class)?,
            [b"SFX", ref rest @ ..] => self.take_affix(Side::Suffix, rest, class)?,
            [b"AF", flags, ..] => {
                let flags = self.plain_flags(flags)?;
                match &mut self.aliases {
                    Some(aliases) => aliases.push(flags),
                    None => self.aliases = Some(Vec::new()),
                }
            }
            [b"NEEDAFFIX" | b"PSEUDOROOT", flag, ..] => self.need_affix = Some(self.flag(flag)?),
            [b"CIRCUMFIX", flag, ..] => self.circumfix = Some(self.flag(flag)?),
            [b"ONLYINCOMPOUND", flag, ..] => self.only_in_compound = Some(self.flag(flag)?),
            [b"FORBIDDENWORD", flag, ..] => self.forbidden = Some(self.flag(flag)?),
            [b"WARN", flag, ..] => self.warn = Some(self.flag(flag)?),
            [b"NOSUGGEST", flag, ..] => self.no_suggest = Some(self.flag(flag)?),
            [b"KEEPCASE", flag, ..] => self.keep_case = Some(self.flag(flag)?),
            [b"FORBIDWARN", ..] => self.forbids_warned = true,
            [b"FULLSTRIP", ..] => self.full_strip = true,
            [b"COMPLEXPREFIXES", ..] => self.complex_prefixes = true,
            [b"COMPOUNDFLAG" | b"COMPOUNDBEGIN" | b"COMPOUNDRULE", ..] => self.has_compounds = true,
            [b"LANG", code, ..] => self.language = Some(self.text(code)?.replace('_', "-")),
            [b"REP", from, to, ..] => {
                let (from, to) = (self.text(from)?, self.text(to)?);
                add_replacement(&mut self.rules, &from, &to);
            }
            [b"MAP", group, ..] => {
                let group = self.text(group)?;
                // Between parentheses, several letters are one member.
                let pieces = group
                    .split(['(', ')'])
                    .zip([false, true].into_iter().cycle());
                let members = pieces.flat_map(|(piece, is_one)| {
                    if is_one {
                        vec![piece.into()]
                    } else {
                        piece.chars().map(String::from).collect()
                    }
                });
                add_group(&mut self.rules, &members.collect::<Vec<_>>());
            }
            _ => {}
        }
        Ok(())
    }

    fn take_affix(
        &mut self,
        side: Side,
        fields: &[&[u8]],
        class: &mut Option<Class>,
    ) -> Result<()> {
        let [flag, second, third, rest @ ..] = fields else {
            return Err(Error::invalid(
                "an affix needs a flag and two more fields, as in `SFX S Y 1` or `SFX S 0 s .`",
            ));
        };
        let key = (side, self.flag(flag)?);
        let Some(class) = class.as_mut().filter(|class| class.left > 0) else {
            *class = Some(Class {
                key,
                crosses: second == b"Y",
                left: number(third)?,
            });
            return Ok(());
        };
        if class.key != key {
            return Err(Error::invalid(format!(
                "the class above still lacks {}",
                counted(class.left, "rule")
            )));
        }
        class.left -= 1;
        let mut parts = third.splitn(2, |&byte| byte == b'/');
        let affix = |field: &[u8]| {
            if field == b"0" {
                Ok(String::new())
            } else {
                self.word(field)
            }
        };
        let affix = Affix {
            side,
            crosses: class.crosses,
            strip: affix(second)?,
            append: affix(parts.next().unwrap_or_default())?,
            flags: self.flags(parts.next().unwrap_or_default())?,
            condition: Condition::parse(&self.text(rest.first().unwrap_or(&&b"."[..]))?)?,
        };
        self.affixes.entry(key).or_default().push(affix);
        Ok(())
    }

    fn text<'a>(&self, bytes: &'a [u8]) -> Result<Cow<'a, str>> {
        let encoding = self.encoding.unwrap_or(UTF_8);
        encoding
            .decode_without_bom_handling_and_without_replacement(bytes)
            .ok_or_else(|| {
                Error::invalid(format!("these bytes are not {} text", encoding.name()))
                    .with_hint("mend SET in the .aff, or use --encoding")
            })
    }

    /// A stem or an affix, without the letters that are to be ignored.
    pub fn word(&self, bytes: &[u8]) -> Result<String> {
        Ok(self
            .text(bytes)?
            .chars()
            .filter(|&letter| !self.ignored.contains(letter))
            .collect())
    }

    fn flag(&self, field: &[u8]) -> Result<Flag> {
        self.plain_flags(field)?
            .first()
            .copied()
            .ok_or_else(|| Error::invalid("a flag is missing"))
    }

    /// The flags behind a slash, which are the number of an alias if the file has any.
    pub fn flags(&self, field: &[u8]) -> Result<Vec<Flag>> {
        let Some(aliases) = self
            .aliases
            .as_ref()
            .filter(|aliases| !aliases.is_empty() && !field.is_empty())
        else {
            return self.plain_flags(field);
        };
        let alias = number(field)?;
        let flags = aliases.get((alias as usize).wrapping_sub(1));
        flags.cloned().ok_or_else(|| {
            Error::invalid(format!(
                "there is no alias {alias}; the .aff has {}",
                aliases.len()
            ))
        })
    }

    fn plain_flags(&self, field: &[u8]) -> Result<Vec<Flag>> {
        let joined = |bytes: &[u8]| {
            Flag(
                bytes
                    .iter()
                    .fold(0, |flag, &byte| flag << 8 | u32::from(byte)),
            )
        };
        // Hunspell reads the digits at the start of a numeric flag, and lets the rest pass.
        let digits = |flag: &[u8]| {
            flag.iter()
                .take_while(|byte| byte.is_ascii_digit())
                .fold(0_u32, |flag, digit| {
                    flag.saturating_mul(10)
                        .saturating_add((digit - b'0').into())
                })
        };
        Ok(match self.flag_type {
            FlagType::Byte => field.chunks(1).map(joined).collect(),
            FlagType::TwoBytes => field.chunks(2).map(joined).collect(),
            FlagType::Number => field
                .split(|&byte| byte == b',')
                .filter(|flag| !flag.is_empty())
                .map(digits)
                .map(Flag)
                .collect(),
            FlagType::Letter => str::from_utf8(field)
                .map(Cow::from)
                .or_else(|_| self.text(field))?
                .chars()
                .map(|letter| Flag(letter.into()))
                .collect(),
        })
    }
}
