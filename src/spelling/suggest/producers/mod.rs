//! The producers of candidates that the search by edits does not find alone.

mod case;
mod clitics;
mod compounds;
mod relatives;
mod split;
mod supplement;

pub(super) use case::case_variants;
pub(super) use case::words_in_any_case;
pub(super) use clitics::{offer_elisions, offer_possessives};
pub(super) use compounds::offer_compounds;
pub(super) use relatives::relatives;
pub(super) use split::Splitter;
pub(super) use supplement::SupplementLexicon;
