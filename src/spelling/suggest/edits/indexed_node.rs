//! A lattice's nodes as the search needs them: edges found by their letter, and lower bounds on what is still to come.

use std::hint::select_unpredictable;

use super::lattice::{Edge, Lattice, Slips};
use super::lookahead::{NO_LETTER, slot};
use crate::spelling::costs::{Cost, IMPOSSIBLE};

pub(in crate::spelling) struct Junction {
    /// By the slot of their letter, and cheapest first within it.
    edges: Vec<Edge>,
    /// The slots that have edges, and where those of each slot begin.
    used: u32,
    starts: [u16; 33],
    /// The slots that have an edge which costs nothing.
    free: u32,
    /// The slots that have another edge which is cheaper than a slip, and the least that one of those costs.
    cheap: u32,
    cheapest_edge: Cost,
    /// Impossible inside a change of several letters.
    pub cheapest_slip: Cost,
    /// The slips of `a` to `z`, priced in advance.
    common_slips: Vec<Slips>,
    remainder: Remainder,
}

/// The slots of the query's letters that are still to be read, and what it costs to be rid of those in each.
#[derive(Clone, Copy, Default)]
struct Remainder {
    slots: u32,
    costs: [u16; 32],
}

/// One for each node of `lattice`.
pub(in crate::spelling) fn junctions(lattice: &Lattice) -> Vec<Junction> {
    let mut remainders = vec![Remainder::default(); lattice.keys.len() + 1];
    for (place, key) in lattice.keys.iter().enumerate().rev() {
        let (mut remainder, slot) = (remainders[place + 1], slot(key.folded));
        remainder.slots |= 1 << slot;
        remainder.costs[slot] = remainder.costs[slot].saturating_add(key.riddance as u16);
        remainders[place] = remainder;
    }
    (0..)
        .zip(&lattice.places)
        .map(|(node, &place)| Junction::new(lattice, node, remainders[place as usize]))
        .collect()
}

impl Junction {
    fn new(lattice: &Lattice, node: u32, remainder: Remainder) -> Self {
        let slot_of = |edge: &Edge| edge.letter.map_or(NO_LETTER, slot);
        let mut edges = lattice.edges[node as usize].to_vec();
        edges.sort_by_key(|edge| (slot_of(edge), edge.cost));
        edges.truncate(u16::MAX.into());

        let cheapest_slip = lattice.cheapest_slip(node).unwrap_or(IMPOSSIBLE);
        let (mut used, mut free, mut cheap, mut cheapest_edge) = (0, 0, 0, cheapest_slip);
        let mut starts = [0_u16; 33];
        for edge in &edges {
            let slot = slot_of(edge);
            used |= 1 << slot;
            starts[slot + 1] += 1;
            if edge.cost == 0 {
                free |= 1 << slot;
            } else if edge.cost < cheapest_slip {
                cheap |= 1 << slot;
                cheapest_edge = cheapest_edge.min(edge.cost);
            }
        }
        for slot in 1..starts.len() {
            starts[slot] += starts[slot - 1];
        }
        let common_slips = if node <= lattice.end() {
            ('a'..='z')
                .map(|letter| lattice.slips(node, letter))
                .collect()
        } else {
            Vec::new()
        };
        Self {
            edges,
            used,
            starts,
            free,
            cheap,
            cheapest_edge,
            cheapest_slip,
            common_slips,
            remainder,
        }
    }

    /// Visits the edges that cost no more than `room` and have their letter in one of the slots `next`.
    #[inline]
    pub fn each_edge(&self, next: u32, room: Cost, mut visit: impl FnMut(&Edge)) {
        let mut slots = self.used & next;
        while slots != 0 {
            let slot = slots.trailing_zeros() as usize;
            let edges = &self.edges[self.starts[slot].into()..self.starts[slot + 1].into()];
            edges
                .iter()
                .take_while(|edge| edge.cost <= room)
                .for_each(&mut visit);
            slots &= slots - 1;
        }
    }

    /// [`Lattice::slips`], if `letter` is a common one.
    #[inline]
    pub fn common_slips(&self, letter: char) -> Option<Slips> {
        self.common_slips
            .get((letter as usize).wrapping_sub('a' as usize))
            .copied()
    }

    /// No move from here costs less, if the next letter is in one of the slots `next`.
    #[inline]
    pub fn cheapest_move(&self, next: u32) -> Cost {
        let unless_free = select_unpredictable(
            next & self.cheap != 0,
            self.cheapest_edge,
            self.cheapest_slip,
        );
        select_unpredictable(next & self.free != 0, 0, unless_free)
    }

    /// No way from here to the end costs less, if the word has only letters of the slots `ahead`.
    #[inline]
    pub fn least_to_come(&self, ahead: u32) -> Cost {
        let (mut missing, mut least) = (self.remainder.slots & !ahead, 0);
        while missing != 0 {
            least += Cost::from(self.remainder.costs[missing.trailing_zeros() as usize]);
            missing &= missing - 1;
        }
        least
    }
}
