//! Pronouncing dictionaries: CMUdict's format, and lists of words with their transcriptions in IPA.

mod arpabet;
pub(super) mod cmudict;
mod collector;
mod ipa_layout;
pub(super) mod ipa_list;
