//! Writes the `.info` file that goes beside an FSA5 automaton, in Java's `.properties` syntax.

use crate::dictionary::{AnalysisEncoding, Metadata};
use crate::formats::readers::morfologik::properties::KEY_PREFIX;

pub(super) fn write(encoding: &AnalysisEncoding, metadata: &Metadata) -> String {
    let separator = [encoding.separator];
    let (separator, _) = encoding.charset().decode_without_bom_handling(&separator);
    let properties = [
        ("separator", Some(separator.into_owned())),
        ("encoding", Some(encoding.charset.clone())),
        ("encoder", Some(encoding.coding.name().to_uppercase())),
        (
            "frequency-included",
            encoding.has_frequency.then(|| "true".into()),
        ),
        (
            "input-conversion",
            join_replacements(&encoding.input_conversion),
        ),
        (
            "output-conversion",
            join_replacements(&encoding.output_conversion),
        ),
        ("speller.locale", metadata.language.clone()),
        ("author", metadata.source.clone()),
        ("license", metadata.licence.clone()),
    ];

    let mut text = String::new();
    for (key, value) in properties {
        if let Some(value) = value {
            text += &format!("{KEY_PREFIX}{key}={}\n", escape(&value));
        }
    }
    text
}

/// A value such as `a b, c d`, unless there are no replacements.
fn join_replacements(replacements: &[(String, String)]) -> Option<String> {
    let pair = |(from, to): &(String, String)| format!("{from} {to}");
    let pairs: Vec<String> = replacements.iter().map(pair).collect();
    (!pairs.is_empty()).then(|| pairs.join(", "))
}

fn escape(value: &str) -> String {
    let mut escaped = String::new();
    for letter in value.chars() {
        if letter == '\\' || letter.is_control() {
            escaped += &format!("\\u{:04X}", u32::from(letter));
        } else {
            escaped.push(letter);
        }
    }
    escaped
}
