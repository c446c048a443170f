//! A query as a confusion network of sounds, and its weighted edit distance from a pronunciation.
//!
//! The network is a row of slots. Each letter has one, which holds the sounds that it may be read as, and perhaps
//! silence. A letter that may be two sounds has a further slot before it. The distance is worked out a [`Column`] for
//! each sound of the pronunciation, so that a search can share the columns of a common start.

use std::array;

use super::confusions::{self, Confusions};
use super::readings::Reading;
use super::sounds::{SOUND_COUNT, Sound};
use crate::spelling::costs::Surprisal;

/// The cells of a column. They are a fixed number so that the compiler can work on many at once.
const CELLS: usize = 32;

/// The cost of what cannot happen. Two of them can be added without overflow.
const IMPOSSIBLE: Surprisal = Surprisal::MAX / 4;

/// For each number of slots, the least that it costs to have written those for some sounds.
#[derive(Clone, Copy)]
pub(super) struct Column([Surprisal; CELLS]);

/// All the ways to read one query aloud. In each table, the first slot has the index 1.
pub(super) struct SoundNetwork {
    slot_count: usize,
    /// For each sound, the cost if each slot was written for it.
    written_for: [[Surprisal; CELLS]; SOUND_COUNT],
    /// For each slot, the cost if it is silent or does not belong.
    skipped: [Surprisal; CELLS],
    /// For each sound, the cost if it was left out.
    omitted: [Surprisal; SOUND_COUNT],
}

impl SoundNetwork {
    /// The network of letters that have these readings. It is `None` if they are too many.
    pub fn new(letters: &[&[Reading]]) -> Option<Self> {
        let mut network = Self {
            slot_count: 0,
            written_for: [[IMPOSSIBLE; CELLS]; SOUND_COUNT],
            skipped: [IMPOSSIBLE; CELLS],
            omitted: confusions::of_writing(None).in_place_of,
        };
        for readings in letters {
            if readings.iter().any(|reading| reading.lead.is_some()) {
                network.add_slot(readings, |reading| reading.lead)?;
            }
            network.add_slot(readings, |reading| reading.main)?;
        }
        Some(network)
    }

    /// Adds a slot that holds one of the sounds of each reading, unless the network is full.
    fn add_slot(
        &mut self,
        readings: &[Reading],
        sound_of: fn(&Reading) -> Option<Sound>,
    ) -> Option<()> {
        let mut cheapest = Confusions {
            in_place_of: [IMPOSSIBLE; SOUND_COUNT],
            added: IMPOSSIBLE,
        };
        for reading in readings {
            let confusions = confusions::of_writing(sound_of(reading));
            cheapest.added = cheapest.added.min(reading.cost + confusions.added);
            for (least, cost) in cheapest.in_place_of.iter_mut().zip(confusions.in_place_of) {
                *least = (*least).min(reading.cost + cost);
            }
        }

        self.slot_count += 1;
        *self.skipped.get_mut(self.slot_count)? = cheapest.added;
        for (costs, cost) in self.written_for.iter_mut().zip(cheapest.in_place_of) {
            costs[self.slot_count] = cost;
        }
        Some(())
    }

    /// The distance from a whole pronunciation.
    pub fn distance(&self, sounds: &[Sound]) -> Surprisal {
        let mut column = self.first_column();
        for &sound in sounds {
            column = self.with_skips(self.after_sound(&column, sound));
        }
        self.last_cell(&column)
    }

    /// The column before any sound.
    pub fn first_column(&self) -> Column {
        let mut cells = [IMPOSSIBLE; CELLS];
        cells[0] = 0;
        self.with_skips(Column(cells))
    }

    /// The column that follows `column` if the word goes on with `sounds`, unless all its cells are over their `limits`.
    #[inline]
    pub fn advance_within(
        &self,
        column: &Column,
        sounds: &[Sound],
        limits: &Column,
    ) -> Option<Column> {
        let mut column = *column;
        for &sound in sounds {
            // Skipping slots is the slow part, and is left until the column is known to be wanted.
            column = self.after_sound(&column, sound);
            if !column.is_within(limits) {
                return None;
            }
            column = self.with_skips(column);
        }
        Some(column)
    }

    /// The column that follows `column` if the word goes on with `sound`, but for the slots that may be skipped after it.
    #[inline]
    fn after_sound(&self, column: &Column, sound: Sound) -> Column {
        let omitted = self.omitted[sound.index()];
        let written_for = &self.written_for[sound.index()];
        let mut cells = [IMPOSSIBLE; CELLS];
        cells[1..].copy_from_slice(&column.0[..CELLS - 1]);
        for slot in 0..CELLS {
            let if_written = cells[slot] + written_for[slot];
            cells[slot] = if_written.min(column.0[slot] + omitted).min(IMPOSSIBLE);
        }
        Column(cells)
    }

    /// Completes a column with the slots that may be skipped.
    #[inline]
    fn with_skips(&self, Column(mut cells): Column) -> Column {
        for slot in 1..=self.slot_count {
            cells[slot] = cells[slot].min(cells[slot - 1] + self.skipped[slot]);
        }
        Column(cells)
    }

    /// What the whole query costs, if the word ends with the sound of `column`.
    #[inline]
    pub fn last_cell(&self, column: &Column) -> Surprisal {
        column.0[self.slot_count]
    }
}

impl Column {
    /// The column that has `cost_at` each number of slots.
    pub fn from_fn(cost_at: impl Fn(usize) -> Surprisal) -> Self {
        Self(array::from_fn(cost_at))
    }

    /// Whether some cell is no more than its limit in `limits`.
    #[inline]
    fn is_within(&self, limits: &Self) -> bool {
        let excess = self
            .0
            .iter()
            .zip(limits.0)
            .map(|(cost, limit)| cost - limit);
        excess.fold(IMPOSSIBLE, Surprisal::min) <= 0
    }
}
