//! Morfologik's dictionaries, and its own library as a reader of ours.

use std::collections::BTreeSet;
use std::fs;

use super::data;
use crate::support::Folder;

#[test]
#[ignore = "needs the Morfologik files"]
fn each_morfologik_file_has_its_strings() {
    let folder = Folder::new();
    let files = "fsa-builders/abc.fsa 6, fsa-builders/abc-numbers.fsa 6, fsa-builders/minimal.fsa 3, fsa-builders/minimal2.fsa 24, \
        fsa-builders/en_tst.dict 346773, stemming/test-prefix.dict 70, stemming/test-infix.dict 70, speller/test-infix.dict 70, \
        stemming/test-removed-props.dict 70, stemming/test-diacritics-utf8.dict 6, stemming/test-separators.dict 8, \
        stemming/test-separator-in-lookup.fsa 2, stemming/test-synth.dict 3064122, speller/slownik.dict 23, speller/single-char-word.dict 4, \
        speller/test-utf-spell.dict 11, speller/reps_dist2.dict 17, speller/issue38.dict 3, speller/issue94.dict 2, speller/pissara-test.dict 3, \
        speller/dict-with-freq.dict 21, speller/test_freq_iso.dict 21, languagetool-pt/portuguese.dict 16643167, languagetool-pt/pt-BR.dict 7468671";
    for (file, strings) in files.split(", ").filter_map(|item| item.split_once(' ')) {
        let stats = folder.json(&format!(
            "stats {} --table outgoing",
            data(&format!("morfologik/{file}"))
        ));
        assert_eq!(
            stats.get("analyses").unwrap_or(&stats["words"]).to_string(),
            strings,
            "{file}"
        );
    }
}

#[test]
#[ignore = "needs the Morfologik files"]
fn morfologik_analysers_and_spellers_give_their_answers() {
    let folder = Folder::new();
    let run = |command: &str, file: &str, word: &str| {
        folder
            .run(&format!(
                "{command} {} {word}",
                data(&format!("morfologik/{file}.dict"))
            ))
            .stdout
    };
    for (file, word, expected) in [
        (
            "stemming/test-prefix",
            "Rzecząpospolitą",
            "lemma: Rzeczpospolita (subst:irreg)",
        ),
        (
            "stemming/test-prefix",
            "krowa\\apospolit\\a",
            "lemma: Rzeczpospolita (subst:irreg)",
        ),
        ("stemming/test-prefix", "martygalski", "not found"),
        (
            "stemming/test-infix",
            "Rzeczyccy",
            "lemma: Rzeczycki (adj:pl:nom:m)",
        ),
        ("stemming/test-infix", "Rzeczyckiõh", "not found"),
        ("speller/test-infix", "Rzekunia+", "not found"),
        (
            "stemming/test-diacritics-utf8",
            "merseserăm",
            "lemma: merge (002)",
        ),
        (
            "stemming/test-separators",
            "token8",
            "lemma: token2 (token3++)",
        ),
        (
            "stemming/test-synth",
            "mieć|verb:praet:sg:ter:f:?perf",
            "lemma: miała\n",
        ),
        (
            "languagetool-pt/portuguese",
            "fomos",
            "lemma: ir (VMIS1P0)\n  lemma: ser (VMIS1P0)",
        ),
        (
            "languagetool-pt/portuguese",
            "coração",
            "corações (NCCP000)",
        ),
        ("languagetool-pt/pt-BR", "não", "weight: 262,144"),
        ("languagetool-pt/pt-BR", "excessão", "not found"),
    ] {
        assert!(
            run("show", file, word).contains(expected),
            "{word} in {file}: {}",
            run("show", file, word)
        );
    }
    for (file, word, best) in [
        ("test-infix", "Rezkunia", "Rzekunia"),
        ("slownik", "abka", "abak"),
        ("slownik", "abakaabace", "abaka abace"),
        ("test-utf-spell", "gesla", "gęślą"),
        ("reps_dist2", "Rytmus", "Rhythmus"),
        ("issue94", "schänken", "Schänken"),
    ] {
        assert_eq!(
            run("suggest -n 1", &format!("speller/{file}"), word),
            format!("{word}\t{best}\n")
        );
    }
    assert!(run("suggest", "speller/single-char-word", "alot").contains("\ta lot"));

    assert!(run("suggest", "speller/dict-with-freq", "jist").contains("\tjust"));
}

#[test]
#[ignore = "needs Morfologik's Java library"]
fn morfologiks_own_library_lists_the_entries_that_we_export() {
    let folder = Folder::new();
    folder.write("List.java", include_str!("List.java"));
    let java = |input: &str, mode: &str| {
        let outcome = folder.shell(&format!(
            "lexiscope export {input} --to fsa5 -o ours.dict; java -cp '/usr/share/java/*' List.java {mode} ours.dict"
        ));
        assert_eq!(outcome.status, Some(0), "{outcome}");
        outcome
            .stdout
            .lines()
            .map(String::from)
            .collect::<BTreeSet<_>>()
    };
    let lines = |path| {
        fs::read_to_string(path)
            .unwrap()
            .lines()
            .map(String::from)
            .collect::<BTreeSet<_>>()
    };
    assert!(
        java("/usr/share/dict/brazilian", "strings") == lines("/usr/share/dict/brazilian".into())
    );
    assert_eq!(
        java("forms.tsv", "entries"),
        lines(folder.path("forms.tsv"))
    );
    assert!(java("en", "strings").contains("the+Z"));
    let original = data("morfologik/stemming/test-infix.dict");
    let theirs = folder
        .shell(&format!(
            "java -cp '/usr/share/java/*' List.java entries {original}"
        ))
        .stdout;
    assert_eq!(
        java(&original, "entries"),
        theirs.lines().map(String::from).collect()
    );
}
