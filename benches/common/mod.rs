//! What the benchmarks that compare two methods share: their input, their timing and their tables.

mod lists;
mod table;

use std::time::{Duration, Instant};

pub use lists::read;
pub use table::{print_head, print_row};

/// The lines of `text`, sorted and without repeats, as one text again so that they lie in order in memory.
pub fn sorted(text: &str) -> String {
    let mut words: Vec<&str> = text.lines().collect();
    words.sort_unstable();
    words.dedup();
    words.join("\n")
}

/// Runs each of `rivals` `runs` times, and returns the shortest time and the answer of each.
///
/// They take turns, so that noise hits all alike. The answer keeps the compiler from dropping the work.
pub fn race<const N: usize>(
    runs: usize,
    mut rivals: [&mut dyn FnMut() -> u64; N],
) -> [(Duration, u64); N] {
    let mut results = [(Duration::MAX, 0); N];
    for _ in 0..runs {
        for (rival, (best_time, answer)) in rivals.iter_mut().zip(&mut results) {
            let start = Instant::now();
            *answer = std::hint::black_box(rival());
            *best_time = start.elapsed().min(*best_time);
        }
    }
    results
}
