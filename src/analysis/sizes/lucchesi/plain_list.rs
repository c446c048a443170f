//! States as lists of transitions, the baseline of Lucchesi and Kowaltowski (1992, section 3).
//!
//! The body is the widths of the three fields, then the states, then the address of the initial state. A state is the
//! count of its transitions, then each label with the address of its target. Every field takes whole bytes.

use crate::analysis::sizes::encoding::{
    BitReader, BitWriter, OpenedBytes, Recognizer, TechniqueBytes, TransitionLists, WordEnd,
    label_bits,
};
use crate::error::Result;
use crate::storage::{SizeBreakdown, bits_for};

/// The address of the state without transitions. The widths are stored there, so no other state can have it.
const NO_TRANSITIONS: u64 = 0;
/// At least the bytes that are not states: the widths, and the address of the initial state.
const OVERHEAD_BYTES: usize = 16;

/// The widths of the fields in bits, each a multiple of 8.
#[derive(Clone, Copy)]
struct ListWidths {
    label: u32,
    count: u32,
    pointer: u32,
}

impl ListWidths {
    fn new(lists: &TransitionLists) -> Self {
        let whole_bytes = |bits: u32| bits.max(1).next_multiple_of(8);
        let mut widths = Self {
            label: whole_bytes(label_bits(&lists.alphabet)),
            count: whole_bytes(bits_for(lists.max_out_degree() as u64)),
            pointer: 8,
        };
        // Wider pointers make a longer body, which they must then be able to address.
        while bits_for(widths.body_bytes(lists) as u64) > widths.pointer {
            widths.pointer += 8;
        }
        widths
    }

    fn breakdown(self, lists: &TransitionLists) -> SizeBreakdown {
        let transitions = lists.transition_count() as u64;
        SizeBreakdown {
            letters: transitions * u64::from(self.label),
            pointers: transitions * u64::from(self.pointer),
            flags: 0,
            counts: lists.lists.len() as u64 * u64::from(self.count),
        }
    }

    fn body_bytes(self, lists: &TransitionLists) -> usize {
        let bits = self.breakdown(lists);
        (bits.letters + bits.pointers + bits.counts) as usize / 8 + OVERHEAD_BYTES
    }

    fn write(self, out: &mut BitWriter) {
        out.put_byte(self.label as u8);
        out.put_byte(self.count as u8);
        out.put_byte(self.pointer as u8);
    }

    fn read(reader: &mut BitReader) -> Self {
        Self {
            label: reader.take_byte().into(),
            count: reader.take_byte().into(),
            pointer: reader.take_byte().into(),
        }
    }
}

/// `lists` must end its words with the terminator.
pub fn write(lists: &TransitionLists) -> TechniqueBytes {
    let widths = ListWidths::new(lists);
    let mut listing = lists.start_listing(&["address", "count", "letter", "target"]);
    let mut out = BitWriter::default();
    widths.write(&mut out);

    // Successors come first, so the address of each target is known when it is needed.
    let mut addresses: Vec<u64> = Vec::new();
    for list in &lists.lists {
        let address = out.byte_count() as u64;
        addresses.push(address);
        out.put(list.len() as u64, widths.count);

        for (position, transition) in list.iter().enumerate() {
            let target = transition
                .target
                .map_or(NO_TRANSITIONS, |list| addresses[list.index()]);
            out.put(transition.code.into(), widths.label);
            out.put(target, widths.pointer);

            if let Some(listing) = &mut listing {
                let mut cells = match position {
                    0 => vec![address.to_string(), list.len().to_string()],
                    _ => vec![String::new(), String::new()],
                };
                cells.extend([lists.letter(transition.code), target.to_string()]);
                listing.push(cells, "");
            }
        }
    }

    let root = addresses.last().copied().unwrap_or(NO_TRANSITIONS);
    out.put(root, widths.pointer);
    TechniqueBytes::new(&lists.alphabet, out, widths.breakdown(lists), listing)
}

pub fn read(bytes: &[u8]) -> Result<Recognizer> {
    let opened = OpenedBytes::new(bytes)?;
    let widths = ListWidths::read(&mut BitReader::at(&opened.body, 0));
    let root_offset = opened.body.len() - widths.pointer as usize / 8;
    let root = BitReader::at(&opened.body, root_offset).take(widths.pointer);

    Ok(Box::new(move |word| {
        let mut labels = opened.labels(word, WordEnd::Terminator);
        let end = labels.try_fold(root, |state, label| {
            step(&opened.body, widths, state, label)
        });
        end.is_some()
    }))
}

/// Follows the transition on `wanted` from the state at `address`, by a linear search.
#[inline]
fn step(body: &[u8], widths: ListWidths, address: u64, wanted: u64) -> Option<u64> {
    if address == NO_TRANSITIONS {
        return None;
    }
    let mut reader = BitReader::at(body, address as usize);
    for _ in 0..reader.take(widths.count) {
        let label = reader.take(widths.label);
        let target = reader.take(widths.pointer);
        if label == wanted {
            return Some(target);
        }
    }
    None
}
