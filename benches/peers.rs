//! Ratios against the fst crate, in one run, on Debian's word lists. Name packages as arguments to run only those.

mod common;

use common::{LISTS, print_head, print_row, race};
use fst::{IntoStreamer, Streamer};
use lexiscope::{Dictionary, Layout};

const QUERIES: usize = 500_000;
const NEAR_QUERIES: usize = 100;
const RUNS: usize = 5;

/// Each row's name, and its cell for each list.
type Rows = Vec<(String, Vec<String>)>;

fn main() {
    let wanted: Vec<String> = std::env::args()
        .skip(1)
        .filter(|argument| !argument.starts_with('-'))
        .collect();
    let packages: Vec<&str> = LISTS
        .iter()
        .map(|list| list.0)
        .filter(|name| wanted.is_empty() || wanted.iter().any(|it| it == name))
        .collect();
    let mut rows = Rows::new();
    for package in &packages {
        for (at, (name, cell)) in measure(&common::sorted(&common::read(package)))
            .into_iter()
            .enumerate()
        {
            rows.resize(rows.len().max(at + 1), (name, Vec::new()));
            rows[at].1.push(cell);
        }
    }
    print_head(
        "How many times as fast as fst, and our time for one; sizes as a ratio to fst's Map",
        &[&[""], &packages[..]].concat(),
    );
    rows.into_iter()
        .for_each(|(name, cells)| print_row([name].into_iter().chain(cells)));
    if wanted.is_empty() {
        overlapped_walks();
    }
}

/// Random strings share little, so their file is far larger than any cache.
fn overlapped_walks() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut strand = || -> String {
        (0..24)
            .map(|_| ['A', 'C', 'G', 'T'][random.usize(..4)])
            .collect()
    };
    let strands: Vec<String> = (0..2_000_000).map(|_| strand()).collect();
    let dictionary = Dictionary::from_words(&strands).unwrap();
    let queries: Vec<&str> = strands[..QUERIES].iter().map(String::as_str).collect();
    let together = || {
        queries
            .chunks(256)
            .flat_map(|words| dictionary.indexes(words))
            .flatten()
            .sum()
    };
    let one_by_one = || {
        queries
            .iter()
            .filter_map(|word| dictionary.index(word))
            .sum()
    };
    let megabytes = dictionary.as_bytes().len() / 1_000_000;
    println!(
        "\nOn {megabytes} MB of DNA strings, `indexes` against `index`: {}",
        compare(QUERIES, together, one_by_one)
    );
}

/// Both must give the same answer.
fn compare(count: usize, mut ours: impl FnMut() -> u64, mut theirs: impl FnMut() -> u64) -> String {
    let [(ours, our_answer), (theirs, their_answer)] = race(RUNS, [&mut ours, &mut theirs]);
    assert_eq!(our_answer, their_answer);
    let each = ours.as_nanos() as f64 / count as f64;
    let time = if each < 10_000.0 {
        format!("{each:.0} ns")
    } else {
        format!("{:.0} µs", each / 1000.0)
    };
    format!("{:.1}× ({time})", theirs.as_secs_f64() / ours.as_secs_f64())
}

fn measure(text: &str) -> Vec<(String, String)> {
    let (words, mut random): (Vec<&str>, _) = (text.lines().collect(), fastrand::Rng::with_seed(1));
    let fast = Dictionary::from_words(&words).unwrap();
    let compact = fast.with_layout(Layout::Compact).unwrap();
    let (set, map) = (
        fst::Set::from_iter(&words).unwrap(),
        fst::Map::from_iter(words.iter().zip(0..)).unwrap(),
    );

    let indexes: Vec<u64> = (0..QUERIES).map(|_| random.u64(..fast.len())).collect();
    let hits: String = indexes
        .iter()
        .flat_map(|&index| [words[index as usize], "\n"])
        .collect();
    // A miss is a word with one letter taken from elsewhere, so that it fails at any depth.
    let mut spoil = |word: &str| loop {
        let mut letters: Vec<char> = word
            .chars()
            .chain(['q'])
            .take(word.chars().count().max(2))
            .collect();
        let at = random.usize(..letters.len());
        letters[at] = words[random.usize(..words.len())]
            .chars()
            .next_back()
            .unwrap();
        let spoilt: String = letters.into_iter().collect();
        if !set.contains(&spoilt) {
            break spoilt;
        }
    };
    let mut coin = fastrand::Rng::with_seed(2);
    let halves: String = hits.lines().map(|word| if coin.bool() { spoil(word) } else { word.into() } + "\n").collect();

    let mut rows = Vec::new();
    for (kind, queries) in [("hits", &hits), ("half misses", &halves)] {
        let queries: Vec<&str> = queries.lines().collect();
        let in_set = || queries.iter().filter(|word| set.contains(word)).count() as u64;
        let in_map = || queries.iter().filter_map(|word| map.get(word)).sum();
        for (layout, ours) in [("", &fast), ("compact ", &compact)] {
            let contains = || queries.iter().filter(|word| ours.contains(word)).count() as u64;
            rows.push((
                format!("{layout}contains, {kind}"),
                compare(QUERIES, contains, in_set),
            ));
        }
        rows.push((
            format!("word to number, {kind}"),
            compare(
                QUERIES,
                || queries.iter().filter_map(|word| fast.index(word)).sum(),
                in_map,
            ),
        ));
        let together = || {
            queries
                .chunks(256)
                .flat_map(|words| fast.indexes(words))
                .flatten()
                .sum()
        };
        rows.push((
            format!("many words to numbers, {kind}"),
            compare(QUERIES, together, in_map),
        ));
    }
    let ours = || {
        indexes
            .iter()
            .map(|&index| fast.word(index).unwrap().len() as u64)
            .sum()
    };
    rows.push((
        "number to word".into(),
        compare(QUERIES, ours, || {
            indexes
                .iter()
                .map(|&index| map.as_fst().get_key(index).unwrap().len() as u64)
                .sum()
        }),
    ));
    let theirs = || fst::Set::from_iter(&words).unwrap().len() as u64;
    rows.push((
        "build from sorted words".into(),
        compare(
            words.len(),
            || Dictionary::from_words(&words).unwrap().len(),
            theirs,
        ),
    ));

    for distance in [1, 2] {
        // fst does not count a swap as one edit, so it finds fewer words. Both find the query itself.
        let queries = || hits.lines().take(NEAR_QUERIES);
        let ours = || {
            queries()
                .filter(|word| fast.near(word, distance).unwrap().count() > 0)
                .count() as u64
        };
        let theirs = |word: &&str| {
            let automaton =
                fst::automaton::Levenshtein::new_with_limit(word, distance as u32, usize::MAX)
                    .unwrap();
            let mut stream = set.search(automaton).into_stream();
            std::hint::black_box(std::iter::from_fn(|| stream.next().map(<[u8]>::to_vec)).count());
            true
        };
        rows.push((
            format!("within distance {distance}"),
            compare(NEAR_QUERIES, ours, || {
                queries().filter(theirs).count() as u64
            }),
        ));
    }
    for (name, ours) in [("file size", &fast), ("compact file size", &compact)] {
        rows.push((
            name.into(),
            format!(
                "{:.2}",
                ours.as_bytes().len() as f64 / map.as_fst().size() as f64
            ),
        ));
    }
    rows
}
