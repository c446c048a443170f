//! Lemma coding: a lemma is stored as the edit that turns a form into it (Daciuk 2000). A code is up to three counts
//! of bytes to cut, then a tail to append.
//!
//! Regular forms then end in the same codes, which the automaton shares. The counts are written from `A` up, as in
//! Morfologik's files, so that those convert without recoding.

use serde::{Deserialize, Serialize};

use crate::text::shared_bytes;

/// The byte that stands for a count of 0.
const ZERO: u8 = b'A';

/// The count that means "keep nothing of the form". Real counts are smaller.
const CUT_ALL: usize = 255;

/// Where a code may cut a form.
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

/// What is cut from a form: `length` bytes at `offset`, and `ending` bytes from its end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Cut {
    pub offset: usize,
    pub length: usize,
    pub ending: usize,
}

impl LemmaCoding {
    pub const ALL: [Self; 4] = [Self::None, Self::Suffix, Self::Prefix, Self::Infix];

    /// The codings that keep a part of the form.
    pub const CUTTING: [Self; 3] = [Self::Suffix, Self::Prefix, Self::Infix];

    pub fn name(self) -> &'static str {
        match self {
            Self::None => "none",
            Self::Suffix => "suffix",
            Self::Prefix => "prefix",
            Self::Infix => "infix",
        }
    }

    /// How many counts open a code. They are the last so many of a cut's offset, length and ending.
    pub fn count_bytes(self) -> usize {
        match self {
            Self::None => 0,
            Self::Suffix => 1,
            Self::Prefix => 2,
            Self::Infix => 3,
        }
    }

    /// Appends the code that turns `form` into `lemma`.
    pub fn encode(self, form: &[u8], lemma: &[u8], code: &mut Vec<u8>) {
        if self == Self::None {
            code.extend_from_slice(lemma);
            return;
        }
        let mut cut = self.best_cut(form, lemma);
        let mut kept = form.len() - cut.length - cut.ending;
        if cut.ending >= CUT_ALL {
            cut = Cut {
                ending: CUT_ALL,
                ..Cut::default()
            };
            kept = 0;
        }

        let counts = [cut.offset, cut.length, cut.ending];
        for &count in &counts[counts.len() - self.count_bytes()..] {
            code.push((count as u8).wrapping_add(ZERO));
        }
        code.extend_from_slice(&lemma[kept..]);
    }

    /// The cut that leaves the longest prefix of `lemma`, and among those takes the least from inside `form`.
    fn best_cut(self, form: &[u8], lemma: &[u8]) -> Cut {
        let common = shared_bytes(form, lemma);
        let offsets: &[usize] = match self {
            Self::None | Self::Suffix => &[],
            Self::Prefix => &[0],
            Self::Infix => &[0, common],
        };

        let mut best = Cut::default();
        let mut most_kept = common;
        for &offset in offsets.iter().filter(|&&offset| offset < CUT_ALL) {
            for length in 1..(form.len() - offset).min(CUT_ALL) {
                let kept = offset + shared_bytes(&form[offset + length..], &lemma[offset..]);
                if kept > most_kept {
                    most_kept = kept;
                    best.offset = offset;
                    best.length = length;
                }
            }
        }
        best.ending = form.len() - best.length - most_kept;
        best
    }
}

impl LemmaCoding {
    /// The cut that `counts` stand for, or `None` if nothing of the form is kept.
    pub(super) fn cut(self, counts: &[u8]) -> Option<Cut> {
        let mut last_first = counts.iter().rev();
        let mut next_count = || last_first.next().map_or(0, |byte| byte.wrapping_sub(ZERO));
        let cut = Cut {
            ending: next_count().into(),
            length: next_count().into(),
            offset: next_count().into(),
        };
        let keeps_nothing = self == Self::None || cut.length == CUT_ALL || cut.ending == CUT_ALL;
        (!keeps_nothing).then_some(cut)
    }

    /// The lemma of `form`, or `None` if the code cuts more than the form has.
    pub(super) fn decode(self, form: &[u8], counts: &[u8], tail: &[u8]) -> Option<Vec<u8>> {
        let Some(cut) = self.cut(counts) else {
            return Some(tail.to_vec());
        };
        let before = form.get(..cut.offset)?;
        let after = form.get(cut.offset + cut.length..)?;

        let mut lemma = [before, after].concat();
        lemma.truncate(lemma.len().checked_sub(cut.ending)?);
        lemma.extend_from_slice(tail);
        Some(lemma)
    }
}

#[cfg(all(test, feature = "cli"))]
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
        fn every_code_gives_back_its_lemma(
            form in "[abç]{0,8}|[ab]{250,270}",
            lemma in "[abç]{0,8}",
        ) {
            for coding in LemmaCoding::ALL {
                let code = code(coding, &form, &lemma);
                let (counts, tail) = code.split_at(coding.count_bytes());
                let decoded = coding.decode(form.as_bytes(), counts, tail);
                prop_assert_eq!(decoded.as_deref(), Some(lemma.as_bytes()), "{:?}", coding);
            }
        }
    }
}
