//! The filters that a search can apply. Each implements [`Matcher`](super::Matcher).

mod glob;
mod intersection;
mod length;
mod letters;
mod levenshtein;
mod pattern;
#[cfg(feature = "cli")]
mod subsequence;
mod tally;
mod tiles;

pub(crate) use intersection::Intersection;
pub(crate) use length::Length;
pub(crate) use letters::{WithLetters, WithoutLetters};
pub(crate) use levenshtein::Levenshtein;
#[cfg(test)]
pub(super) use levenshtein::MAX_DISTANCE;
pub(crate) use pattern::Pattern;
#[cfg(feature = "cli")]
pub(crate) use subsequence::Subsequence;
pub(crate) use tiles::Tiles;
