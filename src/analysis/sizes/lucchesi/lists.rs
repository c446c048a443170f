//! The two representations of Lucchesi and Kowaltowski (1992, section 3), with a terminator letter and no numbering.

use crate::analysis::sizes::encoding::{BitReader, BitWriter};
use crate::analysis::sizes::encoding::{
    CodedTransition, EncodedAutomaton, Recognizer, TransitionLists, codes, label_bits, unseal,
};
use crate::error::Result;
use crate::storage::{Breakdown, Packer, bits_for};

/// Each state is the count of its transitions, then each letter with the address of its target, all in whole bytes.
pub fn write_plain(lists: &TransitionLists) -> EncodedAutomaton {
    let letter = lists.label_bits().max(1).next_multiple_of(8);
    let count =
        bits_for(lists.lists.iter().map(Vec::len).max().unwrap_or(1) as u64).next_multiple_of(8);
    let size = |pointer: u32| {
        (lists.lists.len() * count as usize + lists.arc_count() * (letter + pointer) as usize) / 8
            + 16
    };
    let pointer = (8..56)
        .step_by(8)
        .find(|&pointer| size(pointer) >> pointer == 0)
        .unwrap_or(56);

    let (mut out, mut addresses) = (BitWriter::default(), Vec::new());
    let mut listing = lists.listing(&["address", "count", "letter", "target"]);
    for bits in [letter, count, pointer] {
        out.put(bits.into(), 8);
    }
    for list in &lists.lists {
        addresses.push(out.bytes.len() as u64);
        out.put(list.len() as u64, count);
        for (place, arc) in list.iter().enumerate() {
            let target = arc.target.map_or(0, |target| addresses[target as usize]);
            if let Some(listing) = &mut listing {
                let first = |value: usize| {
                    if place == 0 {
                        value.to_string()
                    } else {
                        String::new()
                    }
                };
                let cells = vec![
                    first(out.bytes.len() - count as usize / 8),
                    first(list.len()),
                    lists.letter(arc.code),
                    target.to_string(),
                ];
                listing.push(cells, String::new());
            }
            out.put(arc.code.into(), letter);
            out.put(target, pointer);
        }
    }
    out.put(addresses.last().copied().unwrap_or(0), pointer);
    let arcs = lists.arc_count() as u64;
    let counts = lists.lists.len() as u64 * u64::from(count);
    lists.seal(
        out,
        Breakdown {
            letters: arcs * u64::from(letter),
            pointers: arcs * u64::from(pointer),
            flags: 0,
            counts,
        },
        listing,
    )
}

pub fn read_plain(bytes: Vec<u8>) -> Result<Recognizer> {
    let (alphabet, body) = unseal(bytes)?;
    let [letter, count, pointer] = [0, 1, 2].map(|at| u32::from(body[at]));
    let root = BitReader::at(&body, body.len() - pointer as usize / 8).take(pointer);
    Ok(Box::new(move |word| {
        let step = |address: u64, code| {
            let mut reader = BitReader::at(
                &body,
                Some(address as usize).filter(|&address| address != 0)?,
            );
            (0..reader.take(count))
                .map(|_| (reader.take(letter), reader.take(pointer)))
                .find(|arc| arc.0 == code)
                .map(|arc| arc.1)
        };
        codes(&alphabet, word, true).try_fold(root, step).is_some()
    }))
}

/// Each cell is a letter, counted from 1 so that 0 can be an empty cell, and the base of its target.
pub fn write_overlapped(lists: &TransitionLists) -> EncodedAutomaton {
    let mut packer = Packer::new(lists.alphabet.len());
    let place = |list: &Vec<CodedTransition>| {
        packer.place(&list.iter().map(|arc| arc.code as usize).collect::<Vec<_>>())
    };
    let bases: Vec<usize> = lists.lists.iter().map(place).collect();
    let mut cells = vec![None; packer.cell_count()];
    for (list, &base) in lists.lists.iter().zip(&bases) {
        for arc in list {
            cells[base + arc.code as usize] = Some((
                base,
                arc.code,
                arc.target.map_or(0, |target| bases[target as usize]),
            ));
        }
    }

    let (letter, pointer) = (lists.label_bits() + 1, bits_for(cells.len() as u64));
    let mut out = BitWriter::default();
    let mut listing = lists.listing(&["cell", "letter", "target", "of the state at"]);
    out.put(pointer.into(), 8);
    out.put(bases.last().map_or(0, |&root| root as u64), 32);
    for (at, &cell) in cells.iter().enumerate() {
        out.put(cell.map_or(0, |(_, code, _)| u64::from(code) + 1), letter);
        out.put(cell.map_or(0, |(_, _, target)| target as u64), pointer);
        out.align();
        if let (Some(listing), Some((base, code, target))) = (&mut listing, cell) {
            let is_in_gap = cells[base.min(at)..at]
                .iter()
                .flatten()
                .any(|other| other.0 != base);
            let cells = vec![
                at.to_string(),
                lists.letter(code),
                target.to_string(),
                base.to_string(),
            ];
            listing.push(
                cells,
                if is_in_gap {
                    "its state overlaps another".into()
                } else {
                    String::new()
                },
            );
        }
    }
    let arcs = lists.arc_count() as u64;
    lists.seal(
        out,
        Breakdown {
            letters: arcs * u64::from(letter),
            pointers: arcs * u64::from(pointer),
            ..Breakdown::default()
        },
        listing,
    )
}

pub fn read_overlapped(bytes: Vec<u8>) -> Result<Recognizer> {
    let (alphabet, body) = unseal(bytes)?;
    let letter = label_bits(&alphabet) + 1;
    let pointer = u32::from(body[0]);
    let root = BitReader::at(&body, 1).take(32);
    let width = (letter + pointer).div_ceil(8) as usize;
    Ok(Box::new(move |word| {
        let step = |base: u64, code: u64| {
            let mut cell = BitReader::at(&body, 5 + (base + code) as usize * width);
            (cell.take(letter) == code + 1).then(|| cell.take(pointer))
        };
        codes(&alphabet, word, true).try_fold(root, step).is_some()
    }))
}
