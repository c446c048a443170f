//! Daciuk's (2000) vector of transitions as bytes. Each transition takes a whole number of them: its label, the
//! flags that are switched on, its target's counter if there is no stop bit, and a pointer.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::options::{DaciukOption::*, DaciukOptions};
use super::placement::{Place, Plan};
use crate::analysis::sizes::encoding::{BitReader, BitWriter};
use crate::analysis::sizes::encoding::{
    CodedTransition, EncodedAutomaton, Recognizer, TransitionLists, codes, label_bits, unseal,
};
use crate::error::Result;
use crate::storage::{Breakdown, bits_for};

/// The widths of the fields, in bits.
#[derive(Clone, Copy)]
struct Format {
    options: DaciukOptions,
    label: u32,
    counter: u32,
    pointer: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Pointer {
    Absolute,
    Next,
    Local,
    Indirect(usize),
}

impl Format {
    fn flags(self) -> u32 {
        [
            FinalTransitions,
            StopBit,
            Tails,
            NextFlag,
            LocalPointers,
            IndirectPointers,
        ]
        .into_iter()
        .filter(|&option| self.options.has(option))
        .count() as u32
    }

    fn head(self) -> u32 {
        self.label + self.flags() + self.counter
    }

    /// A short pointer makes its transition at least a byte shorter, where it can be that and still have three bits.
    fn pointer_bits(self, pointer: Pointer) -> u32 {
        let short = ((self.head() + 7).next_multiple_of(8))
            .min((self.head() + self.pointer).next_multiple_of(8) - 8)
            .saturating_sub(self.head());
        match pointer {
            Pointer::Absolute => self.pointer,
            Pointer::Next => 0,
            Pointer::Local | Pointer::Indirect(_) => short.max(3),
        }
    }

    fn bytes(self, pointer: Pointer, has_tail: bool) -> usize {
        (self.head() + self.pointer_bits(pointer) + u32::from(has_tail) * self.pointer).div_ceil(8)
            as usize
    }

    /// While all transitions have one size, addresses count transitions. Otherwise they count bytes.
    fn unit(self) -> usize {
        let varies = [NextFlag, Tails, LocalPointers, IndirectPointers]
            .into_iter()
            .any(|option| self.options.has(option));
        if varies {
            1
        } else {
            self.bytes(Pointer::Absolute, false)
        }
    }
}

/// A transition in the order of storage. `target` and `tail` are places in that order.
#[derive(Clone, Copy)]
struct Record {
    arc: CodedTransition,
    target: Option<usize>,
    tail: Option<usize>,
    is_last: bool,
    pointer: Pointer,
}

/// The address of each record, and of the end. Address 0 is the state without transitions.
fn addresses(records: &[Record], format: Format) -> Vec<usize> {
    let ends = records.iter().scan(1, |end, record| {
        *end += format.bytes(record.pointer, record.tail.is_some()) / format.unit();
        Some(*end)
    });
    [1].into_iter().chain(ends).collect()
}

/// The records, and the place at which each list starts.
fn records(lists: &TransitionLists, options: DaciukOptions) -> (Vec<Record>, Vec<usize>) {
    let (plan, mut count) = (Plan::new(lists, options), 0);
    let mut firsts = vec![0; plan.blocks.len()];
    for &block in &plan.order {
        (firsts[block], count) = (count, count + plan.blocks[block].arcs.len());
    }
    let place = |place: Place| firsts[place.block] + place.offset;
    let mut records = Vec::with_capacity(count);
    for block in plan.order.iter().map(|&block| &plan.blocks[block]) {
        for (offset, &arc) in block.arcs.iter().enumerate() {
            let target = arc.target.map(|list| place(plan.starts[list as usize]));
            let is_last = offset + 1 == block.arcs.len();
            let pointer = if options.has(NextFlag) && target == Some(records.len() + 1) {
                Pointer::Next
            } else {
                Pointer::Absolute
            };
            records.push(Record {
                arc,
                target,
                tail: block.tail.filter(|_| is_last).map(place),
                is_last,
                pointer,
            });
        }
    }
    (records, plan.starts.into_iter().map(place).collect())
}

/// Gives short pointers to the records that can have them, and returns the table of popular targets.
fn shorten(records: &mut [Record], format: Format) -> Vec<Option<usize>> {
    // Shortening only brings records closer, so what is near now stays near.
    let addresses = addresses(records, format);
    let reach = 1 << format.pointer_bits(Pointer::Local);
    let mut uses = FxHashMap::<_, u32>::default();
    for (at, record) in records
        .iter_mut()
        .enumerate()
        .filter(|(_, record)| record.pointer == Pointer::Absolute)
    {
        match record.target {
            Some(target)
                if format.options.has(LocalPointers)
                    && target > at
                    && addresses[target] - addresses[at + 1] < reach =>
            {
                record.pointer = Pointer::Local
            }
            target if format.options.has(IndirectPointers) => *uses.entry(target).or_default() += 1,
            _ => {}
        }
    }
    let mut popular: Vec<_> = uses
        .into_iter()
        .filter(|&(_, uses)| 8 * uses > format.pointer)
        .map(|(target, uses)| (Reverse(uses), target))
        .collect();
    popular.sort_unstable();
    let popular: Vec<_> = popular
        .into_iter()
        .take(reach)
        .map(|(_, target)| target)
        .collect();
    let indexes: FxHashMap<_, _> = popular.iter().copied().zip(0..).collect();
    for record in records
        .iter_mut()
        .filter(|record| record.pointer == Pointer::Absolute)
    {
        record.pointer = indexes
            .get(&record.target)
            .map_or(Pointer::Absolute, |&index| Pointer::Indirect(index));
    }
    popular
}

pub fn write(lists: &TransitionLists, options: DaciukOptions) -> EncodedAutomaton {
    let (mut records, starts) = records(lists, options);
    let longest = lists.lists.iter().map(Vec::len).max().unwrap_or(0) as u64;
    let mut format = Format {
        options,
        label: lists.label_bits(),
        counter: if options.has(StopBit) {
            0
        } else {
            bits_for(longest)
        },
        pointer: bits_for(records.len() as u64 + 1),
    };
    while addresses(&records, format)[records.len()] >> format.pointer != 0 {
        format.pointer += 1;
    }
    let popular = shorten(&mut records, format);
    let addresses = addresses(&records, format);
    let address = |record: Option<usize>| record.map_or(0, |at| addresses[at] as u64);
    let counter = |list: Option<usize>| {
        list.filter(|_| format.counter > 0)
            .map_or(0, |list| lists.lists[list].len() as u64)
    };

    let (mut out, mut spent) = (BitWriter::default(), Breakdown::default());
    for byte in [
        options.bits().into(),
        format.counter,
        format.pointer,
        lists.has_empty_word.into(),
    ] {
        out.put(byte.into(), 8);
    }
    out.put(
        address(lists.root().map(|root| starts[root])),
        format.pointer,
    );
    out.put(counter(lists.root()), format.counter);
    out.put(popular.len() as u64, 24);
    for &target in &popular {
        out.put(address(target), format.pointer);
    }
    out.align();

    let mut listing = lists.listing(&["address", "letter", "flags", "count", "target", "bytes"]);
    for (at, record) in records.iter().enumerate() {
        let (
            Record {
                arc, pointer, tail, ..
            },
            start,
        ) = (*record, out.bytes.len());
        let flags = [
            (FinalTransitions, arc.is_final, "final"),
            (StopBit, record.is_last && tail.is_none(), "stop"),
            (Tails, tail.is_some(), "tail"),
            (NextFlag, pointer == Pointer::Next, "next"),
            (LocalPointers, pointer == Pointer::Local, "local"),
            (
                IndirectPointers,
                matches!(pointer, Pointer::Indirect(_)),
                "table",
            ),
        ];
        let flags = flags.iter().filter(|flag| options.has(flag.0));
        let count = counter(arc.target.map(|list| list as usize));
        let target = address(record.target);
        out.put(arc.code.into(), format.label);
        for flag in flags.clone() {
            out.put(flag.1.into(), 1);
        }
        out.put(count, format.counter);
        let value = match pointer {
            Pointer::Absolute => target,
            Pointer::Next | Pointer::Local => target - addresses[at + 1] as u64,
            Pointer::Indirect(index) => index as u64,
        };
        out.put(value, format.pointer_bits(pointer));
        if let Some(tail) = tail {
            out.put(address(Some(tail)), format.pointer);
        }
        out.align();
        spent.pointers +=
            u64::from(format.pointer_bits(pointer) + u32::from(tail.is_some()) * format.pointer);

        if let Some(listing) = &mut listing {
            let guests = starts
                .iter()
                .filter(|&&start| start == at)
                .count()
                .saturating_sub(usize::from(at == 0 || records[at - 1].is_last));
            let saved = [
                (guests > 0).then(|| "holds a state".into()),
                tail.map(|tail| format!("ends at {}", addresses[tail])),
                (pointer != Pointer::Absolute).then(|| {
                    if pointer == Pointer::Next {
                        "no pointer"
                    } else {
                        "short pointer"
                    }
                    .into()
                }),
            ];
            let flags: Vec<_> = flags.filter(|flag| flag.1).map(|flag| flag.2).collect();
            let count = if format.counter > 0 {
                count.to_string()
            } else {
                String::new()
            };
            let cells = vec![
                addresses[at].to_string(),
                lists.letter(arc.code),
                flags.join(" "),
                count,
                target.to_string(),
                (out.bytes.len() - start).to_string(),
            ];
            listing.push(
                cells,
                saved
                    .into_iter()
                    .flatten()
                    .collect::<Vec<String>>()
                    .join(", "),
            );
        }
    }
    [spent.letters, spent.flags, spent.counts] = [format.label, format.flags(), format.counter]
        .map(|bits| u64::from(bits) * records.len() as u64);
    lists.seal(out, spent, listing)
}

/// A state as a transition gives it: where it starts, how many transitions it has, and whether a word ends there.
#[derive(Clone, Copy)]
struct State {
    address: usize,
    count: u64,
    is_final: bool,
}

pub fn read(bytes: Vec<u8>) -> Result<Recognizer> {
    let (alphabet, body) = unseal(bytes)?;
    let options = DaciukOptions::from_bits(body[0]);
    let format = Format {
        options,
        label: label_bits(&alphabet),
        counter: body[1].into(),
        pointer: body[2].into(),
    };
    let mut header = BitReader::at(&body, 4);
    let root = State {
        address: header.take(format.pointer) as usize,
        count: header.take(format.counter),
        is_final: body[3] == 1,
    };
    let popular: Vec<usize> = (0..header.take(24))
        .map(|_| header.take(format.pointer) as usize)
        .collect();
    let first = header.align();
    let unit = format.unit();
    let short = format.pointer_bits(Pointer::Local);

    let step = move |state: State, code: u64| {
        let records = &body[first..];
        let mut reader = BitReader::at(records, state.address.checked_sub(1)? * unit);
        for _ in 0..if options.has(StopBit) {
            u64::MAX
        } else {
            state.count
        } {
            let label = reader.take(format.label);
            let [is_final, is_last, has_tail, is_next, is_local, is_indirect] = [
                FinalTransitions,
                StopBit,
                Tails,
                NextFlag,
                LocalPointers,
                IndirectPointers,
            ]
            .map(|option| reader.flag(options.has(option)));
            let count = reader.take(format.counter);
            let value = reader.take(if is_next {
                0
            } else if is_local || is_indirect {
                short
            } else {
                format.pointer
            }) as usize;
            let tail = reader.take(u32::from(has_tail) * format.pointer) as usize;
            let end = reader.align();
            if label == code {
                let address = if is_next || is_local {
                    end + 1 + value
                } else if is_indirect {
                    popular[value]
                } else {
                    value
                };
                return Some(State {
                    address,
                    count,
                    is_final,
                });
            } else if has_tail {
                reader = BitReader::at(records, tail - 1);
            } else if is_last {
                break;
            }
        }
        None
    };
    let is_terminated = !options.has(FinalTransitions);
    Ok(Box::new(move |word| {
        codes(&alphabet, word, is_terminated)
            .try_fold(root, &step)
            .is_some_and(|end| is_terminated || end.is_final)
    }))
}
