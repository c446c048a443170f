//! Our expansion of Hunspell dictionaries, against the `hunspell` command.

use std::fs;

use lexiscope::{Checker, Dictionary};

use super::files::debian_list;
use crate::support::Folder;

/// The most data memory that an expansion may take, in the kilobytes of `ulimit -d`.
const MEMORY_CAP: u32 = 1_000_000;

/// How many of our words Hunspell is asked about. It is too slow to be asked about millions.
const SAMPLE_SIZE: usize = 50_000;

/// If Hunspell accepts no more of a word list than this, the comparison is not working.
const TOO_FEW_ACCEPTED: usize = 40_000;

/// One Hunspell dictionary, ready for both programs.
struct Comparison {
    /// Has `simple.dic` and `simple.aff`, which are the dictionary for Hunspell.
    folder: Folder,
    ours: Dictionary,
}

impl Comparison {
    /// Prepares the dictionary that Debian installs under `name`, such as `en_US`.
    fn new(name: &str) -> Self {
        let stem = format!("/usr/share/hunspell/{name}");
        let folder = Folder::new();
        let build = format!("ulimit -d {MEMORY_CAP}; lexiscope build {stem}.dic -o ours.lxs");
        folder.shell(&build).expect_status(0);

        // We expand no compounds, so Hunspell must accept none, and must not split words at hyphens either.
        let simplify = format!(
            r#"cp {stem}.dic simple.dic
            grep -av '^COMPOUND\|^WORDCHARS\|^BREAK' {stem}.aff > simple.aff
            printf "\nBREAK 0\nWORDCHARS -'\n" >> simple.aff"#
        );
        folder.shell(&simplify).expect_status(0);

        let ours = Dictionary::open(folder.path("ours.lxs")).unwrap();
        Self { folder, ours }
    }

    /// The words that Hunspell prints: with `-l` those that it refuses, and with `-G` those that it accepts.
    fn ask_hunspell(&self, option: &str, words: impl Iterator<Item = String>) -> Vec<String> {
        let words: Vec<String> = words.filter(|word| is_one_token(word)).collect();
        let arguments = format!("-i utf-8 -d ./simple {option}");
        let outcome = self
            .folder
            .run_program("hunspell", &arguments, words.join("\n"));
        let printed = outcome.expect_status(0).stdout;
        printed.lines().map(String::from).collect()
    }
}

/// Whether the `hunspell` command takes `word` whole. It splits its input at other characters.
fn is_one_token(word: &str) -> bool {
    const JOINERS: [char; 2] = ['-', '\''];
    let is_word_character = |letter: char| letter.is_alphabetic() || JOINERS.contains(&letter);
    word.chars().all(is_word_character) && !word.starts_with(JOINERS) && !word.ends_with(JOINERS)
}

#[test]
#[ignore = "needs hunspell and its dictionaries"]
fn hunspell_accepts_the_words_that_we_expand() {
    for name in ["en_US", "pt_BR", "es_ES", "de_DE"] {
        let comparison = Comparison::new(name);
        let ours = &comparison.ours;
        println!("{name}: {} words", ours.len());

        let mut random = fastrand::Rng::with_seed(1);
        let sample = (0..SAMPLE_SIZE).map(|_| ours.word(random.u64(..ours.len())).unwrap());
        let mut refused = comparison.ask_hunspell("-l", sample);

        // A few lines of es_ES.dic end in a space, which Hunspell takes for a part of the word, and we do not.
        let stem_bytes = comparison.folder.read("simple.dic");
        let stems = String::from_utf8_lossy(&stem_bytes);
        refused.retain(|word| !stems.contains(&format!("\n{word} \n")));
        assert!(refused.is_empty(), "{name}: Hunspell refuses {refused:?}");
    }
}

#[test]
#[ignore = "needs hunspell, its dictionaries and Debian's word lists"]
fn we_accept_the_words_that_hunspell_accepts() {
    for (name, list) in [
        ("en_US", "american-english"),
        ("pt_BR", "brazilian"),
        ("es_ES", "spanish"),
        ("de_DE", "ngerman"),
    ] {
        let comparison = Comparison::new(name);
        let text = fs::read_to_string(debian_list(list)).unwrap();
        let accepted = comparison.ask_hunspell("-G", text.lines().map(String::from));
        let count = accepted.len();
        assert!(count > TOO_FEW_ACCEPTED, "{name}: Hunspell accepts {count}");

        let checker = Checker::new(&comparison.ours);
        let missing: Vec<&String> = accepted
            .iter()
            .filter(|word| !checker.accepts(word))
            .collect();
        assert!(missing.is_empty(), "{name}: we refuse {missing:?}");
    }
}
