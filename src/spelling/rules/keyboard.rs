//! The layout of a keyboard, for telling which keys a finger may hit by mistake.

/// The rows of letter keys, from the top. Each row starts half a key further right than the one above.
#[derive(Clone, Debug)]
pub(in crate::spelling) struct Keyboard {
    rows: Vec<Vec<char>>,
}

/// Where a key is, counted from the top left.
#[derive(Clone, Copy)]
struct KeyPosition {
    row: usize,
    column: usize,
}

/// The way from a key to another, in rows and columns.
struct KeyOffset {
    down: isize,
    right: isize,
}

/// The six keys that touch a key: two beside it, two above and two below.
const NEIGHBOUR_OFFSETS: [KeyOffset; 6] = [
    KeyOffset { down: 0, right: -1 },
    KeyOffset { down: 0, right: 1 },
    KeyOffset { down: -1, right: 0 },
    KeyOffset { down: -1, right: 1 },
    KeyOffset { down: 1, right: -1 },
    KeyOffset { down: 1, right: 0 },
];

impl Keyboard {
    pub fn from_rows(rows: &[&str]) -> Self {
        let rows = rows.iter().map(|row| row.chars().collect()).collect();
        Self { rows }
    }

    /// The letters whose keys touch that of `letter`. A letter that has no key has none.
    pub fn neighbours(&self, letter: char) -> impl Iterator<Item = char> {
        let position = self.position_of(letter);
        NEIGHBOUR_OFFSETS
            .into_iter()
            .filter_map(move |offset| self.letter_at(position?, offset))
    }

    fn position_of(&self, letter: char) -> Option<KeyPosition> {
        self.rows.iter().enumerate().find_map(|(row, keys)| {
            let column = keys.iter().position(|&key| key == letter)?;
            Some(KeyPosition { row, column })
        })
    }

    fn letter_at(&self, origin: KeyPosition, offset: KeyOffset) -> Option<char> {
        let row = origin.row.checked_add_signed(offset.down)?;
        let column = origin.column.checked_add_signed(offset.right)?;
        self.rows.get(row)?.get(column).copied()
    }
}

impl Default for Keyboard {
    /// QWERTY, the commonest layout.
    fn default() -> Self {
        Self::from_rows(&["qwertyuiop", "asdfghjkl", "zxcvbnm"])
    }
}
