use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use proptest::prelude::*;

use super::*;
use crate::analysis::ReverseIndex;
use crate::dictionary::Dictionary;
use crate::progress::Progress;
use crate::testing::{
    brute_force_counts, first_letters, prefixes, right_language, right_languages, word_sets,
};

fn statistics(
    words: impl IntoIterator<Item = impl AsRef<str>>,
    convention: Convention,
) -> Statistics {
    let dictionary = Dictionary::from_words(words).unwrap();
    Statistics::new(
        &dictionary,
        Arc::new(ReverseIndex::new(&dictionary).unwrap()),
        convention,
    )
    .unwrap()
}

/// The first two columns.
fn figures(statistics: &Statistics, topic: Topic) -> BTreeMap<String, usize> {
    let rows = statistics.table(topic).unwrap().unwrap().rows;
    rows.iter()
        .filter_map(|row| Some((row.cells[0].to_string(), row.cells[1].value()? as usize)))
        .collect()
}

fn tally(values: impl Iterator<Item = impl ToString>) -> BTreeMap<String, usize> {
    let mut counts = BTreeMap::new();
    values.for_each(|value| *counts.entry(value.to_string()).or_default() += 1);
    counts
}

type Language<'a> = BTreeSet<&'a str>;

fn successors<'a>(state: &Language<'a>) -> Vec<Language<'a>> {
    first_letters(state)
        .into_iter()
        .map(|letter| {
            state
                .iter()
                .filter_map(|word| word.strip_prefix(letter))
                .collect()
        })
        .collect()
}

proptest! {
    #[test]
    fn each_table_agrees_with_the_definitions(set in word_sets()) {
        let ours = statistics(&set, Convention::FinalStates);
let states = right_languages(&set);
        let length = |word: &str| word.chars().count();
        let in_degree = |state: &Language| states.iter().flat_map(successors).filter(|target| target == state).count();
        let reaching = |state: &Language| prefixes(&set).into_iter().filter(|prefix| right_language(&set, prefix) == *state).collect::<Vec<_>>();

        let summary = figures(&ours, Topic::Summary);
        prop_assert_eq!((summary["states"], summary["transitions"], summary["final states"]), brute_force_counts(&set));
        prop_assert_eq!(summary["trie states"], prefixes(&set).len());
        prop_assert_eq!(summary["text bytes"], set.iter().map(|word| word.len() + 1).sum::<usize>());
        prop_assert_eq!(figures(&ours, Topic::Outgoing), tally(states.iter().map(|state| first_letters(state).len())));
        prop_assert_eq!(figures(&ours, Topic::Incoming), tally(states.iter().map(in_degree)));
        prop_assert_eq!(figures(&ours, Topic::Heights), tally(states.iter().map(|state| state.iter().map(|word| length(word)).max().unwrap_or(0))));
        prop_assert_eq!(figures(&ours, Topic::Depths), tally(states.iter().map(|state| reaching(state).into_iter().map(length).min().unwrap())));
        prop_assert_eq!(figures(&ours, Topic::Lengths), tally(set.iter().map(|word| length(word))));
        prop_assert_eq!(figures(&ours, Topic::Letters), tally(set.iter().flat_map(|word| word.chars())));

        let is_link = |state: &Language| in_degree(state) == 1 && successors(state).len() == 1 && !state.contains("");
        let heads = states.iter().filter(|state| is_link(state) && !states.iter().any(|other| is_link(other) && successors(other)[0] == **state));
        let chain = |head: &Language| std::iter::successors(Some(head.clone()), |state| successors(state).pop().filter(is_link)).count();
        prop_assert_eq!(figures(&ours, Topic::Chains), tally(heads.map(chain)));

        let shared = states.iter().filter(|state| in_degree(state) > 1 && state.len() > 1);
        let mut expected: Vec<_> = shared.map(|state| Some(reaching(state).len() as f64)).collect();
        expected.sort_by(|a, b| b.partial_cmp(a).unwrap());
        let endings = ours.table(Topic::Endings).unwrap().unwrap().rows;
        prop_assert_eq!(endings.iter().map(|row| row.cells[1].value()).collect::<Vec<_>>(), expected);
        for state in ours.reverse_index.automaton.dag.states() {
            let endings = ours.reverse_index.endings(state, 99);
            let found = ours.reverse_index.prefixes(state, 99).into_iter().collect::<BTreeSet<_>>();
            prop_assert!(found.iter().eq(reaching(&endings.iter().map(String::as_str).collect())));
        }
    }

    #[test]
    fn the_other_conventions_agree_with_their_definitions(set in word_sets()) {
        let terminated = statistics(set.iter().map(|word| format!("{word}#")), Convention::FinalStates);
        for topic in [Topic::Outgoing, Topic::Incoming, Topic::Chains, Topic::Depths, Topic::Heights] {
            prop_assert_eq!(figures(&statistics(&set, Convention::Terminator), topic), figures(&terminated, topic));
        }
        let without_empty: BTreeSet<Language> = right_languages(&set).into_iter().map(|mut state| { state.remove(""); state }).collect();
        let degrees = tally(without_empty.iter().map(|state| first_letters(state).len()));
        prop_assert_eq!(figures(&statistics(&set, Convention::FinalTransitions), Topic::Outgoing), degrees);
    }

    #[test]
    fn each_point_of_growth_is_the_automaton_of_its_words(set in word_sets(), seed in any::<u64>()) {
        let dictionary = Dictionary::from_words(&set).unwrap();
        for point in Growth::measure(&dictionary, Convention::FinalStates, seed, &Progress::default(), |_| {}).unwrap().0 {
            let times = growth::tenths(dictionary.len(), point.order, seed);
            let some: BTreeSet<_> = set.iter().zip(times).filter(|(_, time)| *time <= point.tenths).map(|(word, _)| word.clone()).collect();
            let (states, transitions, _) = brute_force_counts(&some);
            prop_assert_eq!(some.len(), set.len() * usize::from(point.tenths) / 10);
            prop_assert_eq!(point.figures.map(|figure| figure as usize), [states, transitions, Dictionary::from_words(&some).unwrap().as_bytes().len()]);
        }
    }
}
