//! The table of methods. The values of `--algorithm`, the menus, the comparison and the names that a lesson file may
//! use are all made from it.
//!
//! Each file here defines one [`Method`]: its names, its listing, how it is run, and the sentences for the steps that
//! only it has. The algorithm itself is in `construct/`.

mod batched;
mod brzozowski;
mod bubenzer;
mod carrasco_forcada;
mod hopcroft;
mod moore;
mod numbering;
mod revuz;
mod sorted;
mod sorted_cyclic;
mod table;
mod unique;
mod unsorted;

use clap::builder::PossibleValue;

use super::method::Method;

/// Every method, in the order of menus and help.
pub(crate) const METHODS: &[Method] = &[
    sorted::METHOD,
    unsorted::METHOD,
    revuz::METHOD,
    bubenzer::METHOD,
    batched::METHOD,
    moore::METHOD,
    hopcroft::METHOD,
    table::METHOD,
    brzozowski::METHOD,
    carrasco_forcada::METHOD,
    sorted_cyclic::METHOD,
    numbering::METHOD,
    unique::METHOD,
];

/// The methods that are used when the user has chosen none.
impl Method {
    /// The default for a list of words.
    pub const FOR_WORDS: Self = sorted::METHOD;
    /// The default for minimizing an automaton.
    pub const FOR_AUTOMATON: Self = moore::METHOD;
    /// The default for adding and removing single words.
    pub const FOR_EDITS: Self = unsorted::METHOD;
    /// The default for adding and removing single words where there is a cycle.
    pub const FOR_CYCLIC_EDITS: Self = carrasco_forcada::METHOD;
}

impl Method {
    /// The method that has this [`name`](Self::name).
    pub fn named(name: &str) -> Option<Self> {
        METHODS.iter().copied().find(|method| method.name == name)
    }
}

impl Default for Method {
    fn default() -> Self {
        Self::FOR_WORDS
    }
}

impl clap::ValueEnum for Method {
    fn value_variants<'a>() -> &'a [Self] {
        METHODS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.name).help(self.summary))
    }
}
