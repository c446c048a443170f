//! The thesauri of MyThes, above all the English one.
//!
//! After a line with its encoding, the file has a line `headword|count` for each entry, and then that many senses,
//! such as `(adj)|large|small (antonym)`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::PathBuf;

use serde::Deserialize;

use crate::support::Folder;

const THESAURUS: &str = "/usr/share/mythes/th_en_US_v2.dat";

/// What `show --json` prints for one word.
#[derive(Deserialize)]
struct ShownEntry {
    senses: Vec<ShownSense>,
}

#[derive(Deserialize)]
struct ShownSense {
    part_of_speech: String,
    words: Vec<ShownWord>,
}

#[derive(Deserialize)]
struct ShownWord {
    word: String,
    /// How the word is related to the headword, such as `antonym`. It is empty for a synonym.
    note: String,
}

impl ShownSense {
    /// The sense as a line of the thesaurus.
    fn to_line(&self) -> String {
        let mut line = format!("({})", self.part_of_speech);
        for related in &self.words {
            line += &format!("|{}", related.word);
            if !related.note.is_empty() {
                line += &format!(" ({})", related.note);
            }
        }
        line
    }
}

fn folder_with_built_thesaurus() -> Folder {
    let folder = Folder::new();
    folder.ok(&format!(
        "build {THESAURUS} --layout compact -o thesaurus.lxs"
    ));
    folder
}

/// The lines of each headword's senses, as they should be shown.
fn senses_by_headword(thesaurus: &str) -> BTreeMap<&str, BTreeSet<String>> {
    let mut senses: BTreeMap<&str, BTreeSet<String>> = BTreeMap::new();
    let mut lines = thesaurus.trim_end().lines().skip(1);
    while let Some(line) = lines.next() {
        let (headword, count) = line.rsplit_once('|').expect(line);
        let headword = headword.trim();
        let sense_lines = lines.by_ref().take(count.parse().expect(line));
        let shown_lines = sense_lines.map(|sense| without_headword(sense, headword));
        senses.entry(headword).or_default().extend(shown_lines);
    }
    senses
}

/// The line of a sense without its own headword, since a word is not shown among its own synonyms.
fn without_headword(sense: &str, headword: &str) -> String {
    let fields: Vec<&str> = sense
        .split('|')
        .map(str::trim)
        .filter(|field| field.split(" (").next() != Some(headword))
        .collect();
    fields.join("|")
}

#[test]
#[ignore = "needs mythes-en-us"]
fn the_compact_file_is_at_most_a_quarter_of_the_text() {
    let text_bytes = fs::read(THESAURUS).expect(THESAURUS).len();
    let built_bytes = folder_with_built_thesaurus().read("thesaurus.lxs").len();
    let report = format!("{built_bytes} bytes of {text_bytes}");
    println!("{report}");
    assert!(4 * built_bytes <= text_bytes, "{report}");
}

#[test]
#[ignore = "needs mythes-en-us"]
fn every_headword_keeps_its_senses() {
    let text = fs::read_to_string(THESAURUS).expect(THESAURUS);
    let expected = senses_by_headword(&text);
    let headwords: String = expected.keys().flat_map(|word| [word, "\n"]).collect();

    let outcome = folder_with_built_thesaurus().pipe("show thesaurus.lxs --json", headwords);
    let shown = outcome.expect_no_error().stdout;
    assert_eq!(shown.lines().count(), expected.len());

    for ((headword, senses), json) in expected.iter().zip(shown.lines()) {
        let entry: ShownEntry = serde_json::from_str(json).expect(json);
        let shown_senses: BTreeSet<String> = entry.senses.iter().map(ShownSense::to_line).collect();
        assert_eq!(&shown_senses, senses, "{headword}");
    }
}

#[test]
#[ignore = "needs Debian's mythes packages"]
fn every_thesaurus_of_debian_opens() {
    let paths = fs::read_dir("/usr/share/mythes")
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let is_thesaurus =
        |path: &PathBuf| !path.is_symlink() && path.extension().is_some_and(|it| it == "dat");
    let thesauri: Vec<PathBuf> = paths.filter(is_thesaurus).collect();
    assert!(thesauri.len() >= 28, "there are only {thesauri:?}");
    for path in thesauri {
        let outcome = Folder::new().run(&format!("build {} -o out.lxs --strict", path.display()));
        outcome.expect_status(0);
    }
}

#[test]
#[ignore = "needs Debian's mythes packages"]
fn nouns_have_their_synonyms_in_thesauri_of_each_style() {
    for (name, word, synonym) in [
        ("de_DE_v2", "Haus", "Eigenheim"),
        ("da_DK", "hus", "bopæl"),
        ("id_ID_v2", "rumah", "wisma"),
        ("it_IT_v2", "casa", "abitazione"),
        ("ro_RO_v2", "casă", "clădire"),
    ] {
        let shown = Folder::new().json(&format!("show /usr/share/mythes/th_{name}.dat {word}"));
        let entry: ShownEntry = serde_json::from_value(shown).unwrap();
        let mut words = entry.senses.iter().flat_map(|sense| &sense.words);
        assert!(words.any(|related| related.word == synonym), "{word}");
    }
}
