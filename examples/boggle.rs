//! Finds the words on a Boggle board, by stepping through the automaton beside the board.
//!
//! ```sh
//! cargo run --example boggle -- tape inrs edol
//! ```

use std::collections::BTreeSet;

use lexiscope::{Dictionary, State};

const MIN_LETTERS: usize = 4;

#[derive(Clone, Copy, PartialEq)]
struct Tile {
    row: usize,
    column: usize,
    letter: char,
}

impl Tile {
    fn touches(self, other: Self) -> bool {
        self.row.abs_diff(other.row) <= 1 && self.column.abs_diff(other.column) <= 1
    }
}

/// Adds the words that go on from `path`, whose letters have led to `state`.
fn search(board: &[Tile], path: &mut Vec<Tile>, state: State, found: &mut BTreeSet<String>) {
    if state.is_final() && path.len() >= MIN_LETTERS {
        found.insert(path.iter().map(|tile| tile.letter).collect());
    }
    for &tile in board {
        let is_in_reach = path.last().is_none_or(|last| last.touches(tile));
        if is_in_reach
            && !path.contains(&tile)
            && let Some(next) = state.step(tile.letter)
        {
            path.push(tile);
            search(board, path, next, found);
            path.pop();
        }
    }
}

fn main() {
    let mut board = Vec::new();
    for (row, letters) in std::env::args().skip(1).enumerate() {
        for (column, letter) in letters.to_lowercase().chars().enumerate() {
            board.push(Tile {
                row,
                column,
                letter,
            });
        }
    }

    let english = Dictionary::bundled("en").expect("English is bundled");
    let mut found = BTreeSet::new();
    search(&board, &mut Vec::new(), english.initial_state(), &mut found);
    for word in found {
        println!("{word}");
    }
}
