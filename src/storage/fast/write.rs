//! Writes the fast layout.

use super::packer::Packer;
use crate::automaton::{Automaton, CountedDag, InitialState, Numbered, StateId};
use crate::error::{Error, Result};
use crate::storage::encoded::{Breakdown, EncodedAutomaton};
use crate::storage::primitives::Alphabet;
use crate::storage::primitives::{bits_for, bytes_for, put};

/// Writes `automaton` with cells of four bytes if they suffice and `at_least` allows, or else of eight.
pub(in crate::storage) fn write(
    automaton: &CountedDag,
    at_least: usize,
) -> Result<EncodedAutomaton> {
    let dag = &automaton.dag;
    let alphabet = Alphabet::of(dag);
    let (ids, cell_count) = place(automaton, &alphabet)?;

    // One more value than the codes need, for the empty cell.
    let code_bits = bits_for(alphabet.len() as u64 + 1);
    let id_bits = bits_for(2 * cell_count as u64);
    let cell_width = if code_bits + id_bits <= 32 {
        at_least.max(4)
    } else {
        8
    };
    let count_width = bytes_for(
        automaton
            .starts()
            .map(|start| start.words)
            .max()
            .unwrap_or(0),
    );
    let code_width = bytes_for(alphabet.len() as u64);

    let mut bytes = vec![cell_width as u8, count_width as u8, 0, 0];
    put(&mut bytes, cell_count as u64, 4);
    alphabet.write(&mut bytes);
    bytes.resize(bytes.len().next_multiple_of(8), 0);
    let (cells_at, counts_at) = (bytes.len(), bytes.len() + cell_count * cell_width);
    let links_at = counts_at + cell_count * count_width;

    let length = links_at + cell_count * 2 * code_width;
    bytes.reserve_exact(length - bytes.len());
    bytes.resize(counts_at, 0xFF);
    bytes.resize(length, 0);
    let mut set = |at: usize, value: u64, width: usize| {
        // Copies of a length that is known here are single instructions.
        let value = value.to_le_bytes();
        match width {
            1 => bytes[at] = value[0],
            2 => bytes[at..at + 2].copy_from_slice(&value[..2]),
            3 => bytes[at..at + 3].copy_from_slice(&value[..3]),
            4 => bytes[at..at + 4].copy_from_slice(&value[..4]),
            _ => bytes[at..at + width].copy_from_slice(&value[..width]),
        }
    };

    for state in dag.states() {
        let base = ids[state.index()].index() >> 1;
        // The state's codes form a chain, which starts in the second link at its base.
        let mut link_at = links_at + (2 * base + 1) * code_width;
        for ranked in automaton.ranked(state) {
            let code = alphabet.code(ranked.letter);
            let cell = base + code as usize;

            set(
                cells_at + cell * cell_width,
                u64::from(ids[ranked.target.index()].0) << code_bits | u64::from(code),
                cell_width,
            );
            set(counts_at + cell * count_width, ranked.before, count_width);
            set(link_at, code.into(), code_width);
            link_at = links_at + 2 * cell * code_width;
        }
    }

    let in_each_cell = |bits: usize| (dag.all_transitions().len() * bits) as u64;
    let breakdown = Breakdown {
        letters: in_each_cell(code_bits as usize + 16 * code_width),
        pointers: in_each_cell(8 * cell_width - code_bits as usize - 1),
        flags: in_each_cell(1),
        counts: in_each_cell(8 * count_width),
    };
    let starts = automaton
        .starts()
        .map(|start| InitialState {
            state: ids[start.state.index()],
            ..start
        })
        .collect();
    Ok(EncodedAutomaton {
        bytes,
        starts,
        breakdown,
    })
}

/// Each state's id, which is its base and its finality, and the number of cells.
fn place(automaton: &CountedDag, alphabet: &Alphabet) -> Result<(Vec<StateId>, usize)> {
    let mut packer = Packer::new(alphabet.len());
    let mut codes = Vec::new();
    let mut id = |state| {
        codes.clear();
        codes.extend(
            automaton
                .transitions(state)
                .map(|to| alphabet.code(to.letter) as usize),
        );
        StateId::at(packer.place(&codes) << 1 | usize::from(automaton.is_final(state)))
    };
    let ids = automaton.dag.states().map(&mut id).collect();
    match packer.cell_count() {
        cells if cells < 1 << 31 => Ok((ids, cells)),
        _ => Err(Error::limit(
            "the automaton needs more than 2^31 cells, the limit",
        )),
    }
}
