//! What a lesson can run, and each method in a few lines.

use serde::Deserialize;

use super::recording::frame::StepKind::{self, *};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Method {
    /// Daciuk's construction from sorted words
    #[default]
    Sorted,
    /// Daciuk's addition and removal in any order
    Unsorted,
    /// A trie, minimized level by level
    Revuz,
    /// A trie, minimized in one depth-first pass
    Bubenzer,
    /// Fill, minimize, repeat
    Batched,
    /// Partition refinement; cycles too
    Moore,
    /// Addition and removal, one word at a time; cycles too
    CarrascoForcada,
    /// Daciuk's addition of sorted words; cycles too
    SortedCyclic,
    /// How the words get their numbers
    Numbering,
}

/// A line of a listing, with the actions that it performs.
pub(crate) type Line = (&'static str, &'static [StepKind]);

const REPLACE: Line = ("  if the register has its signature,", &[FindTwin]);
const MERGE: Line = ("    replace it by that twin", &[Merge]);
const REGISTER: Line = ("  otherwise register it", &[Register]);

impl Method {
    pub const ALL: [Self; 9] = [
        Self::Sorted,
        Self::Unsorted,
        Self::Revuz,
        Self::Bubenzer,
        Self::Batched,
        Self::Moore,
        Self::CarrascoForcada,
        Self::SortedCyclic,
        Self::Numbering,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Sorted => "Sorted",
            Self::Unsorted => "Unsorted",
            Self::Revuz => "Revuz",
            Self::Bubenzer => "Bubenzer",
            Self::Batched => "Batched",
            Self::Moore => "Moore",
            Self::CarrascoForcada => "Carrasco–Forcada",
            Self::SortedCyclic => "Sorted, cyclic",
            Self::Numbering => "Numbering",
        }
    }

    pub fn handles_cycles(self) -> bool {
        matches!(
            self,
            Self::Moore | Self::CarrascoForcada | Self::SortedCyclic
        )
    }

    /// Whether it starts from a minimal automaton and edits that.
    pub fn is_incremental(self) -> bool {
        matches!(
            self,
            Self::Unsorted | Self::CarrascoForcada | Self::SortedCyclic
        )
    }

    pub fn listing(self) -> &'static [Line] {
        match self {
            Self::Sorted => &[
                ("take the next word, in order", &[Begin, Skip]),
                ("for each state left behind, last first:", &[]),
                REPLACE,
                MERGE,
                REGISTER,
                ("add the rest of the word", &[Mark]),
            ],
            Self::Unsorted => &[
                ("follow the word as far as it goes", &[Begin, Skip]),
                ("unregister what is about to change", &[Withdraw]),
                ("clone from the first confluence on", &[Clone]),
                ("add the rest, or clear the final mark", &[Mark]),
                ("from the end back, prune a dead state;", &[Prune]),
                REPLACE,
                MERGE,
                REGISTER,
            ],
            Self::Revuz => &[
                ("group the states by height", &[Level]),
                ("for each level, lowest first:", &[]),
                ("  sort its states by signature", &[Sort]),
                ("  if a state equals the one before it,", &[FindTwin]),
                MERGE,
                ("  otherwise keep it", &[Register]),
            ],
            Self::Bubenzer => &[
                ("go down to a state not yet settled", &[Descend]),
                ("once all its successors are settled:", &[]),
                REPLACE,
                ("    map it to that twin", &[Merge]),
                REGISTER,
            ],
            Self::Batched => &[
                ("take words while there is room", &[Begin, Skip]),
                ("  clone what is shared, add the rest", &[Clone, Mark]),
                ("when memory is full, minimize:", &[EndBatch]),
                ("  settle each state, successors first", &[Descend]),
                REPLACE,
                MERGE,
                REGISTER,
            ],
            Self::Moore => &[
                ("part final states from the others", &[Level]),
                ("split each class whose states lead to", &[Partition]),
                ("  different classes, until none splits", &[Partition]),
                ("keep the first state of each class", &[Register]),
                ("replace the others by it", &[FindTwin, Merge]),
            ],
            Self::CarrascoForcada => &[
                ("follow the word as far as it goes", &[Begin, Skip]),
                ("clone its whole path", &[Clone]),
                ("add the rest, or clear the final mark", &[Mark]),
                ("drop what is out of reach or dead", &[Prune, Withdraw]),
                ("for each clone, last first:", &[]),
                REPLACE,
                MERGE,
                REGISTER,
            ],
            Self::SortedCyclic => &[
                ("take the next word, in order", &[Begin, Skip]),
                ("for each state left behind, last first:", &[Prune]),
                REPLACE,
                MERGE,
                REGISTER,
                ("unregister the old states on its path,", &[Withdraw]),
                ("  cloning from the first confluence on", &[Clone]),
                ("add the rest of the word", &[Mark]),
            ],
            Self::Numbering => &[
                ("count each state's words, last first", &[Count]),
                ("to number a word, start from 1", &[Begin]),
                ("  at each letter, add the words that", &[Sum]),
                ("  end here or take an earlier letter", &[Sum]),
            ],
        }
    }
}
