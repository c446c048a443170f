//! Replays what each release printed for scripts: exit statuses, tab-separated output, CSV and JSON.
//!
//! `scripts/record_release.py` writes the transcripts in `tests/released`. Their commands run in order, in one
//! folder that starts with the samples. The first character of a line says what it is:
//!
//! | mark | line |
//! |---|---|
//! | `$` | A command whose whole output is compared |
//! | `>` | A command whose last line is compared; the others are prose |
//! | `^` | A command whose last line is prose; the others are compared |
//! | `?` | A command that prints only prose |
//! | `<` | A line of its standard input |
//! | `\|` | A line that it printed |
//! | `=` | Its exit status |

use std::fs;

use serde_json::Value;

use crate::support::{Folder, project};

/// The JSON keys and CSV columns whose values may change: sentences, and a time in nanoseconds.
const FREE_VALUES: [&str; 3] = ["reason", "text", "ns"];

/// The values that describe a file which now holds more. A built Hunspell dictionary has its stems and its compounds,
/// and marks on its forms in place of rule lines that list them.
const CHANGED_VALUES: [&str; 2] = [
    "`build small.dic -o small.lxs --algorithm revuz --json`.bytes",
    "`build small.dic -o small.lxs --algorithm revuz --json`.metadata.rules",
];

/// One command of a transcript, with the answer of the release.
#[derive(Default)]
struct Case<'a> {
    mark: &'a str,
    arguments: &'a str,
    input: String,
    printed: Vec<&'a str>,
    status: i32,
}

fn read_cases(transcript: &str) -> Vec<Case<'_>> {
    let mut cases = Vec::new();
    let mut case = Case::default();
    for (mark, rest) in transcript
        .lines()
        .filter_map(|line| line.split_at_checked(1))
    {
        match mark {
            "$" | ">" | "^" | "?" => {
                case.mark = mark;
                case.arguments = rest.trim();
            }
            "<" => case.input.extend([rest, "\n"]),
            "|" => case.printed.push(rest),
            "=" => {
                case.status = rest.trim().parse().unwrap();
                cases.push(std::mem::take(&mut case));
            }
            _ => assert_eq!(mark, "#", "an unknown mark before {rest}"),
        }
    }
    cases
}

/// The lines of `output` that are not prose.
fn compared_lines<'a>(mark: &str, output: &'a str) -> Vec<&'a str> {
    let mut lines: Vec<&str> = output.lines().collect();
    let last = lines.len().saturating_sub(1);
    match mark {
        ">" => return lines.split_off(last),
        "^" => lines.truncate(last),
        "?" => lines.clear(),
        _ => {}
    }
    lines
}

/// Asserts that `current` has all of `released`. An object may have gained keys.
fn assert_json_kept(released: &Value, current: &Value, place: &str) {
    match (released, current) {
        (Value::Object(released), Value::Object(current)) => {
            for (key, value) in released {
                assert!(current.contains_key(key), "{place} has lost the key {key}");
                if !FREE_VALUES.contains(&key.as_str()) {
                    assert_json_kept(value, &current[key], &format!("{place}.{key}"));
                }
            }
        }
        (Value::Array(released), Value::Array(current)) => {
            assert_eq!(current.len(), released.len(), "the length of {place}");
            for (index, value) in released.iter().enumerate() {
                assert_json_kept(value, &current[index], &format!("{place}[{index}]"));
            }
        }
        _ if CHANGED_VALUES.contains(&place) => {
            assert_eq!(current.is_string(), released.is_string())
        }
        _ => assert_eq!(current, released, "{place}"),
    }
}

/// The cells of CSV `lines`, with those of the free columns emptied.
fn fixed_cells(lines: &[&str]) -> Vec<Vec<String>> {
    let text = lines.join("\n");
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut rows: Vec<Vec<String>> = reader.into_deserialize().map(Result::unwrap).collect();
    if let Some((header, body)) = rows.split_first_mut() {
        for (cell, name) in body.iter_mut().flat_map(|row| row.iter_mut().zip(&*header)) {
            if FREE_VALUES.contains(&name.as_str()) {
                cell.clear();
            }
        }
    }
    rows
}

fn replay(case: &Case, folder: &Folder) {
    let command = case.arguments;
    let outcome = folder.pipe(command, case.input.as_str());
    assert_eq!(
        outcome.status,
        Some(case.status),
        "the status of `{command}`: {}",
        outcome.stderr
    );

    let printed = compared_lines(case.mark, &outcome.stdout);
    assert_eq!(
        printed.len(),
        case.printed.len(),
        "the lines of `{command}`:\n{}",
        outcome.stdout
    );
    if command.contains("--json") {
        for (released, current) in case.printed.iter().zip(printed) {
            let released = serde_json::from_str(released).unwrap();
            let current = serde_json::from_str(current).unwrap();
            assert_json_kept(&released, &current, &format!("`{command}`"));
        }
    } else if command.contains("--csv") {
        assert_eq!(
            fixed_cells(&printed),
            fixed_cells(&case.printed),
            "`{command}`"
        );
    } else {
        assert_eq!(printed, case.printed, "`{command}`");
    }
}

#[test]
fn every_command_answers_as_the_first_release_did() {
    let transcript = fs::read_to_string(project("tests/released/commands-1.txt")).unwrap();
    let cases = read_cases(&transcript);
    assert_eq!(cases.len(), 186);
    let folder = Folder::new();
    for case in &cases {
        replay(case, &folder);
    }
}
