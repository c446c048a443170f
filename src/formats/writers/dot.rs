//! Graphviz's DOT language.

use std::io::Write;

use crate::automaton::{Automaton, StateId, breadth_first};
use crate::error::Result;
use crate::text::printable;

/// `text` as a DOT string, in which no letter means anything to Graphviz.
pub(crate) fn string(text: &str) -> String {
    format!(
        "\"{}\"",
        printable(text)
            .replace('\\', "\\\\")
            .replace('"', "\\\"")
            .replace('&', "&amp;")
    )
}

/// The initial state is 0.
pub(crate) fn write(automaton: &impl Automaton, out: &mut dyn Write) -> Result<()> {
    let (states, numbers) = breadth_first(automaton);
    write_states(
        automaton,
        &states,
        |state| (numbers[&state], String::new()),
        "",
        out,
    )
}

/// Writes `states` with the number and the further attributes that `describe` gives each.
pub(crate) fn write_states(
    automaton: &impl Automaton,
    states: &[StateId],
    describe: impl Fn(StateId) -> (usize, String),
    caption: &str,
    out: &mut dyn Write,
) -> Result<()> {
    writeln!(
        out,
        "digraph automaton {{\n  rankdir=LR;\n  label={};\n  node [shape=circle];",
        string(caption)
    )?;
    writeln!(
        out,
        "  start [shape=point];\n  start -> {};",
        describe(automaton.root()).0
    )?;
    for &state in states {
        let (source, attributes) = describe(state);
        let shape = if automaton.is_final(state) {
            "doublecircle"
        } else {
            "circle"
        };
        writeln!(out, "  {source} [shape={shape}{attributes}];")?;
        for to in automaton.transitions(state) {
            let letter = if to.letter == ' ' { '␣' } else { to.letter };
            writeln!(
                out,
                "  {source} -> {} [label={}];",
                describe(to.target).0,
                string(&letter.to_string())
            )?;
        }
    }
    Ok(writeln!(out, "}}")?)
}
