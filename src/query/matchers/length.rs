//! Bounds on the number of letters.

#[cfg(feature = "cli")]
use crate::error::{Error, Result};
use crate::query::matcher::Matcher;

/// Matches the words whose number of letters lies between two bounds, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Length {
    pub min: usize,
    /// It is `usize::MAX` if there is no upper bound.
    pub max: usize,
}

#[cfg(feature = "cli")]
impl Length {
    /// Reads `5`, `5-7`, `5-` for five or more, or `-7` for up to seven.
    pub fn parse(text: &str) -> Result<Self> {
        let malformed = || Error::syntax(text, "a length is like 5, 5-7, 5- or -7");
        let bound = |digits: &str, if_absent: usize| match digits.trim() {
            "" => Ok(if_absent),
            digits => digits.parse().map_err(|_| malformed()),
        };

        let (min, max) = text.split_once('-').unwrap_or((text, text));
        if min.trim().is_empty() && max.trim().is_empty() {
            return Err(malformed());
        }
        let min = bound(min, 0)?;
        let max = bound(max, usize::MAX)?;
        if min > max {
            return Err(Error::syntax(text, "the shorter length comes first"));
        }
        Ok(Self { min, max })
    }
}

impl Matcher for Length {
    fn push(&mut self, depth: usize, _letter: char) -> bool {
        depth < self.max
    }

    fn accepts(&self, depth: usize) -> bool {
        depth >= self.min
    }

    fn min_letters_left(&self, depth: usize) -> usize {
        self.min.saturating_sub(depth)
    }

    fn max_letters_left(&self, depth: usize) -> usize {
        self.max.saturating_sub(depth)
    }

    fn state_key(&self, depth: usize) -> Option<u64> {
        // Without an upper bound, all prefixes that are long enough are alike.
        let key = match self.max {
            usize::MAX => depth.min(self.min),
            _ => depth,
        };
        Some(key as u64)
    }
}
