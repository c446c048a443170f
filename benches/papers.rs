//! The papers' claims about their algorithms, measured on ours.

mod common;

use std::time::Duration;

use common::{print_head, print_row, race};
use lexiscope::internals::{Measured, add_to_cyclic, build_with, edit, fold, minimize_trie};
use lexiscope::{Dictionary, Layout};

fn milliseconds(time: Duration) -> String {
    format!("{:.1}", 1000.0 * time.as_secs_f64())
}

/// The best of three runs of a pair of methods, which must agree.
fn print_pair(name: String, run: impl Fn() -> [Measured; 2]) {
    let runs = [run(), run(), run()];
    let [first, second] = [0, 1].map(|side| runs.iter().map(|run| run[side].time).min().unwrap());
    assert_eq!(runs[0][0].states, runs[0][1].states);
    print_row([
        name,
        milliseconds(first),
        milliseconds(second),
        format!("{:.2}", first.as_secs_f64() / second.as_secs_f64()),
    ]);
}

fn bubenzer_against_revuz() {
    print_head(
        "Minimizing a trie, in ms",
        &["words", "Revuz", "Bubenzer", "ratio"],
    );
    let mut random = fastrand::Rng::with_seed(1);
    for (longest, alphabet) in [(10, 5), (10, 50), (50, 5), (50, 50)] {
        for count in [10_000, 100_000] {
            let mut word = || {
                (0..random.usize(1..=longest))
                    .map(|_| char::from(b'A' + random.u8(..alphabet)))
                    .collect::<String>()
                    + "\n"
            };
            let text: String = (0..count).map(|_| word()).collect();
            print_pair(
                format!("{count} random, up to {longest} of {alphabet} letters"),
                || minimize_trie(&text.lines().collect::<Vec<_>>()),
            );
        }
    }
    for package in ["wamerican", "wbrazilian", "wpolish"] {
        let text = common::read(package);
        print_pair(package.into(), || {
            minimize_trie(&text.lines().collect::<Vec<_>>())
        });
    }
}

fn each_algorithm() {
    print_head(
        "Building from sorted words: ms, and the most states at one time",
        &["algorithm", "wamerican", "wbrazilian", "wpolish"],
    );
    let texts = ["wamerican", "wbrazilian", "wpolish"]
        .map(|package| common::sorted(&common::read(package)));
    for name in [
        "sorted", "unsorted", "revuz", "bubenzer", "batched", "moore",
    ] {
        let runs = texts
            .iter()
            .map(|text| build_with(name, &text.lines().collect::<Vec<_>>()).unwrap());
        print_row(
            [name.into()]
                .into_iter()
                .chain(runs.map(|run| format!("{} ms, {}", milliseconds(run.time), run.peak))),
        );
    }
}

fn sorted_against_one_by_one() {
    print_head(
        "Adding half of wngerman to a cyclic automaton of the other half, in ms",
        &["split", "Carrasco and Forcada", "Daciuk 2004", "ratio"],
    );
    let text = common::sorted(&common::read("wngerman"));
    let is_early = |word: &&str| {
        word.starts_with(|first: char| ('a'..='m').contains(&first.to_ascii_lowercase()))
    };
    let (given, added): (Vec<&str>, Vec<&str>) = text.lines().partition(is_early);
    print_pair("A to M, then N to Z".into(), || {
        add_to_cyclic(&given, &added)
    });
    let [odd, even] = [0, 1].map(|first| text.lines().skip(first).step_by(2).collect::<Vec<_>>());
    print_pair("odd words, then even".into(), || add_to_cyclic(&odd, &even));
}

fn against_a_build() {
    print_head(
        "On wpolish, as a multiple of the sorted build",
        &["work", "ms", "ratio"],
    );
    let text = common::sorted(&common::read("wpolish"));
    let dictionary = Dictionary::from_words(text.lines()).unwrap();
    let mut build = || Dictionary::from_words(text.lines()).unwrap().len();
    let [(build, _), (compact, _)] = race(
        3,
        [&mut build, &mut || {
            dictionary.with_layout(Layout::Compact).unwrap().len()
        }],
    );
    let new: Vec<String> = text
        .lines()
        .step_by(20_000)
        .map(|word| format!("{word}q"))
        .collect();
    let [first, each] = edit(
        &dictionary,
        &new.iter().map(String::as_str).collect::<Vec<_>>(),
    )
    .unwrap();
    let folding = fold(&dictionary).unwrap();
    for (name, time) in [
        ("sorted build", build),
        ("compact layout", compact),
        ("fold", folding),
        ("first edit", first),
        ("each later edit", each),
    ] {
        print_row([
            name.into(),
            format!("{:.3}", 1000.0 * time.as_secs_f64()),
            format!("{:.5}", time.as_secs_f64() / build.as_secs_f64()),
        ]);
    }
}

fn main() {
    bubenzer_against_revuz();
    each_algorithm();
    sorted_against_one_by_one();
    against_a_build();
}
