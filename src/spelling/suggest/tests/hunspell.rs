//! Suggestions by a Hunspell dictionary: compounds, and words that are spelt by its conventions.

use proptest::prelude::*;

use crate::spelling::Adviser;
use crate::testing::hunspell_dictionary;

const COMPOUNDS: &str = "COMPOUNDFLAG C\nNOSUGGEST N\nFORBIDDENWORD !";

fn suggested(aff: &str, stems: &str, query: &str) -> Vec<String> {
    let adviser = Adviser::for_language(&hunspell_dictionary(aff, stems), "none");
    let suggestions = adviser.suggest(query, 5);
    suggestions.iter().map(|it| it.word().into()).collect()
}

#[test]
fn a_slip_is_found_in_any_part_of_a_compound_and_across_a_boundary() {
    for query in ["drianpipe", "drainpip", "draipnipe", "drainppipe"] {
        assert_eq!(
            suggested(COMPOUNDS, "drain/C pipe/C", query)[0],
            "drainpipe",
            "{query}"
        );
    }
}

#[test]
fn a_correct_compound_gets_itself() {
    assert_eq!(
        suggested(COMPOUNDS, "drain/C pipe/C", "Drainpipe")[0],
        "Drainpipe"
    );
}

#[test]
fn a_listed_word_comes_before_a_compound_that_is_as_near() {
    let found = suggested(COMPOUNDS, "sea/C sod/C season", "seaso");
    assert_eq!(found[..2], ["season", "seasod"]);
}

#[test]
fn a_forbidden_compound_is_not_offered_nor_one_with_a_withheld_part() {
    let stems = "sea/C sod/C sot/CN son/C season/!";
    let mut found = suggested(COMPOUNDS, stems, "seaso");
    found.retain(|word| word.len() == "seasod".len());
    assert_eq!(found, ["seasod"]);
}

#[test]
fn a_compound_by_rule_is_offered() {
    let aff = "COMPOUNDRULE 1\nCOMPOUNDRULE TU";
    assert_eq!(
        suggested(aff, "twenty/T four/U", "twentyfuor")[0],
        "twentyfour"
    );
}

#[test]
fn a_ligature_in_a_compound_is_matched_by_its_letters() {
    let aff = "COMPOUNDFLAG C\nICONV 1\nICONV ij ĳ";
    assert_eq!(suggested(aff, "vrĳ/C tĳd/C", "vrjitijd")[0], "vrijtijd");
}

#[test]
fn a_word_that_keeps_its_case_is_offered_without_the_capital() {
    let adviser = Adviser::new(&hunspell_dictionary("KEEPCASE K", "kg/K"));
    let best = &adviser.suggest("Kg", 1)[0];
    assert_eq!((best.word(), best.reason()), ("kg", "case: Kg→kg"));
}

#[test]
fn oconv_respells_a_suggestion_but_for_the_writers_own_apostrophe() {
    let aff = "OCONV 1\nOCONV ' ’";
    assert_eq!(suggested(aff, "l'eau", "leau"), ["l’eau"]);
    assert_eq!(suggested(aff, "l'eau", "l'eua"), ["l'eau"]);
}

#[test]
fn ignored_letters_are_no_mistakes() {
    assert_eq!(suggested("IGNORE *", "table", "t*a*b*l*e"), ["table"]);
}

proptest! {
    #[test]
    fn a_compound_that_lacks_one_letter_is_offered(
        first in "[a-m]{4,7}",
        last in "[n-z]{4,7}",
        position in 1..8_usize,
    ) {
        let compound = format!("{first}{last}");
        let mut query = compound.clone();
        query.remove(position);
        let found = suggested(COMPOUNDS, &format!("{first}/C {last}/C"), &query);
        prop_assert!(found.contains(&compound), "{:?} for {}", found, query);
    }
}
