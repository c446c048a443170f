//! A key is marked correct, and each fault that is found in a spoilt answer is a true one.

use proptest::prelude::*;
use proptest::sample::Index;

use super::support::{
    StateSet, accepts, reachable_sets, recipes, separating_length, separating_lengths, start,
};
use crate::automaton::{NamedAutomaton, StateId};
use crate::formats::parse_table;
use crate::lesson::exercises::{DeadStateRule, Fault, Marker, worked_key};
use crate::lesson::{METHODS, Method, Purpose, Scenario};

/// The one word `a`, without its dead state and with it.
const PARTIAL: &str = "a b\n->p q -\n*q - -";
const COMPLETE: &str = "a b\n->p q z\n*q z z\nz z z";

fn faults(task: &NamedAutomaton, answer: &NamedAutomaton, rule: DeadStateRule) -> Vec<Fault> {
    Marker::new(task, rule)
        .unwrap()
        .mark(answer)
        .unwrap()
        .faults
}

fn remarks(task: &str, answer: &str, rule: DeadStateRule) -> String {
    let faults = faults(
        &parse_table(task).unwrap(),
        &parse_table(answer).unwrap(),
        rule,
    );
    Vec::from_iter(faults.iter().map(Fault::to_string)).join("; ")
}

/// The automaton that is read back from the text of the key.
fn key(task: &NamedAutomaton, method: Method, keeps_dead_state: bool) -> NamedAutomaton {
    let mut scenario = Scenario::of_automaton(task.clone()).with_method(method);
    scenario.input.keeps_dead_state = keeps_dead_state;
    parse_table(&worked_key("Key", &scenario).unwrap()).unwrap()
}

fn state_named(automaton: &NamedAutomaton, name: &str) -> StateSet {
    automaton
        .state_ids()
        .filter(|&state| automaton.name(state) == name)
        .collect()
}

/// One slip of a student.
#[derive(Clone, Debug)]
enum Slip {
    Finality(Index),
    Target {
        transition: Index,
        target: Index,
    },
    Omission(Index),
    /// A transition leads to a second copy of its target.
    Copy(Index),
}

fn slips() -> impl Strategy<Value = Slip> {
    prop_oneof![
        any::<Index>().prop_map(Slip::Finality),
        any::<(Index, Index)>()
            .prop_map(|(transition, target)| Slip::Target { transition, target }),
        any::<Index>().prop_map(Slip::Omission),
        any::<Index>().prop_map(Slip::Copy),
    ]
}

fn spoil(answer: &mut NamedAutomaton, slip: &Slip) {
    match slip {
        Slip::Finality(state) => state.get_mut(&mut answer.states).is_final ^= true,
        Slip::Target { transition, target } => {
            transition.get_mut(&mut answer.transitions).target =
                StateId::from_index(target.index(answer.states.len()));
        }
        Slip::Omission(transition) => {
            answer
                .transitions
                .remove(transition.index(answer.transitions.len()));
        }
        Slip::Copy(transition) => {
            let original = transition.get(&answer.transitions).target;
            let copy = answer.add_state("copy", answer.is_final(original));
            transition.get_mut(&mut answer.transitions).target = copy;
            for row in answer
                .transitions
                .clone()
                .iter()
                .filter(|next| next.source == original)
            {
                answer.add_transition(copy, row.letter, row.target);
            }
        }
    }
}

proptest! {
    // Each case records four lessons.
    #![proptest_config(ProptestConfig::with_cases(24))]

    #[test]
    fn the_key_of_each_algorithm_is_marked_correct(recipe in recipes(), is_complete: bool) {
        let task = recipe.task().unwrap();
        let rule = if is_complete { DeadStateRule::Complete } else { DeadStateRule::Partial };
        for &method in METHODS.iter().filter(|method| method.purpose == Purpose::Minimize && method.handles_cycles) {
            let key = key(&task, method, is_complete);
            prop_assert_eq!(faults(&task, &key, rule), [], "{:?}", method);
            prop_assert_eq!(faults(&task, &key, DeadStateRule::Either), [], "{:?}", method);
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn a_task_is_no_answer_to_itself(recipe in recipes()) {
        let task = recipe.task().unwrap();
        prop_assert_ne!(faults(&task, &task, DeadStateRule::Either), []);
    }

    #[test]
    fn a_spoilt_answer_fails_with_true_evidence(recipe in recipes(), slip in slips()) {
        let task = recipe.task().unwrap();
        let key = key(&task, Method::FOR_AUTOMATON, false);
        let mut answer = key.clone();
        spoil(&mut answer, &slip);
        prop_assume!(answer != key);

        let faults = faults(&task, &answer, DeadStateRule::Either);
        prop_assert_ne!(&faults, &[]);

        let mut shortest = None;
        let mut could_merge = false;
        let mut unreachable_count = 0;
        for fault in faults {
            match fault {
                Fault::WrongLanguage(example) => {
                    prop_assert_eq!(accepts(&answer, &example.word), example.is_accepted_by_answer);
                    prop_assert_ne!(accepts(&task, &example.word), example.is_accepted_by_answer);
                    shortest = Some(example.word.chars().count());
                }
                Fault::CouldMerge(names) => {
                    let [first, second] = names.map(|name| state_named(&answer, &name));
                    prop_assert_ne!(&first, &second);
                    prop_assert_eq!(separating_length(&answer, &first, &answer, &second), None);
                    could_merge = true;
                }
                Fault::Unreachable(names) => {
                    for name in &names {
                        prop_assert!(!reachable_sets(&answer).contains(&state_named(&answer, name)));
                    }
                    unreachable_count = names.len();
                }
                other => prop_assert!(false, "no slip causes {:?}", other),
            }
        }
        prop_assert_eq!(shortest, separating_length(&task, &start(&task), &answer, &start(&answer)));
        prop_assert_eq!(could_merge, separating_lengths(&answer).contains(&None));
        prop_assert_eq!(unreachable_count, answer.states.len() - reachable_sets(&answer).len());
    }
}

#[test]
fn one_dead_state_is_allowed_either_way() {
    assert_eq!(remarks(PARTIAL, COMPLETE, DeadStateRule::Either), "");
    assert_eq!(remarks(COMPLETE, PARTIAL, DeadStateRule::Either), "");
}

#[test]
fn two_dead_states_could_merge() {
    let answer = "a b\n->p q y\n*q z z\ny y y\nz z z";
    assert_eq!(
        remarks(PARTIAL, answer, DeadStateRule::Either),
        "states y and z could merge"
    );
}

#[test]
fn a_course_can_demand_the_dead_state() {
    assert_eq!(remarks(PARTIAL, COMPLETE, DeadStateRule::Complete), "");
    assert_eq!(
        remarks(PARTIAL, PARTIAL, DeadStateRule::Complete),
        "state p has no transition on “b”"
    );
}

#[test]
fn a_course_can_forbid_the_dead_state() {
    assert_eq!(remarks(PARTIAL, PARTIAL, DeadStateRule::Partial), "");
    assert_eq!(
        remarks(PARTIAL, COMPLETE, DeadStateRule::Partial),
        "state z is dead"
    );
}

#[test]
fn the_empty_language_has_one_state() {
    let two_states = "a b\n->p q q\nq q q";
    assert_eq!(
        remarks(two_states, "a b\n->p - -", DeadStateRule::Partial),
        ""
    );
    assert_eq!(
        remarks(two_states, two_states, DeadStateRule::Either),
        "states p and q could merge"
    );
}

#[test]
fn a_choice_is_named_by_its_state_and_letter() {
    let answer = "a b\n->p {q,r} -\n*q - -\n*r - -";
    assert_eq!(
        remarks(PARTIAL, answer, DeadStateRule::Either),
        "state p has several transitions on “a”"
    );
}
