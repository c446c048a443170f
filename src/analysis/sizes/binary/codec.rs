//! A binary automaton as bytes: in fields of fixed width, or bit-coded (Kowaltowski, Lucchesi and Stolfi 1993).
//!
//! The success link of a terminator always leads to the accepting node, so it says nothing.

use super::automaton::{BinaryAutomaton, Link, REJECT};
use crate::analysis::sizes::encoding::{BitReader, BitWriter};
use crate::analysis::sizes::encoding::{
    EncodedAutomaton, Recognizer, TERMINATOR, TransitionLists, codes, label_bits, unseal,
};
use crate::error::Result;
use crate::storage::{Breakdown, bits_for};

pub fn write(
    lists: &TransitionLists,
    vector: &BinaryAutomaton,
    is_bit_coded: bool,
) -> EncodedAutomaton {
    let (mut out, mut spent) = (BitWriter::default(), Breakdown::default());
    let mut listing = lists
        .listing(&["node", "on", "success", "failure", "bits"][..4 + usize::from(is_bit_coded)]);
    let (letter, full) = (lists.label_bits(), bits_for(vector.nodes().len() as u64));
    out.put(vector.nodes().len() as u64, 32);
    out.put(vector.heads.last().copied().unwrap_or(REJECT).into(), 32);
    let mut uses = vec![0; vector.nodes().len() + 1];
    for link in vector
        .nodes()
        .map(|node| node.1)
        .chain(vector.heads.iter().copied())
    {
        uses[link as usize] += 1;
    }

    for ((arc, failure), node) in vector.nodes().zip(1..) {
        let success = arc
            .target
            .map_or(REJECT, |list| vector.heads[list as usize]);
        let start = out.position();
        out.put(arc.code.into(), letter);
        spent.letters += u64::from(letter);
        // A link is one of the `common` ones, told by a flag each, or else follows in full.
        let mut put_link = |link: Link, common: &[Link]| {
            let bits = if is_bit_coded {
                bits_for(u64::from(node - 1))
            } else {
                full
            };
            let is_common = common.iter().filter(|_| is_bit_coded).any(|&candidate| {
                out.put((link == candidate).into(), 1);
                spent.flags += 1;
                link == candidate
            });
            if !is_common {
                out.put(link.into(), bits);
                spent.pointers += u64::from(bits);
            }
        };
        if arc.code != TERMINATOR || !is_bit_coded {
            put_link(success, &[node - 1]);
        }
        put_link(failure, &[REJECT, node - 1]);
        if !is_bit_coded {
            out.align();
        }
        if let Some(listing) = &mut listing {
            let name = |link: Link, none: &str| match link {
                REJECT => none.into(),
                _ if is_bit_coded && link == node - 1 => "previous".into(),
                _ => link.to_string(),
            };
            let cells = [
                node.to_string(),
                lists.letter(arc.code),
                name(success, "accept"),
                name(failure, "reject"),
                (out.position() - start).to_string(),
            ];
            let lists = uses[node as usize];
            listing.push(
                cells[..listing.columns.len()].into(),
                if lists > 1 {
                    format!("shared by {lists} lists")
                } else {
                    String::new()
                },
            );
        }
    }
    lists.seal(out, spent, listing)
}

/// Bit-coded nodes can only be read in order, so both kinds are decoded before they are searched.
pub fn read(bytes: Vec<u8>, is_bit_coded: bool) -> Result<Recognizer> {
    let (alphabet, body) = unseal(bytes)?;
    let mut reader = BitReader::at(&body, 0);
    let (count, root) = (reader.take(32) as Link, reader.take(32) as Link);
    let mut decode = |node: Link| {
        let code = reader.take(label_bits(&alphabet)) as u32;
        let bits = bits_for(u64::from(if is_bit_coded { node - 1 } else { count }));
        let mut link = |common: &[Link]| {
            common
                .iter()
                .copied()
                .find(|_| reader.flag(is_bit_coded))
                .unwrap_or_else(|| reader.take(bits) as Link)
        };
        let success = if code != TERMINATOR || !is_bit_coded {
            link(&[node - 1])
        } else {
            REJECT
        };
        let failure = link(&[REJECT, node - 1]);
        if !is_bit_coded {
            reader.align();
        }
        (code, success, failure)
    };
    let nodes: Vec<_> = (1..=count).map(&mut decode).collect();
    Ok(Box::new(move |word| {
        let node = |link: Link| nodes.get((link as usize).checked_sub(1)?);
        let step = |head, code| {
            std::iter::successors(node(head), |it| node(it.2))
                .find(|it| u64::from(it.0) == code)
                .map(|it| it.1)
        };
        codes(&alphabet, word, true).try_fold(root, step).is_some()
    }))
}
