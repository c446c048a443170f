//! Graphviz's DOT language.

use std::io::Write;

use super::writer::{ExportFormat, Writer};
use crate::automaton::{Automaton, StateId, breadth_first};
use crate::error::Result;
use crate::formats::format::Content;
use crate::text::printable;

pub(crate) static FORMAT: ExportFormat = ExportFormat {
    name: "dot",
    description: "For Graphviz",
    writer: Writer::Automaton(|content, out| match content {
        Content::Dictionary(dictionary) => write(dictionary.automaton(), out),
        Content::Automaton(graph) => write(graph, out),
    }),
};

/// How one state is drawn.
pub(crate) struct DotNode {
    pub number: usize,
    /// Attributes beside the shape, each after a comma.
    pub attributes: String,
}

/// `text` as a DOT string, in which no letter means anything to Graphviz.
fn string(text: &str) -> String {
    let escaped = printable(text)
        .replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;");
    format!("\"{escaped}\"")
}

/// Writes the states in breadth-first order, so that the initial state is 0.
fn write(automaton: &impl Automaton, out: &mut dyn Write) -> Result<()> {
    let order = breadth_first(automaton);
    let describe = |state| DotNode {
        number: order.positions[&state],
        attributes: String::new(),
    };
    write_states(automaton, &order.states, describe, "", out)
}

/// Writes `states` as `describe` says.
pub(crate) fn write_states(
    automaton: &impl Automaton,
    states: &[StateId],
    describe: impl Fn(StateId) -> DotNode,
    caption: &str,
    out: &mut dyn Write,
) -> Result<()> {
    let initial = describe(automaton.root()).number;
    writeln!(out, "digraph automaton {{")?;
    writeln!(out, "  rankdir=LR;")?;
    writeln!(out, "  label={};", string(caption))?;
    writeln!(out, "  node [shape=circle];")?;
    writeln!(out, "  start [shape=point];")?;
    writeln!(out, "  start -> {initial};")?;

    for &state in states {
        let DotNode {
            number: source,
            attributes,
        } = describe(state);
        let shape = if automaton.is_final(state) {
            "doublecircle"
        } else {
            "circle"
        };
        writeln!(out, "  {source} [shape={shape}{attributes}];")?;

        for transition in automaton.transitions(state) {
            let target = describe(transition.target).number;
            let label = string(&transition.letter.to_string().replace(' ', "␣"));
            writeln!(out, "  {source} -> {target} [label={label}];")?;
        }
    }
    writeln!(out, "}}")?;
    Ok(())
}
