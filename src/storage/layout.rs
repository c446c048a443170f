//! The choice between the two byte layouts.

use super::encoded::EncodedAutomaton;
use super::{compact, fast};
use crate::automaton::CountedDag;
use crate::error::Result;

/// How a dictionary's automaton is laid out in bytes. Every query works on both, in place.
///
/// ```
/// use lexiscope::{Dictionary, Layout};
///
/// let fast = Dictionary::bundled("en").unwrap().with_layout(Layout::Fast)?;
/// let compact = fast.with_layout(Layout::Compact)?;
/// assert_eq!(compact.index("automaton"), fast.index("automaton"));
/// assert!(compact.as_bytes().len() < fast.as_bytes().len());
/// # Ok::<(), lexiscope::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Layout {
    /// Overlapped state arrays: a step is one indexed read
    #[default]
    Fast,
    /// Variable-length transitions: about a quarter of the size
    Compact,
}

impl Layout {
    /// The name by which a user chooses the layout.
    #[cfg(feature = "cli")]
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Fast => "fast",
            Self::Compact => "compact",
        }
    }

    /// Encodes `automaton` in this layout. Fails if it is too large for the layout's state ids.
    pub(crate) fn write(self, automaton: &CountedDag) -> Result<EncodedAutomaton> {
        match self {
            Self::Fast => fast::write(automaton, fast::NARROW_CELL),
            Self::Compact => compact::write(automaton),
        }
    }
}
