//! JFLAP files from courses, against the minimal automata that automata-lib finds for them.

use std::fs;

use super::files::data_file;
use crate::support::Folder;

/// The notes that give the size under the other reading of labels.
const SPLIT_LABEL_NOTES: [&str; 2] = ["if_comma_is_list=", "if_literal_lambda_is_empty="];

fn size(states: &str, transitions: &str) -> (u64, u64) {
    (states.parse().unwrap(), transitions.parse().unwrap())
}

#[test]
#[ignore = "needs public data: run by .ci/run"]
fn each_file_has_the_known_minimal_automaton() {
    let answers = fs::read_to_string(data_file("jflap/answers.tsv")).unwrap();
    let rows: Vec<&str> = answers.lines().skip(1).collect();
    assert!(!rows.is_empty());

    let folder = Folder::new();
    for row in rows {
        let cells: Vec<&str> = row.split('\t').collect();
        let expected = size(cells[3], cells[4]);
        folder.write(
            "given.jff",
            fs::read(data_file(&format!("jflap/{}", cells[0]))).unwrap(),
        );
        assert_eq!(folder.minimal_size("given.jff"), expected, "{row}");

        for format in ["table", "jff"] {
            folder.write(
                "exported",
                folder.ok(&format!("export given.jff --to {format}")),
            );
            assert_eq!(
                folder.minimal_size("exported"),
                expected,
                "as {format}: {row}"
            );
        }

        let mut notes = cells[5..].iter().flat_map(|notes| notes.split(','));
        let split_size = notes.find_map(|note| {
            SPLIT_LABEL_NOTES
                .iter()
                .find_map(|key| note.strip_prefix(key))
        });
        if let Some((states, transitions)) = split_size.and_then(|text| text.split_once('/')) {
            assert_eq!(
                folder.minimal_size("given.jff --split-labels"),
                size(states, transitions),
                "{row}"
            );
        }
    }
}
