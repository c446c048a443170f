//! Tests against Debian's packages and the public data beside the checkout. `.ci/run` installs the packages and runs
//! them. The data is looked for in the folder that `LEXISCOPE_DATA` names.

mod automaton_tools;
mod fortunes;
mod freedict;
mod hunspell;
mod misspellings;
mod morfologik;
mod mythes;
mod word_lists;

use std::fs;

use lexiscope::Dictionary;

fn data(path: &str) -> String {
    let path = format!(
        "{}/{path}",
        std::env::var("LEXISCOPE_DATA").expect("LEXISCOPE_DATA names the folder of public data")
    );
    assert!(fs::exists(&path).unwrap(), "{path} is missing");
    path
}

fn import(path: &str) -> Dictionary {
    Dictionary::import(path).unwrap().0
}
