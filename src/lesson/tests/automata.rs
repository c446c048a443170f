//! Lessons on automata that someone wrote down: every method and every sentence, against brute force.

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;

use crate::automaton::{Automaton, NamedAutomaton, StateId};
use crate::lesson::recording::StepKind;
use crate::lesson::{
    AutomatonSnapshot, Comparison, Frame, Method, Purpose, Recording, Scenario, trace,
};

/// The letters are digits, so that a sentence which confuses one with a number shows it.
pub(super) const ALPHABET: [char; 2] = ['0', '1'];

/// The length up to which languages are compared.
const LONGEST_WORD: usize = 6;

/// The automaton with a state `A`, `B` and so on for each of `finals`, of which `A` is initial.
pub(super) fn automaton(
    finals: &[bool],
    transitions: impl IntoIterator<Item = (usize, Option<char>, usize)>,
) -> NamedAutomaton {
    let mut automaton = NamedAutomaton {
        initial: vec![StateId(0)],
        alphabet: ALPHABET.into(),
        ..NamedAutomaton::default()
    };
    for (name, &is_final) in ('A'..).zip(finals) {
        automaton.add_state(name, is_final);
    }
    for (source, letter, target) in transitions {
        let state = |index: usize| StateId::from_index(index % finals.len());
        automaton.add_transition(state(source), letter, state(target));
    }
    automaton
}

/// Deterministic automata, of which about half are complete.
fn dfas() -> impl Strategy<Value = NamedAutomaton> {
    let cells = prop::collection::vec((0..7usize, prop::bool::weighted(0.75)), 14);
    (
        prop::collection::vec(any::<bool>(), 1..8),
        cells,
        any::<bool>(),
    )
        .prop_map(|(finals, cells, is_complete)| {
            let cells = cells.into_iter().take(2 * finals.len()).enumerate();
            let present = cells.filter(|&(_, (_, is_present))| is_present || is_complete);
            automaton(
                &finals,
                present.map(|(index, (target, _))| (index / 2, Some(ALPHABET[index % 2]), target)),
            )
        })
}

fn nfas() -> impl Strategy<Value = NamedAutomaton> {
    let letter = prop::option::weighted(0.85, prop::sample::select(&ALPHABET[..]));
    let transitions = prop::collection::vec((0..4usize, letter, 0..4usize), 0..10);
    (prop::collection::vec(any::<bool>(), 1..5), transitions)
        .prop_map(|(finals, transitions)| automaton(&finals, transitions))
}

pub(super) fn automata() -> impl Strategy<Value = NamedAutomaton> {
    prop_oneof![dfas(), nfas()]
}

/// The eight-state automaton that most courses use. D is unreachable, A equals E, and B equals H.
pub(super) fn textbook() -> NamedAutomaton {
    let targets = [1, 5, 6, 2, 0, 2, 2, 6, 7, 5, 2, 6, 6, 4, 6, 2]
        .into_iter()
        .enumerate();
    let finals = [false, false, true, false, false, false, false, false];
    automaton(
        &finals,
        targets.map(|(index, target)| (index / 2, Some(ALPHABET[index % 2]), target)),
    )
}

fn all_words() -> Vec<String> {
    let binary = |number: usize| format!("{number:b}")[1..].to_owned();
    (1..2 << LONGEST_WORD).map(binary).collect()
}

/// Whether some path accepts `word`, by a search over pairs of a state and a position.
fn accepts(automaton: &NamedAutomaton, word: &str) -> bool {
    let letters: Vec<char> = word.chars().collect();
    let mut seen = BTreeSet::new();
    let mut pending: Vec<_> = automaton.initial.iter().map(|&state| (state, 0)).collect();
    while let Some((state, position)) = pending.pop() {
        if !seen.insert((state, position)) {
            continue;
        }
        for transition in automaton
            .transitions
            .iter()
            .filter(|transition| transition.source == state)
        {
            match transition.letter {
                None => pending.push((transition.target, position)),
                Some(letter) if letters.get(position) == Some(&letter) => {
                    pending.push((transition.target, position + 1))
                }
                Some(_) => {}
            }
        }
    }
    seen.iter()
        .any(|&(state, position)| position == letters.len() && automaton.is_final(state))
}

pub(super) fn accepted_words(automaton: &NamedAutomaton) -> Vec<String> {
    all_words()
        .into_iter()
        .filter(|word| accepts(automaton, word))
        .collect()
}

pub(super) fn accepts_from(automaton: &AutomatonSnapshot, state: StateId, word: &str) -> bool {
    automaton
        .walk(state, word)
        .is_some_and(|end| automaton.is_final(end))
}

fn state_named(automaton: &AutomatonSnapshot, name: &str) -> StateId {
    automaton
        .states()
        .find(|&state| automaton.name(state) == name)
        .unwrap_or_else(|| panic!("there is no state {name}"))
}

pub(super) fn names(automaton: &AutomatonSnapshot) -> Vec<&str> {
    automaton
        .states()
        .map(|state| automaton.name(state))
        .collect()
}

pub(super) fn record(automaton: NamedAutomaton, method: &str) -> Recording {
    Scenario::of_automaton(automaton)
        .with_method(Method::named(method).unwrap())
        .run()
        .unwrap()
}

/// Each word that the sentence of `frame` says is accepted from one state and not from another, with those states.
pub(super) fn claims(frame: &Frame) -> Vec<(&str, StateId, StateId)> {
    let claim = |sentence| {
        let (before, states) = str::split_once(sentence, "” is accepted from state ")?;
        let (_, word) = before.rsplit_once('“')?;
        let (accepting, rejecting) = states.split_once(" and not from state ")?;
        Some((
            word,
            state_named(&frame.automaton, accepting),
            state_named(&frame.automaton, rejecting),
        ))
    };
    let sentences = frame.sentence.trim_end_matches('.').split(". ");
    sentences.filter_map(claim).collect()
}

#[test]
fn the_textbook_automaton_keeps_its_names_under_every_method_that_starts_from_it() {
    for name in ["moore", "carrasco-forcada", "sorted-cyclic", "unique"] {
        let recording = record(textbook(), name);
        let names = BTreeSet::from_iter(names(recording.result()));
        assert_eq!(names, ["{A,E}", "{B,H}", "C", "F", "G"].into(), "{name}");
    }
}

#[test]
fn the_textbook_automaton_is_explained_split_by_split() {
    let frames = record(textbook(), "moore").frames;
    let sentences: Vec<String> = frames.into_iter().map(|frame| frame.sentence).collect();
    insta::assert_snapshot!(sentences.join("\n"));
}

#[test]
fn a_split_that_the_algorithm_takes_later_is_a_right_answer_too() {
    let frames = record(textbook(), "moore").frames;
    let split = frames
        .iter()
        .find(|frame| frame.kind == StepKind::Own("split"))
        .unwrap();
    let choices = split.question.as_ref().unwrap().choices.iter();
    let right: Vec<&str> = choices
        .filter(|choice| choice.is_right)
        .map(|choice| choice.text.as_str())
        .collect();
    assert_eq!(right, ["class I, on “0”", "class I, on “1”"]);
}

#[test]
fn the_growth_of_the_subsets_is_limited() {
    // The tenth letter from the end is a 1, which takes 1,024 subsets.
    let mut finals = [false; 11];
    finals[10] = true;
    let mut transitions = vec![(0, Some('0'), 0), (0, Some('1'), 0), (0, Some('1'), 1)];
    transitions
        .extend((1..10).flat_map(|state| ALPHABET.map(|letter| (state, Some(letter), state + 1))));
    let error = Scenario::of_automaton(automaton(&finals, transitions))
        .run()
        .unwrap_err();
    assert!(
        error.to_string().contains("the subset construction makes"),
        "{error}"
    );
}

#[test]
fn a_method_that_edits_is_not_compared_on_a_cycle_with_nothing_to_edit() {
    let scenario = Scenario::of_automaton(textbook());
    for own in Comparison::of(&scenario).unwrap().scenarios {
        assert_eq!(own.method.purpose, Purpose::Minimize, "{:?}", own.method);
    }
}

#[test]
fn every_method_of_a_comparison_starts_without_the_given_words() {
    let mut scenario = Scenario::of_words(Method::FOR_EDITS, ["abe"]).unwrap();
    scenario.input.given = vec!["abd".into(), "bad".into()];
    for own in Comparison::of(&scenario).unwrap().scenarios {
        assert_eq!(own.input.given.len(), 0, "{:?}", own.method);
        assert_eq!(
            own.run().unwrap().result().size_text(),
            "6 states, 7 transitions",
            "{:?}",
            own.method
        );
    }
}

#[test]
fn a_method_that_edits_starts_from_the_automaton_as_it_was_given() {
    let recording = record(textbook(), "carrasco-forcada");
    assert_eq!(recording.frames[0].automaton.state_count(), 8);
    assert_eq!(
        recording.comparisons,
        record(textbook(), "moore").comparisons
    );
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn every_method_ends_with_the_same_words_and_the_same_size(automaton in automata(), is_complete: bool) {
        let expected = accepted_words(&automaton);
        let mut scenario = Scenario::of_automaton(automaton);
        scenario.input.keeps_dead_state = is_complete;
        let mut sizes = BTreeMap::new();
        for method in scenario.possible_methods() {
            let recording = scenario.with_method(method).run()?;
            let result = recording.result();
            prop_assert_eq!(&accepted_words(&result.to_named()), &expected, "{:?}", method);
            sizes.insert(result.size_text(), method);
        }
        prop_assert_eq!(sizes.len(), 1, "{:?}", sizes);
    }

    #[test]
    fn the_result_has_one_state_for_each_right_language(automaton in dfas(), is_complete: bool) {
        let start = AutomatonSnapshot::from(&automaton);
        let endings = |prefix: &String| Vec::from_iter(all_words().into_iter().filter(|word| start.accepts(&format!("{prefix}{word}"))));
        let mut prefixes: BTreeMap<Option<StateId>, String> = BTreeMap::new();
        for word in all_words().into_iter().chain(all_words().into_iter().flat_map(|word| ALPHABET.map(|letter| format!("{word}{letter}")))) {
            prefixes.entry(start.walk(start.root(), &word)).or_insert(word);
        }
        let mut languages: BTreeSet<Vec<String>> = prefixes.values().map(endings).collect();
        languages.retain(|language| is_complete || !language.is_empty());

        let mut scenario = Scenario::of_automaton(automaton);
        scenario.input.keeps_dead_state = is_complete;
        let recording = scenario.run()?;
        prop_assert_eq!(recording.result().state_count(), languages.len().max(1));
        if is_complete {
            prop_assert_eq!(recording.result().transition_count(), ALPHABET.len() * languages.len());
        }
    }

    #[test]
    fn no_step_of_moores_lesson_changes_the_language(automaton in automata()) {
        let expected = accepted_words(&automaton);
        for frame in record(automaton, "moore").frames {
            prop_assert_eq!(&accepted_words(&frame.automaton.to_named()), &expected, "{}", frame.sentence);
        }
    }

    #[test]
    fn the_word_of_each_split_tells_its_states_apart(automaton in automata()) {
        for frame in record(automaton, "moore").frames.iter().filter(|frame| frame.kind == StepKind::Own("split")) {
            let claims = claims(frame);
            prop_assert!(!claims.is_empty(), "{}", frame.sentence);
            for (word, accepting, rejecting) in claims {
                prop_assert!(accepts_from(&frame.automaton, accepting, word), "{}", frame.sentence);
                prop_assert!(!accepts_from(&frame.automaton, rejecting, word), "{}", frame.sentence);
                prop_assert_ne!(frame.class_of(accepting), frame.class_of(rejecting));
            }
        }
    }

    #[test]
    fn each_ending_of_the_lesson_on_uniqueness_tells_its_prefixes_apart(automaton in dfas()) {
        let unquoted = |text: &str| text.split([' ', ',', '.']).next().unwrap().replace(['“', '”', 'ε'], "");
        for frame in record(automaton.clone(), "unique").frames {
            let Some(opening) = frame.sentence.strip_prefix("The prefix ") else { continue };
            for difference in opening.split("from the prefix ").skip(1) {
                let ending = unquoted(difference.split_once("by the ending ").unwrap().1);
                let verdicts = [opening, difference].map(|prefix| accepts(&automaton, &(unquoted(prefix) + &ending)));
                prop_assert_ne!(verdicts[0], verdicts[1], "{}", frame.sentence);
            }
        }
    }

    #[test]
    fn every_question_has_a_right_answer_and_no_choice_twice(automaton in automata()) {
        let scenario = Scenario::of_automaton(automaton);
        for method in scenario.possible_methods() {
            for question in scenario.with_method(method).run()?.frames.iter().filter_map(|frame| frame.question.as_ref()) {
                prop_assert!(question.choices.iter().any(|choice| choice.is_right), "{:?}", question);
                let texts: BTreeSet<&String> = question.choices.iter().map(|choice| &choice.text).collect();
                prop_assert_eq!(texts.len(), question.choices.len(), "{:?}", question);
            }
        }
    }

    #[test]
    fn a_run_ends_in_the_right_verdict(automaton in automata(), word in "[01]{0,6}") {
        let frames = trace(&AutomatonSnapshot::from(&automaton), &word);
        let verdict = &frames.last().unwrap().sentence;
        prop_assert_eq!(verdict.ends_with(" is accepted."), accepts(&automaton, &word), "{}", verdict);
    }
}
