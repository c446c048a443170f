//! The sentences for the steps that several methods have. Each says what the step does, and why that is right.
//!
//! Nothing here asks which method is running. Where the reason depends on the method, that chooses a [`Wording`].

use super::frame::Frame;
pub(in crate::lesson) use super::phrases::{capitalized, listed, merged_name};
use crate::automaton::{Automaton, StateId};
use crate::construct::Change;
use crate::text::{counted, quoted};

/// How many words of a right language a sentence shows before `…`.
const WORDS_SHOWN: usize = 5;

/// How many states of a list a sentence shows before `…`.
const STATES_SHOWN: usize = 12;

/// The sentences for the steps that all methods have, but for different reasons.
#[derive(Clone, Copy)]
pub(in crate::lesson) struct Wording {
    /// Introduces the automaton of the first frame.
    pub start: fn(frame: &Frame) -> String,
    /// Says how the method knows that `state` is equivalent to `twin`.
    pub twin_found: fn(frame: &Frame, state: StateId, twin: StateId) -> String,
    /// Says why `state` stays. It is among the registered states of `frame` already.
    ///
    /// A method that knows its classes before it merges has none: it gets no such step, and no question about twins.
    pub state_kept: Option<fn(frame: &Frame, state: StateId) -> String>,
}

impl Wording {
    /// The wording of a method that takes words one at a time, and keeps a register.
    pub const INCREMENTAL: Self = Self {
        start: start_of_construction,
        twin_found: twin_in_register,
        state_kept: Some(state_registered),
    };

    /// The wording of a method that finds the classes of equivalent states, and then merges each.
    pub const PARTITION: Self = Self {
        start: start_of_minimization,
        twin_found: twin_in_class,
        state_kept: None,
    };
}

/// The shortest words of the right language of `state`, as many as suit a sentence.
pub(in crate::lesson) fn right_language(frame: &Frame, state: StateId) -> String {
    if frame.automaton.shortest_words(state, 1).is_empty() {
        return "no word".into();
    }
    frame.automaton.right_language_text(state, WORDS_SHOWN)
}

/// The names of `states`, as many as suit a sentence.
pub(in crate::lesson) fn list_of_states(frame: &Frame, states: &[StateId]) -> String {
    let shown = states.iter().take(STATES_SHOWN);
    let mut items: Vec<String> = shown
        .map(|&state| frame.automaton.name(state).to_owned())
        .collect();
    if states.len() > STATES_SHOWN {
        items.push("…".into());
    }
    items.join(" ")
}

/// Introduces an automaton that is yet to be minimized.
pub(in crate::lesson) fn start_of_minimization(frame: &Frame) -> String {
    format!(
        "We start with {}. Any two that have the same right language, the same endings ahead of them, can be one.",
        counted(frame.automaton.state_count(), "state")
    )
}

/// Introduces a minimal automaton that is to be edited. It may accept nothing.
fn start_of_construction(frame: &Frame) -> String {
    let automaton = &frame.automaton;
    if automaton.state_count() == 1 && !automaton.is_final(automaton.root()) {
        return "We start with the initial state alone. The register will hold one state for each right language: \
                each set of endings."
            .into();
    }
    format!(
        "We start from a minimal automaton of {}. It accepts {}.",
        counted(automaton.state_count(), "state"),
        right_language(frame, automaton.root())
    )
}

/// Announces `word`, whose first `shared` bytes lead to `state`.
pub(super) fn begin_word(word: &str, change: Change, shared: usize, state: &str) -> String {
    let name = quoted(word);
    let prefix = quoted(&word[..shared]);
    match change {
        Change::Remove => format!("Remove {name}. Its path ends at state {state}."),
        Change::Add if shared == 0 => format!("Add {name}. No path starts like it yet."),
        Change::Add => {
            format!("Add {name}. Its prefix {prefix} has a path already, to state {state}.")
        }
    }
}

pub(super) fn begin_first_sorted_word(word: &str) -> String {
    format!("The first word is {}.", quoted(word))
}

/// Announces `word`, whose first `shared` bytes are those of the word before it, and lead to `state`.
pub(super) fn begin_next_sorted_word(word: &str, shared: usize, state: &str) -> String {
    let common = if shared == 0 {
        "nothing".into()
    } else {
        quoted(&word[..shared])
    };
    format!(
        "{} shares {common} with the last word. Words come in order, so what lies past state {state} on the last \
         word's path will never change, and can be settled.",
        quoted(word)
    )
}

pub(super) fn skip_word(word: &str, change: Change) -> String {
    let status = match change {
        Change::Add => "accepted already",
        Change::Remove => "not accepted",
    };
    format!("{} is {status}, so nothing changes.", quoted(word))
}

/// Says that `word` ends at `state`, and that its last `new_states` letters needed new states.
pub(super) fn word_added(word: &str, state: &str, new_states: usize) -> String {
    let name = quoted(word);
    if new_states == 0 {
        return format!("State {state} becomes final, so {name} is accepted.");
    }
    let old_letters = word.chars().count().saturating_sub(new_states);
    let suffix: String = word.chars().skip(old_letters).collect();
    format!(
        "{} gets {}. The last, {state}, is final, so {name} is accepted.",
        quoted(&suffix),
        counted(new_states, "new state")
    )
}

pub(super) fn word_removed(word: &str, state: &str) -> String {
    format!(
        "State {state} stops being final, so {} is gone. No other word ends there.",
        quoted(word)
    )
}

/// Says what would go wrong if `original` were edited in place. `frame` has the clone already.
pub(super) fn state_cloned(
    frame: &Frame,
    original: StateId,
    clone: StateId,
    change: Change,
) -> String {
    let automaton = &frame.automaton;
    let other_prefix = automaton.shortest_prefix(original);
    let own_prefix = automaton.shortest_prefix(clone).unwrap_or_default();
    let original = automaton.name(original);
    let clone = automaton.name(clone);
    let Some(other_prefix) = other_prefix else {
        return format!(
            "State {original} is cloned as {clone}. This method edits only clones, and drops the originals that end \
             up out of reach."
        );
    };

    let word = frame.word.as_deref().unwrap_or_default();
    let suffix = word.strip_prefix(&own_prefix).unwrap_or_default();
    let other_word = format!("{other_prefix}{suffix}");
    let harm = match (change, automaton.accepts(&other_word)) {
        (Change::Add, false) => format!("also add the false word {}", quoted(&other_word)),
        (Change::Remove, true) => format!("also remove {}", quoted(&other_word)),
        (Change::Add, true) | (Change::Remove, false) => "change that prefix's words too".into(),
    };
    format!(
        "State {original} is reached by {} too. Changing it would {harm}, so {} gets a clone of it, {clone}.",
        quoted(&other_prefix),
        quoted(&own_prefix)
    )
}

pub(super) fn state_withdrawn(state: &str) -> String {
    format!(
        "The right language of state {state} is about to change, so it leaves the register until it is settled again."
    )
}

/// Says why `state` is deleted. `frame` still has it.
pub(super) fn state_pruned(frame: &Frame, state: StateId) -> String {
    let is_reachable = frame.automaton.shortest_prefix(state).is_some();
    let state = frame.automaton.name(state);
    if is_reachable {
        format!(
            "State {state} is not final and leads nowhere. It accepts nothing, so it is deleted."
        )
    } else {
        format!("Nothing leads to state {state} any more, so it is deleted.")
    }
}

/// Says that `twin` was found in the register, under the signature of `state`.
pub(in crate::lesson) fn twin_in_register(frame: &Frame, state: StateId, twin: StateId) -> String {
    let signature = frame.automaton.signature_text(state);
    let language = right_language(frame, state);
    let state = frame.automaton.name(state);
    let twin = frame.automaton.name(twin);
    format!(
        "State {state} has the signature [{signature}], like state {twin} in the register. Both accept {language}, \
         so one is enough."
    )
}

fn twin_in_class(frame: &Frame, state: StateId, twin: StateId) -> String {
    let language = right_language(frame, state);
    let state = frame.automaton.name(state);
    let twin = frame.automaton.name(twin);
    format!("States {twin} and {state} are in one class. Both accept {language}, so one is enough.")
}

/// Says that `state` and `twin` have become one state, which is called `merged`.
pub(super) fn state_merged(state: &str, twin: &str, merged: &str) -> String {
    if merged != twin {
        return format!(
            "States {twin} and {state} become one state, {merged}. What led to either now leads there, so the words \
             are the same."
        );
    }
    format!(
        "State {state} is gone, and what led to it now leads to state {twin}. The words are the same, with one state \
         fewer."
    )
}

/// Says that `state` enters the register. The first to do so also gets the terms explained.
pub(in crate::lesson) fn state_registered(frame: &Frame, state: StateId) -> String {
    let signature = frame.automaton.signature_text(state);
    let language = right_language(frame, state);
    let state = frame.automaton.name(state);
    if frame.registered.len() == 1 {
        format!(
            "State {state} is registered under its signature, [{signature}]: whether it is final, and its \
             transitions. Its right language, the endings ahead of it, is {language}; ε is the empty ending."
        )
    } else {
        format!(
            "No registered state has the signature [{signature}], so state {state} is registered. It stands for \
             {language}."
        )
    }
}

pub(super) fn done(frame: &Frame) -> String {
    format!(
        "No two states have the same right language, so the automaton is minimal: {}.",
        frame.automaton.size_phrase()
    )
}
