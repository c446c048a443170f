//! First-fit row displacement: finds each state a base at which all of its transitions fall on free cells.
//!
//! The constants here decide where each state goes, so to change one changes the bytes of the files that are written.

/// How many bases are tried at once: one for each bit of a word.
const WINDOW: usize = u64::BITS as usize;

/// States with several transitions keep one cursor for each size. The last serves all larger sizes too.
const SIZE_CLASSES: usize = 32;

/// How far a state with several transitions looks behind the base that the last state of its size found.
const LOOK_BACK: usize = 192;

/// Gaps this far behind the end are given up, which keeps packing linear with any alphabet.
const HORIZON: usize = 1 << 16;

/// The base of every state that has no transitions.
const EMPTY_BASE: usize = 0;

/// Hands out the bases of states, and remembers which cells they fill.
pub(crate) struct RowPacker {
    taken_cells: GrowingBitSet,
    taken_bases: GrowingBitSet,
    /// Where the search starts for a state with one transition, by its code. No lower base can ever fit.
    cursors_by_code: Vec<usize>,
    /// Where the search starts for a larger state, by its size. Lower bases failed such a state, and are given up.
    cursors_by_size: [usize; SIZE_CLASSES],
    /// One past the last taken cell.
    cell_count: usize,
}

impl RowPacker {
    /// A packer for states whose codes run from 1 to `alphabet_len`.
    pub fn new(alphabet_len: usize) -> Self {
        let mut taken_bases = GrowingBitSet::default();
        taken_bases.insert(EMPTY_BASE);
        Self {
            taken_cells: GrowingBitSet::default(),
            taken_bases,
            cursors_by_code: vec![0; alphabet_len + 1],
            cursors_by_size: [0; SIZE_CLASSES],
            cell_count: EMPTY_BASE + 1,
        }
    }

    /// How many cells the states placed so far span, the gaps included.
    pub fn cell_count(&self) -> usize {
        self.cell_count
    }

    /// Takes a base for a state with these `codes`, which are in rising order, and returns it.
    #[inline]
    pub fn place(&mut self, codes: &[usize]) -> usize {
        let Some(&last_code) = codes.last() else {
            return EMPTY_BASE;
        };
        let horizon = self.cell_count.saturating_sub(HORIZON + last_code);
        let from = horizon.max(*self.cursor(codes));
        let base = self.first_fit(codes, from);

        let look_back = if codes.len() == 1 { 0 } else { LOOK_BACK };
        let cursor = self.cursor(codes);
        *cursor = base.saturating_sub(look_back).max(*cursor);

        self.taken_bases.insert(base);
        for &code in codes {
            self.taken_cells.insert(base + code);
        }
        self.cell_count = self.cell_count.max(base + last_code + 1);
        base
    }

    /// The lowest base that is worth trying for a state with these `codes`.
    #[inline(always)]
    fn cursor(&mut self, codes: &[usize]) -> &mut usize {
        match *codes {
            [only] => &mut self.cursors_by_code[only],
            _ => &mut self.cursors_by_size[codes.len().min(SIZE_CLASSES - 1)],
        }
    }

    /// The first free base, at or after `from`, at which the cells of all `codes` are free.
    #[inline(always)]
    fn first_fit(&self, codes: &[usize], mut from: usize) -> usize {
        loop {
            // Bit `i` says that base `from + i` still fits.
            let mut fits = !self.taken_bases.window(from);
            for &code in codes {
                fits &= !self.taken_cells.window(from + code);
                if fits == 0 {
                    break;
                }
            }
            if fits != 0 {
                return from + fits.trailing_zeros() as usize;
            }
            from += WINDOW;
        }
    }
}

/// A bit set that grows as needed, and can be read a word at a time from any position.
#[derive(Default)]
struct GrowingBitSet {
    words: Vec<u64>,
}

impl GrowingBitSet {
    #[inline]
    fn insert(&mut self, position: usize) {
        let index = position / WINDOW;
        if index >= self.words.len() {
            self.words.resize(2 * index + 1, 0);
        }
        self.words[index] |= 1 << (position % WINDOW);
    }

    /// The [`WINDOW`] bits from `position` on, with the first of them lowest.
    #[inline]
    fn window(&self, position: usize) -> u64 {
        let word = |index: usize| u128::from(self.words.get(index).copied().unwrap_or(0));
        let index = position / WINDOW;
        let two_words = (word(index + 1) << WINDOW) | word(index);
        (two_words >> (position % WINDOW)) as u64
    }
}
