//! The commands on small Hunspell dictionaries, each of which has one trait or slip of the published ones.

use crate::support::{Folder, Outcome, project};

/// The dictionaries of `tests/samples/hunspell`, each with a word that `hunspell -l` lets pass.
const ACCEPTED: [(&str, &str); 11] = [
    ("forbidden-homonym", "sheep"),
    ("forbidwarn-homonym", "lead"),
    ("keepcase-homonym", "Min"),
    ("keepcase-sharps", "Süß"),
    ("circumfix-second-suffix", "gewackelt"),
    ("ignore-in-text", "мо\u{301}ва"),
    ("iconv-ij", "zijn"),
    ("no-set-latin1", "parlé"),
    ("middle-dot", "col·legi"),
    ("abbreviation-dot", "usw."),
    ("trailing-hyphen", "Arbeits-"),
];

/// The same, with a word that it flags.
const FLAGGED: [(&str, &str); 6] = [
    ("forbidden-capital", "Ijzer"),
    ("forbidden-hyphen", "web-site"),
    ("turkish-i", "Için"),
    ("dotted-i-english", "İnto"),
    ("greek-initial-accent", "Ελα"),
    ("elision-any-word", "l'maison"),
];

/// Those that have a slip, each with a word that passes all the same and with a part of the notice.
const WITH_SLIPS: [(&str, &str, &str); 5] = [
    ("class-keyword-typo", "walking", "has the wrong keyword"),
    ("class-count-short", "walks", "no header has counted"),
    ("condition-unclosed", "cats", "a [ that is not closed"),
    ("alias-not-number", "cats", "no number of an AF line"),
    ("bad-byte-in-stem", "cat", "is not in the encoding"),
];

fn sample(name: &str) -> String {
    let path = project(&format!("tests/samples/hunspell/{name}.dic"));
    path.display().to_string()
}

/// Checks `word` against the dictionary called `name`: as it is, and built in each layout.
fn check_in_each_form(name: &str, word: &str) -> Vec<Outcome> {
    let folder = Folder::new();
    let dic = sample(name);
    folder.ok(&format!("build {dic} -o fast.lxs"));
    folder.ok(&format!("build {dic} -o compact.lxs --layout compact"));
    let check = |dictionary| folder.pipe(&format!("check --list {dictionary}"), word);
    [&*dic, "fast.lxs", "compact.lxs"].map(check).into()
}

#[test]
fn what_hunspell_accepts_passes() {
    for (name, word) in ACCEPTED {
        for outcome in check_in_each_form(name, word) {
            outcome.expect_status(0);
        }
    }
}

#[test]
fn what_hunspell_flags_is_listed() {
    for (name, word) in FLAGGED {
        for outcome in check_in_each_form(name, word) {
            assert_eq!(outcome.expect_status(1).stdout, format!("{word}\n"));
        }
    }
}

#[test]
fn a_slip_that_hunspell_reads_past_gets_a_notice() {
    for (name, word, notice) in WITH_SLIPS {
        let outcome = Folder::new().pipe(&format!("check {}", sample(name)), word);
        assert!(outcome.stderr.contains(notice), "{outcome}");
        outcome.expect_status(0);
    }
}

#[test]
fn a_word_is_suggested_if_one_of_its_homonyms_may_be() {
    let outcome = Folder::new().run(&format!("suggest {} tablr", sample("nosuggest-homonym")));
    assert_eq!(outcome.stdout, "tablr\ttable\n");
}
