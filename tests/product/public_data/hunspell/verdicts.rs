//! Our verdicts against those of the `hunspell` command, on real words and on slips made from them.

use std::collections::HashSet;
use std::fs;

use fastrand::Rng;
use lexiscope::Checker;

use super::installed;
use crate::public_data::files::{debian_list, import};
use crate::support::Folder;

/// How many words are drawn from each list. Each gives three more probes.
const SAMPLE_SIZE: usize = 10_000;

/// The verdicts may differ on one probe in so many.
const PROBES_PER_DIFFERENCE: usize = 1000;

/// `word` with a letter dropped, added, replaced or swapped, or in other capitals. New letters are from `donor`.
fn slip(word: &str, donor: &str, random: &mut Rng) -> String {
    let mut letters: Vec<char> = word.chars().collect();
    let position = random.usize(..letters.len());
    let new_letter = random.choice(Vec::from_iter(donor.chars())).unwrap();
    match random.u8(..6) {
        0 => drop(letters.remove(position)),
        1 => letters.insert(position, new_letter),
        2 => letters[position] = new_letter,
        3 => letters.swap(position, position.saturating_sub(1)),
        4 => return word.to_uppercase(),
        _ => letters[0] = letters[0].to_uppercase().next().unwrap(),
    }
    String::from_iter(letters)
}

/// Words of Debian's `list`, two slips of each, and each run together with another, which may make a compound.
fn probes(list: &str) -> Vec<String> {
    let text = fs::read_to_string(debian_list(list)).unwrap();
    let words: Vec<&str> = text.split_whitespace().collect();
    let mut random = Rng::with_seed(1);
    let mut probes = Vec::new();
    for _ in 0..SAMPLE_SIZE {
        let word = *random.choice(&words).unwrap();
        let other = *random.choice(&words).unwrap();
        probes.push(word.to_owned());
        probes.push(slip(word, other, &mut random));
        probes.push(slip(word, other, &mut random));
        probes.push(format!("{word}{}", other.to_lowercase()));
    }
    probes
}

/// Asserts that both programs flag the same probes, but for very few.
fn assert_agrees_with_hunspell(name: &str, list: &str) {
    let probes = probes(list);
    let stem = installed(name);
    let arguments = format!("-i utf-8 -d {stem} -L");
    let outcome = Folder::new().run_program("hunspell", &arguments, probes.join("\n") + "\n");
    let printed = outcome.expect_status(0).stdout;
    let flagged: HashSet<&str> = printed.lines().collect();
    // Both verdicts must be common, or the comparison shows nothing.
    assert!(
        (SAMPLE_SIZE..3 * SAMPLE_SIZE + SAMPLE_SIZE / 2).contains(&flagged.len()),
        "{name}: {}",
        flagged.len()
    );

    let checker = Checker::new(&import(format!("{stem}.dic")));
    let differs = |probe: &&String| {
        checker.misspellings(probe).next().is_some() != flagged.contains(probe.as_str())
    };
    let different: Vec<&String> = probes.iter().filter(differs).collect();
    println!(
        "{name}: {} of {} verdicts differ",
        different.len(),
        probes.len()
    );
    assert!(
        different.len() * PROBES_PER_DIFFERENCE <= probes.len(),
        "{name}: {different:?}"
    );
}

#[test]
#[ignore = "needs hunspell, its dictionaries and Debian's word lists"]
fn languages_with_compounds_get_the_verdicts_of_hunspell() {
    assert_agrees_with_hunspell("de_DE", "ngerman");
    assert_agrees_with_hunspell("nl", "dutch");
    assert_agrees_with_hunspell("da_DK", "danish");
}

#[test]
#[ignore = "needs hunspell, its dictionaries and Debian's word lists"]
fn languages_with_marks_in_their_words_get_the_verdicts_of_hunspell() {
    assert_agrees_with_hunspell("fr", "french");
    assert_agrees_with_hunspell("ca", "catalan");
    assert_agrees_with_hunspell("en_US", "american-english");
    assert_agrees_with_hunspell("es_ES", "spanish");
}
