//! An automaton inside an attachment, which numbers strings that are not words of the dictionary.

use crate::automaton::{CountedDag, Dag, InitialState, StateId};
use crate::construct::{NullObserver, SortedConstruction};
use crate::error::Result;
use crate::storage::{Layout, SectionReader, StoredAutomaton, write_le};

/// Appends the minimal automaton of `sorted`, behind its initial state, its number of strings and its length.
pub(super) fn write_automaton(out: &mut Vec<u8>, sorted: &[String], layout: Layout) -> Result<()> {
    let mut construction = SortedConstruction::new(NullObserver);
    for string in sorted {
        construction.add(string);
    }
    write_dag(out, construction.finish(), layout)
}

/// As [`write_automaton`], for a minimal automaton that has been built already.
pub(super) fn write_dag(out: &mut Vec<u8>, automaton: Dag, layout: Layout) -> Result<()> {
    let encoded = layout.write(&CountedDag::new(automaton)?)?;
    let start = encoded.starts[0];
    write_le(out, start.state.0.into(), 4);
    write_le(out, start.word_count, 8);
    write_le(out, encoded.bytes.len() as u64, 8);
    out.extend(encoded.bytes);
    Ok(())
}

/// Takes what [`write_automaton`] has written off the front of `reader`.
pub(super) fn read_automaton(
    reader: &mut SectionReader,
    layout: Layout,
) -> Result<StoredAutomaton> {
    let start = InitialState {
        state: StateId(reader.number(4)? as u32),
        word_count: reader.number(8)?,
    };
    let length = reader.number(8)?;
    StoredAutomaton::read(layout, reader.take(length, 1)?, start)
}
