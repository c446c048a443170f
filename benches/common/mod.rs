//! What the benchmarks share. Each uses a part of it.
#![allow(dead_code)]

use std::time::{Duration, Instant};

pub const LISTS: [(&str, &str); 5] = [
    ("wamerican", "/usr/share/dict/american-english"),
    ("wbrazilian", "/usr/share/dict/brazilian"),
    (
        "wamerican-insane",
        "/usr/share/dict/american-english-insane",
    ),
    ("wukrainian", "/usr/share/dict/ukrainian"),
    ("wpolish", "/usr/share/dict/polish"),
];

/// The text of the list that a Debian package has.
pub fn read(package: &str) -> String {
    let path = LISTS
        .iter()
        .find(|list| list.0 == package)
        .map_or("/usr/share/dict/ngerman", |list| list.1);
    std::fs::read_to_string(path)
        .unwrap_or_else(|error| panic!("{path}: {error}; install {package}"))
}

/// The lines of `text`, sorted and without repeats, as one text again so that they lie in order in memory.
pub fn sorted(text: &str) -> String {
    let mut words: Vec<&str> = text.lines().collect();
    words.sort_unstable();
    words.dedup();
    words.join("\n")
}

/// The best of several runs of each, taken in turns so that noise hits all alike.
pub fn race<const N: usize>(
    runs: usize,
    mut work: [&mut dyn FnMut() -> u64; N],
) -> [(Duration, u64); N] {
    let mut best = [(Duration::MAX, 0); N];
    for _ in 0..runs {
        for (best, work) in best.iter_mut().zip(&mut work) {
            let start = Instant::now();
            let answer = std::hint::black_box(work());
            *best = (best.0.min(start.elapsed()), answer);
        }
    }
    best
}

pub fn print_row(cells: impl IntoIterator<Item = impl ToString>) {
    println!(
        "| {} |",
        cells
            .into_iter()
            .map(|cell| cell.to_string())
            .collect::<Vec<_>>()
            .join(" | ")
    );
}

/// The head of a Markdown table.
pub fn print_head(title: &str, columns: &[&str]) {
    println!("\n{title}\n");
    print_row(columns);
    print_row(columns.iter().map(|_| "---"));
}
