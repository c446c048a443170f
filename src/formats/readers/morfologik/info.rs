//! The `.info` file beside an automaton: Java properties that say how its strings are to be read.

use std::collections::BTreeMap;

use encoding_rs::UTF_8;

use crate::dictionary::{AnalysisEncoding, LemmaCoding, Metadata};
use crate::error::{Error, Result};
use crate::formats::input::Lines;
use crate::formats::input::encoding_named;
use crate::formats::rule_lines::RuleLines;
use crate::text::quoted;

/// Each key without its `fsa.dict.`, with its value and its line.
struct Properties(BTreeMap<String, (String, u64)>);

impl Properties {
    fn parse(lines: &mut Lines) -> Result<Self> {
        let (mut properties, mut logical) = (BTreeMap::new(), String::new());
        while let Some(line) = lines.next_line()? {
            let line = line.trim_start();
            if logical.is_empty() && line.starts_with(['#', '!']) {
                continue;
            }
            logical += line;
            if (logical.len() - logical.trim_end_matches('\\').len()) % 2 == 1 {
                logical.pop();
                continue;
            }
            let (key, rest) =
                logical.split_at(logical.find(['=', ':', ' ', '\t']).unwrap_or(logical.len()));
            let value = rest
                .trim_start()
                .strip_prefix(['=', ':'])
                .unwrap_or(rest)
                .trim_start();
            properties.insert(
                key.trim_start_matches("fsa.dict.").to_owned(),
                (unescape(value), lines.number()),
            );
            logical.clear();
        }
        Ok(Self(properties))
    }

    fn get(&self, key: &str) -> Option<&str> {
        self.0.get(key).map(|(value, _)| value.as_str())
    }

    /// What `parse` makes of a value, if the key is there.
    fn parsed<T>(&self, key: &str, parse: impl Fn(&str) -> Option<T>) -> Result<Option<T>> {
        let Some((value, line)) = self.0.get(key) else {
            return Ok(None);
        };
        parse(value).map(Some).ok_or_else(|| {
            Error::invalid(format!("fsa.dict.{key} cannot be {}", quoted(value))).at_line(*line)
        })
    }

    fn switch(&self, key: &str) -> Result<Option<bool>> {
        self.parsed(key, |value| match value.trim().to_lowercase().as_str() {
            "true" | "yes" | "on" => Some(true),
            "false" | "no" | "off" => Some(false),
            _ => None,
        })
    }

    fn pairs(&self, key: &str) -> Vec<(String, String)> {
        let pairs = self
            .get(key)
            .unwrap_or_default()
            .split(',')
            .filter_map(|pair| pair.trim().split_once(' '));
        pairs
            .map(|(from, to)| (from.into(), to.trim().into()))
            .collect()
    }
}

fn unescape(text: &str) -> String {
    let (mut letters, mut plain) = (text.chars(), String::new());
    while let Some(letter) = letters.next() {
        plain.extend(match (letter == '\\').then(|| letters.next()) {
            None => Some(letter),
            Some(Some('t')) => Some('\t'),
            Some(Some('n')) => Some('\n'),
            Some(Some('r')) => Some('\r'),
            Some(Some('u')) => {
                u32::from_str_radix(&letters.by_ref().take(4).collect::<String>(), 16)
                    .ok()
                    .and_then(char::from_u32)
            }
            Some(other) => other,
        });
    }
    plain
}

pub(super) fn read(lines: &mut Lines) -> Result<(AnalysisEncoding, Metadata)> {
    let properties = Properties::parse(lines)?;
    let missing = |key| Error::invalid(format!("fsa.dict.{key} is missing"));
    let encoding = properties.parsed("encoding", |name| {
        encoding_named(name)
            .ok()
            .filter(|it| *it == UTF_8 || it.is_single_byte())
    })?;
    let encoding = encoding.ok_or_else(|| missing("encoding"))?;
    let separator = properties.parsed("separator", |text| {
        <[u8; 1]>::try_from(&*encoding.encode(text.trim_end_matches(' ')).0).ok()
    })?;
    let named = |name: &str| {
        [LemmaCoding::None]
            .into_iter()
            .chain(LemmaCoding::CUTTING)
            .find(|it| name.trim().eq_ignore_ascii_case(it.name()))
    };
    let coding = match properties.parsed("encoder", named)? {
        Some(coding) => coding,
        // Older files have three switches in its place.
        None if properties.switch("uses-infixes")? == Some(true) => LemmaCoding::Infix,
        None if properties.switch("uses-prefixes")? == Some(true) => LemmaCoding::Prefix,
        None if properties.switch("uses-suffixes")? == Some(false) => LemmaCoding::None,
        None => LemmaCoding::Suffix,
    };
    let scheme = AnalysisEncoding {
        coding,
        charset: encoding.name().into(),
        separator: separator.ok_or_else(|| missing("separator"))?[0],
        has_frequency: properties.switch("frequency-included")?.unwrap_or(false),
        input_conversion: properties.pairs("input-conversion"),
        output_conversion: properties.pairs("output-conversion"),
    };

    let mut rules = RuleLines::default();
    for (from, to) in ["speller.replacement-pairs", "speller.equivalent-chars"]
        .into_iter()
        .flat_map(|key| properties.pairs(key))
    {
        rules.add_replacement(&from, &to);
    }
    let text = |key| properties.get(key).map(|value| value.trim().to_owned());
    let language = text("speller.locale").map(|locale| locale.replace('_', "-"));
    Ok((
        scheme,
        Metadata {
            name: None,
            language,
            source: text("author"),
            licence: text("license"),
            rules: rules.into_text(),
        },
    ))
}

pub(super) fn write(scheme: &AnalysisEncoding, metadata: &Metadata) -> String {
    let pairs = |pairs: &[(String, String)]| {
        Some(
            pairs
                .iter()
                .map(|(from, to)| format!("{from} {to}"))
                .collect::<Vec<_>>()
                .join(", "),
        )
        .filter(|text| !text.is_empty())
    };
    let properties = [
        (
            "separator",
            Some(
                scheme
                    .charset()
                    .decode_without_bom_handling(&[scheme.separator])
                    .0
                    .into_owned(),
            ),
        ),
        ("encoding", Some(scheme.charset.clone())),
        ("encoder", Some(scheme.coding.name().to_uppercase())),
        (
            "frequency-included",
            scheme.has_frequency.then(|| "true".into()),
        ),
        ("input-conversion", pairs(&scheme.input_conversion)),
        ("output-conversion", pairs(&scheme.output_conversion)),
        ("speller.locale", metadata.language.clone()),
        ("author", metadata.source.clone()),
        ("license", metadata.licence.clone()),
    ];
    let escape = |letter: char| match letter {
        _ if letter == '\\' || letter.is_control() => format!("\\u{:04X}", letter as u32),
        _ => letter.into(),
    };
    let line = |(key, value): (&str, Option<String>)| {
        Some(format!(
            "fsa.dict.{key}={}\n",
            value?.chars().map(escape).collect::<String>()
        ))
    };
    properties.into_iter().filter_map(line).collect()
}
