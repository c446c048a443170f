//! Writes the compact layout.
//!
//! States are written successors first, from the end of the section backwards. Every target then has its address
//! before a pointer to it is needed, so one pass settles the length of each pointer.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::format::{ARRAYS, CLASSES, COUNTED, Opcode, Reach, Shares, Target};
use super::nodes::{Form, Node, NodeId, Nodes};
use crate::automaton::{Automaton, CountedDag, InitialState, Numbered, StateId};
use crate::error::{Error, Result};
use crate::storage::encoded::{Breakdown, EncodedAutomaton};
use crate::storage::primitives::Alphabet;
use crate::storage::primitives::{bytes_for, put, put_varint};

/// An entry in the table of opcodes pays for itself from this many uses,
const OPCODE_USES: u32 = 8;
/// and one in the table of popular targets from this many.
const POPULAR_USES: u32 = 4;

/// A transition of a list.
#[derive(Clone, Copy)]
struct Arc {
    /// With [`Target::Next`] or [`Target::Pointer`].
    general: Opcode<NodeId>,
    target: NodeId,
}

impl Arc {
    fn fixed(self) -> Opcode<NodeId> {
        Opcode {
            target: Target::Fixed(self.target),
            ..self.general
        }
    }
}

struct Writer<'a> {
    automaton: &'a CountedDag,
    alphabet: Alphabet,
    nodes: Nodes,
    opcodes: FxHashMap<Opcode<NodeId>, u8>,
    popular: FxHashMap<NodeId, u32>,
    shares: Shares,
    addresses: Vec<u64>,
    backwards: Vec<u8>,
    breakdown: Breakdown,
}

pub(in crate::storage) fn write(automaton: &CountedDag) -> Result<EncodedAutomaton> {
    let mut writer = Writer {
        automaton,
        alphabet: Alphabet::of(&automaton.dag),
        nodes: Nodes::new(automaton),
        opcodes: FxHashMap::default(),
        popular: FxHashMap::default(),
        shares: Shares::default(),
        addresses: Vec::new(),
        backwards: Vec::new(),
        breakdown: Breakdown::default(),
    };
    let opcodes = writer.choose_opcodes();
    let popular = writer.choose_pointers();
    for at in 0..writer.nodes.list.len() {
        writer.write_node(at);
    }
    if writer.backwards.len() >= 1 << 31 {
        return Err(Error::limit(
            "the automaton needs more than 2 GB in the compact layout, the limit",
        ));
    }
    Ok(writer.finish(&opcodes, &popular))
}

/// The keys that are used at least `least` times, most used first.
fn most_used<K: Ord + Copy>(uses: &FxHashMap<K, u32>, least: u32, limit: usize) -> Vec<K> {
    let mut ranked: Vec<_> = uses
        .iter()
        .filter(|entry| *entry.1 >= least)
        .map(|(&key, &uses)| (Reverse(uses), key))
        .collect();
    ranked.sort_unstable();
    ranked.into_iter().take(limit).map(|(_, key)| key).collect()
}

impl Writer<'_> {
    fn arcs(&self, at: usize) -> impl DoubleEndedIterator<Item = Arc> {
        let leaving = self.automaton.dag.leaving(self.nodes.list[at].state);
        leaving.iter().enumerate().map(move |(place, to)| {
            let (target, is_last) = (self.nodes.of(to.target), place + 1 == leaving.len());
            let reach = if is_last && target.0 as usize + 1 == at {
                Target::Next
            } else {
                Target::Pointer
            };
            let is_final = self.automaton.is_final(to.target);
            Arc {
                general: Opcode {
                    code: self.alphabet.code(to.letter),
                    is_last,
                    is_final,
                    target: reach,
                },
                target,
            }
        })
    }

    fn listed_arcs(&self) -> impl Iterator<Item = Arc> {
        (0..self.nodes.list.len())
            .filter(|&at| self.nodes.list[at].form != Form::Arrays)
            .flat_map(|at| self.arcs(at))
    }

    /// Each use of an opcode saves about a byte: that of the letter, or for a fixed target that of the pointer.
    fn choose_opcodes(&mut self) -> Vec<Opcode<NodeId>> {
        let mut table = Vec::new();
        for (is_last, target) in [
            (false, Target::Pointer),
            (true, Target::Pointer),
            (true, Target::Next),
        ] {
            table.extend([false, true].map(|is_final| Opcode {
                code: 0,
                is_last,
                is_final,
                target,
            }));
        }
        let room = usize::from(COUNTED) - table.len();
        let in_degrees = self.automaton.dag.in_degrees();
        let mut uses = FxHashMap::default();
        for arc in self.listed_arcs() {
            *uses.entry(arc.general).or_default() += 1;
            let is_shared =
                in_degrees[self.nodes.list[arc.target.0 as usize].state.index()] >= OPCODE_USES;
            if is_shared && arc.general.target == Target::Pointer {
                *uses.entry(arc.fixed()).or_default() += 1;
            }
        }
        // A fixed opcode takes its uses away from the general one.
        for opcode in most_used(&uses, OPCODE_USES, room) {
            if let Target::Fixed(_) = opcode.target {
                let taken = uses[&opcode];
                uses.entry(Opcode {
                    target: Target::Pointer,
                    ..opcode
                })
                .and_modify(|uses| *uses -= taken);
            }
        }
        table.extend(most_used(&uses, OPCODE_USES, room));
        self.opcodes = table.iter().copied().zip(0..=u8::MAX).collect();
        table
    }

    /// Shares out the values of a pointer's first byte, and returns the popular targets.
    fn choose_pointers(&mut self) -> Vec<NodeId> {
        let mut uses = FxHashMap::default();
        for arc in self
            .listed_arcs()
            .filter(|&arc| self.opcode(arc).target == Target::Pointer)
        {
            *uses.entry(arc.target).or_default() += 1;
        }
        let popular = most_used(&uses, POPULAR_USES, 64 << 8);
        let likely_size = 3 * self.automaton.dag.all_transitions().len();
        let near = likely_size.div_ceil(1 << 16).min(64);
        let far = (likely_size >> 24).min(15) + 1;
        let (indirect, local) = (popular.len().div_ceil(256), 12);
        let rest = 255 - near - far - indirect - local;
        let short_indirect = (rest * 2 / 3).min(popular.len());
        self.shares = [
            rest - short_indirect,
            short_indirect,
            local,
            indirect,
            near,
            far,
            1,
        ]
        .map(|share| share as u8);
        self.popular = popular.iter().copied().zip(0..).collect();
        popular
    }

    fn opcode(&self, arc: Arc) -> Opcode<NodeId> {
        let known = [arc.fixed(), arc.general]
            .into_iter()
            .find(|opcode| self.opcodes.contains_key(opcode));
        known.unwrap_or(Opcode {
            code: 0,
            ..arc.general
        })
    }

    fn id(&self, state: StateId) -> u64 {
        self.addresses[self.nodes.of(state).0 as usize] << 1
            | u64::from(self.automaton.is_final(state))
    }

    fn write_node(&mut self, at: usize) {
        let Node { state, count, form } = self.nodes.list[at];
        let mut bytes = Vec::new();
        if form == Form::Arrays {
            self.write_arrays(state, count, &mut bytes);
        } else {
            for arc in self.arcs(at).rev().collect::<Vec<_>>() {
                self.write_arc(arc);
            }
        }
        if form == Form::CountedList {
            bytes.push(COUNTED);
            put_varint(&mut bytes, count);
            self.breakdown.counts += 8 * bytes.len() as u64;
        }
        self.backwards.extend(bytes.iter().rev());
        // The node without transitions comes first, takes no bytes, and so has address 0.
        self.addresses.push(if count == 0 {
            0
        } else {
            self.backwards.len() as u64
        });
    }

    fn write_arc(&mut self, arc: Arc) {
        let opcode = self.opcode(arc);
        if opcode.target == Target::Pointer {
            self.write_pointer(arc.target);
        }
        let code_width = if opcode.code == 0 {
            bytes_for(self.alphabet.len() as u64)
        } else {
            0
        };
        self.backwards
            .extend(arc.general.code.to_le_bytes()[..code_width].iter().rev());
        self.backwards.push(self.opcodes[&opcode]);
        self.breakdown.letters += 5 + 8 * code_width as u64;
        self.breakdown.flags += 3;
    }

    fn write_pointer(&mut self, target: NodeId) {
        let address = self.addresses[target.0 as usize];
        let mut first_byte = 0;
        for ((reach, more), share) in CLASSES.into_iter().zip(self.shares.map(u64::from)) {
            let value = match reach {
                Reach::Local => Some(self.backwards.len() as u64 - address),
                Reach::Indirect => self.popular.get(&target).map(|&index| index.into()),
                Reach::Absolute => Some(address),
            };
            if let Some(value) = value.filter(|value| value >> (8 * more) < share) {
                self.backwards
                    .extend(value.to_le_bytes()[..more].iter().rev());
                self.backwards
                    .push((first_byte + (value >> (8 * more))) as u8);
                self.breakdown.pointers += 8 + 8 * more as u64;
                return;
            }
            first_byte += share;
        }
    }

    fn write_arrays(&mut self, state: StateId, count: u64, bytes: &mut Vec<u8>) {
        let ranked: Vec<_> = self.automaton.ranked(state).collect();
        let code_width = bytes_for(self.alphabet.len() as u64);
        let id_width = bytes_for(
            ranked
                .iter()
                .map(|to| self.id(to.target))
                .max()
                .unwrap_or(0),
        );
        let count_width = bytes_for(count);
        bytes.extend([ARRAYS, (id_width << 4 | count_width) as u8]);
        put(bytes, ranked.len() as u64, code_width);
        for to in &ranked {
            put(bytes, self.alphabet.code(to.letter).into(), code_width);
        }
        for to in &ranked {
            put(bytes, self.id(to.target), id_width);
        }
        // The words behind each transition and those before it; the last is the whole count.
        for to in &ranked[1..] {
            put(bytes, to.before - ranked[0].before, count_width);
        }
        put(bytes, count, count_width);

        let bits = |width: usize| (8 * width * ranked.len()) as u64;
        self.breakdown.letters += bits(code_width);
        self.breakdown.pointers += bits(id_width);
        self.breakdown.counts += bits(count_width);
    }

    fn finish(mut self, opcodes: &[Opcode<NodeId>], popular: &[NodeId]) -> EncodedAutomaton {
        let address_width = bytes_for(self.backwards.len() as u64);
        let address = |node: &NodeId| self.addresses[node.0 as usize];
        let mut bytes = vec![address_width as u8];
        bytes.extend(self.shares);
        self.alphabet.write(&mut bytes);
        bytes.push(opcodes.len() as u8);
        for opcode in opcodes {
            let kind = match opcode.target {
                Target::Pointer => 0,
                Target::Next => 1,
                Target::Fixed(_) => 2,
            };
            bytes.push(kind << 2 | u8::from(opcode.is_last) << 1 | u8::from(opcode.is_final));
            put(
                &mut bytes,
                opcode.code.into(),
                bytes_for(self.alphabet.len() as u64),
            );
            if let Target::Fixed(node) = &opcode.target {
                put(&mut bytes, address(node), address_width);
            }
        }
        put(&mut bytes, popular.len() as u64, 2);
        for node in popular {
            put(&mut bytes, address(node), address_width);
        }
        self.breakdown.pointers += (8 * popular.len() * address_width) as u64;
        bytes.extend(self.backwards.iter().rev());

        let starts = self.automaton.starts().map(|start| InitialState {
            state: StateId(self.id(start.state) as u32),
            ..start
        });
        EncodedAutomaton {
            bytes,
            starts: starts.collect(),
            breakdown: self.breakdown,
        }
    }
}
