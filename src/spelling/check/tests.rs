//! Tests of which words of a text the checker lets pass.

use super::Checker;
use crate::dictionary::Dictionary;
use crate::spelling::rules::RuleSet;

fn checker_of(words: &[&str]) -> Checker {
    Checker::new(&Dictionary::from_words(words).unwrap())
}

fn checker_with_rules(words: &[&str], rule_file: &str) -> Checker {
    let dictionary = Dictionary::from_words(words).unwrap();
    Checker::from_rule_set(&dictionary, RuleSet::parse(rule_file).unwrap())
}

fn checker_in(language_code: &str, words: &[&str]) -> Checker {
    let dictionary = Dictionary::from_words(words).unwrap();
    Checker::from_rule_set(
        &dictionary,
        RuleSet::default().with_capitals_of(language_code),
    )
}

#[track_caller]
fn assert_rejects(checker: &Checker, text: &str, expected: &[&str]) {
    let found: Vec<&str> = checker.misspellings(text).map(|(_, word)| word).collect();
    assert_eq!(found, expected, "in {text:?}");
}

#[test]
fn a_word_may_start_with_a_capital_or_be_all_capitals() {
    let checker = checker_of(&["well", "Paris", "neo-Gothic"]);
    assert_rejects(&checker, "Well WELL PARIS Neo-Gothic NEO-GOTHIC", &[]);
}

#[test]
fn other_changes_of_case_are_wrong() {
    let checker = checker_of(&["well", "Paris"]);
    assert_rejects(&checker, "paris wELL", &["paris", "wELL"]);
}

#[test]
fn turkish_german_and_greek_capitals_are_understood() {
    let checker = checker_of(&["izin", "ıspanak", "Straße", "οδός"]);
    assert_rejects(&checker, "İzin İZİN Ispanak STRASSE ΟΔΟΣ", &[]);
}

#[test]
fn turkish_has_no_dotless_capital_of_i_and_english_no_dotted_one() {
    assert_rejects(&checker_in("tr", &["için"]), "İçin Için İÇİN", &["Için"]);
    assert_rejects(&checker_in("en", &["into"]), "Into İnto INTO", &["İnto"]);
}

#[test]
fn a_list_whose_words_start_with_a_dotless_i_is_taken_for_turkish() {
    let checker = checker_of(&["izin", "ışık"]);
    assert_rejects(&checker, "İzin Izin IZIN Işık", &["Izin", "IZIN"]);
}

#[test]
fn the_dutch_ij_is_capitalized_as_one_letter() {
    assert_rejects(
        &checker_in("nl", &["ijs", "ik"]),
        "IJs IJS Ijs Ik",
        &["Ijs"],
    );
    assert_rejects(&checker_in("en", &["ijs"]), "IJs Ijs", &["IJs"]);
    assert_rejects(&checker_of(&["ijs"]), "IJs Ijs", &[]);
}

#[test]
fn greek_drops_an_accent_only_in_a_word_of_capitals() {
    assert_rejects(&checker_of(&["έλα"]), "Έλα ΕΛΑ Ελα", &["Ελα"]);
}

#[test]
fn a_word_that_keeps_its_case_takes_no_capitals() {
    let checker = checker_with_rules(&["kg", "well"], "keep-case kg");
    assert_rejects(&checker, "kg Kg KG Well", &["Kg", "KG"]);
}

#[test]
fn either_apostrophe_stands_for_the_other() {
    let checker = checker_of(&["don't", "l’an"]);
    assert_rejects(&checker, "don’t DON'T l'an", &[]);
}

#[test]
fn quotation_marks_are_no_part_of_a_word() {
    assert_rejects(&checker_of(&["well"]), "'Well'", &[]);
}

#[test]
fn only_a_listed_elision_may_stand_before_a_word() {
    let checker = checker_with_rules(&["eau"], "elisions l");
    assert_rejects(&checker, "l'eau L’eau x'eau l'eu", &["x'eau", "l'eu"]);
}

#[test]
fn nothing_is_elided_before_a_consonant() {
    let checker = checker_with_rules(&["homme", "maison"], "elisions l");
    assert_rejects(&checker, "l'homme l'maison", &["l'maison"]);
}

#[test]
fn an_accent_may_be_decomposed_but_not_left_out() {
    assert_rejects(&checker_of(&["café"]), "cafe\u{301} cafe", &["cafe"]);
}

#[test]
fn of_words_joined_by_hyphens_only_the_wrong_one_is_reported_at_its_offset() {
    let checker = checker_of(&["well", "known"]);
    let found: Vec<_> = checker.misspellings("well-known well-knwon wel").collect();
    assert_eq!(found, [(16, "knwon"), (22, "wel")]);
}

#[test]
fn a_listed_word_is_found_with_its_dots() {
    let checker = checker_of(&["usw.", "z.B.", "U.S.S.R.", ".NET"]);
    assert_rejects(&checker, "usw., z.B. (U.S.S.R.) Usw. .NET", &[]);
    assert_rejects(&checker, "usw NET z.C.", &["usw", "NET", "z", "C"]);
}

#[test]
fn a_listed_word_is_found_with_a_hyphen_or_an_apostrophe_at_its_end() {
    let checker = checker_of(&["Arbeits-", "Zeit", "goin'", "'tis", "po'"]);
    assert_rejects(&checker, "Arbeits- Arbeits-Zeit goin’, 'Tis 'po''", &[]);
    assert_rejects(&checker, "Arbeits goin tis", &["Arbeits", "goin", "tis"]);
}

#[test]
fn a_middle_dot_or_a_quote_joins_letters_if_the_dictionary_has_it() {
    let checker = checker_of(&["col·legi", "צה\"ל"]);
    assert_rejects(&checker, "Col·legi צה\"ל col·legy", &["col·legy"]);
    assert_rejects(&checker_of(&["one", "two"]), "one·two one\"two", &[]);
}

#[test]
fn a_personal_word_is_found_with_marks_that_the_dictionary_lacks() {
    let mut checker = checker_of(&["see"]);
    checker.allow(&Dictionary::from_words(["AT&T", "Node.js"]).unwrap());
    assert_rejects(&checker, "See AT&T, Node.js. Node", &["Node"]);
}

#[test]
fn anything_with_a_digit_is_skipped() {
    assert_rejects(&checker_of(&["see"]), "See 3rd 1,200 mp3", &[]);
}

#[test]
fn urls_and_addresses_are_skipped() {
    let text = "See (https://ex.ample/xyz?q=zz) www.qq.zz first.last+x@host.zz example.com";
    assert_rejects(&checker_of(&["see"]), text, &[]);
}

#[test]
fn a_full_stop_without_a_space_does_not_make_an_address() {
    assert_rejects(&checker_of(&["see"]), "See.Oops", &["Oops"]);
}

#[test]
fn the_words_of_a_personal_list_pass_with_capitals_too() {
    let mut checker = checker_of(&["see"]);
    checker.allow(&Dictionary::from_words(["mine"]).unwrap());
    assert_rejects(&checker, "see mine Mine yours", &["yours"]);
}

#[test]
fn an_address_hides_nothing_behind_it() {
    let checker = checker_of(&["a", "href", "see"]);
    for text in [
        r#"<a href="https://example.org/x">teh</a>"#,
        "[see](https://example.org/wiki/A_(b))teh",
        "https://example.org/x?q=zz&r=yy#ff—teh",
        "https://example.org:80,teh",
        "<ann@example.org>teh",
        "ann@example.org;teh",
        "“www.example.org/café”teh",
    ] {
        assert_rejects(&checker, text, &["teh"]);
    }
}

#[test]
fn a_ligature_is_read_as_its_letters() {
    let checker = checker_of(&["find", "office", "fluff"]);
    assert_rejects(&checker, "ﬁnd Oﬃce ﬂuﬀ ﬁnt", &["ﬁnt"]);
}

#[test]
fn words_in_a_script_that_the_dictionary_lacks_are_skipped() {
    let checker = checker_of(&["the", "and", "rays"]);
    assert_rejects(&checker, "请用the工具 and 猫 слово γ-rays サーバーthe", &[]);
    assert_rejects(&checker, "请用teh工具 γ-rayz", &["teh", "rayz"]);
    assert_rejects(&checker_of(&["слово"]), "слово word слава", &["слава"]);
}

#[test]
fn a_cyrillic_letter_in_a_latin_word_is_a_slip() {
    assert_rejects(&checker_of(&["and", "nd"]), "\u{430}nd", &["\u{430}nd"]);
}
