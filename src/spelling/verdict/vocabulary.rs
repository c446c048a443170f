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

/// The lookups that have been made for one word. When they run out, the word is taken to be wrong.
#[derive(Default)]
pub(super) struct Effort(Cell<u32>);

impl Effort {
    /// Counts one lookup, and returns whether it may be made.
    pub fn allows_lookup(&self) -> bool {
        self.0.set(self.0.get().saturating_add(1));
        self.0.get() <= MAX_LOOKUPS
    }

    pub fn lookups(&self) -> u32 {
        self.0.get()
    }
}
