//! How words are pronounced: transcriptions in the International Phonetic Alphabet, indexed by sound and by rhyme.

mod ipa;
mod search;
mod section;

pub(crate) use ipa::{PRIMARY_STRESS, SECONDARY_STRESS};
pub(crate) use section::{Pronunciation, Pronunciations};
