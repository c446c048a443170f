//! The explorer's latency: the time from a key to the finished frame, with all the background work that the key starts.

/// The parts of `common/` that a benchmark without a rival needs.
mod common {
    pub mod lists;
    pub mod table;
}

use std::time::{Duration, Instant};

use common::lists;
use common::table::{print_head, print_row};
use lexiscope::internals::Driver;

const COLUMNS: u16 = 120;
const ROWS: u16 = 40;

/// How many random words are typed and searched for.
const WORDS: usize = 300;

/// How many letters of each word are typed into the filter of the Browse pane.
const FILTER_LETTERS: usize = 3;

/// Where Debian's dict-gcide is installed.
const GCIDE: &str = "/usr/share/dictd/gcide.index";

/// The words that have the longest entries in English dictionaries.
const LONG_ENTRIES: [&str; 5] = ["set", "run", "take", "break", "go"];

/// How often the keys for those entries are pressed, which gives enough times for a percentile.
const ENTRY_ROUNDS: usize = 40;

/// The keys to press in each pane, by the names that [`Driver::press`] takes.
#[derive(Default)]
struct KeyScripts {
    lookup: Vec<String>,
    browse: Vec<String>,
}

/// The 99th percentile of the time that a key takes in each pane.
struct Latencies {
    lookup: Duration,
    browse: Duration,
}

fn main() {
    print_head(
        &format!("From a key to the finished frame at {COLUMNS}×{ROWS}, 99th percentile, in ms"),
        &["pane", "wamerican", "wpolish", "ratio"],
    );
    let small = measure("wamerican");
    let large = measure("wpolish");
    print_pane("Lookup", small.lookup, large.lookup);
    print_pane("Browse", small.browse, large.browse);

    print_head(
        "The same in Lookup, on the longest entries, in ms",
        &["dictionary", "typing", "reading"],
    );
    print_entries("en, with WordNet", "en");
    print_entries("GCIDE", GCIDE);
}

/// Prints the latency of the keys that bring up a long entry, and of those that move in it.
fn print_entries(name: &str, dictionary: &str) {
    let mut typing = Vec::new();
    for word in LONG_ENTRIES {
        typing.extend(word.chars().map(String::from));
        typing.push("Esc".into());
    }
    let reading = ["↓", "→", "PgDn", "↓", "↑"].map(String::from);
    let repeated = |keys: &[String]| -> Vec<String> {
        keys.iter()
            .cycle()
            .take(ENTRY_ROUNDS * keys.len())
            .cloned()
            .collect()
    };

    let mut driver = Driver::open(dictionary, COLUMNS, ROWS);
    let typing = ninety_ninth_percentile(&mut driver, &repeated(&typing));
    let reading = ninety_ninth_percentile(driver.press("set"), &repeated(&reading));
    let milliseconds = |time: Duration| format!("{:.2}", 1000.0 * time.as_secs_f64());
    print_row([name.to_owned(), milliseconds(typing), milliseconds(reading)]);
}

/// Prints a pane's latency on a small list and on a large one.
fn print_pane(pane: &str, small: Duration, large: Duration) {
    let small_ms = 1000.0 * small.as_secs_f64();
    let large_ms = 1000.0 * large.as_secs_f64();
    print_row([
        pane.to_owned(),
        format!("{small_ms:.2}"),
        format!("{large_ms:.2}"),
        format!("{:.1}", large_ms / small_ms),
    ]);
}

fn measure(package: &str) -> Latencies {
    let text = lists::read(package);
    let words: Vec<&str> = text.lines().collect();
    let scripts = key_scripts(&words);

    let mut driver = Driver::open(lists::path(package), COLUMNS, ROWS);
    let lookup = ninety_ninth_percentile(&mut driver, &scripts.lookup);
    driver.press("Tab");
    let browse = ninety_ninth_percentile(&mut driver, &scripts.browse);
    Latencies { lookup, browse }
}

/// The keys of someone who looks up random words, and of someone who browses for them. They are the same on each run.
fn key_scripts(words: &[&str]) -> KeyScripts {
    let mut random = fastrand::Rng::with_seed(1);
    let mut scripts = KeyScripts::default();
    for round in 0..WORDS {
        let word = words[random.usize(..words.len())];
        let mut letters: Vec<String> = word.chars().map(String::from).collect();

        // Jump about in the list, filter it by the start of the word, and clear the filter.
        let moves = ["r", "↓", "PgDn", "PgUp", "G", "/"];
        scripts.browse.extend(moves.map(String::from));
        scripts
            .browse
            .extend(letters.iter().take(FILTER_LETTERS).cloned());
        scripts.browse.push("Esc".into());

        // Type the word, select what is offered, and clear the input. Every other word has a letter too many.
        let typo_position = random.usize(..letters.len());
        if round % 2 == 0 {
            letters.insert(typo_position, random.lowercase().to_string());
        }
        scripts.lookup.extend(letters);
        scripts.lookup.extend(["↓", "Esc", "Esc"].map(String::from));
    }
    scripts
}

/// Presses each key, and returns the time that all but the slowest hundredth stay within.
fn ninety_ninth_percentile(driver: &mut Driver, keys: &[String]) -> Duration {
    let mut times = Vec::with_capacity(keys.len());
    for key in keys {
        let start = Instant::now();
        driver.press(key);
        times.push(start.elapsed());
    }
    times.sort();
    times[times.len() * 99 / 100]
}
