//! A lemma coded as the changes that turn a form into it (Daciuk 2000).
//!
//! Regular forms then end in the same codes, which the automaton shares. The counts are in bytes and are written
//! from `A` up, as in Morfologik's files, so that those convert without recoding.

use serde::{Deserialize, Serialize};

use crate::text::shared_bytes;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "snake_case")]
pub(crate) enum LemmaCoding {
    /// The lemma is spelled out
    None,
    /// Cut from the end, then append
    Suffix,
    /// Cut from the start too
    Prefix,
    /// Cut from anywhere too
    Infix,
}

/// The count that means "keep nothing of the form".
const EVERYTHING: usize = 255;

/// What is cut from a form: `length` bytes at `offset`, and `ending` bytes from its end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::dictionary) struct Cut {
    pub offset: usize,
    pub length: usize,
    pub ending: usize,
}

impl LemmaCoding {
    pub const CUTTING: [Self; 3] = [Self::Suffix, Self::Prefix, Self::Infix];

    pub fn name(self) -> &'static str {
        match self {
            Self::None => "none",
            Self::Suffix => "suffix",
            Self::Prefix => "prefix",
            Self::Infix => "infix",
        }
    }

    /// How many counts open a code.
    pub fn counts(self) -> usize {
        self as usize
    }

    /// The cut that `counts` stand for; `None` if nothing of the form is kept.
    pub(in crate::dictionary) fn cut(self, counts: &[u8]) -> Option<Cut> {
        let from_end = |place| {
            counts
                .iter()
                .rev()
                .nth(place)
                .map_or(0, |byte| usize::from(byte.wrapping_sub(b'A')))
        };
        let cut = Cut {
            offset: from_end(2),
            length: from_end(1),
            ending: from_end(0),
        };
        (self != Self::None && cut.length != EVERYTHING && cut.ending != EVERYTHING).then_some(cut)
    }

    /// The lemma of `form`; `None` if the code cuts more than the form has.
    pub(in crate::dictionary) fn decode(
        self,
        form: &[u8],
        counts: &[u8],
        tail: &[u8],
    ) -> Option<Vec<u8>> {
        let Some(Cut {
            offset,
            length,
            ending,
        }) = self.cut(counts)
        else {
            return Some(tail.to_vec());
        };
        let kept = [form.get(..offset)?, form.get(offset + length..)?].concat();
        Some([&kept[..kept.len().checked_sub(ending)?], tail].concat())
    }

    /// Appends the code that keeps the most of `form`, and among those cuts the least before its end.
    pub(in crate::dictionary) fn encode(self, form: &[u8], lemma: &[u8], code: &mut Vec<u8>) {
        let common = shared_bytes(form, lemma);
        let offsets = match self {
            Self::None => return code.extend_from_slice(lemma),
            Self::Suffix => &[][..],
            Self::Prefix => &[0][..],
            Self::Infix => &[0, common][..],
        };
        let (mut kept, mut cut) = (common, Cut::default());
        for &offset in offsets.iter().filter(|&&offset| offset < EVERYTHING) {
            for length in 1..(form.len() - offset).min(EVERYTHING) {
                let candidate = offset + shared_bytes(&form[offset + length..], &lemma[offset..]);
                if candidate > kept {
                    (kept, cut) = (
                        candidate,
                        Cut {
                            offset,
                            length,
                            ending: 0,
                        },
                    );
                }
            }
        }
        cut.ending = form.len() - cut.length - kept;
        if cut.ending >= EVERYTHING {
            (kept, cut) = (
                0,
                Cut {
                    ending: EVERYTHING,
                    ..Cut::default()
                },
            );
        }
        code.extend(
            [cut.offset, cut.length, cut.ending][3 - self.counts()..]
                .iter()
                .map(|&count| (count as u8).wrapping_add(b'A')),
        );
        code.extend_from_slice(&lemma[kept..]);
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn code(coding: LemmaCoding, form: &str, lemma: &str) -> Vec<u8> {
        let mut code = Vec::new();
        coding.encode(form.as_bytes(), lemma.as_bytes(), &mut code);
        code
    }

    #[test]
    fn codes_are_those_of_morfologik() {
        assert_eq!(code(LemmaCoding::Suffix, "fomos", "ser"), b"Fser");
        assert_eq!(code(LemmaCoding::Suffix, "corações", "coração"), b"D\xA3o");
        assert_eq!(code(LemmaCoding::Prefix, "baziami", "bazia"), b"AC");
        assert_eq!(
            code(LemmaCoding::Infix, "Rzeczypospolitej", "Rzeczpospolita"),
            b"FBCa"
        );
    }

    proptest! {
        #[test]
        fn every_code_gives_back_its_lemma(form in "[abç]{0,8}|[ab]{250,270}", lemma in "[abç]{0,8}") {
            for coding in [LemmaCoding::None, LemmaCoding::Suffix, LemmaCoding::Prefix, LemmaCoding::Infix] {
                let code = code(coding, &form, &lemma);
                let (counts, tail) = code.split_at(coding.counts());
                prop_assert_eq!(coding.decode(form.as_bytes(), counts, tail), Some(lemma.clone().into_bytes()));
            }
        }
    }
}
