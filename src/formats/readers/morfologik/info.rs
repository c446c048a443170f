//! The `.info` file beside an automaton, which says how its strings are to be read and who made it.

use encoding_rs::{Encoding, UTF_8};

use super::properties::Properties;
use crate::dictionary::{AnalysisEncoding, LemmaCoding, Metadata};
use crate::error::Result;
use crate::formats::input::{Lines, encoding_named};
use crate::formats::rule_lines::RuleLines;

/// What a `.info` file says.
pub(super) struct Info {
    pub encoding: AnalysisEncoding,
    pub metadata: Metadata,
}

impl Info {
    pub fn read(lines: &mut Lines) -> Result<Self> {
        let properties = Properties::parse(lines)?;
        Ok(Self {
            encoding: analysis_encoding(&properties)?,
            metadata: metadata(&properties),
        })
    }
}

fn analysis_encoding(properties: &Properties) -> Result<AnalysisEncoding> {
    let is_supported = |charset: &&'static Encoding| *charset == UTF_8 || charset.is_single_byte();
    let charset = properties.required("encoding", |name| {
        encoding_named(name).ok().filter(is_supported)
    })?;
    let separator = properties.required("separator", |text| {
        let (bytes, _, _) = charset.encode(text.trim_end_matches(' '));
        (bytes.len() == 1).then(|| bytes[0])
    })?;
    Ok(AnalysisEncoding {
        coding: lemma_coding(properties)?,
        charset: charset.name().into(),
        separator,
        has_frequency: properties.boolean("frequency-included")?.unwrap_or(false),
        input_conversion: properties.replacements("input-conversion"),
        output_conversion: properties.replacements("output-conversion"),
    })
}

fn lemma_coding(properties: &Properties) -> Result<LemmaCoding> {
    let named = properties.parsed("encoder", |name| {
        let mut codings = LemmaCoding::ALL.into_iter();
        codings.find(|coding| name.trim().eq_ignore_ascii_case(coding.name()))
    })?;
    Ok(match named {
        Some(coding) => coding,
        // Older files have three switches in place of the name.
        None if properties.boolean("uses-infixes")? == Some(true) => LemmaCoding::Infix,
        None if properties.boolean("uses-prefixes")? == Some(true) => LemmaCoding::Prefix,
        None if properties.boolean("uses-suffixes")? == Some(false) => LemmaCoding::None,
        None => LemmaCoding::Suffix,
    })
}

fn metadata(properties: &Properties) -> Metadata {
    let mut rules = RuleLines::default();
    for key in ["speller.replacement-pairs", "speller.equivalent-chars"] {
        for (typed, meant) in properties.replacements(key) {
            rules.add_replacement(&typed, &meant);
        }
    }
    let text = |key| properties.get(key).map(|value| value.trim().to_owned());
    Metadata {
        name: None,
        language: text("speller.locale").map(|locale| locale.replace('_', "-")),
        source: text("author"),
        licence: text("license"),
        rules: rules.into_text(),
    }
}
