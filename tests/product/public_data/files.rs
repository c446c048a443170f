//! Where the public data is, and how it is read.

use std::collections::BTreeSet;
use std::path::Path;
use std::{env, fs};

use lexiscope::Dictionary;

/// The path of a file in the folder that `LEXISCOPE_DATA` names. The file must exist.
#[track_caller]
pub fn data_file(name: &str) -> String {
    let folder =
        env::var("LEXISCOPE_DATA").expect("LEXISCOPE_DATA names the folder of public data");
    existing(format!("{folder}/{name}"))
}

/// The path of one of Debian's word lists. It must be installed.
#[track_caller]
pub fn debian_list(name: &str) -> String {
    existing(format!("/usr/share/dict/{name}"))
}

#[track_caller]
fn existing(path: String) -> String {
    assert!(Path::new(&path).exists(), "{path} is missing");
    path
}

/// The dictionary in a file of any format.
#[track_caller]
pub fn import(path: impl AsRef<Path>) -> Dictionary {
    let (dictionary, _notices) = Dictionary::import(path).unwrap();
    dictionary
}

/// The distinct lines of a text file, in the order in which a dictionary numbers them.
#[track_caller]
pub fn sorted_lines(path: impl AsRef<Path>) -> BTreeSet<String> {
    let text = fs::read_to_string(path).unwrap();
    text.lines().map(String::from).collect()
}
