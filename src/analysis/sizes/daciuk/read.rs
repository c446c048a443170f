//! Looks words up in the bytes of a vector of transitions, without decoding them first.

use super::format::{
    FIRST_ADDRESS, FLAG_OPTIONS, NO_TRANSITIONS, RecordFormat, TABLE_LENGTH_BITS, word_end,
};
use super::options::{DaciukOption, DaciukOptions};
use crate::analysis::sizes::encoding::{BitReader, OpenedBytes, Recognizer, WordEnd, label_bits};
use crate::error::Result;

pub fn read(bytes: &[u8]) -> Result<Recognizer> {
    let reader = VectorReader::new(OpenedBytes::new(bytes)?);
    Ok(Box::new(move |word| reader.accepts(word)))
}

/// A state, as the transition that leads to it describes it.
#[derive(Clone, Copy)]
struct ReachedState {
    address: usize,
    /// The number of its transitions. It is 0 if the format has stop bits and no counters.
    counter: u64,
    /// Whether the transition was final.
    is_final: bool,
}

/// The bytes of a vector, with its header decoded.
struct VectorReader {
    opened: OpenedBytes,
    format: RecordFormat,
    root: ReachedState,
    /// The addresses that indirect pointers stand for.
    frequent_targets: Vec<usize>,
    /// The offset of the first record in the body.
    records_offset: usize,
    /// These two follow from the format, and are kept so that a lookup need not work them out.
    address_unit: usize,
    short_pointer_bits: u32,
}

impl VectorReader {
    fn new(opened: OpenedBytes) -> Self {
        let mut header = BitReader::at(&opened.body, 0);
        let format = RecordFormat {
            label_bits: label_bits(&opened.alphabet),
            options: DaciukOptions::from_bits(header.take_byte()),
            counter_bits: header.take_byte().into(),
            address_bits: header.take_byte().into(),
        };
        let root = ReachedState {
            is_final: header.take_byte() == 1,
            address: header.take(format.address_bits) as usize,
            counter: header.take(format.counter_bits),
        };
        let frequent_targets = (0..header.take(TABLE_LENGTH_BITS))
            .map(|_| header.take(format.address_bits) as usize)
            .collect();

        Self {
            format,
            root,
            frequent_targets,
            records_offset: header.align(),
            address_unit: format.address_unit(),
            short_pointer_bits: format.short_pointer_bits(),
            opened,
        }
    }

    fn accepts(&self, word: &str) -> bool {
        let word_end = word_end(self.format.options);
        let mut labels = self.opened.labels(word, word_end);
        match labels.try_fold(self.root, |state, label| self.step(state, label)) {
            Some(end) => word_end == WordEnd::Terminator || end.is_final,
            None => false,
        }
    }

    /// Follows the transition on `wanted` from `state`, by a linear search.
    #[inline]
    fn step(&self, state: ReachedState, wanted: u64) -> Option<ReachedState> {
        if state.address == NO_TRANSITIONS {
            return None;
        }
        let format = self.format;
        let has_stop_bit = format.options.has(DaciukOption::StopBit);
        let max_records = if has_stop_bit {
            u64::MAX
        } else {
            state.counter
        };

        let mut reader = self.reader_at(state.address);
        for _ in 0..max_records {
            let label = reader.take(format.label_bits);
            // The flag of an option that is off takes no bits, and so reads as not set.
            let [is_final, is_last, has_tail, is_next, is_local, is_indirect] =
                FLAG_OPTIONS.map(|option| reader.take(format.options.has(option).into()) == 1);
            let counter = reader.take(format.counter_bits);

            let pointer_bits = if is_next {
                0
            } else if is_local || is_indirect {
                self.short_pointer_bits
            } else {
                format.address_bits
            };
            let pointer = reader.take(pointer_bits) as usize;
            let tail = reader.take(u32::from(has_tail) * format.address_bits) as usize;
            let end_offset = reader.align();

            if label == wanted {
                let address = if is_next || is_local {
                    // Where there are such pointers, addresses count bytes.
                    FIRST_ADDRESS + end_offset + pointer
                } else if is_indirect {
                    self.frequent_targets[pointer]
                } else {
                    pointer
                };
                return Some(ReachedState {
                    address,
                    counter,
                    is_final,
                });
            }
            if has_tail {
                reader = self.reader_at(tail);
            } else if is_last {
                break;
            }
        }
        None
    }

    #[inline]
    fn reader_at(&self, address: usize) -> BitReader<'_> {
        let records = &self.opened.body[self.records_offset..];
        BitReader::at(records, (address - FIRST_ADDRESS) * self.address_unit)
    }
}
