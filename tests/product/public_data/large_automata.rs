//! The minimization of large cyclic automata, against OpenFst's `fstminimize`.

use std::fmt::Write;

use crate::support::{Folder, assert_contains};

/// OpenFst's table of the letters, and the options that name it.
const SYMBOLS: &str = "<eps> 0\na 1\nb 2\nc 3\n";
const COMPILE: &str = "fstcompile --isymbols=symbols --osymbols=symbols";

/// A random automaton has hardly any equivalent states. So each of its states is there this many times.
const COPIES: usize = 4;
const DISTINCT_STATES: usize = 25_000;

/// AT&T text in which a state has a transition on a given letter with the probability `density`.
fn random_automaton(seed: u64, density: f64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut text = String::new();
    for state in 0..DISTINCT_STATES {
        let copies = state * COPIES..(state + 1) * COPIES;
        for letter in ['a', 'b', 'c'] {
            // The first line names the initial state, so that state has all its transitions.
            if state > 0 && random.f64() >= density {
                continue;
            }
            let first_target = random.usize(..DISTINCT_STATES) * COPIES;
            for source in copies.clone() {
                let target = first_target + random.usize(..COPIES);
                writeln!(text, "{source}\t{target}\t{letter}\t{letter}").unwrap();
            }
        }
        if random.bool() {
            for copy in copies {
                writeln!(text, "{copy}").unwrap();
            }
        }
    }
    text
}

/// Minimizes `given.att` into `ours.att`, by removing a word that it does not have. Returns the report.
fn minimize(folder: &Folder) -> String {
    let outcome = folder
        .run("remove given.att z -o ours.att")
        .expect_status(1);
    outcome.stdout + &outcome.stderr
}

/// The number of states of a compiled automaton.
fn state_count(folder: &Folder, name: &str) -> usize {
    let script = format!("fstinfo {name} | awk '/^# of states/ {{ print $NF }}'");
    let printed = folder.shell(&script).expect_status(0).stdout;
    printed.trim().parse().unwrap()
}

#[test]
#[ignore = "needs OpenFst"]
fn openfst_finds_the_same_minimal_automata() {
    for (seed, density) in [(1, 1.0), (2, 0.9), (3, 0.6)] {
        let folder = Folder::new();
        folder.write("symbols", SYMBOLS);
        folder.write("given.att", random_automaton(seed, density));
        minimize(&folder);

        let script = format!(
            "{COMPILE} given.att | fstminimize > theirs.fst && {COMPILE} ours.att ours.fst \
             && fstequivalent ours.fst theirs.fst"
        );
        folder.shell(&script).expect_status(0);
        let theirs = state_count(&folder, "theirs.fst");
        assert!(
            theirs > DISTINCT_STATES / 2,
            "only {theirs} states are left"
        );
        assert_eq!(state_count(&folder, "ours.fst"), theirs, "seed {seed}");
    }
}

#[test]
#[ignore = "slow: run optimized by .ci/run"]
fn a_ring_of_two_million_states_folds_onto_its_period() {
    const LENGTH: usize = 2_000_000;
    let mut text = String::new();
    for state in 0..LENGTH {
        writeln!(text, "{state}\t{}\ta", (state + 1) % LENGTH).unwrap();
    }
    writeln!(text, "0\n{}", LENGTH / 2).unwrap();

    let folder = Folder::new();
    folder.write("given.att", text);
    assert_contains(&minimize(&folder), "1,000,000 states");
}
