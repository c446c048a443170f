//! `show` with several dictionaries, the further English words, and the cache.

use crate::support::{Folder, assert_contains};

#[test]
fn each_part_names_its_dictionary() {
    let shown = Folder::new().ok("show forms.tsv big sou --with thesaurus.dat");
    assert_contains(&shown, "big\n  From thesaurus.dat:\n    adj: large, huge");
    assert_contains(&shown, "sou\n  number: ");
}

#[test]
fn json_has_the_consulted_entries_in_the_order_of_the_options() {
    let folder = Folder::new();
    folder.write("more.txt", "big\n");
    let shown = folder.json("show forms.tsv big --with more.txt --with thesaurus.dat");
    assert_eq!(shown["number"], serde_json::Value::Null);
    assert_eq!(shown["consulted"][0]["source"], "more.txt");
    assert_eq!(shown["consulted"][1]["senses"][0]["part_of_speech"], "adj");
}

#[test]
fn a_forgiven_word_is_shown_and_still_has_the_status_of_a_missing_one() {
    let outcome = Folder::new().run("show counts.csv Acao").expect_status(1);
    assert_contains(&outcome.stdout, "other capitals or accents");
    assert_contains(&outcome.stdout, "as “ação”:\n    number: 3");
}

#[test]
fn a_missing_word_gets_suggestions_from_every_dictionary() {
    let outcome = Folder::new().run("show forms.tsv lagre --with thesaurus.dat");
    let printed = outcome.expect_status(1).stdout;
    assert_contains(&printed, "lagre: not found; did you mean large");
}

#[test]
fn ordinary_words_that_en_lacks_are_accepted_without_a_number() {
    let folder = Folder::new();
    let checked = folder.pipe(
        "check en --list",
        "Metadata timeouts messaging tallage wich",
    );
    assert_eq!(checked.stdout, "wich\n");
    assert_eq!(folder.run("lookup en metadata").stdout, "-\tmetadata\n");
    assert_contains(&folder.ok("show en messaging"), "Further English words");
}

#[test]
fn ordinary_words_that_en_lacks_are_suggested() {
    let suggested = Folder::new().run("suggest en -n 1 metadta timout");
    assert_eq!(suggested.stdout, "metadta\tmetadata\ntimout\ttimeout\n");
}

/// A folder with `long.csv`, which is large enough to be cached and gets a notice.
fn folder_with_long_list() -> Folder {
    let folder = Folder::new();
    let padding = format!("{:1000}\n", "").repeat(300);
    folder.write("long.csv", format!("word,count\nuno,5\ndue,2\n{padding}"));
    folder
}

#[test]
fn a_cached_file_gives_the_same_answer_and_notices() {
    let folder = folder_with_long_list();
    let first = folder.run("show long.csv uno").expect_status(0);
    assert!(folder.path("cache/lexiscope").exists());

    let second = folder.run("show long.csv uno").expect_status(0);
    assert_eq!(second.stdout, first.stdout);
    assert_contains(&second.stderr, "note: long.csv");
    assert_eq!(second.stderr, first.stderr);
}

#[cfg(unix)]
#[test]
fn a_flag_and_a_variable_turn_the_cache_off() {
    let folder = folder_with_long_list();
    folder.ok("show long.csv uno --no-cache");
    let script = "LEXISCOPE_NO_CACHE=1 lexiscope show long.csv uno";
    folder.shell(script).expect_status(0);
    assert!(!folder.path("cache").exists());
}

#[test]
fn a_word_that_a_thesaurus_only_mentions_gets_the_senses_of_its_lower_case() {
    let folder = Folder::new();
    folder.write("de.dat", "UTF-8\nhaus|1\n-|Heim\nheim|1\n-|Haus\n");
    let shown = folder.ok("show de.dat Haus");
    assert_contains(&shown, "From de.dat, as “haus”:");
    assert_contains(&shown, ": Heim");
}

#[test]
fn a_misspelt_inflection_is_corrected_and_not_explained() {
    let outcome = Folder::new().run("show en hopeing").expect_status(1);
    assert_contains(&outcome.stdout, "did you mean hoping");
}
