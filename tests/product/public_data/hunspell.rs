//! Our expansion of Hunspell dictionaries, against the `hunspell` command.

use std::fs;

use lexiscope::{Checker, Dictionary};

use crate::support::Folder;

#[test]
#[ignore = "needs hunspell and its dictionaries"]
fn hunspell_and_our_expansion_accept_the_same_words() {
    let folder = Folder::new();
    for (name, list) in [
        ("en_US", "american-english"),
        ("pt_BR", "brazilian"),
        ("es_ES", "spanish"),
        ("de_DE", "ngerman"),
    ] {
        let built = folder.shell(&format!(
            "ulimit -d 1000000; lexiscope build /usr/share/hunspell/{name}.dic -o ours.lxs"
        ));
        assert_eq!(built.status, Some(0), "{built}");
        let (ours, mut random) = (
            Dictionary::open(folder.path("ours.lxs")).unwrap(),
            fastrand::Rng::with_seed(1),
        );
        // Hunspell's command cuts its input at other characters. Without its compounding, it accepts no compounds.
        let is_one_token = |word: &String| {
            word.chars()
                .all(|letter| letter.is_alphabetic() || "-'".contains(letter))
                && !word.ends_with(['-', '\''])
                && !word.starts_with(['-', '\''])
        };
        let simple = format!(
            "(grep -av '^COMPOUND\\|^WORDCHARS\\|^BREAK' /usr/share/hunspell/{name}.aff; printf \"\\nBREAK 0\\nWORDCHARS -'\\n\") > simple.aff"
        );
        folder.shell(&format!(
            "{simple}; cp /usr/share/hunspell/{name}.dic simple.dic"
        ));
        let hunspell = |option: &str, words: Vec<String>| {
            folder
                .run_program(
                    "hunspell",
                    &format!("-i utf-8 -d ./simple {option}"),
                    words.join("\n"),
                )
                .stdout
        };

        let sample = (0..50_000)
            .filter_map(|_| ours.word(random.u64(..ours.len())))
            .filter(is_one_token)
            .collect();
        // A few lines of es_ES.dic end in a space, which Hunspell takes for a part of the word, and we do not.
        let stems = String::from_utf8_lossy(&folder.read("simple.dic")).into_owned();
        let refused: String = hunspell("-l", sample)
            .lines()
            .filter(|word| !stems.contains(&format!("\n{word} \n")))
            .flat_map(|word| [word, "\n"])
            .collect();
        let listed = fs::read_to_string(format!("/usr/share/dict/{list}"))
            .unwrap()
            .lines()
            .map(String::from)
            .filter(is_one_token)
            .collect();
        let (accepted, checker) = (hunspell("-G", listed), Checker::new(&ours));
        let missing: Vec<&str> = accepted
            .lines()
            .filter(|word| !checker.accepts(word))
            .collect();
        println!(
            "{name}: {} words; hunspell refuses {:?}; of its {}, we lack {missing:?}",
            ours.len(),
            refused.lines().collect::<Vec<_>>(),
            accepted.lines().count()
        );
        assert!(
            accepted.lines().count() > 40_000 && refused.is_empty() && missing.is_empty(),
            "{name}"
        );
    }
}
