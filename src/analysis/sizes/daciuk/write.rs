//! Writes the vector of transitions as bytes: a header, and then the records.

use super::format::{FLAG_OPTIONS, TABLE_LENGTH_BITS, TargetPointer, word_end};
use super::options::{DaciukOption, DaciukOptions};
use super::records::{TransitionRecord, TransitionVector};
use crate::analysis::sizes::encoding::{BitWriter, ListIndex, TechniqueBytes, TransitionLists};
use crate::automaton::Dag;
use crate::storage::SizeBreakdown;

const LISTING_COLUMNS: [&str; 6] = ["address", "letter", "flags", "count", "target", "bytes"];

pub fn write(dag: &Dag, options: DaciukOptions) -> TechniqueBytes {
    let lists = TransitionLists::new(dag, word_end(options));
    let vector = TransitionVector::new(&lists, options);
    let writer = VectorWriter { lists, vector };

    let mut listing = writer.lists.start_listing(&LISTING_COLUMNS);
    let mut out = BitWriter::default();
    writer.put_header(&mut out);
    for index in 0..writer.vector.records.len() {
        let start = out.byte_count();
        writer.put_record(&mut out, index);

        if let Some(listing) = &mut listing {
            let bytes = out.byte_count() - start;
            listing.push(writer.listed_cells(index, bytes), writer.savings(index));
        }
    }
    TechniqueBytes::new(&writer.lists.alphabet, out, writer.breakdown(), listing)
}

/// A vector, with the automaton that it was made from.
struct VectorWriter {
    lists: TransitionLists,
    vector: TransitionVector,
}

impl VectorWriter {
    /// Writes the format, then the initial state as a transition would give it, then the table of frequent targets.
    fn put_header(&self, out: &mut BitWriter) {
        let vector = &self.vector;
        let format = vector.format;
        out.put_byte(format.options.bits());
        out.put_byte(format.counter_bits as u8);
        out.put_byte(format.address_bits as u8);

        let root = self.lists.root();
        let root_address = vector.state_address(root.map(|root| vector.starts[root.index()]));
        out.put_byte(self.lists.has_empty_word.into());
        out.put(root_address as u64, format.address_bits);
        out.put(self.counter(root).unwrap_or(0), format.counter_bits);

        out.put(vector.frequent_targets.len() as u64, TABLE_LENGTH_BITS);
        for &target in &vector.frequent_targets {
            out.put(vector.state_address(target) as u64, format.address_bits);
        }
        out.align();
    }

    fn put_record(&self, out: &mut BitWriter, index: usize) {
        let vector = &self.vector;
        let format = vector.format;
        let record = &vector.records[index];

        out.put(record.transition.code.into(), format.label_bits);
        for option in self.flag_options() {
            out.put_flag(flag(record, option).is_some());
        }
        let counter = self.counter(record.transition.target);
        out.put(counter.unwrap_or(0), format.counter_bits);

        let target = vector.state_address(record.target);
        let pointer = match record.pointer {
            TargetPointer::Full => target,
            TargetPointer::Next | TargetPointer::Local => target - vector.address(index + 1),
            TargetPointer::Indirect(entry) => entry,
        };
        out.put(pointer as u64, format.pointer_bits(record.pointer));
        if let Some(tail) = record.tail {
            out.put(vector.address(tail) as u64, format.address_bits);
        }
        out.align();
    }

    /// The options that are on and have a flag in each record.
    fn flag_options(&self) -> impl Iterator<Item = DaciukOption> {
        let options = self.vector.format.options;
        FLAG_OPTIONS
            .into_iter()
            .filter(move |&option| options.has(option))
    }

    /// The number of transitions of `state`, or `None` if the format has no counters.
    fn counter(&self, state: Option<ListIndex>) -> Option<u64> {
        let count = state.map_or(0, |list| self.lists.lists[list.index()].len());
        (self.vector.format.counter_bits > 0).then_some(count as u64)
    }

    fn breakdown(&self) -> SizeBreakdown {
        let format = self.vector.format;
        let records = &self.vector.records;
        let in_every_record = |bits: u32| u64::from(bits) * records.len() as u64;
        SizeBreakdown {
            letters: in_every_record(format.label_bits),
            pointers: records
                .iter()
                .map(|it| u64::from(it.pointer_bits(format)))
                .sum(),
            flags: in_every_record(format.flag_bits()),
            counts: in_every_record(format.counter_bits),
        }
    }

    /// The record at `index`, which took so many `bytes`, under [`LISTING_COLUMNS`].
    fn listed_cells(&self, index: usize, bytes: usize) -> Vec<String> {
        let record = &self.vector.records[index];
        let flags: Vec<&str> = self
            .flag_options()
            .filter_map(|option| flag(record, option))
            .collect();
        let counter = self.counter(record.transition.target);
        vec![
            self.vector.address(index).to_string(),
            self.lists.letter(record.transition.code),
            flags.join(" "),
            counter.map(|count| count.to_string()).unwrap_or_default(),
            self.vector.state_address(record.target).to_string(),
            bytes.to_string(),
        ]
    }

    /// What the options saved at the record at `index`, in words.
    fn savings(&self, index: usize) -> String {
        let vector = &self.vector;
        let record = &vector.records[index];
        let mut savings: Vec<String> = Vec::new();

        // One state starts at the start of each block. Any other that starts in it is stored for nothing.
        let starts_block = index == 0 || vector.records[index - 1].ends_block;
        let states_starting = vector
            .starts
            .iter()
            .filter(|&&start| start == index)
            .count();
        if states_starting > usize::from(starts_block) {
            savings.push("holds a state".into());
        }
        if let Some(tail) = record.tail {
            savings.push(format!("ends at {}", vector.address(tail)));
        }
        match record.pointer {
            TargetPointer::Full => {}
            TargetPointer::Next => savings.push("no pointer".into()),
            TargetPointer::Local | TargetPointer::Indirect(_) => {
                savings.push("short pointer".into())
            }
        }
        savings.join(", ")
    }
}

/// The name of the flag that `option` gives `record`, if that flag is set.
fn flag(record: &TransitionRecord, option: DaciukOption) -> Option<&'static str> {
    match option {
        DaciukOption::FinalTransitions if record.transition.is_final => Some("final"),
        DaciukOption::StopBit if record.ends_block && record.tail.is_none() => Some("stop"),
        DaciukOption::Tails if record.tail.is_some() => Some("tail"),
        DaciukOption::NextFlag if record.pointer == TargetPointer::Next => Some("next"),
        DaciukOption::LocalPointers if record.pointer == TargetPointer::Local => Some("local"),
        DaciukOption::IndirectPointers if matches!(record.pointer, TargetPointer::Indirect(_)) => {
            Some("table")
        }
        _ => None,
    }
}
