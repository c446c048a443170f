//! AT&T text, as foma and OpenFst read it: a line for each transition, then one for each final state.

use std::io::Write;

use super::writer::{ExportFormat, Writer};
use crate::automaton::{Automaton, breadth_first};
use crate::construct::trimmed_graph;
use crate::error::Result;
use crate::formats::format::Content;

pub(crate) static FORMAT: ExportFormat = ExportFormat {
    name: "att",
    description: "AT&T text, for foma and OpenFst",
    writer: Writer::Automaton(|content, out| match content {
        Content::Dictionary(dictionary) => write(dictionary.automaton(), out),
        Content::Automaton(automaton) => write(&trimmed_graph(automaton)?, out),
    }),
};

/// Writes the states in breadth-first order, so that the initial state is 0.
pub(crate) fn write(automaton: &impl Automaton, out: &mut dyn Write) -> Result<()> {
    let order = breadth_first(automaton);
    let mut line = String::new();
    for (source, &state) in order.states.iter().enumerate() {
        for transition in automaton.transitions(state) {
            // On a large automaton `writeln!` would be slower.
            line.clear();
            for number in [source, order.positions[&transition.target]] {
                line.push_str(itoa::Buffer::new().format(number));
                line.push('\t');
            }
            line.extend([transition.letter, '\t', transition.letter, '\n']);
            out.write_all(line.as_bytes())?;
        }
    }
    for (number, &state) in order.states.iter().enumerate() {
        if automaton.is_final(state) {
            writeln!(out, "{number}")?;
        }
    }
    Ok(())
}
