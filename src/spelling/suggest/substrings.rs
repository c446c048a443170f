//! An edit distance whose edits put one substring for another, at costs that were learned (Brill and Moore 2000).
//!
//! A line of a table has some letters that are typed, and then each substring that they may stand for, with its cost.
//! `^` and `$` are the ends of the word, and `0` is no letters. `scripts/learn.py` regenerates the tables.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use crate::query::lowercase_letter;
use crate::spelling::costs::Surprisal;
use crate::spelling::rules::Language;

/// The most letters on either side of an edit.
const MAX_LETTERS: usize = 3;

/// A longer query or word is not measured, since the work grows with the product of their lengths.
const MAX_WORD_LETTERS: usize = 64;

// What an edit of single letters costs if the table lacks it. Each is about that of the rarest edits that it has.
const UNSEEN_EXTRA: Surprisal = 90;
const UNSEEN_OMISSION: Surprisal = 60;
const UNSEEN_REPLACEMENT: Surprisal = 90;
const UNSEEN_SWAP: Surprisal = 70;

/// The learned edits of one language.
struct SubstringTable {
    language: &'static str,
    text: &'static str,
    /// The lines by their typed letters. A query needs few of them, so each is parsed when it is first needed.
    lines: OnceLock<FxHashMap<&'static str, TableLine>>,
}

struct TableLine {
    /// What follows the typed letters.
    text: &'static str,
    costs: OnceLock<MeantCosts>,
}

/// The cost of some typed letters, for each substring that they may stand for.
type MeantCosts = FxHashMap<Substring, Surprisal>;

/// Up to [`MAX_LETTERS`] letters, packed into a number.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Substring(u64);

static TABLES: [SubstringTable; 3] = [
    SubstringTable::new("de", include_str!("../../../assets/learned/de.substrings")),
    SubstringTable::new("en", include_str!("../../../assets/learned/en.substrings")),
    SubstringTable::new("es", include_str!("../../../assets/learned/es.substrings")),
];

/// The edits that may have made one query.
pub(super) struct SubstringEdits {
    /// The query in lower case, between `^` and `$`.
    typed: Vec<char>,
    /// For each position in it and each number of letters from there, what those may stand for.
    learned: Vec<[Option<&'static MeantCosts>; MAX_LETTERS + 1]>,
}

impl SubstringEdits {
    /// The edits for a query that has these `letters`, if any were learned for `language`.
    pub fn new(letters: &[char], language: Language) -> Option<Self> {
        let table = TABLES
            .iter()
            .find(|table| table.language == language.code)?;
        let typed = between_anchors(letters.iter().copied())?;
        let mut key = String::new();
        let mut look_up = |start: usize, length: usize| {
            key.clear();
            key.extend(typed.get(start..start + length)?);
            table.costs_of(&key)
        };
        let learned = (0..=typed.len())
            .map(|start| std::array::from_fn(|length| look_up(start, length)))
            .collect();
        Some(Self { typed, learned })
    }

    /// The least that the edits cost by which `word` was typed as the query, or `limit` if that is less.
    pub fn distance(&self, word: &str, limit: Surprisal) -> Surprisal {
        let Some(meant) = between_anchors(word.chars()) else {
            return limit;
        };

        // What the two have in common at either end needs no edits, and matters only as the context of one.
        let pairs = self.typed.iter().zip(&meant);
        let start = beyond_any_edit(pairs.take_while(|(typed, meant)| typed == meant).count());
        let pairs = self.typed[start..]
            .iter()
            .rev()
            .zip(meant[start..].iter().rev());
        let after_end = beyond_any_edit(pairs.take_while(|(typed, meant)| typed == meant).count());
        let meant = &meant[start..meant.len() - after_end];
        let height = self.typed.len() - start - after_end + 1;

        // The table has a row for each number of letters typed, and a column for each number of those meant.
        let width = meant.len() + 1;
        let mut table = vec![limit; height * width];
        table[0] = 0;
        for row in 0..height {
            for column in 0..width {
                let cost_so_far = table[row * width + column];
                if cost_so_far >= table[height * width - 1] {
                    continue;
                }
                self.for_each_edit(
                    start + row,
                    &meant[column..],
                    |typed_length, meant_length, cost| {
                        if let Some(cell) =
                            table.get_mut((row + typed_length) * width + column + meant_length)
                        {
                            *cell = (*cell).min(cost_so_far + cost);
                        }
                    },
                );
            }
        }
        table[height * width - 1]
    }

    /// Calls `on_edit` for each way in which a start of `meant` may have become the query's letters from `position` on.
    /// It gets the number of letters typed, the number of those meant, and the cost.
    fn for_each_edit(
        &self,
        position: usize,
        meant: &[char],
        mut on_edit: impl FnMut(usize, usize, Surprisal),
    ) {
        let typed = &self.typed[position..];
        if !typed.is_empty() {
            on_edit(1, 0, UNSEEN_EXTRA);
        }
        if !meant.is_empty() {
            on_edit(0, 1, UNSEEN_OMISSION);
        }
        match (typed, meant) {
            ([first, ..], [right, ..]) if first == right => on_edit(1, 1, 0),
            ([_, ..], [_, ..]) => on_edit(1, 1, UNSEEN_REPLACEMENT),
            _ => {}
        }
        if let ([first, second, ..], [right_first, right_second, ..]) = (typed, meant)
            && first == right_second
            && second == right_first
        {
            on_edit(2, 2, UNSEEN_SWAP);
        }

        for meant_length in 0..=meant.len().min(MAX_LETTERS) {
            let substring = Substring::of(meant[..meant_length].iter().copied());
            for (typed_length, costs) in self.learned[position].iter().enumerate() {
                if let Some(&cost) = costs.and_then(|costs| costs.get(&substring)) {
                    on_edit(typed_length, meant_length, cost);
                }
            }
        }
    }
}

/// How many of the letters that two words share at one end are too far from their difference to be part of an edit.
fn beyond_any_edit(shared_letters: usize) -> usize {
    shared_letters.saturating_sub(MAX_LETTERS)
}

/// `letters` in lower case, between `^` and `$`, unless they are too many.
fn between_anchors(letters: impl Iterator<Item = char>) -> Option<Vec<char>> {
    let mut anchored = vec!['^'];
    anchored.extend(letters.map(lowercase_letter));
    anchored.push('$');
    (anchored.len() <= MAX_WORD_LETTERS + 2).then_some(anchored)
}

impl Substring {
    fn of(letters: impl Iterator<Item = char>) -> Self {
        const BITS_PER_LETTER: u32 = 21;
        Self(letters.fold(0, |packed, letter| {
            packed << BITS_PER_LETTER | (u64::from(letter) + 1)
        }))
    }
}

impl SubstringTable {
    const fn new(language: &'static str, text: &'static str) -> Self {
        Self {
            language,
            text,
            lines: OnceLock::new(),
        }
    }

    /// What `typed` may stand for.
    fn costs_of(&self, typed: &str) -> Option<&MeantCosts> {
        let lines = self.lines.get_or_init(|| {
            let lines = self.text.lines().filter(|line| !line.starts_with("# "));
            let parts = lines.filter_map(|line| line.split_once(' '));
            let unparsed = |text| TableLine {
                text,
                costs: OnceLock::new(),
            };
            parts
                .map(|(typed, text)| (letters_of(typed), unparsed(text)))
                .collect()
        });
        let line = lines.get(typed)?;
        Some(line.costs.get_or_init(|| parse_costs(line.text)))
    }
}

fn parse_costs(text: &str) -> MeantCosts {
    let cells: Vec<&str> = text.split(' ').collect();
    let parse = |pair: &[&str]| {
        let cost = pair[1].parse().expect("a test reads each whole table");
        (Substring::of(letters_of(pair[0]).chars()), cost)
    };
    cells.chunks(2).map(parse).collect()
}

/// The letters that a cell of a table stands for.
fn letters_of(cell: &str) -> &str {
    if cell == "0" { "" } else { cell }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const NO_LIMIT: Surprisal = 2_000;

    fn english_edits(query: &str) -> SubstringEdits {
        let letters: Vec<char> = query.chars().collect();
        SubstringEdits::new(&letters, Language::from_code("en").unwrap()).unwrap()
    }

    /// The distance by its recursive definition, with no limit and with nothing trimmed from the ends.
    fn plain_distance(edits: &SubstringEdits, position: usize, meant: &[char]) -> Surprisal {
        let mut least = if position == edits.typed.len() && meant.is_empty() {
            0
        } else {
            NO_LIMIT
        };
        edits.for_each_edit(position, meant, |typed_length, meant_length, cost| {
            least = least
                .min(cost + plain_distance(edits, position + typed_length, &meant[meant_length..]));
        });
        least
    }

    proptest! {
        #[test]
        fn the_distance_is_that_of_the_cheapest_edits(query in "[aeis]{1,3}", word in "[aeis]{1,3}") {
            let edits = english_edits(&query);
            let meant = between_anchors(word.chars()).unwrap();
            prop_assert_eq!(edits.distance(&word, NO_LIMIT), plain_distance(&edits, 0, &meant));
        }
    }

    #[test]
    fn a_common_confusion_costs_less_than_a_rare_one() {
        let edits = english_edits("importent");
        assert!(edits.distance("important", NO_LIMIT) < edits.distance("importxnt", NO_LIMIT));
    }

    #[test]
    fn every_line_of_each_table_has_costs() {
        for table in &TABLES {
            for line in table.text.lines().skip(1) {
                let (typed, _) = line.split_once(' ').unwrap();
                assert!(
                    !table.costs_of(letters_of(typed)).unwrap().is_empty(),
                    "{line}"
                );
            }
        }
    }
}
