//! Hunspell dictionaries, against the spellbook crate: reading the two files, and judging the words of a text.
//!
//! It needs Debian's hunspell-de-de and fortunes-de.

#[expect(
    dead_code,
    unused_imports,
    reason = "this benchmark reads no word list"
)]
mod common;

use std::fs;

use lexiscope::{Checker, Dictionary};

use crate::common::{print_head, print_row, race};

const DICTIONARY: &str = "/usr/share/hunspell/de_DE";
const FORTUNES: &str = "/usr/share/games/fortunes/de";
const RUNS: usize = 5;

/// All of the German fortunes. The files whose names end in `.u8` are the texts.
fn german_text() -> String {
    let files = fs::read_dir(FORTUNES).expect("fortunes-de is installed");
    let mut paths: Vec<_> = files.map(|file| file.unwrap().path()).collect();
    paths.retain(|path| path.extension() == Some("u8".as_ref()));
    paths.sort();
    paths
        .iter()
        .map(|path| fs::read_to_string(path).unwrap())
        .collect()
}

fn read_ours() -> Dictionary {
    let (dictionary, _notices) = Dictionary::import(format!("{DICTIONARY}.dic")).unwrap();
    dictionary
}

fn read_theirs() -> spellbook::Dictionary {
    let read = |extension| fs::read_to_string(format!("{DICTIONARY}.{extension}")).unwrap();
    spellbook::Dictionary::new(&read("aff"), &read("dic")).unwrap()
}

fn print_race(
    work: &str,
    ours: &mut dyn FnMut() -> u64,
    theirs: &mut dyn FnMut() -> u64,
) -> [u64; 2] {
    let [(our_time, our_answer), (their_time, their_answer)] = race(RUNS, [ours, theirs]);
    print_row([
        work.to_owned(),
        format!("{our_time:.1?}"),
        format!("{their_time:.1?}"),
        format!("{:.1}×", their_time.div_duration_f64(our_time)),
    ]);
    [our_answer, their_answer]
}

fn main() {
    let text = german_text();
    let runs_of_letters = text.split(|letter: char| !letter.is_alphabetic());
    let words: Vec<&str> = runs_of_letters.filter(|word| !word.is_empty()).collect();
    let built = read_ours().as_bytes().to_vec();
    let ours = Checker::new(&read_ours());
    let theirs = read_theirs();

    print_head("German", &["work", "lexiscope", "spellbook", "ratio"]);
    let mut their_reading = || u64::from(read_theirs().check("Haus"));
    print_race(
        "read the two files",
        &mut || read_ours().len(),
        &mut their_reading,
    );
    let mut open_built = || {
        let dictionary = Dictionary::from_bytes(built.clone()).unwrap();
        u64::from(Checker::new(&dictionary).accepts("Haus"))
    };
    print_race("open a built file", &mut open_built, &mut their_reading);

    let count_rejected =
        |accepts: &dyn Fn(&str) -> bool| words.iter().filter(|word| !accepts(word)).count() as u64;
    let [our_count, their_count] = print_race(
        &format!("judge {} words", words.len()),
        &mut || count_rejected(&|word| ours.accepts(word)),
        &mut || count_rejected(&|word| theirs.check(word)),
    );
    println!("\nlexiscope rejects {our_count} of the words, and spellbook {their_count}.");
}
