//! Hunspell's pairs of files, against words that were worked out from hunspell(5).

use super::{Imported, assert_fault, import_files, refusal, sample};
use crate::error::{Error, ErrorKind};
use crate::spelling::{Adviser, Checker};

fn small() -> Imported {
    import_files(&[
        ("a.aff", &sample("small.aff")),
        ("a.dic", &sample("small.dic")),
    ])
    .unwrap()
}

/// The error for one stem with the flags `S` and `P`, under the affix file `aff`.
#[track_caller]
fn refusal_of_affixes(aff: &str) -> Error {
    refusal(&[("a.dic", b"1\nword/SP\n"), ("a.aff", aff.as_bytes())])
}

#[test]
fn stems_expand_with_conditions_cross_products_two_levels_and_restrictions() {
    let expected = "and/or darn drink drinkable drinkables gesagt km pseudos retie sagen tie tough tries try \
        undrink undrinkable undrinkables untie unties";
    assert_eq!(small().words(), Vec::from_iter(expected.split(' ')));
}

#[test]
fn compounds_are_left_out_with_a_notice() {
    small().assert_noted("compound words are left out");
}

#[test]
fn rep_becomes_a_rule_of_the_adviser() {
    let adviser = Adviser::for_language(&small().dictionary, "none");
    assert_eq!(adviser.suggest("tuff", 1)[0].reason(), "sound: uff→ough");
}

#[test]
fn a_word_with_nosuggest_is_not_offered() {
    let adviser = Adviser::for_language(&small().dictionary, "none");
    assert_eq!(adviser.suggest("darnn", 1), []);
}

#[test]
fn only_a_word_with_keepcase_is_wrong_in_capitals() {
    let checker = Checker::new(&small().dictionary);
    assert!(checker.accepts("km"));
    assert!(!checker.accepts("KM"));
    assert!(checker.accepts("TIE"));
}

#[test]
fn every_kind_of_flag_and_encoding_is_read() {
    let pairs: [(&[u8], &[u8]); 7] = [
        (
            b"2\nt/\n\xC3\xA7a/\xC3\xA9\n",
            b"\xEF\xBB\xBFSET UTF-8\nSFX \xC3\xA9 Y 1\nSFX \xC3\xA9 0 s/ .\n",
        ),
        (
            b"2\r\nt\r\n\xE7a/\xE9\r\n",
            b"SET ISO8859-1\r\nSFX \xE9 Y 1\r\nSFX \xE9 0 s .\r\n",
        ),
        (
            b"2\nt/SaaS\n\xE7a/XXaa\n",
            b"FLAG long\nSFX aa Y 1\nSFX aa 0 s .\n",
        ),
        (
            b"2\nt/1\n\xE7a/7,10\n",
            b"FLAG num\nSFX 10 Y 1\nSFX 10 0 s\n",
        ),
        (
            "2\nt/è\nça/é\n".as_bytes(),
            "SET UTF-8\nFLAG UTF-8\nSFX é Y 1\nSFX é 0 s .\n".as_bytes(),
        ),
        (
            b"2\nt/1\t4\n\xE7a/2\n",
            b"AF 2\nAF X # 1\nAF XS\nSFX S Y 1\nSFX S 0 s .\n",
        ),
        (b"2\nt\n\xE7-a/S\n", b"IGNORE -\nSFX S Y 1\nSFX S 0 -s .\n"),
    ];
    for (dic, aff) in pairs {
        let imported = import_files(&[("a.dic", dic), ("a.aff", aff)]).unwrap();
        assert_eq!(
            imported.words(),
            ["t", "ça", "ças"],
            "{}",
            aff.escape_ascii()
        );
    }
}

#[test]
fn an_empty_affix_file_gets_a_notice() {
    let imported = import_files(&[("a.dic", b"1\ncat/S\n"), ("a.aff", b"")]).unwrap();
    assert_eq!(imported.words(), ["cat"]);
    imported.assert_noted("it is empty");
}

#[test]
fn a_missing_affix_file_is_named() {
    let error = refusal(&[("a.dic", b"1\nword/S\n")]);
    assert_fault(&error, "a.dic", None, ".aff file is missing");
}

#[test]
fn a_class_that_lacks_a_rule_is_refused() {
    let error = refusal_of_affixes("SFX S Y 2\nSFX S 0 s .\n");
    assert_fault(&error, "a.aff", Some(2), "has 1 rule, but should have 2");
}

#[test]
fn a_condition_with_an_open_bracket_is_refused() {
    let error = refusal_of_affixes("SFX S Y 1\nSFX S 0 s [ab\n");
    assert_fault(&error, "a.aff", Some(2), "“[ab”");
}

#[test]
fn a_flag_in_place_of_an_alias_is_refused() {
    let error = refusal_of_affixes("AF 1\nAF S\n");
    assert_fault(&error, "a.dic", Some(2), "“SP” is not a number");
}

#[test]
fn a_stem_that_tries_too_many_affixes_is_refused() {
    // 200 suffixes, 200 more on each, and then 200 prefixes that never apply make eight million tries.
    let class = |kind: &str, flag: char, strip: &str| {
        let rules = (0..200).map(|n| format!("{kind} {flag} {strip} x{n}/S .\n"));
        format!("{kind} {flag} Y 200\n{}", rules.collect::<String>())
    };
    let error = refusal_of_affixes(&(class("SFX", 'S', "0") + &class("PFX", 'P', "absent")));
    assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
    assert_eq!(error.line(), Some(2));
}
