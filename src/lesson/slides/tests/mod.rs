//! Tests of slides. Those that need Graphviz, pdflatex or Chromium are among the product's tests on public data.

mod drawings;
mod formats;

use super::Deck;
use crate::automaton::{NamedAutomaton, NamedState, NamedTransition, StateId};
use crate::lesson::{Frame, Lesson, Method};

/// The automaton in which state 0 is initial, the last is final, and `rows` has the targets on `a`, `b` and so on.
fn automaton(names: &[String], rows: &[Vec<usize>]) -> NamedAutomaton {
    let mut automaton = NamedAutomaton {
        initial: vec![StateId(0)],
        alphabet: ('a'..).take(rows[0].len()).collect(),
        ..NamedAutomaton::default()
    };
    for (index, (name, row)) in names.iter().zip(rows).enumerate() {
        automaton.states.push(NamedState {
            name: name.clone(),
            is_final: index + 1 == rows.len(),
        });
        for (&target, letter) in row.iter().zip('a'..) {
            automaton.transitions.push(NamedTransition {
                source: StateId(index as u32),
                letter: Some(letter),
                target: StateId(target as u32),
            });
        }
    }
    automaton
}

/// A frame that shows `automaton` as it is.
fn frame_of(automaton: &NamedAutomaton) -> Frame {
    Frame {
        automaton: automaton.into(),
        ..Frame::default()
    }
}

fn lesson_frames(name: &str) -> Vec<Frame> {
    let lesson = Lesson::named(name, &mut Default::default()).unwrap();
    lesson.scenario.run().unwrap().frames
}

fn deck(frames: &[Frame]) -> Deck<'_> {
    Deck {
        title: "A title",
        method: Method::FOR_WORDS,
        frames,
    }
}
