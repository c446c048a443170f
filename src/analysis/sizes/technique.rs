//! The techniques by name, each with a sentence that explains it.

use super::switches::{DaciukOption, DaciukOptions};
use crate::dictionary::{Dictionary, LemmaCoding};
use crate::storage::Layout;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Technique {
    Text,
    Gzip,
    PlainList,
    OverlappedArrays,
    AccentsLast,
    Reversed,
    /// Daciuk's vector with one more switch than the row before it.
    DaciukCumulative(DaciukOption),
    /// Daciuk's vector with any switches.
    DaciukCombination(DaciukOptions),
    Binary {
        is_folded: bool,
        is_bit_coded: bool,
    },
    Layout(Layout),
    /// The analyses under one coding of their lemmas, in the compact layout.
    Lemmas(LemmaCoding),
}

impl Technique {
    pub const BASELINE: Self = Self::PlainList;

    /// Those that apply to `dictionary`.
    pub fn all(dictionary: &Dictionary) -> Vec<Self> {
        let mut all = vec![
            Self::Text,
            Self::Gzip,
            Self::PlainList,
            Self::OverlappedArrays,
            Self::AccentsLast,
            Self::Reversed,
        ];
        all.extend(DaciukOption::ALL.map(Self::DaciukCumulative));
        for is_bit_coded in [false, true] {
            all.extend([false, true].map(|is_folded| Self::Binary {
                is_folded,
                is_bit_coded,
            }));
        }
        all.extend([Layout::Fast, Layout::Compact].map(Self::Layout));
        all.extend(
            LemmaCoding::CUTTING
                .map(Self::Lemmas)
                .into_iter()
                .filter(|_| dictionary.morphology().is_some()),
        );
        all
    }

    pub fn name(self) -> String {
        match self {
            Self::Text => "text".into(),
            Self::Gzip => "text, gzip".into(),
            Self::PlainList => "plain list".into(),
            Self::OverlappedArrays => "overlapped arrays".into(),
            Self::AccentsLast => "accents last".into(),
            Self::Reversed => "words reversed".into(),
            Self::DaciukCumulative(DaciukOption::FinalTransitions) => "Daciuk's vector".into(),
            Self::DaciukCumulative(switch) => format!("+ {}", switch.name()),
            Self::DaciukCombination(switches) => {
                format!(
                    "Daciuk {}",
                    DaciukOption::ALL
                        .map(|switch| if switches.has(switch) {
                            switch.initial()
                        } else {
                            '·'
                        })
                        .iter()
                        .collect::<String>()
                )
            }
            Self::Binary {
                is_folded,
                is_bit_coded,
            } => {
                format!(
                    "binary{}{}",
                    if is_folded { ", folded" } else { "" },
                    if is_bit_coded { ", bits" } else { "" }
                )
            }
            Self::Layout(layout) => format!("{} layout", layout.name()),
            Self::Lemmas(coding) => format!("analyses, {}", coding.name()),
        }
    }

    pub fn explanation(self) -> &'static str {
        match self {
            Self::Text => "The words, one a line, in UTF-8.",
            Self::Gzip => "The same text, zipped. It must be unzipped before it can be searched.",
            Self::PlainList => {
                "The baseline: each state is a count, then each letter with its target. A terminator letter, #, ends \
                 each word."
            }
            Self::OverlappedArrays => {
                "Each state is an array indexed by letter, and the arrays fill each other's gaps. A step is one read."
            }
            Self::AccentsLast => {
                "A plain list of the words with their accents moved behind a terminator, so that more prefixes are \
                 shared."
            }
            Self::Reversed => {
                "A plain list of the words spelled backwards, so that endings are shared as prefixes are."
            }
            Self::DaciukCumulative(DaciukOption::FinalTransitions) => {
                "Only transitions are stored, each with a final flag and a counter of its target's transitions."
            }
            Self::DaciukCumulative(DaciukOption::StopBit) => {
                "One bit on a state's last transition replaces the counter."
            }
            Self::DaciukCumulative(DaciukOption::NextFlag) => {
                "A target that is stored straight after its transition needs no pointer."
            }
            Self::DaciukCumulative(DaciukOption::Shared) => {
                "A state whose transitions all occur in a larger state is stored inside it."
            }
            Self::DaciukCumulative(DaciukOption::Tails) => {
                "A flag and a pointer let a state end in the last transitions of another."
            }
            Self::DaciukCumulative(DaciukOption::Reordering) => {
                "A state's transitions are put in the order that lets more of them be shared, or go without a pointer."
            }
            Self::DaciukCumulative(DaciukOption::LocalPointers) => {
                "A near target is given by a short offset."
            }
            Self::DaciukCumulative(DaciukOption::IndirectPointers) => {
                "The most used targets are given by a short index into a table."
            }
            Self::DaciukCombination(_) => "Daciuk's vector with the options that are switched on.",
            Self::Binary {
                is_folded: false,
                is_bit_coded: false,
            } => {
                "Each state is a linked list of nodes with a success and a failure link. Equal nodes are stored once."
            }
            Self::Binary {
                is_folded: true,
                is_bit_coded: false,
            } => "Each list is reordered to end in the largest list that is there already.",
            Self::Binary {
                is_bit_coded: true, ..
            } => {
                "Flags stand for the common links, and others take as few bits as the node's place needs. It is \
                 decoded before a search."
            }
            Self::Layout(Layout::Fast) => {
                "What `build` writes: overlapped arrays, with the counts for numbering."
            }
            Self::Layout(Layout::Compact) => {
                "What `build --layout compact` writes: stop bit, next flag, short pointers and one-byte codes, with \
                 numbering."
            }
            Self::Lemmas(LemmaCoding::Prefix) => {
                "Forms with their lemmas and tags. A lemma is what to cut from both ends of the form, and what to \
                 append."
            }
            Self::Lemmas(LemmaCoding::Infix) => {
                "Forms with their lemmas and tags. A lemma may also cut from the middle of the form."
            }
            Self::Lemmas(_) => {
                "Forms with their lemmas and tags. A lemma is what to cut from the end of the form, and what to append."
            }
        }
    }
}
