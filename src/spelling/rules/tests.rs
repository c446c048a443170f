//! Tests of rule files, of the keyboard, and of the guess of a language.

use super::keyboard::Keyboard;
use super::{LANGUAGES, Language, RuleSet, built_in_rules};
use crate::dictionary::Dictionary;
use crate::error::ErrorKind;

/// Each rule of `rule_file` that applies to `word`, as `POSITION:TYPED>MEANT=COST`.
fn applications(rule_file: &str, word: &str) -> Vec<String> {
    let rules = RuleSet::parse(rule_file).unwrap();
    let word: Vec<char> = word.chars().collect();
    let mut found = Vec::new();
    for position in 0..=word.len() {
        for rule in rules.sound_rules_at(&word, position) {
            let typed = String::from_iter(&rule.typed);
            let meant = String::from_iter(&rule.meant);
            found.push(format!("{position}:{typed}>{meant}={}", rule.cost));
        }
    }
    found
}

#[test]
fn an_arrow_goes_one_way() {
    assert_eq!(applications("k -> c qu", "kc"), ["0:k>c=40", "0:k>qu=40"]);
}

#[test]
fn a_tilde_goes_both_ways() {
    assert_eq!(applications("f ~ ph", "fph"), ["0:f>ph=40", "1:ph>f=40"]);
}

#[test]
fn a_cost_may_have_a_decimal_comma() {
    assert_eq!(applications("k -> c : 0,25", "k"), ["0:k>c=25"]);
}

#[test]
fn a_zero_is_no_letters_and_an_underscore_is_a_space() {
    assert_eq!(applications("0 -> _h / _ $", "ab"), ["2:> h=40"]);
}

#[test]
fn a_class_in_a_context_takes_accented_letters_too() {
    let rule_file = "V = a e\ns -> z / V _ V";
    assert_eq!(applications(rule_file, "sásest"), ["2:s>z=40"]);
}

#[test]
fn the_context_before_a_rule_is_written_from_left_to_right() {
    assert_eq!(applications("c -> k / ^a[bd] _", "adcabc"), ["2:c>k=40"]);
}

#[test]
fn a_mistake_in_a_rule_file_is_reported_with_its_line() {
    let cases = [
        ("a b", "“a b” is not a rule"),
        ("v = a e", "“v” is not the name of a class"),
        ("a -> b / X _", "there is no class “X”"),
        ("a -> b : much", "“much” is not a cost"),
        ("a -> b : 0", "“0” is not a cost"),
        ("a -> b / c", "needs a _"),
        ("a -> b / [c _", "a [ is not closed"),
        ("a -> b / _ c]", "a stray ]"),
        ("a -> b ~ c", "either one ->"),
        ("a -> B", "a capital"),
        ("a -> ", "empty"),
    ];
    for (line, cause) in cases {
        let error = RuleSet::parse(&format!("# mine\n\n{line}\n")).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Invalid, "{line}");
        assert_eq!(error.line(), Some(3), "{line}");
        assert!(error.to_string().contains(cause), "{line}: {error}");
    }
}

#[test]
fn a_rule_may_reach_each_limit_but_not_pass_it() {
    let cases = [
        ("a -> ", "b ", 40),
        ("a -> ", "b", 40),
        ("a -> b / _ ", "c", 400),
    ];
    for (start, part, limit) in cases {
        let parse = |count| RuleSet::parse(&format!("{start}{}", part.repeat(count)));
        assert!(parse(limit).is_ok(), "{limit} of {part:?}");
        let error = parse(limit + 1).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
    }
}

#[test]
fn a_key_has_neighbours_beside_above_and_below_it() {
    let keyboard = Keyboard::default();
    for (letter, neighbours) in [('s', "adwezx"), ('q', "wa"), ('ç', "")] {
        assert_eq!(
            String::from_iter(keyboard.neighbours(letter)),
            neighbours,
            "{letter}"
        );
    }
}

#[test]
fn each_language_is_guessed_from_its_common_words() {
    for language in LANGUAGES {
        let words = built_in_rules(Some(language)).common_words;
        let guess = Language::of(&Dictionary::from_words(words).unwrap());
        assert_eq!(guess.map(|guess| guess.code), Some(language.code));
    }
}

#[test]
fn no_language_is_guessed_without_evidence() {
    let dictionary = Dictionary::from_words(["寿司", "مصر"]).unwrap();
    assert_eq!(Language::of(&dictionary), None);
}
