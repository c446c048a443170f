//! A parser of Java's `.properties` syntax: `key=value` lines, with comments, escapes and continuation lines.

use std::collections::BTreeMap;

use crate::error::{Error, Result};
use crate::formats::input::Lines;

/// How every key of a `.info` file starts.
pub(crate) const KEY_PREFIX: &str = "fsa.dict.";

/// The properties of a `.info` file, by their keys without [`KEY_PREFIX`].
pub(super) struct Properties(BTreeMap<String, Property>);

struct Property {
    value: String,
    /// The line on which the value ends.
    line: u64,
}

impl Properties {
    pub fn parse(lines: &mut Lines) -> Result<Self> {
        let mut properties = BTreeMap::new();
        let mut logical_line = String::new();
        while let Some(line) = lines.next_line()? {
            let line = line.trim_start();
            if logical_line.is_empty() && line.starts_with(['#', '!']) {
                continue;
            }
            logical_line += line;
            if is_continued(&logical_line) {
                logical_line.pop();
                continue;
            }

            let (key, value) = split_property(&logical_line);
            let property = Property {
                value: unescape(value),
                line: lines.number(),
            };
            properties.insert(key.trim_start_matches(KEY_PREFIX).to_owned(), property);
            logical_line.clear();
        }
        Ok(Self(properties))
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        Some(&self.0.get(key)?.value)
    }

    /// What `parse` makes of the value of `key`, if the key is there. A value that it rejects is an error.
    pub fn parsed<T>(&self, key: &str, parse: impl Fn(&str) -> Option<T>) -> Result<Option<T>> {
        let Some(Property { value, line }) = self.0.get(key) else {
            return Ok(None);
        };
        let invalid = || {
            let detail = format!("{KEY_PREFIX}{key} cannot have this value");
            Error::syntax(value, detail).at_line(*line)
        };
        parse(value).ok_or_else(invalid).map(Some)
    }

    /// [`Self::parsed`] for a key that must be there.
    pub fn required<T>(&self, key: &str, parse: impl Fn(&str) -> Option<T>) -> Result<T> {
        let value = self.parsed(key, parse)?;
        value.ok_or_else(|| Error::missing(format!("{KEY_PREFIX}{key}")))
    }

    pub fn boolean(&self, key: &str) -> Result<Option<bool>> {
        self.parsed(key, |value| match value.trim().to_lowercase().as_str() {
            "true" | "yes" | "on" => Some(true),
            "false" | "no" | "off" => Some(false),
            _ => None,
        })
    }

    /// A value such as `a b, c d`, as pairs of a text and its replacement.
    pub fn replacements(&self, key: &str) -> Vec<(String, String)> {
        let mut replacements = Vec::new();
        for pair in self.get(key).unwrap_or_default().split(',') {
            if let Some((from, to)) = pair.trim().split_once(' ') {
                replacements.push((from.into(), to.trim().into()));
            }
        }
        replacements
    }
}

/// A line goes on in the next if it ends in a backslash that is not itself escaped.
fn is_continued(line: &str) -> bool {
    let backslashes = line.len() - line.trim_end_matches('\\').len();
    backslashes % 2 == 1
}

/// The key and the value of a line. They are separated by `=`, `:` or just padding.
fn split_property(line: &str) -> (&str, &str) {
    let key_length = line.find(['=', ':', ' ', '\t']).unwrap_or(line.len());
    let (key, rest) = line.split_at(key_length);
    let rest = rest.trim_start();
    let value = rest.strip_prefix(['=', ':']).unwrap_or(rest);
    (key, value.trim_start())
}

fn unescape(text: &str) -> String {
    let mut plain = String::new();
    let mut letters = text.chars();
    while let Some(letter) = letters.next() {
        if letter != '\\' {
            plain.push(letter);
            continue;
        }
        plain.extend(match letters.next() {
            Some('t') => Some('\t'),
            Some('n') => Some('\n'),
            Some('r') => Some('\r'),
            Some('u') => {
                let digits: String = letters.by_ref().take(4).collect();
                u32::from_str_radix(&digits, 16)
                    .ok()
                    .and_then(char::from_u32)
            }
            other => other,
        });
    }
    plain
}
