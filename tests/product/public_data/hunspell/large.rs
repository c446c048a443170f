//! The dictionaries whose forms are too many to list, and affixes that explode, under a cap on memory.

use lexiscope::Dictionary;

use super::installed;
use crate::support::{Folder, assert_contains};

/// The most data memory that a build may take, in the kilobytes of `ulimit -d`.
const MEMORY_CAP: u32 = 1_000_000;

/// The cap for a small file that is refused.
const SMALL_MEMORY_CAP: u32 = 300_000;

/// How many of our words Hunspell is asked about.
const SAMPLE_SIZE: usize = 2000;

fn build_under_cap(folder: &Folder, name: &str) -> Dictionary {
    let stem = installed(name);
    let build = format!("ulimit -d {MEMORY_CAP}; lexiscope build {stem}.dic -o ours.lxs");
    folder.shell(&build).expect_status(0);
    Dictionary::open(folder.path("ours.lxs")).unwrap()
}

#[test]
#[ignore = "needs hunspell and its dictionaries"]
fn the_largest_dictionaries_open_and_hunspell_accepts_their_words() {
    for name in [
        "it_IT", "pt_BR", "ca", "he_IL", "ar", "gl_ES", "eu", "mn_MN", "ko", "hu_HU",
    ] {
        let folder = Folder::new();
        let ours = build_under_cap(&folder, name);
        println!("{name}: {} words", ours.len());

        // The command cuts its input at other characters than letters.
        let mut random = fastrand::Rng::with_seed(1);
        let drawn = std::iter::repeat_with(|| ours.word(random.u64(..ours.len())).unwrap());
        let whole = drawn.filter(|word| word.chars().all(char::is_alphabetic));
        let sample: Vec<String> = whole.take(SAMPLE_SIZE).collect();
        let arguments = format!("-i utf-8 -d {} -l", installed(name));
        let outcome = folder.run_program("hunspell", &arguments, sample.join("\n"));
        assert_eq!(outcome.expect_status(0).stdout, "", "{name}");
    }
}

#[test]
#[ignore = "needs hunspell-it and hunspell-pt-br"]
fn the_counts_are_those_that_listing_the_forms_gives() {
    let folder = Folder::new();
    assert_eq!(build_under_cap(&folder, "pt_BR").len(), 10_497_643);
    build_under_cap(&folder, "it_IT");
    assert_eq!(folder.json("verify ours.lxs")["states"], 90_410);
}

#[test]
#[ignore = "needs hunspell-de-de"]
fn german_advice_finds_compounds() {
    let folder = Folder::new();
    build_under_cap(&folder, "de_DE");
    for (typed, meant) in [
        ("Abflußrohr", "Abflussrohr"),
        ("Abflussror", "Abflussrohr"),
        ("Krankenhuas", "Krankenhaus"),
        (
            "Dampfschiffahrtsgeselschaft",
            "Dampfschifffahrtsgesellschaft",
        ),
    ] {
        let advice = folder.run(&format!("suggest ours.lxs -n 1 {typed}")).stdout;
        assert_eq!(advice, format!("{typed}\t{meant}\n"));
    }
    assert_contains(&folder.ok("show ours.lxs Haustür"), "compound: Haus + Tür");
}

#[test]
#[ignore = "slow: run optimized by .ci/run"]
fn affixes_that_explode_are_refused_in_little_memory() {
    // Each rule asks about another letter of the stem, so hardly two stems have the same endings.
    let mut aff = String::from("SFX S Y 3000\n");
    for number in 0..3000 {
        aff += &format!("SFX S 0 {number}/S a{}\n", ".".repeat(number % 40));
    }
    let mut random = fastrand::Rng::with_seed(1);
    let mut dic = String::from("3000\n");
    for _ in 0..3000 {
        dic.extend((0..40).map(|_| random.char('a'..='b')));
        dic += "/S\n";
    }
    let folder = Folder::new();
    folder.write("a.aff", aff);
    folder.write("a.dic", dic);
    let build = format!("ulimit -d {SMALL_MEMORY_CAP}; lexiscope build a.dic -o a.lxs");
    let outcome = folder.shell(&build).expect_status(2);
    assert_contains(&outcome.stderr, "the affixes combine in too many ways");
}
