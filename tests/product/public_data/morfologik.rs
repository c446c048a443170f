//! Morfologik's dictionaries, and its own library as a reader of ours.

use std::collections::BTreeSet;

use super::files::{data_file, debian_list, sorted_lines};
use crate::support::{Folder, assert_contains};

/// Each file, and the number of strings in its automaton.
const STRING_COUNTS: [(&str, u64); 24] = [
    ("fsa-builders/abc.fsa", 6),
    ("fsa-builders/abc-numbers.fsa", 6),
    ("fsa-builders/minimal.fsa", 3),
    ("fsa-builders/minimal2.fsa", 24),
    ("fsa-builders/en_tst.dict", 346_773),
    ("stemming/test-prefix.dict", 70),
    ("stemming/test-infix.dict", 70),
    ("speller/test-infix.dict", 70),
    ("stemming/test-removed-props.dict", 70),
    ("stemming/test-diacritics-utf8.dict", 6),
    ("stemming/test-separators.dict", 8),
    ("stemming/test-separator-in-lookup.fsa", 2),
    ("stemming/test-synth.dict", 3_064_122),
    ("speller/slownik.dict", 23),
    ("speller/single-char-word.dict", 4),
    ("speller/test-utf-spell.dict", 11),
    ("speller/reps_dist2.dict", 17),
    ("speller/issue38.dict", 3),
    ("speller/issue94.dict", 2),
    ("speller/pissara-test.dict", 3),
    ("speller/dict-with-freq.dict", 21),
    ("speller/test_freq_iso.dict", 21),
    ("languagetool-pt/portuguese.dict", 16_643_167),
    ("languagetool-pt/pt-BR.dict", 7_468_671),
];

#[test]
#[ignore = "needs the Morfologik files"]
fn each_file_has_all_its_strings() {
    let folder = Folder::new();
    for (file, count) in STRING_COUNTS {
        let path = data_file(&format!("morfologik/{file}"));
        let stats = folder.json(&format!("stats {path} --table outgoing"));
        // A string is an analysis in a dictionary that has analyses, and otherwise a word.
        let strings = stats.get("analyses").unwrap_or(&stats["words"]);
        assert_eq!(*strings, count, "{file}");
    }
}

/// What `command` prints for `word` in a dictionary, which is named without `.dict`.
#[track_caller]
fn ask(command: &str, dictionary: &str, word: &str) -> String {
    let path = data_file(&format!("morfologik/{dictionary}.dict"));
    let outcome = Folder::new().run(&format!("{command} {path} {word}"));
    outcome.expect_no_error().stdout
}

#[test]
#[ignore = "needs the Morfologik files"]
fn lemmas_with_prefix_coding_are_decoded() {
    for word in ["Rzecząpospolitą", r"krowa\apospolit\a"] {
        let shown = ask("show", "stemming/test-prefix", word);
        assert_contains(&shown, "lemma: Rzeczpospolita (subst:irreg)");
    }
}

#[test]
#[ignore = "needs the Morfologik files"]
fn lemmas_with_infix_coding_are_decoded() {
    let shown = ask("show", "stemming/test-infix", "Rzeczyccy");
    assert_contains(&shown, "lemma: Rzeczycki (adj:pl:nom:m)");
}

#[test]
#[ignore = "needs the Morfologik files"]
fn a_lemma_is_decoded_from_a_form_with_letters_of_several_bytes() {
    let shown = ask("show", "stemming/test-diacritics-utf8", "merseserăm");
    assert_contains(&shown, "lemma: merge (002)");
}

#[test]
#[ignore = "needs the Morfologik files"]
fn a_tag_may_contain_the_separator() {
    let shown = ask("show", "stemming/test-separators", "token8");
    assert_contains(&shown, "lemma: token2 (token3++)");
}

#[test]
#[ignore = "needs the Morfologik files"]
fn a_synthesis_dictionary_gives_the_form_for_a_lemma_and_a_tag() {
    let shown = ask(
        "show",
        "stemming/test-synth",
        "mieć|verb:praet:sg:ter:f:?perf",
    );
    assert_contains(&shown, "lemma: miała\n");
}

#[test]
#[ignore = "needs the Morfologik files"]
fn an_ambiguous_form_has_each_of_its_lemmas() {
    let shown = ask("show", "languagetool-pt/portuguese", "fomos");
    assert_contains(&shown, "lemma: ir (VMIS1P0)\n  lemma: ser (VMIS1P0)");
}

#[test]
#[ignore = "needs the Morfologik files"]
fn a_lemma_has_its_forms() {
    let shown = ask("show", "languagetool-pt/portuguese", "coração");
    assert_contains(&shown, "corações (NCCP000)");
}

#[test]
#[ignore = "needs the Morfologik files"]
fn a_frequency_class_becomes_a_weight() {
    let shown = ask("show", "languagetool-pt/pt-BR", "não");
    assert_contains(&shown, "weight: 262,144");
}

#[test]
#[ignore = "needs the Morfologik files"]
fn words_that_a_dictionary_lacks_are_not_found() {
    for (dictionary, word) in [
        ("stemming/test-prefix", "martygalski"),
        ("stemming/test-infix", "Rzeczyckiõh"),
        ("speller/test-infix", "Rzekunia+"),
        ("languagetool-pt/pt-BR", "excessão"),
    ] {
        assert_contains(&ask("show", dictionary, word), "not found");
    }
}

#[test]
#[ignore = "needs the Morfologik files"]
fn the_spellers_have_the_right_word_first() {
    for (speller, typed, meant) in [
        ("test-infix", "Rezkunia", "Rzekunia"),
        ("slownik", "abka", "abak"),
        ("slownik", "abakaabace", "abaka abace"),
        ("test-utf-spell", "gesla", "gęślą"),
        ("reps_dist2", "Rytmus", "Rhythmus"),
        ("issue94", "schänken", "Schänken"),
    ] {
        let advice = ask("suggest -n 1", &format!("speller/{speller}"), typed);
        assert_eq!(advice, format!("{typed}\t{meant}\n"), "{speller}");
    }
}

#[test]
#[ignore = "needs the Morfologik files"]
fn a_word_of_one_letter_can_be_split_off() {
    let advice = ask("suggest", "speller/single-char-word", "alot");
    assert_contains(&advice, "\ta lot");
}

#[test]
#[ignore = "needs the Morfologik files"]
fn a_speller_with_frequencies_gives_advice() {
    let advice = ask("suggest", "speller/dict-with-freq", "jist");
    assert_contains(&advice, "\tjust");
}

/// The lines that Morfologik's library lists for a dictionary: its raw `strings`, or its decoded `entries`.
#[track_caller]
fn listed_by_morfologik(folder: &Folder, mode: &str, path: &str) -> BTreeSet<String> {
    folder.write("List.java", include_str!("List.java"));
    let script = format!("java -cp '/usr/share/java/*' List.java {mode} {path} > listed");
    folder.shell(&script).expect_status(0);
    sorted_lines(folder.path("listed"))
}

/// A folder in which `ours.dict` is our export of `input`.
#[track_caller]
fn folder_with_export(input: &str) -> Folder {
    let folder = Folder::new();
    folder.ok(&format!("export {input} --to fsa5 -o ours.dict"));
    folder
}

#[test]
#[ignore = "needs Morfologik's Java library and Debian's word lists"]
fn morfologik_lists_the_words_that_we_export() {
    let list = debian_list("brazilian");
    let listed = listed_by_morfologik(&folder_with_export(&list), "strings", "ours.dict");
    let expected = sorted_lines(&list);
    assert_eq!(expected.difference(&listed).next(), None, "a word is lost");
    assert_eq!(listed.difference(&expected).next(), None, "a word is added");
}

#[test]
#[ignore = "needs Morfologik's Java library"]
fn morfologik_lists_the_analyses_that_we_export() {
    let folder = folder_with_export("forms.tsv");
    let listed = listed_by_morfologik(&folder, "entries", "ours.dict");
    assert_eq!(listed, sorted_lines(folder.path("forms.tsv")));
}

#[test]
#[ignore = "needs Morfologik's Java library"]
fn the_commonest_word_is_exported_in_the_highest_frequency_class() {
    let listed = listed_by_morfologik(&folder_with_export("en"), "strings", "ours.dict");
    let the = listed.iter().find(|string| string.starts_with("the+"));
    assert_eq!(the.map(String::as_str), Some("the+Z"));
}

#[test]
#[ignore = "needs Morfologik's Java library and files"]
fn a_morfologik_dictionary_keeps_its_entries_through_an_export() {
    let original = data_file("morfologik/stemming/test-infix.dict");
    let folder = folder_with_export(&original);
    assert_eq!(
        listed_by_morfologik(&folder, "entries", "ours.dict"),
        listed_by_morfologik(&folder, "entries", &original)
    );
}
