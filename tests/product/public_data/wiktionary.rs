//! Wiktionary's JSON lines as kaikki.org serves them, against a plain reading of their JSON.

use std::fs;

use serde_json::Value;

use super::files::data_file;

/// The elements of the array at `key`, if there is one.
fn items<'a>(object: &'a Value, key: &str) -> impl Iterator<Item = &'a Value> {
    object[key].as_array().into_iter().flatten()
}

/// The text of all the definitions that `show` gives for `word`.
fn shown_text(file: &str, word: &str) -> String {
    let mut command = assert_cmd::cargo::cargo_bin_cmd!("lexiscope");
    let shown = command
        .args(["show", "--json", file, word])
        .assert()
        .success();
    let entry: Value = serde_json::from_slice(&shown.get_output().stdout).unwrap();
    items(&entry, "definitions")
        .filter_map(|definition| definition["text"].as_str())
        .collect()
}

#[test]
#[ignore = "needs the samples of Wiktionary"]
fn every_gloss_and_translation_is_in_its_words_entry() {
    for name in ["en-en", "fr-en", "ja-en", "pt-pt"] {
        let file = data_file(&format!("wiktionary/{name}.jsonl"));
        for line in fs::read_to_string(&file).unwrap().lines() {
            let record: Value = serde_json::from_str(line).unwrap();
            let word = record["word"].as_str().unwrap();
            let shown = shown_text(&file, word);

            let glosses =
                items(&record, "senses").filter_map(|sense| items(sense, "glosses").last());
            let translations =
                items(&record, "translations").map(|translation| &translation["word"]);
            for text in glosses.chain(translations).filter_map(Value::as_str) {
                assert!(shown.contains(text), "{name}: {word} lacks {text:?}");
            }
        }
    }
}
