//! Puts the spaces back into a hashtag or a domain name, choosing the likeliest words by dynamic programming.
//!
//! ```sh
//! cargo run --example segment -- thequickbrownfox
//! ```

use lexiscope::Dictionary;

/// The best way found so far to cut a text up to some byte.
#[derive(Clone, Copy)]
struct Cut {
    /// The negative logarithm of its probability.
    cost: f64,
    last_word_start: usize,
}

/// The likeliest words that make up `text`, if any do. `total` is the sum of all weights.
fn segment<'t>(dictionary: &Dictionary, total: f64, text: &'t str) -> Option<Vec<&'t str>> {
    let mut best = vec![None; text.len() + 1];
    best[0] = Some(Cut {
        cost: 0.0,
        last_word_start: 0,
    });
    for (start, _) in text.char_indices() {
        let Some(before) = best[start] else { continue };
        for (_, word) in dictionary.prefixes_of(&text[start..]) {
            let weight = dictionary.weight(word).unwrap_or(0) as f64 + 1.0;
            let cost = before.cost + (total / weight).ln();
            let end = start + word.len();
            if best[end].is_none_or(|other: Cut| cost < other.cost) {
                best[end] = Some(Cut {
                    cost,
                    last_word_start: start,
                });
            }
        }
    }

    let mut words = Vec::new();
    let mut end = text.len();
    while end > 0 {
        let start = best[end]?.last_word_start;
        words.push(&text[start..end]);
        end = start;
    }
    words.reverse();
    Some(words)
}

fn main() {
    let english = Dictionary::bundled("en").expect("English is bundled");
    let weights = english
        .words()
        .filter_map(|(_, word)| english.weight(&word));
    let total = weights.sum::<u64>() as f64;
    for text in std::env::args().skip(1) {
        match segment(&english, total, &text.to_lowercase()) {
            Some(words) => println!("{}", words.join(" ")),
            None => eprintln!("{text}: no words make this up"),
        }
    }
}
