//! Finds each state a base at which its transitions fall on free cells.

/// First fit, trying 64 bases at a time.
pub(crate) struct Packer {
    taken_cells: Bits,
    taken_bases: Bits,
    /// For a state with one transition, by its code: no lower base can ever fit.
    lone_cursors: Vec<usize>,
    /// For larger states, by their size: lower bases failed the last such state, and are given up.
    cursors: [usize; 32],
    /// One past the last taken cell.
    end: usize,
}

/// How far a larger state looks behind the base that the last one of its size found.
const LOOK_BACK: usize = 192;

/// Gaps this far behind the end are given up, which keeps packing linear with any alphabet.
const HORIZON: usize = 1 << 16;

impl Packer {
    pub fn new(letters: usize) -> Self {
        let mut taken_bases = Bits::default();
        // Base 0 is for the states that have no transitions.
        taken_bases.set(0);
        Self {
            taken_cells: Bits::default(),
            taken_bases,
            lone_cursors: vec![0; letters + 1],
            cursors: [0; 32],
            end: 1,
        }
    }

    pub fn cell_count(&self) -> usize {
        self.end
    }

    /// Takes a base for a state with these `codes`, which are in order.
    #[inline]
    pub fn place(&mut self, codes: &[usize]) -> usize {
        let (cursor, look_back, last) = match *codes {
            [] => return 0,
            [code] => (&mut self.lone_cursors[code], 0, code),
            [.., last] => (&mut self.cursors[codes.len().min(31)], LOOK_BACK, last),
        };
        let mut from = (*cursor).max(self.end.saturating_sub(HORIZON + last));
        let base = loop {
            let mut fits = !self.taken_bases.window(from);
            for &code in codes {
                fits &= !self.taken_cells.window(from + code);
                if fits == 0 {
                    break;
                }
            }
            if fits != 0 {
                break from + fits.trailing_zeros() as usize;
            }
            from += 64;
        };
        *cursor = (*cursor).max(base.saturating_sub(look_back));
        self.taken_bases.set(base);
        for &code in codes {
            self.taken_cells.set(base + code);
        }
        self.end = self.end.max(base + last + 1);
        base
    }
}

#[derive(Default)]
struct Bits(Vec<u64>);

impl Bits {
    #[inline]
    fn set(&mut self, at: usize) {
        if at / 64 >= self.0.len() {
            self.0.resize(at / 32 + 1, 0);
        }
        self.0[at / 64] |= 1 << (at % 64);
    }

    /// The 64 bits from `at` on.
    #[inline]
    fn window(&self, at: usize) -> u64 {
        let word = |index: usize| u128::from(self.0.get(index).copied().unwrap_or(0));
        ((word(at / 64 + 1) << 64 | word(at / 64)) >> (at % 64)) as u64
    }
}
