//! The filters that a search can apply. Each implements [`Matcher`](super::Matcher).

#[cfg(feature = "cli")]
mod glob;
#[cfg(feature = "cli")]
mod intersection;
#[cfg(feature = "cli")]
mod length;
#[cfg(feature = "cli")]
mod letters;
mod levenshtein;
#[cfg(feature = "cli")]
mod pattern;
#[cfg(feature = "cli")]
mod subsequence;
#[cfg(feature = "cli")]
mod tally;
#[cfg(feature = "cli")]
mod tiles;

#[cfg(feature = "cli")]
pub(crate) use intersection::Intersection;
#[cfg(feature = "cli")]
pub(crate) use length::Length;
#[cfg(feature = "cli")]
pub(crate) use letters::{WithLetters, WithoutLetters};
pub(crate) use levenshtein::Levenshtein;
#[cfg(test)]
pub(super) use levenshtein::MAX_DISTANCE;
#[cfg(feature = "cli")]
pub(crate) use pattern::Pattern;
#[cfg(feature = "cli")]
pub(crate) use subsequence::Subsequence;
#[cfg(feature = "cli")]
pub(crate) use tiles::Tiles;
