//! How a text is cut by `WORDCHARS`, and what is reported. Where Hunspell raises a false alarm, these depart from it.

use super::checker;
use crate::dictionary::Dictionary;
use crate::spelling::Checker;

#[track_caller]
fn assert_flags(checker: &Checker, text: &str, expected: &[&str]) {
    let found: Vec<&str> = checker.misspellings(text).map(|(_, word)| word).collect();
    assert_eq!(found, expected, "in {text:?}");
}

#[test]
fn a_declared_mark_belongs_to_the_word() {
    let checker = checker("WORDCHARS ·.-\nBREAK 0", "col·legi usw. Arbeits- Zeit");
    assert_flags(&checker, "col·legi usw., Arbeits- Zeit.", &[]);
    let wrong = ["usw", "Arbeits", "Zeit-", "Zeit.Zeit"];
    assert_flags(&checker, "usw Arbeits Zeit- Zeit.Zeit", &wrong);
}

#[test]
fn a_full_stop_is_not_reported_with_the_word_before_it() {
    assert_flags(
        &checker("WORDCHARS .", "Zeit"),
        "Zeitt. Zeit...",
        &["Zeitt"],
    );
}

#[test]
fn of_a_word_with_hyphens_the_wrong_part_is_reported_or_else_the_whole() {
    let checker = checker("WORDCHARS -\nFORBIDDENWORD !", "web site web-site/!");
    assert_flags(
        &checker,
        "site-web web-sitte web-site",
        &["sitte", "web-site"],
    );
}

#[test]
fn a_mark_that_is_not_declared_separates_words_unless_the_whole_is_one() {
    let checker = checker("BREAK 0", "geht s ice cold hoity-toity etc.");
    assert_flags(&checker, "geht's ice-cold hoity-toity etc. ice4cold", &[]);
    assert_flags(
        &checker,
        "geht'x hoity ice4x",
        &["geht'x", "hoity", "ice4x"],
    );
}

#[test]
fn declared_digits_are_checked_with_the_word() {
    let checker = checker("WORDCHARS 0123456789", "1st ice cold");
    assert_flags(&checker, "1st 12 1th ice4cold", &["1th", "ice4cold"]);
}

#[test]
fn quotation_marks_and_an_ellipsis_are_not_held_against_a_word() {
    let checker = checker("WORDCHARS '’.", "so it's");
    assert_flags(&checker, "'So it's so.' ‘so’, ...so it’s", &[]);
    assert_flags(&checker, "'so", &["'so"]);
}

#[test]
fn our_elisions_serve_only_a_dictionary_that_has_none() {
    let aff = "LANG fr_FR\nWORDCHARS '\nPFX L Y 1\nPFX L 0 l' .";
    assert_flags(
        &checker(aff, "ami/L onze"),
        "l'ami l'onze d'ami",
        &["l'onze", "d'ami"],
    );
    assert_flags(&checker(aff, "ami"), "l'ami", &[]);
}

#[test]
fn a_personal_word_passes_alone_and_joined_to_another() {
    let mut checker = checker("WORDCHARS -.", "Haus");
    checker.allow(&Dictionary::from_words(["Zorvak"]).unwrap());
    assert_flags(&checker, "ZORVAK. Zorvak-Haus Zorvak-Hauss", &["Hauss"]);
}

#[test]
fn greek_capitals_need_no_accent_but_an_initial_does() {
    assert_flags(&checker("", "έλα"), "ΕΛΑ Έλα Ελα", &["Ελα"]);
}
