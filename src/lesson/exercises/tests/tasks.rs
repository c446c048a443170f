//! What a task promises, and that a seed keeps its task.

use std::fmt::Write;

use proptest::prelude::*;

use super::support::{reachable_sets, recipe, recipes, separating_lengths};
use crate::lesson::exercises::{TaskKind, TaskRecipe};

/// The task of `recipe` in a form that owes nothing to how tables are written: `A* 0B 1C; B 0A …`.
fn spelled_out(recipe: &TaskRecipe) -> String {
    let task = recipe.task().unwrap();
    let mut rows = Vec::new();
    for state in task.state_ids() {
        let mut row = task.name(state).to_owned() + if task.is_final(state) { "*" } else { "" };
        for transition in task.transitions.iter().filter(|next| next.source == state) {
            let letter = transition.letter.unwrap_or('ε');
            write!(row, " {letter}{}", task.name(transition.target)).unwrap();
        }
        rows.push(row);
    }
    rows.join("; ")
}

// Teachers keep seeds. If one of the next three tests fails, fix the code: their values are never renewed.

#[test]
fn a_seed_keeps_its_deterministic_task() {
    assert_eq!(
        spelled_out(&recipe(7, TaskKind::Dfa, 8, "01")),
        "A 0H 1F; B 0H 1E; C 0A 1C; D 0B 1A; E* 0C 1A; F* 0D 1G; G 0A 1G; H* 0G 1A"
    );
}

#[test]
fn a_seed_keeps_its_nondeterministic_task() {
    assert_eq!(
        spelled_out(&recipe(7, TaskKind::Nfa, 4, "ab")),
        "q0 aq1 bq0 bq2; q1 aq0 aq3 bq1; q2*; q3* aq1 aq3"
    );
}

#[test]
fn every_size_has_tasks_and_keeps_them() {
    let mut checksum = crc32fast::Hasher::new();
    for kind in [TaskKind::Dfa, TaskKind::Nfa] {
        for size in kind.sizes() {
            for alphabet in ["a", "01", "CBA", "0123456789"] {
                let mut recipe = recipe(size as u64, kind, size, alphabet);
                recipe.has_unreachable_state = size % 2 == 0;
                checksum.update(spelled_out(&recipe).as_bytes());
            }
        }
    }
    assert_eq!(checksum.finalize(), 1_266_982_520);
}

#[test]
fn a_faulty_alphabet_is_refused_with_the_cause() {
    for (alphabet, cause) in [
        ("", "no letters"),
        ("aba", "“a” comes twice"),
        ("aε", "the empty word"),
        ("a|", "neither a letter nor a digit"),
        ("abcdefghijk", "the limit is 10"),
    ] {
        let error = recipe(1, TaskKind::Dfa, 8, alphabet).task().unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn a_task_is_of_the_kind_and_the_size_that_were_asked_for(recipe in recipes()) {
        let task = recipe.task().unwrap();
        let mut reachable = reachable_sets(&task).into_iter().flatten().collect::<Vec<_>>();
        reachable.sort();
        reachable.dedup();

        prop_assert_eq!(task.is_deterministic(), recipe.kind == TaskKind::Dfa);
        prop_assert_eq!(reachable.len(), recipe.size);
        prop_assert_eq!(task.states.len(), recipe.size + usize::from(recipe.has_unreachable_state));
    }

    #[test]
    fn a_task_has_something_to_merge_and_needs_several_rounds(recipe in recipes()) {
        let lengths = separating_lengths(&recipe.task().unwrap());
        prop_assert!(lengths.contains(&None));
        prop_assert!(lengths.iter().any(|&length| length >= Some(2)));
    }
}
