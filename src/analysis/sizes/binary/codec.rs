//! A binary automaton as bytes: the number of nodes, the initial node, and then each node's label and two links.
//!
//! The bit coding is that of Kowaltowski, Lucchesi and Stolfi (1993), from their section on automaton compression.

use super::automaton::{BinaryAutomaton, BinaryNode};
use super::nodes::NodeLink;
use crate::analysis::sizes::encoding::{
    BitReader, BitWriter, OpenedBytes, Recognizer, TERMINATOR, TechniqueBytes, TransitionLists,
    WordEnd, label_bits,
};
use crate::error::Result;
use crate::storage::{SizeBreakdown, bits_for};

/// The width of each of the two fields of the header.
const HEADER_FIELD_BITS: u32 = 32;

/// How the links of a node are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeCoding {
    /// Every link has the same width, and each node takes whole bytes.
    FixedWidth,
    /// A flag stands for each of the most frequent links. Any other takes as few bits as an earlier node needs.
    BitCoded,
}

/// Writes `automaton`, which was made from `lists`. Those must end their words with the terminator.
pub fn write(
    lists: &TransitionLists,
    automaton: &BinaryAutomaton,
    coding: NodeCoding,
) -> TechniqueBytes {
    let mut writer = NodeWriter {
        out: BitWriter::default(),
        spent: SizeBreakdown::default(),
        label_bits: label_bits(&lists.alphabet),
        node_count: automaton.node_count() as u64,
    };
    let root = automaton.heads().last().copied().unwrap_or(NodeLink::EMPTY);
    writer.out.put(writer.node_count, HEADER_FIELD_BITS);
    writer.out.put(root.0.into(), HEADER_FIELD_BITS);

    let mut listing = lists.start_listing(match coding {
        NodeCoding::FixedWidth => &["node", "on", "success", "failure"],
        NodeCoding::BitCoded => &["node", "on", "success", "failure", "bits"],
    });
    for (own_link, node) in (1..).map(NodeLink).zip(automaton.nodes()) {
        let start = writer.out.bit_count();
        match coding {
            NodeCoding::FixedWidth => writer.put_fixed_width(node),
            NodeCoding::BitCoded => writer.put_bit_coded(node, own_link),
        }

        if let Some(listing) = &mut listing {
            let mut cells = listed_cells(lists, node, own_link, coding);
            if coding == NodeCoding::BitCoded {
                cells.push((writer.out.bit_count() - start).to_string());
            }
            listing.push(cells, saving(automaton, own_link));
        }
    }
    TechniqueBytes::new(&lists.alphabet, writer.out, writer.spent, listing)
}

/// Writes nodes, and counts what their bits are spent on.
struct NodeWriter {
    out: BitWriter,
    spent: SizeBreakdown,
    label_bits: u32,
    node_count: u64,
}

impl NodeWriter {
    fn put_fixed_width(&mut self, node: BinaryNode) {
        let link_bits = bits_for(self.node_count);
        self.put_label(node.code);
        self.put_link(node.success, &[], link_bits);
        self.put_link(node.failure, &[], link_bits);
        self.out.align();
    }

    fn put_bit_coded(&mut self, node: BinaryNode, own_link: NodeLink) {
        let previous = own_link.previous();
        let link_bits = bits_for(previous.0.into());
        self.put_label(node.code);
        // The terminator always leads to acceptance, so its success link is not stored.
        if node.code != TERMINATOR {
            self.put_link(node.success, &[previous], link_bits);
        }
        self.put_link(node.failure, &[NodeLink::EMPTY, previous], link_bits);
    }

    fn put_label(&mut self, code: u32) {
        self.out.put(code.into(), self.label_bits);
        self.spent.letters += u64::from(self.label_bits);
    }

    /// Writes a flag for each of the `frequent` links until one is `link`. If none is, `link` follows in `bits`.
    fn put_link(&mut self, link: NodeLink, frequent: &[NodeLink], bits: u32) {
        for &candidate in frequent {
            self.out.put_flag(link == candidate);
            self.spent.flags += 1;
            if link == candidate {
                return;
            }
        }
        self.out.put(link.0.into(), bits);
        self.spent.pointers += u64::from(bits);
    }
}

/// The number, the label and the two links of a node, as a listing shows them.
fn listed_cells(
    lists: &TransitionLists,
    node: BinaryNode,
    own_link: NodeLink,
    coding: NodeCoding,
) -> Vec<String> {
    let link_name = |link: NodeLink, if_empty: &str| {
        if link == NodeLink::EMPTY {
            if_empty.into()
        } else if coding == NodeCoding::BitCoded && link == own_link.previous() {
            "previous".into()
        } else {
            link.0.to_string()
        }
    };
    vec![
        own_link.0.to_string(),
        lists.letter(node.code),
        link_name(node.success, "accept"),
        link_name(node.failure, "reject"),
    ]
}

/// Says how many lists start at a node or go on to it, if several do. It goes through every node, as a listing can.
fn saving(automaton: &BinaryAutomaton, node: NodeLink) -> String {
    let starting = automaton.heads().iter().filter(|&&head| head == node);
    let continuing = automaton.nodes().filter(|other| other.failure == node);
    match starting.count() + continuing.count() {
        0 | 1 => String::new(),
        lists => format!("shared by {lists} lists"),
    }
}

/// Bit-coded nodes can only be read in order, so under either coding the nodes are decoded before any search.
pub fn read(bytes: &[u8], coding: NodeCoding) -> Result<Recognizer> {
    let opened = OpenedBytes::new(bytes)?;
    let label_bits = label_bits(&opened.alphabet);

    let mut reader = BitReader::at(&opened.body, 0);
    let node_count = reader.take(HEADER_FIELD_BITS) as u32;
    let root = NodeLink(reader.take(HEADER_FIELD_BITS) as u32);
    let nodes: Vec<BinaryNode> = (1..=node_count)
        .map(|number| {
            let code = reader.take(label_bits) as u32;
            match coding {
                NodeCoding::FixedWidth => take_fixed_width(&mut reader, code, node_count),
                NodeCoding::BitCoded => take_bit_coded(&mut reader, code, NodeLink(number)),
            }
        })
        .collect();

    Ok(Box::new(move |word| {
        let mut labels = opened.labels(word, WordEnd::Terminator);
        labels
            .try_fold(root, |head, label| step(&nodes, head, label))
            .is_some()
    }))
}

/// Reads the links of a node whose label has been read.
fn take_fixed_width(reader: &mut BitReader, code: u32, node_count: u32) -> BinaryNode {
    let link_bits = bits_for(node_count.into());
    let success = take_link(reader, &[], link_bits);
    let failure = take_link(reader, &[], link_bits);
    reader.align();
    BinaryNode {
        code,
        success,
        failure,
    }
}

/// Reads the links of a node whose label has been read.
fn take_bit_coded(reader: &mut BitReader, code: u32, own_link: NodeLink) -> BinaryNode {
    let previous = own_link.previous();
    let link_bits = bits_for(previous.0.into());
    let success = match code {
        TERMINATOR => NodeLink::EMPTY,
        _ => take_link(reader, &[previous], link_bits),
    };
    let failure = take_link(reader, &[NodeLink::EMPTY, previous], link_bits);
    BinaryNode {
        code,
        success,
        failure,
    }
}

/// The inverse of [`NodeWriter::put_link`].
fn take_link(reader: &mut BitReader, frequent: &[NodeLink], bits: u32) -> NodeLink {
    for &candidate in frequent {
        if reader.take_flag() {
            return candidate;
        }
    }
    NodeLink(reader.take(bits) as u32)
}

/// Follows failure links from `link` until a node has the `wanted` label, and returns that node's success link.
#[inline]
fn step(nodes: &[BinaryNode], mut link: NodeLink, wanted: u64) -> Option<NodeLink> {
    loop {
        let node = nodes.get(link.index()?)?;
        if u64::from(node.code) == wanted {
            return Some(node.success);
        }
        link = node.failure;
    }
}
