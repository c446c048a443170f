//! `stats`, on the examples of the papers.

use crate::support::Folder;

fn counts(folder: &Folder, dictionary: &str) -> [u64; 4] {
    let stats = folder.json(&format!("stats {dictionary}"));
    ["trie_states", "states", "transitions", "final_states"].map(|key| stats[key].as_u64().unwrap())
}

#[test]
fn the_papers_examples_have_their_counts() {
    let folder = Folder::new();
    let forms = |stems: &str| {
        stems
            .split(' ')
            .flat_map(|stem| ["", "s", "ed", "ing"].map(|ending| format!("{stem}{ending}\n")))
            .collect::<String>()
    };
    let sixteen = forms("rework replay overwork overplay");
    for (words, expected) in [
        (sixteen.clone(), [47, 17, 20, 2]),
        (sixteen.clone() + &forms("work"), [57, 17, 21, 2]),
        (sixteen.replace("overplayed\n", ""), [45, 22, 27, 3]),
        (
            sixteen
                .replace("overplayed\n", "")
                .replace("replayed\n", ""),
            [43, 18, 22, 3],
        ),
        ("abd\nbad\n".into(), [7, 5, 5, 1]),
        ("abd\nbad\nbae\n".into(), [8, 6, 7, 1]),
        ("abd\nbad\nbae\nabe\n".into(), [9, 5, 6, 1]),
        ("pay\nplay\nsay\nstay\n".into(), [13, 6, 8, 1]),
    ] {
        folder.write("list", words);
        assert_eq!(counts(&folder, "list"), expected);
    }
    let mut all = vec![String::new()];
    (0..4).for_each(|_| {
        all = all
            .iter()
            .flat_map(|word| ('a'..='z').map(move |letter| format!("{word}{letter}")))
            .chain([String::new()])
            .collect()
    });
    lexiscope::Dictionary::from_words(all)
        .unwrap()
        .save(folder.path("all.lxs"))
        .unwrap();
    assert_eq!(counts(&folder, "all.lxs"), [475_255, 5, 104, 5]);
    assert_eq!(counts(&folder, "all.lxs --convention terminator")[2], 109);
}
