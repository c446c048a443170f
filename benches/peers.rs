//! Our speed and size as ratios to those of the fst crate, in one run, on Debian's word lists.
//!
//! Name packages as arguments to run only those.

mod common;

use std::hint::black_box;
use std::iter;

use common::{print_head, print_row, race};
use fastrand::Rng;
use fst::automaton::Levenshtein;
use fst::{IntoStreamer, Streamer};
use lexiscope::{Dictionary, Layout};

const PACKAGES: [&str; 5] = [
    "wamerican",
    "wbrazilian",
    "wamerican-insane",
    "wukrainian",
    "wpolish",
];

/// How many words or numbers are looked up in one run.
const QUERIES: usize = 500_000;

/// How many searches by edit distance are made in one run. Each takes as long as hundreds of lookups, or more.
const NEAR_QUERIES: usize = 100;

/// How many words [`Dictionary::indexes`] is given at a time.
const BATCH: usize = 256;

/// Each time is the best of this many runs.
const RUNS: usize = 5;

/// One cell of the table: a figure for one list, and the name of its row.
struct Measurement {
    name: String,
    figure: String,
}

impl Measurement {
    fn new(name: impl Into<String>, figure: String) -> Self {
        let name = name.into();
        Self { name, figure }
    }
}

fn main() {
    // Cargo passes options of its own, such as --bench.
    let wanted: Vec<String> = std::env::args()
        .skip(1)
        .filter(|argument| !argument.starts_with('-'))
        .collect();
    let packages: Vec<&str> = PACKAGES
        .into_iter()
        .filter(|package| wanted.is_empty() || wanted.iter().any(|name| name == package))
        .collect();

    let columns: Vec<Vec<Measurement>> = packages.iter().map(|package| measure(package)).collect();
    print_table(&packages, &columns);

    if wanted.is_empty() {
        measure_batches_on_a_large_file();
    }
}

/// Prints one column for each package. Every column has the same measurements in the same order.
fn print_table(packages: &[&str], columns: &[Vec<Measurement>]) {
    print_head(
        "How many times as fast as fst, and our time for one; sizes as a ratio to fst's Map",
        &[&[""], packages].concat(),
    );
    let Some(first_column) = columns.first() else {
        return;
    };
    for (row, measurement) in first_column.iter().enumerate() {
        let figures = columns.iter().map(|column| &column[row].figure);
        print_row(iter::once(&measurement.name).chain(figures));
    }
}

/// Every measurement on the list of one package.
fn measure(package: &str) -> Vec<Measurement> {
    let text = common::sorted(&common::read(package));
    let rivals = Rivals::build(text.lines().collect());
    let queries = Queries::choose(&rivals);

    let mut column = Vec::new();
    column.extend(rivals.lookups("hits", &queries.hits));
    column.extend(rivals.lookups("half misses", &queries.half_misses));
    column.push(rivals.number_to_word(&queries.indexes));
    column.push(rivals.building());
    column.push(rivals.near_search(&queries.hits, 1));
    column.push(rivals.near_search(&queries.hits, 2));
    column.push(rivals.size("file size", &rivals.fast));
    column.push(rivals.size("compact file size", &rivals.compact));
    column
}

/// One word list in each structure that is compared.
struct Rivals<'a> {
    /// The words in order, without repeats.
    words: Vec<&'a str>,
    fast: Dictionary,
    compact: Dictionary,
    set: fst::Set<Vec<u8>>,
    /// Maps each word to its index.
    map: fst::Map<Vec<u8>>,
}

impl<'a> Rivals<'a> {
    fn build(words: Vec<&'a str>) -> Self {
        let fast = Dictionary::from_words(&words).unwrap();
        Self {
            compact: fast.with_layout(Layout::Compact).unwrap(),
            set: fst::Set::from_iter(&words).unwrap(),
            map: fst::Map::from_iter(words.iter().zip(0..)).unwrap(),
            fast,
            words,
        }
    }

    /// Times each way to look up the lines of `queries`. `kind` describes them in the names of the rows.
    fn lookups(&self, kind: &str, queries: &str) -> [Measurement; 4] {
        let queries: Vec<&str> = queries.lines().collect();
        let count_in_set = || {
            queries
                .iter()
                .filter(|word| self.set.contains(word))
                .count() as u64
        };
        let sum_in_map = || queries.iter().filter_map(|word| self.map.get(word)).sum();

        let contains = |ours: &Dictionary| {
            let count = || queries.iter().filter(|word| ours.contains(word)).count() as u64;
            compare(QUERIES, count, count_in_set)
        };
        let one_by_one = || sum_indexes_one_by_one(&self.fast, &queries);
        let in_batches = || sum_indexes_in_batches(&self.fast, &queries);
        let row = |name: &str, figure| Measurement::new(format!("{name}, {kind}"), figure);
        [
            row("contains", contains(&self.fast)),
            row("compact contains", contains(&self.compact)),
            row("word to number", compare(QUERIES, one_by_one, sum_in_map)),
            row(
                "many words to numbers",
                compare(QUERIES, in_batches, sum_in_map),
            ),
        ]
    }

    fn number_to_word(&self, indexes: &[u64]) -> Measurement {
        let our_length = |&index: &u64| self.fast.word(index).unwrap().len() as u64;
        let their_length = |&index: &u64| self.map.as_fst().get_key(index).unwrap().len() as u64;
        let ours = || indexes.iter().map(our_length).sum();
        let theirs = || indexes.iter().map(their_length).sum();
        Measurement::new("number to word", compare(QUERIES, ours, theirs))
    }

    fn building(&self) -> Measurement {
        let ours = || Dictionary::from_words(&self.words).unwrap().len();
        let theirs = || fst::Set::from_iter(&self.words).unwrap().len() as u64;
        let figure = compare(self.words.len(), ours, theirs);
        Measurement::new("build from sorted words", figure)
    }

    /// Times the search for all words within an edit distance of each of the first lines of `hits`.
    fn near_search(&self, hits: &str, distance: usize) -> Measurement {
        let our_matches = |word: &str| self.fast.near(word, distance).unwrap().count();
        let their_matches = |word: &str| {
            let automaton = Levenshtein::new_with_limit(word, distance as u32, usize::MAX).unwrap();
            let mut stream = self.set.search(automaton).into_stream();
            // Each match is copied out, as ours are.
            iter::from_fn(|| stream.next().map(<[u8]>::to_vec)).count()
        };

        // fst does not count a swap as one edit, so it finds fewer words. Only the number of searches can be
        // compared; each of ours must find something, since its query is a word.
        let queries = || hits.lines().take(NEAR_QUERIES);
        let ours = || queries().filter(|word| our_matches(word) > 0).count() as u64;
        let theirs = || {
            let mut searches = 0;
            for word in queries() {
                black_box(their_matches(word));
                searches += 1;
            }
            searches
        };
        let figure = compare(NEAR_QUERIES, ours, theirs);
        Measurement::new(format!("within distance {distance}"), figure)
    }

    fn size(&self, name: &str, ours: &Dictionary) -> Measurement {
        let ratio = ours.as_bytes().len() as f64 / self.map.as_fst().size() as f64;
        Measurement::new(name, format!("{ratio:.2}"))
    }
}

/// What is looked up, which is the same on each run. Words are lines of one text, so that they lie in order in memory.
struct Queries {
    /// The indexes of random words.
    indexes: Vec<u64>,
    /// The words at those indexes.
    hits: String,
    /// The same words, with about half of them changed so that they are not in the list.
    half_misses: String,
}

impl Queries {
    fn choose(rivals: &Rivals) -> Self {
        let mut random = Rng::with_seed(1);
        let indexes: Vec<u64> = (0..QUERIES)
            .map(|_| random.u64(..rivals.fast.len()))
            .collect();
        let hits: String = indexes
            .iter()
            .flat_map(|&index| [rivals.words[index as usize], "\n"])
            .collect();

        let mut coin = Rng::with_seed(2);
        let mut half_misses = String::new();
        for word in hits.lines() {
            if coin.bool() {
                half_misses += &misspell(word, rivals, &mut random);
            } else {
                half_misses += word;
            }
            half_misses.push('\n');
        }
        Self {
            indexes,
            hits,
            half_misses,
        }
    }
}

/// `word` with one letter replaced so that it is not in the list. The place is random, so lookups fail at any depth.
fn misspell(word: &str, rivals: &Rivals, random: &mut Rng) -> String {
    loop {
        let mut letters: Vec<char> = word.chars().collect();
        // Every single letter may be a word of the list, and then no replacement would do.
        if letters.len() < 2 {
            letters.push('q');
        }

        // The last letter of another word is surely in the list's alphabet.
        let position = random.usize(..letters.len());
        let other_word = rivals.words[random.usize(..rivals.words.len())];
        letters[position] = other_word.chars().next_back().unwrap();

        let misspelled: String = letters.into_iter().collect();
        if !rivals.set.contains(&misspelled) {
            return misspelled;
        }
    }
}

/// Times lookups in batches against single ones, where overlapping their cache misses pays.
///
/// Random strings share little, so their file is far larger than any cache.
fn measure_batches_on_a_large_file() {
    const STRINGS: usize = 2_000_000;
    const LENGTH: usize = 24;
    const BASES: [char; 4] = ['A', 'C', 'G', 'T'];

    let mut random = Rng::with_seed(1);
    let mut random_string = || {
        (0..LENGTH)
            .map(|_| BASES[random.usize(..BASES.len())])
            .collect()
    };
    let strings: Vec<String> = (0..STRINGS).map(|_| random_string()).collect();
    let dictionary = Dictionary::from_words(&strings).unwrap();
    let queries: Vec<&str> = strings[..QUERIES].iter().map(String::as_str).collect();

    let figure = compare(
        QUERIES,
        || sum_indexes_in_batches(&dictionary, &queries),
        || sum_indexes_one_by_one(&dictionary, &queries),
    );
    let megabytes = dictionary.as_bytes().len() / 1_000_000;
    println!("\nOn {megabytes} MB of DNA strings, `indexes` against `index`: {figure}");
}

fn sum_indexes_one_by_one(dictionary: &Dictionary, words: &[&str]) -> u64 {
    words.iter().filter_map(|word| dictionary.index(word)).sum()
}

fn sum_indexes_in_batches(dictionary: &Dictionary, words: &[&str]) -> u64 {
    words
        .chunks(BATCH)
        .flat_map(|batch| dictionary.indexes(batch))
        .flatten()
        .sum()
}

/// Times two ways to do the same `count` operations, which must give the same answer.
///
/// Returns how many times as fast ours is, and its time for one operation: `7.5× (27 ns)`.
fn compare(count: usize, mut ours: impl FnMut() -> u64, mut theirs: impl FnMut() -> u64) -> String {
    let [(our_time, our_answer), (their_time, their_answer)] = race(RUNS, [&mut ours, &mut theirs]);
    assert_eq!(our_answer, their_answer);

    let speedup = their_time.as_secs_f64() / our_time.as_secs_f64();
    let nanoseconds = our_time.as_nanos() as f64 / count as f64;
    if nanoseconds < 10_000.0 {
        format!("{speedup:.1}× ({nanoseconds:.0} ns)")
    } else {
        format!("{speedup:.1}× ({:.0} µs)", nanoseconds / 1000.0)
    }
}
