//! Hunspell's own tests. Each is a dictionary, with the words that are right and the lines that are wrong.

use std::fs;
use std::path::{Path, PathBuf};

use lexiscope::{Checker, Layout};

use crate::public_data::files::{data_file, import};

/// The number of tests in the public data.
const TEST_COUNT: usize = 92;

fn dictionaries() -> Vec<PathBuf> {
    let files = fs::read_dir(data_file("hunspell")).unwrap();
    let mut paths: Vec<PathBuf> = files.map(|file| file.unwrap().path()).collect();
    paths.retain(|path| path.extension() == Some("dic".as_ref()));
    assert_eq!(paths.len(), TEST_COUNT);
    paths
}

/// The text of the file with this `extension` beside `dic`. It is UTF-8 or else Latin-1, and may be missing.
fn text_beside(dic: &Path, extension: &str) -> String {
    let bytes = fs::read(dic.with_extension(extension)).unwrap_or_default();
    let text = String::from_utf8(bytes.clone());
    let text = text.unwrap_or_else(|_| bytes.into_iter().map(char::from).collect());
    text.trim_start_matches('\u{FEFF}').into()
}

/// The words of the test of `dic` on which `accepts` is mistaken, each behind the name of the test.
fn mistakes(dic: &Path, accepts: impl Fn(&str) -> bool) -> Vec<String> {
    let right = text_beside(dic, "good");
    let wrong = text_beside(dic, "wrong");
    let rejected = right.split_whitespace().filter(|word| !accepts(word));
    let accepted = wrong
        .lines()
        .filter(|line| !line.is_empty() && accepts(line));
    let name = dic.file_stem().unwrap().display();
    rejected
        .chain(accepted)
        .map(|word| format!("{name}: {word}"))
        .collect()
}

#[test]
#[ignore = "needs Hunspell's tests"]
fn each_word_gets_its_verdict_in_both_layouts() {
    let mut all = Vec::new();
    for dic in dictionaries() {
        let dictionary = import(&dic);
        for layout in [Layout::Fast, Layout::Compact] {
            let checker = Checker::new(&dictionary.with_layout(layout).unwrap());
            all.extend(mistakes(&dic, |word| checker.accepts(word)));
        }
    }
    assert_eq!(all, Vec::<String>::new());
}

#[test]
#[ignore = "needs Hunspell's tests"]
fn in_running_text_only_a_lone_hyphen_passes_that_should_not() {
    let mut all = Vec::new();
    for dic in dictionaries() {
        let checker = Checker::new(&import(&dic));
        all.extend(mistakes(&dic, |text| {
            checker.misspellings(text).next().is_none()
        }));
    }
    assert_eq!(all, ["breakdefault: -"]);
}
