//! The sentences for the steps of table filling.

use super::triangle::Triangle;
use crate::automaton::{Automaton, StateId};
use crate::construct::minimize::table_filling::{Pair, TableState};
use crate::lesson::recording::{AutomatonSnapshot, ClassId, Frame, Term};
use crate::text::counted;

/// How many letters or classes a sentence goes through before it sums up the rest.
const ITEMS_SHOWN: usize = 4;

pub(super) fn lay_out(triangle: &Triangle) -> String {
    let states = triangle.table.states().len();
    let cells = counted(states * (states - 1) / 2, "cell");
    let purpose = format!(
        "The table has {cells}, one for each pair of states. A pair is marked with a word that is accepted from just \
         one of the two."
    );
    let Some((state, letter)) = triangle.missing_transition() else {
        return purpose;
    };
    format!(
        "{purpose} A missing transition, like that of state {} on {}, leads to a dead state, {}, which gets a row too.",
        triangle.name(state),
        Term::Letter(Some(letter)),
        triangle.name(TableState::Dead)
    )
}

pub(super) fn marked_by_finality(automaton: &AutomatonSnapshot, pairs: usize) -> String {
    let finals: Vec<StateId> = automaton
        .states()
        .filter(|&state| automaton.is_final(state))
        .collect();
    if finals.is_empty() {
        return "No state is final, so the empty word ε marks no pair.".into();
    }
    if pairs == 0 {
        return "Every state is final, so the empty word ε marks no pair.".into();
    }
    format!(
        "The empty word ε is accepted from the final {}, and from no other. So it marks {}: each final state with \
         each that is not final.",
        automaton.states_text(&finals),
        counted(pairs, "pair")
    )
}

/// Says how `pair` got its word, which is not the empty one.
pub(super) fn pair_marked(triangle: &Triangle, pair: Pair) -> String {
    let table = triangle.table;
    let word = table.word(pair).unwrap_or_default();
    let mut letters = word.chars();
    let letter = letters.next().unwrap_or_default();

    let [one, other] = triangle.in_order(pair);
    let end = word
        .chars()
        .fold(one, |state, letter| table.step(state, letter));
    let [accepting, rejecting] = if table.is_final(end) {
        [one, other]
    } else {
        [other, one]
    };
    let rejecting = match rejecting {
        TableState::Dead => "the dead state".into(),
        TableState::State(_) => format!("state {}", triangle.name(rejecting)),
    };
    format!(
        "On {}, {} and {}. The pair {} is marked with {}, so {} is marked too: {} is accepted from state {} \
         and not from {rejecting}.",
        Term::Letter(Some(letter)),
        move_text(triangle, one, letter),
        move_text(triangle, other, letter),
        triangle.pair_text(table.successor(pair, letter)),
        Term::Word(letters.as_str().to_owned()),
        triangle.pair_text(pair),
        Term::Word(word.to_owned()),
        triangle.name(accepting)
    )
}

/// Where `letter` takes `state`, as `state A goes to F`.
fn move_text(triangle: &Triangle, state: TableState, letter: char) -> String {
    let source = triangle.name(state);
    let target = triangle.table.step(state, letter);
    let target_name = triangle.name(target);
    match (state, target) {
        (TableState::Dead, _) => format!("the dead state stays {source}"),
        (_, TableState::Dead) => format!("state {source} goes nowhere ({target_name})"),
        _ => format!("state {source} goes to {target_name}"),
    }
}

/// Sums up a round that marked `count` pairs, of which `example` is one.
pub(super) fn whole_round(
    triangle: &Triangle,
    round: usize,
    count: usize,
    example: Pair,
) -> String {
    format!(
        "Round {round} marks {}, such as {}. {}",
        counted(count, "pair"),
        triangle.pair_text(example),
        pair_marked(triangle, example)
    )
}

pub(super) fn last_round(round: usize, unmarked: usize) -> String {
    if unmarked == 0 {
        return "No pair is left to mark: some word tells any two states apart.".into();
    }
    format!(
        "Round {round} marks nothing: no letter takes an unmarked pair to a marked one. Then no later round could \
         either, so the table is finished with {} unmarked.",
        counted(unmarked, "pair")
    )
}

/// Says why no letter marks `pair`.
pub(super) fn pair_stays(triangle: &Triangle, pair: Pair) -> String {
    let letters = triangle.letters(pair);
    let reason = |&letter: &char| {
        let successor = triangle.table.successor(pair, letter);
        let target = if successor.first == successor.second {
            format!("both go to state {}", triangle.name(successor.first))
        } else {
            format!(
                "they go to the unmarked pair {}",
                triangle.pair_text(successor)
            )
        };
        format!("on {} {target}", Term::Letter(Some(letter)))
    };
    let mut reasons: Vec<String> = letters.iter().take(ITEMS_SHOWN).map(reason).collect();
    if letters.is_empty() {
        reasons.push("neither state has a transition".into());
    }
    if letters.len() > ITEMS_SHOWN {
        reasons.push("and no other letter leads to a mark".into());
    }
    format!(
        "The pair {} stays unmarked: {}.",
        triangle.pair_text(pair),
        reasons.join("; ")
    )
}

/// Lists the classes of `frame` that have several states.
pub(super) fn classes(frame: &Frame) -> String {
    let class_text = |(index, class): (usize, &Vec<StateId>)| {
        let states = frame.automaton.states_text(class);
        format!("class {} has {states}", ClassId(index))
    };
    let groups = frame.groups.iter().enumerate();
    let mut joined: Vec<String> = groups
        .filter(|(_, class)| class.len() > 1)
        .map(class_text)
        .collect();
    if joined.is_empty() {
        return "Each state is a class by itself, so there is nothing to merge.".into();
    }
    if joined.len() > ITEMS_SHOWN {
        let rest = joined.split_off(ITEMS_SHOWN);
        joined.push(format!("and {} more like these", rest.len()));
    }
    format!(
        "No word tells the states of an unmarked pair apart, so they are equivalent: {}.",
        joined.join("; ")
    )
}
