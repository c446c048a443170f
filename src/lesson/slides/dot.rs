//! One step in Graphviz's DOT language.

use std::io::Write;

use super::colours;
use crate::automaton::StateId;
use crate::error::Result;
use crate::formats::dot::{self, DotNode};
use crate::lesson::recording::Frame;

/// Writes the automaton of `frame`, with the colour and the mark of each state's role, and its sentence as the caption.
pub(super) fn write(frame: &Frame, out: &mut dyn Write) -> Result<()> {
    let describe = |state: StateId| {
        let role = frame.role(state);
        let fill = colours::fill(role);
        let mark = role.mark().map(String::from).unwrap_or_default();
        let attributes = format!(r#", style=filled, fillcolor="{fill}", xlabel="{mark}""#);
        DotNode {
            number: state.index(),
            attributes,
        }
    };
    let states: Vec<StateId> = frame.automaton.states().collect();
    dot::write_states(&frame.automaton, &states, describe, &frame.sentence, out)
}
