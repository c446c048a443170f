//! The byte formats FSA5 and CFSA2. Labels are bytes, and finality is a mark on an arc.

use crate::error::{Error, Result};
use crate::storage::{load, varint};

pub(crate) const MAGIC: &[u8] = b"\\fsa";

/// The flags of an arc in FSA5.
pub(super) const FINAL: u8 = 1;
pub(super) const LAST: u8 = 2;
pub(super) const NEXT: u8 = 4;

/// Where an arc leads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Node {
    /// An offset into the body; 0 is the node without arcs.
    address: usize,
    pub is_final: bool,
}

enum Version<'a> {
    Fsa5 {
        count_width: usize,
        link_width: usize,
    },
    Cfsa2 {
        has_counts: bool,
        labels: &'a [u8],
    },
}

pub(super) struct Arcs<'a> {
    version: Version<'a>,
    body: &'a [u8],
    header: usize,
}

/// An arc whose target may be the offset at which its node ends.
struct Raw {
    label: u8,
    is_final: bool,
    is_last: bool,
    address: Option<usize>,
}

impl<'a> Arcs<'a> {
    pub fn new(file: &'a [u8]) -> Result<Self> {
        let refuse = |cause: &str, at| Err(Error::invalid(cause).at_byte(at));
        let (version, body) = match *file.strip_prefix(MAGIC).unwrap_or_default() {
            [0x05, _, _, widths, ref body @ ..] if (1..=8).contains(&(widths & 15)) => (
                Version::Fsa5 {
                    count_width: usize::from(widths >> 4),
                    link_width: usize::from(widths & 15),
                },
                body,
            ),
            [0xC6, high, low, size, ref rest @ ..] if usize::from(size) <= rest.len() => {
                if u16::from_be_bytes([high, low]) & !0x030F != 0 {
                    return refuse("the automaton has options that are not known", 5);
                }
                let (labels, body) = rest.split_at(size.into());
                (
                    Version::Cfsa2 {
                        has_counts: high & 1 == 1,
                        labels,
                    },
                    body,
                )
            }
            [0xC5, ..] => {
                return refuse(
                    "this is the old CFSA format; only FSA5 and CFSA2 are read",
                    4,
                );
            }
            _ => return refuse("this is not the header of an FSA5 or CFSA2 automaton", 0),
        };
        Ok(Self {
            version,
            body,
            header: file.len() - body.len(),
        })
    }

    /// The target of the one arc of the entry node.
    pub fn root(&self) -> Result<Node> {
        let entry = match self.version {
            Version::Fsa5 {
                count_width,
                link_width,
            } => count_width + 1 + link_width,
            Version::Cfsa2 { .. } => 0,
        };
        Ok(Node {
            is_final: false,
            ..self.node_at(entry)?[0].1
        })
    }

    /// The arcs of `node`, in the order of their labels.
    pub fn leaving(&self, node: Node) -> Result<Vec<(u8, Node)>> {
        if node.address == 0 {
            Ok(Vec::new())
        } else {
            self.node_at(node.address)
        }
    }

    pub fn fault(&self, node: Node, cause: impl Into<String>) -> Error {
        Error::invalid(cause).at_byte(self.header.saturating_add(node.address))
    }

    fn node_at(&self, address: usize) -> Result<Vec<(u8, Node)>> {
        let damaged =
            |cause| Error::damaged(cause).at_byte(self.header + address.min(self.body.len()));
        let cut_off = || damaged("a node lies past its end");
        let mut at = address;
        match self.version {
            Version::Fsa5 { count_width, .. } => at = at.saturating_add(count_width),
            Version::Cfsa2 {
                has_counts: true, ..
            } => _ = varint(self.body, &mut at).ok_or_else(cut_off)?,
            Version::Cfsa2 { .. } => {}
        }
        let mut raw: Vec<Raw> = Vec::new();
        while raw.last().is_none_or(|arc| !arc.is_last) && raw.len() <= 256 {
            raw.push(self.arc(&mut at).ok_or_else(cut_off)?);
        }
        let resolve = |arc: Raw| {
            (
                arc.label,
                Node {
                    address: arc.address.unwrap_or(at),
                    is_final: arc.is_final,
                },
            )
        };
        let mut arcs: Vec<_> = raw.into_iter().map(resolve).collect();
        arcs.sort_by_key(|arc| arc.0);
        if arcs.is_sorted_by(|a, b| a.0 < b.0) {
            Ok(arcs)
        } else {
            Err(damaged("a node has two arcs with one label"))
        }
    }

    fn arc(&self, at: &mut usize) -> Option<Raw> {
        let mut take = |count: usize| {
            let bytes = self.body.get(*at..)?.get(..count)?;
            *at += count;
            Some(bytes)
        };
        match self.version {
            Version::Fsa5 { link_width, .. } => {
                let (label, flags) = (take(1)?[0], take(1)?[0]);
                let address = match flags & NEXT {
                    0 => Some(
                        (load(take(link_width - 1)?, 0, 8) << 5 | u64::from(flags >> 3)) as usize,
                    ),
                    _ => Some(*at),
                };
                Some(Raw {
                    label,
                    is_final: flags & FINAL != 0,
                    is_last: flags & LAST != 0,
                    address,
                })
            }
            Version::Cfsa2 { labels, .. } => {
                let head = take(1)?[0];
                let label = if head & 31 == 0 {
                    take(1)?[0]
                } else {
                    *labels.get(usize::from(head & 31))?
                };
                let address = if head & 0x80 == 0 {
                    Some(varint(self.body, at)? as usize)
                } else {
                    None
                };
                Some(Raw {
                    label,
                    is_final: head & 0x20 != 0,
                    is_last: head & 0x40 != 0,
                    address,
                })
            }
        }
    }
}
