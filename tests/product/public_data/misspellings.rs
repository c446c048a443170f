//! The adviser's scores on public sets of misspellings.
//!
//! Costs and rules are tuned on the first, third, fifth misspelling of a set, and so on. The other half is held out,
//! and only its scores are asserted. The table in `docs/measurements.md` is what this test prints.

use std::collections::HashMap;
use std::{fmt, fs};

use lexiscope::{Adviser, Dictionary};

use super::files::{data_file, debian_list, import};

/// How many suggestions are looked at for each misspelling.
const SUGGESTIONS: usize = 5;

/// A public set of misspellings, and what is expected on it.
struct MisspellingSet {
    /// The name of its file, without `.tsv`.
    name: &'static str,
    /// The bundled dictionary of its language.
    bundled: &'static str,
    /// Debian's list of its language, which has no weights.
    bare_list: &'static str,
    /// The lowest score that passes on the held-out half: about half a point below the measured one.
    floor: Score,
}

const SETS: [MisspellingSet; 4] = [
    MisspellingSet {
        name: "en-common",
        bundled: "en",
        bare_list: "american-english",
        floor: Score {
            first: 95.5,
            in_first_five: 98.5,
        },
    },
    MisspellingSet {
        name: "en-hard",
        bundled: "en",
        bare_list: "american-english",
        floor: Score {
            first: 73.8,
            in_first_five: 91.1,
        },
    },
    MisspellingSet {
        name: "pt-autocorrect",
        bundled: "pt",
        bare_list: "brazilian",
        floor: Score {
            first: 93.6,
            in_first_five: 98.4,
        },
    },
    MisspellingSet {
        name: "pt-tweets",
        bundled: "pt",
        bare_list: "brazilian",
        floor: Score {
            first: 84.4,
            in_first_five: 92.5,
        },
    },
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

/// Prints the scores on `set`, and returns the one on its held-out half.
fn measure(set: &MisspellingSet) -> Score {
    let misspellings = read_misspellings(set.name);
    let whole: Vec<&Misspelling> = misspellings.iter().collect();
    let held_out: Vec<&Misspelling> = misspellings.iter().skip(1).step_by(2).collect();
    let bundled = Adviser::new(&Dictionary::bundled(set.bundled).unwrap());
    let bare = Adviser::new(&import(debian_list(set.bare_list)));

    let held_out_score = Score::of(&bundled, &held_out);
    println!(
        "{}: whole {}, held out {held_out_score}, bare list {}",
        set.name,
        Score::of(&bundled, &whole),
        Score::of(&bare, &whole)
    );
    held_out_score
}

#[test]
#[ignore = "needs the misspellings and Debian's word lists"]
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
