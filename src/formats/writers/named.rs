//! Transition tables and JFLAP files, which keep an automaton as it was written, with the names of its states.

use std::io::Write;

use super::writer::{ExportFormat, Writer, keeps_nothing};
use crate::automaton::NamedAutomaton;
use crate::error::{Error, Limit, Result};
use crate::formats::automata::jflap::jflap_text;
use crate::formats::automata::table::table_text;
use crate::formats::format::Content;

pub(crate) static TABLE: ExportFormat = ExportFormat {
    name: "table",
    description: "A transition table, with the names of the states",
    keeps: keeps_nothing,
    writer: Writer::Automaton(|content, out| write(content, table_text, out)),
};

pub(crate) static JFLAP: ExportFormat = ExportFormat {
    name: "jff",
    description: "For JFLAP",
    keeps: keeps_nothing,
    writer: Writer::Automaton(|content, out| write(content, jflap_text, out)),
};

/// Nobody reads a larger table or drawing, and it might be too large to be read back.
const STATES: Limit = Limit::count("the automaton has", 10_000, "states");

fn write(
    content: &Content,
    text: fn(&NamedAutomaton) -> String,
    out: &mut dyn Write,
) -> Result<()> {
    let automaton = content.to_automaton();
    let state_count = automaton.states.len() as u64;
    if state_count > STATES.max() {
        return Err(Error::over_limit_with(STATES, state_count)
            .with_hint("AT&T text holds an automaton of any size"));
    }
    Ok(out.write_all(text(&automaton).as_bytes())?)
}
