//! The commands on small Hunspell dictionaries, each of which has one trait or slip of the published ones.

use serde_json::json;

use crate::support::{Folder, Outcome, assert_contains, project};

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

/// A folder with `de.dic`, in which nouns lose their capital inside a compound, as in the published German dictionaries.
fn folder_with_compounds() -> Folder {
    let folder = Folder::new();
    for extension in ["dic", "aff"] {
        let sample = project(&format!("tests/samples/hunspell/compounds.{extension}"));
        std::fs::copy(sample, folder.path(&format!("de.{extension}"))).unwrap();
    }
    folder
}

#[test]
fn a_form_shows_its_stem() {
    let folder = folder_with_compounds();
    assert_eq!(
        folder.ok("show de.dic Türen"),
        "Türen\n  number: 6\n  stem: Tür\n"
    );
    assert_eq!(folder.json("show de.dic Tür")["stems"], json!(["Tür"]));
}

#[test]
fn a_compound_is_explained_by_its_fewest_parts() {
    let folder = folder_with_compounds();
    let shown = folder.ok("show de.dic Haustüren");
    assert_eq!(
        shown,
        "Haustüren\n  compound: Haus + Türen\n  stem: Haustür\n"
    );
    let parts = &folder.json("show de.dic Bahnhoftür")["parts"];
    assert_eq!(parts, &json!(["Bahnhof", "Tür"]));
}

#[test]
fn a_compound_has_no_number() {
    let folder = folder_with_compounds();
    folder.run("lookup de.dic Haustür").expect_status(1);
    assert_eq!(
        folder.ok("list de.dic"),
        "Bahn\nBahnhof\nHaus\nHof\nTür\nTüren\n"
    );
}

#[test]
fn compounds_survive_building_editing_and_merging() {
    let folder = folder_with_compounds();
    for command in [
        "build de.dic --layout compact",
        "build words.txt de.dic",
        "add de.dic Zorvak",
        "remove de.dic Bahnhof",
        "union words.txt de.dic",
        "difference de.dic words.txt",
    ] {
        folder.ok(&format!("{command} -o out.lxs"));
        let flagged = folder
            .pipe("check out.lxs --list", "Haustür Haustir")
            .stdout;
        assert_eq!(flagged, "Haustir\n", "after {command}");
        let advice = folder.run("suggest out.lxs -n 1 Haustir").stdout;
        assert_eq!(advice, "Haustir\tHaustür\n", "after {command}");
    }
}

#[test]
fn an_intersection_has_only_the_words_of_both() {
    let folder = folder_with_compounds();
    folder.write("two.txt", "Haus\nTür\n");
    folder.ok("intersect de.dic two.txt -o out.lxs");
    assert_eq!(
        folder.pipe("check out.lxs --list", "Haus Haustür").stdout,
        "Haustür\n"
    );
}

#[test]
fn a_merge_says_which_dictionary_loses_its_compounds() {
    let outcome = folder_with_compounds().run("build small.dic de.dic -o out.lxs");
    assert_contains(
        &outcome.stderr,
        "de.dic: its words are kept, but only the first",
    );
}
