//! What the writer of a layout returns.

use crate::automaton::InitialState;

/// An automaton as the bytes of some layout.
pub(crate) struct EncodedAutomaton {
    pub bytes: Vec<u8>,
    /// The initial states, under the ids that the layout gives them.
    pub starts: Vec<InitialState>,
    #[cfg(feature = "cli")]
    pub breakdown: SizeBreakdown,
}

/// How many bits of a stored automaton are spent on each kind of information. Headers and gaps are not counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct SizeBreakdown {
    /// The bits that say which letters the transitions read.
    pub letters: u64,
    /// The bits that say where the transitions lead.
    pub pointers: u64,
    /// The bits that mark finality, the end of a state and the like.
    pub flags: u64,
    /// The bits that number the words.
    pub counts: u64,
}
