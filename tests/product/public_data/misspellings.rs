//! The adviser's scores on public sets of misspellings.

use std::collections::BTreeMap;
use std::fs;

use lexiscope::{Adviser, Dictionary};

use super::{data, import};

/// The percent right first and right in the first five, of every `step`th misspelling from number `skip` on.
fn score(adviser: &Adviser, set: &str, skip: usize, step: usize) -> [f64; 2] {
    let (text, mut corrections, mut order) = (
        fs::read_to_string(data(&format!("misspellings/{set}.tsv"))).unwrap(),
        BTreeMap::<_, Vec<_>>::new(),
        Vec::new(),
    );
    for (typed, meant) in text.lines().filter_map(|line| line.split_once('\t')) {
        order.extend((!corrections.contains_key(typed)).then_some(typed));
        corrections.entry(typed).or_default().push(meant);
    }
    let rank = |typed: &str| {
        adviser
            .suggest(typed, 5)
            .iter()
            .position(|it| corrections[typed].contains(&it.word()))
    };
    let ranks: Vec<_> = order
        .into_iter()
        .skip(skip)
        .step_by(step)
        .map(rank)
        .collect();
    [1, 5].map(|top| {
        100.0 * ranks.iter().flatten().filter(|&&rank| rank < top).count() as f64
            / ranks.len() as f64
    })
}

#[test]
#[ignore = "needs the misspellings and Debian's word lists"]
fn the_adviser_keeps_its_scores() {
    let sets = [
        ("en-common", [96.0, 99.3]),
        ("en-hard", [73.0, 90.0]),
        ("pt-autocorrect", [90.0, 97.0]),
        ("pt-tweets", [83.0, 91.0]),
    ];
    for (set, least) in sets {
        let bundled = Adviser::new(&Dictionary::bundled(&set[..2]).unwrap());
        let bare = Adviser::new(&import(if set.starts_with("en") {
            "/usr/share/dict/american-english"
        } else {
            "/usr/share/dict/brazilian"
        }));
        let (whole, held_out, bare) = (
            score(&bundled, set, 0, 1),
            score(&bundled, set, 1, 2),
            score(&bare, set, 0, 1),
        );
        println!("{set}: whole {whole:.1?}, held out {held_out:.1?}, bare list {bare:.1?}");
        assert!(whole[0] >= least[0] && whole[1] >= least[1], "{set}");
    }
}
