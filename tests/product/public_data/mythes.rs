//! The English thesaurus of MyThes.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use crate::support::Folder;

#[test]
#[ignore = "needs mythes-en-us"]
fn every_headword_of_mythes_keeps_its_senses_in_a_quarter_of_the_size() {
    let (folder, path) = (Folder::new(), "/usr/share/mythes/th_en_US_v2.dat");
    let text = fs::read_to_string(path).unwrap();
    folder.ok(&format!("build {path} --layout compact -o thesaurus.lxs"));
    println!(
        "{} bytes of {}",
        folder.read("thesaurus.lxs").len(),
        text.len()
    );
    assert!(4 * folder.read("thesaurus.lxs").len() <= text.len());

    let (mut lines, mut expected) = (
        text.lines().skip(1),
        BTreeMap::<&str, BTreeSet<String>>::new(),
    );
    while let Some((word, count)) = lines.next().and_then(|line| line.rsplit_once('|')) {
        expected.entry(word.trim()).or_default().extend(
            lines
                .by_ref()
                .take(count.parse().unwrap())
                .map(String::from),
        );
    }
    let shown = folder
        .pipe(
            "show thesaurus.lxs --json",
            expected
                .keys()
                .flat_map(|word| [word, "\n"])
                .collect::<String>(),
        )
        .stdout;
    assert_eq!(shown.lines().count(), expected.len());
    for ((word, senses), entry) in expected.iter().zip(shown.lines()) {
        let entry: serde_json::Value = serde_json::from_str(entry).unwrap();
        let item = |it: &serde_json::Value| {
            format!(
                "|{} ({})",
                it["word"].as_str().unwrap(),
                it["note"].as_str().unwrap()
            )
            .replace(" ()", "")
        };
        let line = |it: &serde_json::Value| {
            format!(
                "({}){}",
                it["part_of_speech"].as_str().unwrap(),
                it["words"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .map(item)
                    .collect::<String>()
            )
        };
        // A word is not shown among its own synonyms.
        let is_other = |item: &&str| item.split(" (").next() != Some(word);
        let senses: BTreeSet<String> = senses
            .iter()
            .map(|sense| {
                sense
                    .split('|')
                    .map(str::trim)
                    .filter(is_other)
                    .collect::<Vec<_>>()
                    .join("|")
            })
            .collect();
        assert_eq!(
            entry["senses"]
                .as_array()
                .unwrap()
                .iter()
                .map(line)
                .collect::<BTreeSet<_>>(),
            senses,
            "{word}"
        );
    }
}
