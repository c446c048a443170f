//! Graphviz's DOT language.

use std::io::Write;

use super::writer::{ExportFormat, Writer, keeps_nothing};
use crate::automaton::{Automaton, NamedAutomaton, breadth_first};
use crate::error::Result;
use crate::formats::format::Content;
use crate::text::printable;

pub(crate) static FORMAT: ExportFormat = ExportFormat {
    name: "dot",
    description: "For Graphviz",
    keeps: keeps_nothing,
    writer: Writer::Automaton(|content, out| match content {
        Content::Dictionary(dictionary) => write(dictionary.automaton(), out),
        Content::Automaton(automaton) => write_named(automaton, out),
    }),
};

/// `text` as a DOT string, in which no letter means anything to Graphviz.
pub(crate) fn string(text: &str) -> String {
    let escaped = printable(text)
        .replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;");
    format!("\"{escaped}\"")
}

/// Writes the states in breadth-first order, so that the initial state is 0.
fn write(automaton: &impl Automaton, out: &mut dyn Write) -> Result<()> {
    let order = breadth_first(automaton);
    write_opening(out)?;
    writeln!(out, "  start -> 0;")?;

    for (source, &state) in order.states.iter().enumerate() {
        let shape = shape(automaton.is_final(state));
        writeln!(out, "  {source} [shape={shape}];")?;
        for transition in automaton.transitions(state) {
            let target = order.positions[&transition.target];
            let label = letter_label(transition.letter);
            writeln!(out, "  {source} -> {target} [label={label}];")?;
        }
    }
    writeln!(out, "}}")?;
    Ok(())
}

/// Writes an automaton as it was written down. A node is called by its number, so that a name is only ever a label.
fn write_named(automaton: &NamedAutomaton, out: &mut dyn Write) -> Result<()> {
    write_opening(out)?;
    for initial in &automaton.initial {
        writeln!(out, "  start -> {initial};")?;
    }

    let mut transitions = automaton.transitions.clone();
    transitions.sort_unstable();
    transitions.dedup();
    let mut transitions = transitions.into_iter().peekable();
    for state in automaton.state_ids() {
        let shape = shape(automaton.is_final(state));
        let name = automaton.name(state);
        if name == state.to_string() {
            writeln!(out, "  {state} [shape={shape}];")?;
        } else {
            writeln!(out, "  {state} [shape={shape}, label={}];", string(name))?;
        }
        while let Some(transition) = transitions.next_if(|transition| transition.source == state) {
            let label = letter_label(transition.letter.unwrap_or('ε'));
            writeln!(out, "  {state} -> {} [label={label}];", transition.target)?;
        }
    }
    writeln!(out, "}}")?;
    Ok(())
}

fn write_opening(out: &mut dyn Write) -> Result<()> {
    writeln!(out, "digraph automaton {{")?;
    writeln!(out, "  rankdir=LR;")?;
    writeln!(out, "  label=\"\";")?;
    writeln!(out, "  node [shape=circle];")?;
    writeln!(out, "  start [shape=point];")?;
    Ok(())
}

fn shape(is_final: bool) -> &'static str {
    if is_final { "doublecircle" } else { "circle" }
}

fn letter_label(letter: char) -> String {
    string(&letter.to_string().replace(' ', "␣"))
}
