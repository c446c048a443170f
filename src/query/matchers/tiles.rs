//! Anagram and rack search. Each letter takes its own tile if one is left, and only otherwise a blank.

use super::tally::Tally;
use crate::query::folding::{fold, fold_letter};
use crate::query::matcher::Matcher;

/// The tile that stands for any letter.
const BLANK: char = '?';

/// Matches the words that can be laid with some tiles, whatever their accents and case.
///
/// `?` is a blank. Spaces count for nothing, among the tiles or in a word.
pub(crate) struct Tiles {
    tiles: Tally,
    usage: TileUsage,
}

/// How many of the tiles a word must use.
#[derive(Clone, Copy, PartialEq, Eq)]
enum TileUsage {
    All,
    Any,
}

impl Tiles {
    /// Matches the words that use all of `tiles`.
    pub fn anagram(tiles: &str) -> Self {
        Self::new(tiles, TileUsage::All)
    }

    /// Matches the words that use any of `tiles`, each at most once.
    pub fn rack(tiles: &str) -> Self {
        Self::new(tiles, TileUsage::Any)
    }

    fn new(tiles: &str, usage: TileUsage) -> Self {
        let tiles = Tally::new(fold(tiles).chars());
        Self { tiles, usage }
    }
}

impl Matcher for Tiles {
    fn push(&mut self, depth: usize, letter: char) -> bool {
        self.tiles.rewind(depth);
        let letter = fold_letter(letter);
        if letter.is_whitespace() || self.tiles.take(depth, letter) {
            return true;
        }
        // In no game is a blank an apostrophe or a hyphen, and possessives would swamp the words.
        !letter.is_ascii_punctuation() && self.tiles.take(depth, BLANK)
    }

    fn accepts(&self, depth: usize) -> bool {
        self.min_letters_left(depth) == 0
    }

    fn min_letters_left(&self, depth: usize) -> usize {
        match self.usage {
            TileUsage::All => self.tiles.left(depth),
            TileUsage::Any => 0,
        }
    }

    fn state_key(&self, depth: usize) -> Option<u64> {
        self.tiles.key(depth)
    }
}
