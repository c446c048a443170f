//! Compounds: by position, by rule, and what makes one wrong.

use proptest::prelude::*;

use super::{assert_verdicts, checker};
use crate::spelling::Checker;

const ANYWHERE: &str = "COMPOUNDFLAG C\n";

/// The checker whose `stems` may all stand anywhere in a compound, under these further `directives`.
fn compounding(directives: &str, stems: &str) -> Checker {
    let flagged = stems.split(' ').map(|stem| {
        let slash = if stem.contains('/') { "" } else { "/" };
        format!("{stem}{slash}C")
    });
    checker(
        &[ANYWHERE, directives].concat(),
        &Vec::from_iter(flagged).join(" "),
    )
}

#[test]
fn each_part_stands_where_its_flag_allows() {
    let aff = "COMPOUNDBEGIN B\nCOMPOUNDMIDDLE M\nCOMPOUNDEND E";
    let checker = checker(aff, "sun/B flower/M seed/E");
    let wrong = "sunflower flowerseed seedsun sunsunseed";
    assert_verdicts(&checker, "sunseed sunflowerseed Sunflowerflowerseed", wrong);
}

#[test]
fn a_part_has_the_least_length_and_a_compound_the_most_parts() {
    assert_verdicts(&compounding("", "ox cart"), "cartcart", "oxcart");
    let checker = compounding("COMPOUNDMIN 2\nCOMPOUNDWORDMAX 2", "ox cart");
    assert_verdicts(&checker, "oxcart", "oxcartox");
}

#[test]
fn an_affix_stands_inside_a_compound_only_with_a_permit() {
    let aff = "COMPOUNDPERMITFLAG P\nCOMPOUNDFORBIDFLAG F\nONLYINCOMPOUND O\n\
        SFX S Y 3\nSFX S 0 s/PO .\nSFX S 0 ed .\nSFX S 0 ful/F .";
    let checker = compounding(aff, "work/S day/S");
    assert_verdicts(
        &checker,
        "worksday dayworked dayful",
        "works workedday workdayful",
    );
}

#[test]
fn a_forbidden_word_is_no_compound_and_no_part_of_one() {
    let checker = checker("COMPOUNDFLAG C\nFORBIDDENWORD !", "sea/C son/C season/!");
    assert_verdicts(&checker, "sonsea", "season Season");
}

#[test]
fn a_part_may_be_kept_from_following_itself() {
    let checker = compounding("CHECKCOMPOUNDDUP", "sea son");
    assert_verdicts(&checker, "season", "seasea seasonson");
}

#[test]
fn three_equal_letters_may_be_forbidden_or_written_as_two() {
    let forbidden = compounding("CHECKCOMPOUNDTRIPLE", "glass sko");
    assert_verdicts(&forbidden, "skoglass", "glasssko glassko");
    let simplified = compounding(
        "COMPOUNDMIN 2\nCHECKCOMPOUNDTRIPLE\nSIMPLIFIEDTRIPLE",
        "glass sko",
    );
    assert_verdicts(&simplified, "glassko", "glasssko");
}

#[test]
fn a_capital_at_a_boundary_may_be_forbidden() {
    assert_verdicts(&compounding("", "sea Rome"), "seaRome", "");
    assert_verdicts(
        &compounding("CHECKCOMPOUNDCASE", "sea Rome"),
        "Romesea",
        "seaRome",
    );
}

#[test]
fn a_compound_that_is_a_common_slip_may_be_forbidden() {
    let aff = "COMPOUNDFLAG C\nCHECKCOMPOUNDREP\nREP 1\nREP ee ea";
    let checker = checker(aff, "see/C son/C season");
    assert_verdicts(&checker, "sonsee", "seeson");
}

#[test]
fn a_pattern_forbids_a_boundary_or_respells_it() {
    let patterns = "COMPOUNDMIN 2\nCHECKCOMPOUNDPATTERN 2\nCHECKCOMPOUNDPATTERN a e\nCHECKCOMPOUNDPATTERN n b mb";
    let checker = compounding(patterns, "sea eel son bat");
    assert_verdicts(&checker, "eelsea sombat", "seaeel sonbat");
}

#[test]
fn a_last_part_may_demand_a_capital() {
    let checker = compounding("FORCEUCASE U", "main street/U");
    assert_verdicts(&checker, "Mainstreet streetmain", "mainstreet");
}

#[test]
fn a_rule_is_a_regular_expression_over_flags() {
    let aff = "COMPOUNDMIN 1\nCOMPOUNDRULE 1\nCOMPOUNDRULE A*B?C";
    let checker = checker(aff, "a/A b/B c/C");
    assert_verdicts(&checker, "ac aaac bc aabc", "ab abbc ca acc");
}

#[test]
fn a_long_word_with_very_many_readings_is_rejected_in_bounded_time() {
    let stems = "a/CR aa/CR aaa/CR aaaa/CR";
    let aff = "COMPOUNDFLAG C\nCOMPOUNDMIN 1\nCOMPOUNDRULE 1\nCOMPOUNDRULE R*R*R*";
    let checker = checker(aff, stems);
    assert!(checker.accepts(&"a".repeat(60)));
    for length in [60, 290, 100_000] {
        assert!(!checker.accepts(&("a".repeat(length) + "b")));
    }
}

/// Whether `text` is one or more of `parts` in a row, by trying every cut.
fn is_sequence_of(parts: &[String], text: &str) -> bool {
    let mut rests = parts.iter().filter_map(|part| text.strip_prefix(part));
    rests.any(|rest| rest.is_empty() || is_sequence_of(parts, rest))
}

proptest! {
    #[test]
    fn a_compound_is_found_exactly_if_some_cuts_make_it(
        parts in prop::collection::vec("[ab]{1,4}", 1..5),
        words in prop::collection::vec("[ab]{1,10}", 20),
    ) {
        let checker = compounding("COMPOUNDMIN 1", &parts.join(" "));
        for word in words {
            prop_assert_eq!(checker.accepts(&word), is_sequence_of(&parts, &word), "{}", word);
        }
    }
}
