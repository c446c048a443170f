//! A multiset from which the letters of a prefix take items, with a trail that undoes this when the search backtracks.

use std::collections::BTreeMap;

/// Counts of letters that are used up along the current prefix.
pub(super) struct Tally {
    /// One pile for each different letter, in order.
    piles: Vec<Pile>,
    /// What the current prefix has taken, in its order.
    trail: Vec<Taking>,
    /// How many items there were at the start.
    size: usize,
    /// Whether every choice of items has a number of its own that fits a `u64`.
    has_keys: bool,
}

/// The copies of one letter.
struct Pile {
    letter: char,
    left: usize,
    /// What one copy adds to a key. A key is a number in mixed radix, with a digit for each pile.
    place_value: u64,
}

/// One item that a letter of the prefix took.
struct Taking {
    /// The position of that letter.
    depth: usize,
    pile: usize,
    /// The key of all that is taken up to here.
    key: u64,
}

impl Tally {
    /// A tally of `letters`, without the spaces among them.
    pub fn new(letters: impl Iterator<Item = char>) -> Self {
        let mut counts = BTreeMap::new();
        for letter in letters.filter(|letter| !letter.is_whitespace()) {
            *counts.entry(letter).or_insert(0) += 1;
        }

        let mut piles = Vec::new();
        let mut place_value = Some(1_u64);
        for (&letter, &left) in &counts {
            piles.push(Pile {
                letter,
                left,
                place_value: place_value.unwrap_or(0),
            });
            place_value = place_value.and_then(|value| value.checked_mul(left as u64 + 1));
        }
        Self {
            piles,
            trail: Vec::new(),
            size: counts.values().sum(),
            has_keys: place_value.is_some(),
        }
    }

    /// Puts back what the letters from position `depth` on have taken.
    pub fn rewind(&mut self, depth: usize) {
        while let Some(taking) = self.trail.pop_if(|taking| taking.depth >= depth) {
            self.piles[taking.pile].left += 1;
        }
    }

    /// Takes a copy of `letter` for position `depth`, and returns whether one was left.
    pub fn take(&mut self, depth: usize, letter: char) -> bool {
        let Ok(index) = self.piles.binary_search_by_key(&letter, |pile| pile.letter) else {
            return false;
        };
        let pile = &mut self.piles[index];
        if pile.left == 0 {
            return false;
        }

        pile.left -= 1;
        let key_before = self.trail.last().map_or(0, |taking| taking.key);
        self.trail.push(Taking {
            depth,
            pile: index,
            key: key_before.wrapping_add(pile.place_value),
        });
        true
    }

    /// How many items the prefix of `depth` letters leaves.
    pub fn left(&self, depth: usize) -> usize {
        self.size - self.taken_by(depth).len()
    }

    /// A number that tells which items the prefix of `depth` letters leaves, unless there are too many choices.
    pub fn key(&self, depth: usize) -> Option<u64> {
        let last = self.taken_by(depth).last();
        self.has_keys.then(|| last.map_or(0, |taking| taking.key))
    }

    fn taken_by(&self, depth: usize) -> &[Taking] {
        &self.trail[..self.trail.partition_point(|taking| taking.depth < depth)]
    }
}
