//! Single words: homonyms, capitals, conversions and breaks.

use super::{assert_verdicts, checker};
use crate::testing::hunspell_dictionary;

#[test]
fn a_forbidden_form_stays_wrong_though_a_suffix_makes_it() {
    let checker = checker(
        "FORBIDDENWORD !\nSFX S Y 1\nSFX S 0 s .",
        "sheep/S sheeps/!",
    );
    assert_verdicts(&checker, "sheep", "sheeps Sheeps SHEEPS");
}

#[test]
fn a_forbidden_spelling_is_not_saved_by_its_capital_or_its_hyphen() {
    let checker = checker("FORBIDDENWORD !", "ijzer Ijzer/! web site web-site/!");
    assert_verdicts(&checker, "ijzer site-web", "Ijzer web-site");
}

#[test]
fn a_flag_belongs_to_one_homonym() {
    let aff = "KEEPCASE K\nWARN W\nFORBIDWARN";
    let checker = checker(aff, "min min/K lead lead/W kg/K rare/W");
    assert_verdicts(&checker, "Min lead kg", "Kg rare");
}

#[test]
fn capitals_throughout_stand_for_those_inside_a_word() {
    let checker = checker("SFX S Y 1\nSFX S 0 's .", "iPod/S NATO/S");
    assert_verdicts(&checker, "iPod IPOD IPOD'S NATO's NATO'S", "Ipod ipod Nato");
}

#[test]
fn checksharps_lets_ss_in_capitals_stand_for_sharp_s() {
    let checker = checker("CHECKSHARPS\nKEEPCASE K", "Straße süß/K");
    assert_verdicts(&checker, "STRASSE Süß SÜSS", "Strasse süss");
}

#[test]
fn the_capital_of_i_follows_the_language() {
    assert_verdicts(
        &checker("LANG tr_TR", "için ışık"),
        "İçin Işık",
        "Için İşık",
    );
    assert_verdicts(&checker("LANG en_US", "into"), "Into", "İnto");
}

#[test]
fn a_converted_word_is_listed_as_people_write_it() {
    let aff = "ICONV 2\nICONV ij ĳ\nICONV IJ Ĳ\nOCONV 1\nOCONV ĳ ij";
    let dictionary = hunspell_dictionary(aff, "zĳn ĳs");
    let words = dictionary.words();
    assert_eq!(Vec::from_iter(words.map(|(_, word)| word)), ["ijs", "zijn"]);
    assert_verdicts(&checker(aff, "zĳn ĳs"), "zijn zĳn IJs ZIJN", "Ijs");
}

#[test]
fn ignored_letters_are_dropped_from_the_text() {
    assert_verdicts(
        &checker("IGNORE \u{301}", "мова"),
        "мо\u{301}ва",
        "мо\u{300}ва",
    );
}

#[test]
fn a_word_breaks_at_hyphens_unless_the_file_says_where() {
    assert_verdicts(
        &checker("", "ice cold"),
        "ice-cold -ice ice-",
        "ice-cld ice/cold",
    );
    assert_verdicts(&checker("BREAK 0", "ice cold"), "ice", "ice-cold");
    let own = checker("BREAK 2\nBREAK /\nBREAK ^ex-", "ice cold");
    assert_verdicts(&own, "ice/cold ex-ice", "ice-cold");
}

#[test]
fn a_number_has_single_marks_between_its_digits() {
    assert_verdicts(&checker("", "one"), "12 1,200.5 1990-91", "1,,2 1a");
}
