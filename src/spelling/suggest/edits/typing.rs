//! The error model for typing: chooses the cost of a typo from the letters, their keys and their position in the query.

use smallvec::SmallVec;

use crate::query::{fold_letter, lowercase_letter};
use crate::spelling::casing::Casing;
use crate::spelling::costs::{self, Cost};
use crate::spelling::rules::RuleSet;
use crate::spelling::suggest::query::SpellingQuery;

/// Prices the typos of one query. A position is the number of the query's letters that come before the typo.
pub(super) struct TypingModel {
    letters: Vec<TypedLetter>,
    casing: Casing,
}

/// What is looked up once about each letter of the query.
struct TypedLetter {
    /// The letter without accent and case.
    folded: char,
    is_vowel: bool,
    /// The letters whose keys touch its key.
    neighbours: SmallVec<[char; 6]>,
}

/// The costs of the two typos that can account for any letter of a word.
#[derive(Clone, Copy)]
pub(super) struct WildcardCosts {
    /// The letter was left out.
    pub omitted: Cost,
    /// The query's next letter was typed in its place. At the end of the query this is impossible.
    pub replaced: Cost,
}

impl TypingModel {
    pub fn new(query: &SpellingQuery, rules: &RuleSet) -> Self {
        let look_up = |&letter: &char| {
            let folded = fold_letter(letter);
            TypedLetter {
                folded,
                is_vowel: is_vowel(folded),
                neighbours: rules.keyboard.neighbours(folded).collect(),
            }
        };
        Self {
            letters: query.letters.iter().map(look_up).collect(),
            casing: query.casing,
        }
    }

    /// The number of letters in the query.
    #[inline]
    pub fn query_length(&self) -> usize {
        self.letters.len()
    }

    /// The query's letter at `position`, without accent and case.
    #[inline]
    pub fn folded_letter(&self, position: usize) -> char {
        self.letters[position].folded
    }

    /// The cost if the query's letter at `position` does not belong.
    pub fn extra_letter_cost(&self, position: usize) -> Cost {
        let letter = &self.letters[position];
        let previous = self.letters[..position].last();
        let next = self.letters.get(position + 1);
        if previous.is_some_and(|previous| previous.folded == letter.folded) {
            return costs::NEEDLESS_DOUBLE;
        }

        let mut beside = previous.into_iter().chain(next);
        let mut cost = if letter.is_vowel {
            costs::EXTRA_VOWEL
        } else if beside.any(|other| letter.neighbours.contains(&other.folded)) {
            costs::EXTRA_NEIGHBOUR
        } else {
            costs::EXTRA_LETTER
        };
        if next.is_none() {
            cost += costs::LAST_LETTER_SURCHARGE;
        }
        cost + first_letter_surcharge(position)
    }

    /// The cost if `typed` stands for `listed` at `position`. The two may differ in accent and case, and in no more.
    #[inline]
    pub fn accent_and_case_cost(&self, typed: char, listed: char, position: usize) -> Cost {
        let typed_lower = lowercase_letter(typed);
        let listed_lower = lowercase_letter(listed);

        // A curly apostrophe folds to a straight one, but it is no mistake: word processors put it in.
        let accent_cost = if typed_lower == listed_lower || typed_lower == '’' {
            0
        } else if typed_lower == fold_letter(typed_lower) {
            costs::MISSING_ACCENT
        } else {
            costs::WRONG_ACCENT
        };

        let is_typed_small = typed == typed_lower;
        let is_listed_small = listed == listed_lower;
        if is_typed_small == is_listed_small || self.casing.capitalizes(position) {
            accent_cost
        } else {
            accent_cost + costs::WRONG_CASE
        }
    }

    /// The costs if a word has `letter` at `position`, and the query does not.
    #[inline]
    pub fn wildcard_costs(&self, position: usize, letter: char) -> WildcardCosts {
        let folded = fold_letter(letter);
        let mut surcharge = first_letter_surcharge(position);
        if folded != letter {
            surcharge += self.accent_and_case_cost(folded, letter, position);
        }

        let omitted = if is_vowel(folded) || matches!(folded, '\'' | '-' | ' ' | '.') {
            costs::OMITTED_WEAK_LETTER
        } else {
            costs::OMITTED_LETTER
        };
        let replaced = match self.letters.get(position) {
            None => costs::IMPOSSIBLE,
            Some(typed) if typed.is_vowel && is_vowel(folded) => costs::VOWEL_FOR_VOWEL,
            Some(typed) if typed.neighbours.contains(&folded) => costs::NEIGHBOUR_KEY,
            Some(_) => costs::REPLACED_LETTER,
        };
        WildcardCosts {
            omitted: omitted + surcharge,
            replaced: replaced + surcharge,
        }
    }

    /// A lower bound on both [`Self::wildcard_costs`] at `position`, for any letter.
    #[inline]
    pub fn min_wildcard_cost(&self, position: usize) -> Cost {
        costs::OMITTED_WEAK_LETTER + first_letter_surcharge(position)
    }

    /// A lower bound on the cost if the query's letter at `position` was typed in the place of any other.
    pub fn min_replacement_cost(&self, position: usize) -> Cost {
        let for_any_letter = costs::NEIGHBOUR_KEY.min(costs::REPLACED_LETTER);
        if self.letters[position].is_vowel {
            for_any_letter.min(costs::VOWEL_FOR_VOWEL)
        } else {
            for_any_letter
        }
    }
}

/// What a typo at `position` costs more for being in the first letter.
#[inline]
pub(super) fn first_letter_surcharge(position: usize) -> Cost {
    if position == 0 {
        costs::FIRST_LETTER_SURCHARGE
    } else {
        0
    }
}

/// Whether a letter without accent and case is a vowel of the Latin or the Cyrillic alphabet.
#[inline]
fn is_vowel(folded: char) -> bool {
    matches!(folded, 'a' | 'e' | 'i' | 'o' | 'u' | 'y')
        || matches!(
            folded,
            'а' | 'е' | 'и' | 'о' | 'у' | 'ы' | 'э' | 'ю' | 'я' | 'і' | 'є'
        )
}
