//! The sentences for the steps of Hopcroft's algorithm. All ids are shown ones.

use super::working_data::{ShownSplitter, TakenSplitter};
use crate::automaton::{Automaton, StateId};
use crate::construct::separating_word;
use crate::lesson::recording::{AutomatonSnapshot, ClassId, Frame, Term, sentences};
use crate::text::counted;

pub(super) fn split_by_finality(frame: &Frame) -> String {
    let automaton = &frame.automaton;
    let [others, finals] = frame.groups.as_slice() else {
        let which = if automaton.is_final(automaton.root()) {
            "Every"
        } else {
            "No"
        };
        let class = ClassId(0);
        return format!("{which} state is final, so all start in one class, {class}.");
    };
    format!(
        "The empty word ε tells final states from the others. So class {} gets {}, and class {} the final {}.",
        ClassId(0),
        automaton.states_text(others),
        ClassId(1),
        automaton.states_text(finals)
    )
}

/// Says what a splitter is, and why the work list starts with `splitters`.
pub(super) fn first_splitters(
    frame: &Frame,
    splitters: &[ShownSplitter],
    is_complete: bool,
) -> String {
    let reason = match (is_complete, frame.groups.len()) {
        (true, 1) => "With one class and no missing transition, none could split anything",
        (true, _) => "No transition is missing, so the splitters of the smaller class are enough",
        (false, _) => {
            "Some transitions are missing, so each class is needed, with each letter that enters it"
        }
    };
    let start = if splitters.is_empty() {
        "the work list starts empty".to_owned()
    } else {
        listed(splitters)
    };
    let left_off = if is_complete && frame.groups.len() > 1 {
        letters_left_off(frame, splitters)
    } else {
        String::new()
    };
    format!(
        "A splitter is a class and a letter: it separates the states that the letter takes into the class from the \
         rest. {reason}: {start}.{left_off}"
    )
}

/// Says why some letters are not among the `splitters` of one class, if any are not. It starts with a space.
fn letters_left_off(frame: &Frame, splitters: &[ShownSplitter]) -> String {
    let mut letters = frame.automaton.alphabet();
    letters.retain(|&letter| splitters.iter().all(|splitter| splitter.letter != letter));
    let letters: Vec<Term> = letters.into_iter().map(Some).map(Term::Letter).collect();
    match letters.as_slice() {
        [] => String::new(),
        [only] => {
            format!(" No transition on {only} enters that class, so {only} needs no splitter.")
        }
        _ => format!(
            " The letters {} need no splitter, since no transition on them enters that class.",
            listed(&letters)
        ),
    }
}

/// Says which states lead into the splitter, and which classes that `cut`s.
pub(super) fn splitter_taken(frame: &Frame, taken: &TakenSplitter, cut: &[ClassId]) -> String {
    let sources: Vec<StateId> = taken.sources.iter().copied().collect();
    let outcome = match cut {
        [] => "That is all or none of each class, so nothing splits.".to_owned(),
        [only] => format!("That is only part of class {only}, which must split."),
        _ => format!(
            "That is only part of classes {}, which must split.",
            listed(cut)
        ),
    };
    format!(
        "Take the splitter {}. {} leads into class {} from {}. {outcome}",
        taken.splitter,
        Term::Letter(Some(taken.splitter.letter)),
        taken.splitter.class,
        frame.automaton.states_text(&sources)
    )
}

/// Says why `class`, which had the states `whole`, splits, with a word that tells two of them apart.
pub(super) fn class_splits(
    frame: &Frame,
    taken: &TakenSplitter,
    class: ClassId,
    whole: &[StateId],
) -> String {
    let automaton = &frame.automaton;
    let letter = taken.splitter.letter;
    let (inside, outside): (Vec<StateId>, Vec<StateId>) = whole
        .iter()
        .partition(|state| taken.sources.contains(state));
    let one = inside[0];
    let other = outside[0];

    let target_name = |state| {
        automaton
            .step(state, letter)
            .map(|target| automaton.name(target))
    };
    let elsewhere = match target_name(other) {
        Some(target) => format!("goes to {target}"),
        None => "has no transition".into(),
    };
    let word = word_starting_with(letter, automaton, one, other);
    let is_accepted = automaton
        .walk(one, &word)
        .is_some_and(|end| automaton.is_final(end));
    let [accepting, rejecting] = if is_accepted {
        [one, other]
    } else {
        [other, one]
    };
    format!(
        "Class {} splits: on {}, state {} goes to {} in the splitter, but state {} {elsewhere}. So {} is accepted \
         from state {} and not from state {}.",
        class,
        Term::Letter(Some(letter)),
        automaton.name(one),
        target_name(one).unwrap_or_default(),
        automaton.name(other),
        Term::Word(word),
        automaton.name(accepting),
        automaton.name(rejecting)
    )
}

/// A word that starts with `letter` and tells `one` from `other`, which that letter takes to different classes.
///
/// `other` may have no transition on it. Then any word will do that is accepted from where `one` goes.
fn word_starting_with(
    letter: char,
    automaton: &AutomatonSnapshot,
    one: StateId,
    other: StateId,
) -> String {
    let rest = automaton
        .step(one, letter)
        .and_then(|target| match automaton.step(other, letter) {
            Some(other_target) => separating_word(automaton, target, automaton, other_target),
            None => automaton.shortest_words(target, 1).pop(),
        });
    format!("{letter}{}", rest.unwrap_or_default())
}

/// Says what the new class has, and how the work list has changed.
pub(super) fn smaller_half(
    frame: &Frame,
    larger: ClassId,
    smaller: ClassId,
    added: &[ShownSplitter],
    dropped: &[ShownSplitter],
) -> String {
    let states = &frame.groups[smaller.index()];
    let is_tie = states.len() == frame.groups[larger.index()].len();
    let half = if is_tie {
        "One half"
    } else {
        "The smaller half"
    };
    let splitters = if added.is_empty() {
        ", which no letter enters, so it needs no splitter".to_owned()
    } else {
        format!(" and adds {} to the work list", listed(added))
    };
    let mut sentence = format!(
        "{half}, {}, becomes class {}{splitters}.",
        frame.automaton.states_text(states),
        smaller
    );
    if !added.is_empty() {
        sentence += &letters_left_off(frame, added);
    }
    if !dropped.is_empty() {
        sentence += &format!(" No transition is left for {}.", listed(dropped));
    }
    sentence
}

pub(super) fn empty_work_list(frame: &Frame) -> String {
    let classes = frame.groups.len();
    let outcome = if classes == frame.automaton.state_count() {
        "Each state is a class by itself, so there is nothing to merge.".to_owned()
    } else {
        format!(
            "No word tells the states of one class apart, so {} will do.",
            counted(classes, "state")
        )
    };
    format!("The work list is empty, so no letter splits any class. {outcome}")
}

/// The `items` as `a, b and c`.
fn listed(items: &[impl ToString]) -> String {
    sentences::listed(items.iter().map(ToString::to_string).collect())
}
