//! The adviser's scores on public sets of misspellings.
//!
//! Only the scores on a set's held-out part are asserted. Nothing was tuned on that part, and nothing was learned from
//! the families of its words. The table in `docs/measurements.md` is what this test prints.

use std::collections::{HashMap, HashSet};
use std::{fmt, fs};

use lexiscope::{Adviser, Dictionary};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::files::{data_file, import};

/// How many suggestions are looked at for each misspelling.
const SUGGESTIONS: usize = 5;

/// Words that start with the same letters, this many of them, are one family. `scripts/learning` has the same rule.
const FAMILY_LETTERS: usize = 5;

/// Of a set that costs may be learned from, one family in this many is held out.
const HELD_OUT_ONE_IN: u32 = 3;

/// A public set of misspellings, and what is expected on it.
struct MisspellingSet {
    /// The name of its file, without `.tsv`.
    name: &'static str,
    /// The name of a bundled dictionary, or the path of one of Debian's.
    dictionary: &'static str,
    held_out: HeldOut,
    /// The lowest score that passes on the held-out part: a little below the measured one.
    floor: Score,
}

/// Which misspellings of a set are kept for scoring.
#[derive(Clone, Copy)]
enum HeldOut {
    All,
    /// The second, the fourth, and so on.
    EveryOther,
    /// The same, but for those in a family that was learned from in the set of this name.
    EveryOtherUnlearnedIn(&'static str),
    /// Those with a correction in a held-out family.
    ByFamily,
}

const fn set(
    name: &'static str,
    dictionary: &'static str,
    held_out: HeldOut,
    first: f64,
    in_first_five: f64,
) -> MisspellingSet {
    MisspellingSet {
        name,
        dictionary,
        held_out,
        floor: Score {
            first,
            in_first_five,
        },
    }
}

#[rustfmt::skip]
const SETS: [MisspellingSet; 9] = [
    set("en-sounded-out", "en", HeldOut::All, 74.0, 92.0),
    set("en-hard", "en", HeldOut::EveryOther, 75.9, 92.7),
    set("en-toefl", "en", HeldOut::ByFamily, 86.1, 94.4),
    set("en-common", "en", HeldOut::EveryOtherUnlearnedIn("en-toefl"), 95.6, 98.7),
    set("es-wikipedia", "/usr/share/hunspell/es_ES.dic", HeldOut::ByFamily, 96.0, 98.4),
    set("de-wikipedia", "/usr/share/hunspell/de_DE.dic", HeldOut::ByFamily, 93.9, 98.5),
    set("it-typofixer", "/usr/share/hunspell/it_IT.dic", HeldOut::ByFamily, 93.5, 98.7),
    set("pt-autocorrect", "pt", HeldOut::EveryOther, 94.0, 98.8),
    set("pt-tweets", "pt", HeldOut::EveryOther, 84.8, 93.0),
];

/// A word as it was typed, and each word that someone meant by it.
struct Misspelling {
    typed: String,
    corrections: Vec<String>,
}

/// The percent of misspellings that have a right word as the first suggestion, and among the first five.
struct Score {
    first: f64,
    in_first_five: f64,
}

impl Score {
    fn of(adviser: &Adviser, misspellings: &[&Misspelling]) -> Self {
        let ranks: Vec<usize> = misspellings
            .iter()
            .filter_map(|misspelling| rank_of_correction(adviser, misspelling))
            .collect();
        let firsts = ranks.iter().filter(|&&rank| rank == 0).count();

        let percent = |count: usize| 100.0 * count as f64 / misspellings.len() as f64;
        Self {
            first: percent(firsts),
            in_first_five: percent(ranks.len()),
        }
    }
}

impl fmt::Display for Score {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.1} / {:.1}", self.first, self.in_first_five)
    }
}

/// The place of the first right word among the suggestions, counted from 0.
fn rank_of_correction(adviser: &Adviser, misspelling: &Misspelling) -> Option<usize> {
    let is_right = |word: &str| misspelling.corrections.iter().any(|right| right == word);
    let suggestions = adviser.suggest(&misspelling.typed, SUGGESTIONS);
    suggestions
        .iter()
        .position(|suggestion| is_right(suggestion.word()))
}

/// The misspellings of a set, in the order in which they first occur. Its file has a line for each correction.
fn read_misspellings(name: &str) -> Vec<Misspelling> {
    let text = fs::read_to_string(data_file(&format!("misspellings/{name}.tsv"))).unwrap();
    let mut misspellings = Vec::new();
    let mut positions = HashMap::new();
    for (typed, meant) in text.lines().filter_map(|line| line.split_once('\t')) {
        let position = *positions.entry(typed).or_insert(misspellings.len());
        if position == misspellings.len() {
            misspellings.push(Misspelling {
                typed: typed.to_owned(),
                corrections: Vec::new(),
            });
        }
        misspellings[position].corrections.push(meant.to_owned());
    }
    misspellings
}

/// The family of `word`: its first letters, without accents and case.
fn family_of(word: &str) -> String {
    let lower_case = word.to_lowercase();
    let letters = lower_case
        .nfd()
        .filter(|&letter| !is_combining_mark(letter));
    letters.take(FAMILY_LETTERS).collect()
}

impl Misspelling {
    fn families(&self) -> impl Iterator<Item = String> {
        self.corrections.iter().map(|word| family_of(word))
    }

    fn has_held_out_family(&self) -> bool {
        self.families()
            .any(|family| crc32fast::hash(family.as_bytes()).is_multiple_of(HELD_OUT_ONE_IN))
    }
}

impl HeldOut {
    fn of(self, misspellings: &[Misspelling]) -> Vec<&Misspelling> {
        let all = misspellings.iter();
        match self {
            Self::All => all.collect(),
            Self::EveryOther => all.skip(1).step_by(2).collect(),
            Self::ByFamily => all.filter(|one| one.has_held_out_family()).collect(),
            Self::EveryOtherUnlearnedIn(name) => {
                let learned = learned_families(name);
                let mut held_out = Self::EveryOther.of(misspellings);
                held_out.retain(|one| !one.families().any(|family| learned.contains(&family)));
                held_out
            }
        }
    }
}

/// The families of the set called `name` that costs may have been learned from.
fn learned_families(name: &str) -> HashSet<String> {
    let mut misspellings = read_misspellings(name);
    misspellings.retain(|one| !one.has_held_out_family());
    misspellings
        .iter()
        .flat_map(Misspelling::families)
        .collect()
}

/// Prints the scores on `set`, and returns the one on its held-out part.
fn measure(set: &MisspellingSet) -> Score {
    let misspellings = read_misspellings(set.name);
    let whole = HeldOut::All.of(&misspellings);
    let held_out = set.held_out.of(&misspellings);
    let dictionary = Dictionary::bundled(set.dictionary).unwrap_or_else(|| import(set.dictionary));
    let adviser = Adviser::new(&dictionary);

    let held_out_score = Score::of(&adviser, &held_out);
    println!(
        "{}: whole {}, {} held out {held_out_score}",
        set.name,
        Score::of(&adviser, &whole),
        held_out.len(),
    );
    held_out_score
}

#[test]
#[ignore = "needs the misspellings and Debian's Hunspell dictionaries"]
fn the_adviser_keeps_its_scores() {
    // Every set is measured before any is judged, so that a failure still prints the whole table.
    let scores: Vec<Score> = SETS.iter().map(measure).collect();

    for (set, score) in SETS.iter().zip(scores) {
        let floor = &set.floor;
        let report = format!("{}, held out: {score}; the floor is {floor}", set.name);
        assert!(score.first >= floor.first, "{report}");
        assert!(score.in_first_five >= floor.in_first_five, "{report}");
    }
}
