//! Finds the entries of a JSON document, and lays each out as the row of a table.

use std::borrow::Cow;

use super::value::Json;
use crate::formats::tables::{MAX_SAMPLE_ROWS, SampleTable, is_number};

/// The keys under which a document that says more about itself has its entries, in lower case.
const LIST_KEYS: [&str; 9] = [
    "words",
    "wordlist",
    "word_list",
    "entries",
    "vocab",
    "vocabulary",
    "data",
    "items",
    "list",
];

/// An object with more members than this is the list itself, and does not wrap one.
const MAX_WRAPPER_MEMBERS: usize = 20;

/// The most keys that become columns.
const MAX_FIELDS: usize = 64;

/// The header of the column that has the keys of an object.
const KEY_HEADER: &str = "key";

/// One item of an array, or one member of an object.
pub(super) struct Entry {
    pub key: Option<String>,
    pub value: Json,
}

/// The entries of a document, with the key that they were found under, if any.
pub(super) struct Entries {
    pub all: Vec<Entry>,
    pub wrapping_key: Option<String>,
}

impl Entries {
    pub fn of(mut document: Json) -> Self {
        let mut wrapping_key = None;
        if let Json::Object(members) = &mut document
            && let Some(index) = wrapped_list(members)
        {
            let (key, list) = members.swap_remove(index);
            wrapping_key = Some(key);
            document = list;
        }

        let unnamed = |value| Entry { key: None, value };
        let all = match document {
            Json::Object(members) if is_grouped(&members) => {
                let groups = members.into_iter().map(|(_, group)| Self::of(group).all);
                groups.flatten().collect()
            }
            Json::Object(members) => members
                .into_iter()
                .map(|(key, value)| Entry {
                    key: Some(key),
                    value,
                })
                .collect(),
            Json::Array(items) => items.into_iter().map(unnamed).collect(),
            single => vec![unnamed(single)],
        };
        Self { all, wrapping_key }
    }
}

/// The member of an object that has all the entries: one with a name for that, or the only array beside plain values.
fn wrapped_list(members: &[(String, Json)]) -> Option<usize> {
    if members.len() > MAX_WRAPPER_MEMBERS {
        return None;
    }
    let containers: Vec<usize> = (0..members.len())
        .filter(|&index| members[index].1.is_container())
        .collect();
    let named = |name: &str| {
        containers
            .iter()
            .copied()
            .find(|&index| members[index].0.eq_ignore_ascii_case(name))
    };
    LIST_KEYS
        .iter()
        .find_map(|name| named(name))
        .or(match containers[..] {
            [only] if matches!(members[only].1, Json::Array(_)) => Some(only),
            _ => None,
        })
}

/// Whether an object has its words in arrays by their first letters or their lengths.
fn is_grouped(members: &[(String, Json)]) -> bool {
    let is_group = |(key, value): &(String, Json)| {
        matches!(value, Json::Array(_)) && (key.chars().count() == 1 || is_number(key))
    };
    members.len() > 1 && members.iter().all(is_group)
}

/// The columns that entries are laid out in.
pub(super) struct RowLayout {
    has_keys: bool,
    /// The keys of the entries that are objects, in the order in which they first come.
    fields: Vec<String>,
}

impl RowLayout {
    pub fn of(entries: &[Entry]) -> Self {
        let mut fields = Vec::new();
        for entry in entries.iter().take(MAX_SAMPLE_ROWS) {
            let Json::Object(members) = &entry.value else {
                continue;
            };
            for (key, _) in members {
                if fields.len() < MAX_FIELDS && !fields.contains(key) {
                    fields.push(key.clone());
                }
            }
        }
        let has_keys = entries.first().is_some_and(|entry| entry.key.is_some());
        Self { has_keys, fields }
    }

    pub fn row<'a>(&self, entry: &'a Entry) -> Vec<Cow<'a, str>> {
        let mut cells: Vec<&str> = entry.key.iter().map(|key| key.trim()).collect();
        match &entry.value {
            Json::Object(members) => cells.extend(self.fields.iter().map(|field| {
                let member = members.iter().find(|(key, _)| key == field);
                member.map_or("", |(_, value)| value.cell())
            })),
            // What a key has in an array, such as its synonyms, is no row of cells.
            Json::Array(items) if !self.has_keys => cells.extend(items.iter().map(Json::cell)),
            value => cells.push(value.cell()),
        }
        cells.into_iter().map(Cow::from).collect()
    }

    /// The first `entries` as a table.
    pub fn sample(&self, entries: &[Entry]) -> SampleTable {
        let mut header = self.fields.clone();
        if self.has_keys && !header.is_empty() {
            header.insert(0, KEY_HEADER.into());
        }
        let row = |entry| Vec::from_iter(self.row(entry).into_iter().map(String::from));
        let mut rows: Vec<Vec<String>> = entries.iter().take(MAX_SAMPLE_ROWS).map(row).collect();

        // A set is often written as an object whose values are all 1.
        if self.has_keys && entries.iter().all(|entry| entry.value.cell() == "1") {
            rows.iter_mut().for_each(|row| row.truncate(1));
        }
        SampleTable { header, rows }
    }

    /// Whether the words are the keys of the `entries`, and what those have is left out.
    pub fn drops_values(&self, entries: &[Entry]) -> bool {
        self.has_keys
            && entries
                .iter()
                .any(|entry| matches!(entry.value, Json::Array(_)))
    }
}
