//! A dictionary's words together with its orthography, asked about forms in the dictionary's own spelling.

use std::cell::Cell;

use crate::dictionary::Dictionary;
use crate::dictionary::orthography::{Conventions, Orthography};

/// The most lookups for one word. A real compound takes a few dozen, and junk could take any number.
const MAX_LOOKUPS: u32 = 20_000;

#[derive(Clone, Copy)]
pub(super) struct Vocabulary<'a> {
    pub dictionary: &'a Dictionary,
    pub orthography: &'a Orthography,
}

impl<'a> Vocabulary<'a> {
    pub fn conventions(self) -> &'a Conventions {
        &self.orthography.tables.conventions
    }

    /// Whether `form` is among the words.
    pub fn lists(self, form: &str) -> bool {
        let Conventions { input, listing, .. } = self.conventions();
        if listing.conversions().is_empty() {
            return self.dictionary.contains(form);
        }
        // The Dutch `Ijver` lowers to `ijver`, which is listed. But that stands for the form `ĳver`, and not for itself.
        let listed = listing.convert(form);
        self.dictionary.contains(&listed) && input.convert(&listed) == form
    }
}

/// How far the searches for one word may go. When the lookups run out, the word is taken to be wrong.
pub(super) struct Effort {
    /// The most parts in a compound. This bounds the depth of the searches.
    pub max_parts: usize,
    lookups: Cell<u32>,
}

impl Effort {
    pub fn new(max_parts: usize) -> Self {
        Self {
            max_parts,
            lookups: Cell::new(0),
        }
    }

    /// Counts one lookup, and returns whether it may be made.
    pub fn allows_lookup(&self) -> bool {
        self.lookups.set(self.lookups().saturating_add(1));
        self.lookups() <= MAX_LOOKUPS
    }

    pub fn lookups(&self) -> u32 {
        self.lookups.get()
    }
}
