use proptest::prelude::*;

use super::binary::BinaryAutomaton;
use super::encoding::TransitionLists;
use super::*;
use crate::dictionary::Dictionary;
use crate::progress::Progress;
use crate::testing::{dag_of, words};

/// Every string that the generators can make, and those one letter longer or with a foreign letter.
fn all_strings() -> Vec<String> {
    let longer = |level: &Vec<String>| {
        Some(
            level
                .iter()
                .flat_map(|word| "abç".chars().map(move |letter| format!("{word}{letter}")))
                .collect(),
        )
    };
    std::iter::successors(Some(vec![String::new()]), longer)
        .take(7)
        .flatten()
        .chain(["c".into(), "ax".into(), "a#".into()])
        .collect()
}

fn techniques(dictionary: &Dictionary) -> impl Iterator<Item = Technique> {
    Technique::all(dictionary)
        .into_iter()
        .skip(2)
        .chain(DaciukOptions::valid_combinations().map(Technique::DaciukCombination))
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(40))]

    #[test]
    fn each_technique_gives_back_exactly_its_words(set in prop::collection::btree_set(words(), 0..150)) {
        let dictionary = Dictionary::from_words(&set).unwrap();
        let (survey, strings) = (SizeSurvey::new(&dictionary).unwrap(), all_strings());
        for technique in techniques(&dictionary) {
            let (_, recognizer) = survey.store(technique, &Progress::default()).unwrap();
            let wrong = strings.iter().find(|&word| recognizer(word) != set.contains(word));
            prop_assert_eq!(wrong, None, "{}", technique.name());
        }
    }

    #[test]
    fn folding_never_grows_the_automaton(set in prop::collection::btree_set("[a-f]{0,3}", 0..150)) {
        let lists = TransitionLists::new(&dag_of(&set), false);
        prop_assert!(BinaryAutomaton::folded(&lists).nodes().len() <= BinaryAutomaton::unfolded(&lists).nodes().len());
    }
}

#[test]
fn folding_shares_a_subset_that_is_not_a_suffix() {
    // After a come x and y; after b come x, y and z. In letter order the two lists share nothing.
    let lists = TransitionLists::new(&dag_of(["ax", "ay", "bx", "by", "bz"]), false);
    assert_eq!(
        [
            BinaryAutomaton::unfolded(&lists),
            BinaryAutomaton::folded(&lists)
        ]
        .map(|vector| vector.nodes().len()),
        [8, 6]
    );
}

#[test]
fn every_combination_holds_real_words_and_all_switches_together_save_a_third() {
    let english = Dictionary::bundled("en").unwrap();
    let dictionary =
        Dictionary::from_words(english.starting_with("c").map(|(_, word)| word)).unwrap();
    let survey = SizeSurvey::new(&dictionary).unwrap();
    let bytes = |technique| {
        survey
            .measure(technique, &Progress::default())
            .unwrap()
            .unwrap()
            .bytes
    };
    assert!(techniques(&dictionary).all(|technique| bytes(technique) > 0));
    assert!(
        3 * bytes(Technique::DaciukCombination(DaciukOptions::ALL_ON))
            < 2 * bytes(Technique::BASELINE)
    );
}
