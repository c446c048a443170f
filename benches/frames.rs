//! The time from a key to the finished frame, with all the background work that the key starts.

mod common;

use std::time::{Duration, Instant};

use common::{LISTS, print_head, print_row};
use lexiscope::internals::Driver;

fn ninety_ninth(driver: &mut Driver, keys: &[String]) -> Duration {
    let time = |key: &String| {
        let start = Instant::now();
        driver.press(key);
        start.elapsed()
    };
    let mut times: Vec<Duration> = keys.iter().map(time).collect();
    times.sort();
    times[times.len() * 99 / 100]
}

fn measure(package: &str) -> [Duration; 2] {
    let (text, mut random) = (common::read(package), fastrand::Rng::with_seed(1));
    let words: Vec<&str> = text.lines().collect();
    let (mut typing, mut browsing) = (Vec::new(), Vec::new());
    for round in 0..300 {
        let mut letters: Vec<String> = words[random.usize(..words.len())]
            .chars()
            .map(String::from)
            .collect();
        browsing.extend(
            ["r", "↓", "PgDn", "PgUp", "G", "/"]
                .map(String::from)
                .into_iter()
                .chain(letters.iter().take(3).cloned())
                .chain(["Esc".into()]),
        );
        // Every other word has a slip in it.
        let at = random.usize(..letters.len());
        letters.splice(
            at..at,
            (round % 2 == 0).then(|| random.lowercase().to_string()),
        );
        typing.extend(
            letters
                .into_iter()
                .chain(["↓", "Esc", "Esc"].map(String::from)),
        );
    }
    let mut driver = Driver::open(
        LISTS.iter().find(|list| list.0 == package).unwrap().1,
        120,
        40,
    );
    [
        ninety_ninth(&mut driver, &typing),
        ninety_ninth(driver.press("Tab"), &browsing),
    ]
}

fn main() {
    print_head(
        "From a key to the finished frame at 120×40, 99th percentile, in ms",
        &["pane", "wamerican", "wpolish", "ratio"],
    );
    for ((pane, small), large) in ["Lookup", "Browse"]
        .into_iter()
        .zip(measure("wamerican"))
        .zip(measure("wpolish"))
    {
        let [small, large] = [small, large].map(|time| 1000.0 * time.as_secs_f64());
        print_row([
            pane.into(),
            format!("{small:.2}"),
            format!("{large:.2}"),
            format!("{:.1}", large / small),
        ]);
    }
}
