//! The sentence for each step: what it does, and why that is right.

use super::snapshot::AutomatonSnapshot;
use crate::automaton::{Automaton, StateId};
use crate::construct::Change;
use crate::lesson::method::Method;
use crate::text::{counted, quoted};

/// How many words of a right language a sentence shows.
const SHOWN: usize = 5;

pub(super) fn list(states: &[StateId]) -> String {
    let numbers: Vec<String> = states
        .iter()
        .take(12)
        .map(StateId::to_string)
        .chain((states.len() > 12).then(|| "…".into()))
        .collect();
    numbers.join(" ")
}

pub(super) fn start(method: Method, automaton: &AutomatonSnapshot) -> String {
    let states = counted(automaton.states.len(), "state");
    match method {
        Method::Numbering => {
            format!("This minimal automaton has {states}. It will number its words without storing one of them.")
        }
        Method::Revuz | Method::Bubenzer | Method::Moore => {
            format!(
                "We start with {states}. Any two that have the same right language, the same endings ahead of \
                them, can be one."
            )
        }
        _ if automaton.states.len() > 1 || automaton.is_final(automaton.root) => {
            format!(
                "We start from a minimal automaton of {states}. It accepts {}.",
                automaton.language(automaton.root, SHOWN)
            )
        }
        _ => "We start with the initial state alone. The register will hold one state for each right language: each \
            set of endings."
            .into(),
    }
}

pub(super) fn begin(
    method: Method,
    word: &str,
    change: Change,
    shared: usize,
    state: StateId,
    is_first: bool,
) -> String {
    let (name, prefix) = (quoted(word), quoted(&word[..shared]));
    match (method, change) {
        (_, Change::Remove) => format!("Remove {name}. Its path ends at state {state}."),
        (Method::Sorted | Method::SortedCyclic, _) if is_first => {
            format!("The first word is {name}.")
        }
        (Method::Sorted | Method::SortedCyclic, _) => {
            let common = if shared == 0 {
                "nothing".into()
            } else {
                prefix
            };
            format!(
                "{name} shares {common} with the last word. Words come in order, so what lies past state {state} on \
                 the last word's path will never change, and can be settled."
            )
        }
        _ if shared == 0 => format!("Add {name}. No path starts like it yet."),
        _ => format!("Add {name}. Its prefix {prefix} has a path already, to state {state}."),
    }
}

pub(super) fn skip(word: &str, change: Change) -> String {
    format!(
        "{} is {}, so nothing changes.",
        quoted(word),
        if change == Change::Add {
            "accepted already"
        } else {
            "not accepted"
        }
    )
}

pub(super) fn mark(word: &str, change: Change, state: StateId, created: usize) -> String {
    match (change, created) {
        (Change::Remove, _) => {
            format!(
                "State {state} stops being final, so {} is gone. No other word ends there.",
                quoted(word)
            )
        }
        (Change::Add, 0) => format!(
            "State {state} becomes final, so {} is accepted.",
            quoted(word)
        ),
        (Change::Add, _) => {
            let rest: String = word
                .chars()
                .skip(word.chars().count().saturating_sub(created))
                .collect();
            format!(
                "{} gets {}. The last, {state}, is final, so {} is accepted.",
                quoted(&rest),
                counted(created, "new state"),
                quoted(word)
            )
        }
    }
}

/// `automaton` has the clone already.
pub(super) fn clone(
    automaton: &AutomatonSnapshot,
    original: StateId,
    clone: StateId,
    word: &str,
    change: Change,
) -> String {
    let own = automaton.prefix(clone).unwrap_or_default();
    let Some(other) = automaton.prefix(original) else {
        return format!(
            "State {original} is cloned as {clone}. This method edits only clones, and drops the originals that end \
             up out of reach."
        );
    };
    let stranger = format!("{other}{}", word.strip_prefix(&own).unwrap_or_default());
    let harm = match (change, automaton.accepts(&stranger)) {
        (Change::Add, false) => format!("also add the false word {}", quoted(&stranger)),
        (Change::Remove, true) => format!("also remove {}", quoted(&stranger)),
        _ => "change that prefix's words too".into(),
    };
    format!(
        "State {original} is reached by {} too. Changing it would {harm}, so {} gets a clone of it, {clone}.",
        quoted(&other),
        quoted(&own)
    )
}

pub(super) fn withdraw(state: StateId) -> String {
    format!(
        "The right language of state {state} is about to change, so it leaves the register until it is settled again."
    )
}

pub(super) fn prune(automaton: &AutomatonSnapshot, state: StateId) -> String {
    match automaton.prefix(state) {
        Some(_) => format!(
            "State {state} is not final and leads nowhere. It accepts nothing, so it is deleted."
        ),
        None => format!("Nothing leads to state {state} any more, so it is deleted."),
    }
}

pub(super) fn descend(automaton: &AutomatonSnapshot, state: StateId) -> String {
    let prefix = quoted(&automaton.prefix(state).unwrap_or_default());
    format!(
        "Go down {prefix} to state {state}. No successor of it is left to settle, so its signature can be trusted."
    )
}

pub(super) fn level(levels: usize) -> String {
    format!(
        "The states fall into {} by height, the length of their longest ending. Equivalent states have equal heights.",
        counted(levels, "level")
    )
}

pub(super) fn sort(height: usize, states: &[StateId]) -> String {
    format!(
        "Sort level {height} by signature: {}. All lower levels are minimal, so equivalent states now lie side by \
         side.",
        list(states)
    )
}

pub(super) fn partition(round: usize, before: usize, after: usize, is_stable: bool) -> String {
    match round {
        0 => format!(
            "At first only finality tells states apart, which gives {}.",
            counted(after, "class")
        ),
        _ if is_stable => format!(
            "Round {round} splits nothing. No ending of any length tells the states of one class apart, so each \
             class becomes one state."
        ),
        _ => format!(
            "Round {round}: states stay together only if each letter takes them to one class. {before} classes \
             become {after}."
        ),
    }
}

pub(super) fn end_batch(bound: usize, states: usize) -> String {
    format!(
        "The batch ends with {states} of at most {bound} states in use. Minimizing makes room for more words."
    )
}

pub(super) fn find_twin(
    method: Method,
    automaton: &AutomatonSnapshot,
    state: StateId,
    twin: StateId,
) -> String {
    let signature = automaton.signature(state);
    let language = automaton.language(state, SHOWN);
    match method {
        Method::Moore => {
            format!("State {state} is in the class of state {twin}. Both accept {language}.")
        }
        Method::Revuz => format!(
            "State {state} has the signature [{signature}], like state {twin} before it. Both accept {language}."
        ),
        _ => format!(
            "State {state} has the signature [{signature}], like state {twin} in the register. Both accept \
             {language}, so one is enough."
        ),
    }
}

pub(super) fn merge(state: StateId, twin: StateId) -> String {
    format!(
        "State {state} is gone, and what led to it now leads to state {twin}. The words are the same, with one state \
         fewer."
    )
}

/// The first state to be registered also gets the terms explained.
pub(super) fn register(
    method: Method,
    automaton: &AutomatonSnapshot,
    state: StateId,
    is_first: bool,
) -> String {
    let signature = automaton.signature(state);
    let language = automaton.language(state, SHOWN);
    match method {
        Method::Moore => {
            format!("State {state} is the first of its class, so it stays. It accepts {language}.")
        }
        Method::Revuz => format!(
            "No state before {state} on its level has the signature [{signature}], so it stays. It accepts {language}."
        ),
        _ if is_first => format!(
            "State {state} is registered under its signature, [{signature}]: whether it is final, and its \
             transitions. Its right language, the endings ahead of it, is {language}; ε is the empty ending."
        ),
        _ => format!(
            "No registered state has the signature [{signature}], so state {state} is registered. It stands for \
             {language}."
        ),
    }
}

pub(super) fn done(automaton: &AutomatonSnapshot) -> String {
    format!(
        "No two states have the same right language, so the automaton is minimal: {}.",
        automaton.size()
    )
}
