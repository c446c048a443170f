//! A context-sensitive rewrite rule, as phonology writes them: `s -> z / V _ V`.

use crate::query::fold_letter;
use crate::spelling::costs::Cost;

/// Someone who typed `typed` in this context may have meant `meant`. Either may be empty.
#[derive(Clone, Debug)]
pub(in crate::spelling) struct SoundRule {
    pub typed: Vec<char>,
    pub meant: Vec<char>,
    pub cost: Cost,
    pub(super) context: RuleContext,
}

/// What must stand around a rule's letters in the typed word.
#[derive(Clone, Debug)]
pub(super) struct RuleContext {
    /// What must come before them, nearest first.
    pub before: Vec<ContextItem>,
    /// What must come after them, nearest first.
    pub after: Vec<ContextItem>,
}

/// What must stand at one position of a context.
#[derive(Clone, Debug)]
pub(super) enum ContextItem {
    /// The start or the end of the word.
    WordBoundary,
    /// One of these letters. A letter without an accent also stands for itself with any accent.
    OneOf(Vec<char>),
}

impl SoundRule {
    /// Whether `word`, which is in lower case, has the rule's letters at `position` and its context around them.
    pub(super) fn applies_at(&self, word: &[char], position: usize) -> bool {
        let (before, rest) = word.split_at(position);
        let Some((here, after)) = rest.split_at_checked(self.typed.len()) else {
            return false;
        };
        // `==` on slices would call `memcmp`, which takes far longer than comparing these few letters.
        here.iter().eq(&self.typed) && self.fits_between(before, after)
    }

    /// Whether the rule's context holds between the letters `before` and `after`, which are in lower case.
    pub fn fits_between(&self, before: &[char], after: &[char]) -> bool {
        all_match(&self.context.before, before.iter().rev())
            && all_match(&self.context.after, after.iter())
    }
}

/// Whether `letters` starts with what `items` ask for.
fn all_match<'a>(items: &[ContextItem], mut letters: impl Iterator<Item = &'a char>) -> bool {
    items
        .iter()
        .all(|item| item.matches(letters.next().copied()))
}

impl ContextItem {
    /// Whether `letter` may stand here. It is `None` outside the word.
    fn matches(&self, letter: Option<char>) -> bool {
        match (self, letter) {
            (Self::WordBoundary, _) => letter.is_none(),
            (Self::OneOf(_), None) => false,
            (Self::OneOf(allowed), Some(letter)) => {
                allowed.contains(&letter) || allowed.contains(&fold_letter(letter))
            }
        }
    }
}
