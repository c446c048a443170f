//! The prior of the noisy channel model: what a word costs for being rare.

use crate::dictionary::{Dictionary, bundled_frequencies};
use crate::spelling::costs::{self, Cost};
use crate::spelling::rules::Language;

/// Where the rarity of a dictionary's words comes from.
pub(super) enum Prior {
    /// The dictionary's own weights.
    OwnWeights,
    /// The bundled frequencies of its language, since it has no weights.
    Borrowed(Dictionary),
    /// Its own weights, measured against those of the main dictionary, which it supplements.
    #[cfg(feature = "cli")]
    OnScaleOf(Dictionary),
    /// Nothing tells its words apart, and each costs this much.
    Uniform(Cost),
}

impl Prior {
    pub fn of(dictionary: &Dictionary, language: Option<Language>) -> Self {
        if dictionary.weights().is_some() {
            return Self::OwnWeights;
        }
        let frequencies = language.and_then(|language| bundled_frequencies(language.code));
        frequencies.map_or(Self::Uniform(0), Self::Borrowed)
    }

    /// Whether some words are known to be commoner than others.
    pub fn has_frequencies(&self) -> bool {
        !matches!(self, Self::Uniform(_))
    }

    /// The cost of the rarity of a `word` that the dictionary does not list, if the borrowed frequencies have it.
    pub fn rarity_of_unlisted(&self, word: &str) -> Option<Cost> {
        let Self::Borrowed(frequencies) = self else {
            return None;
        };
        let rarity = borrowed_rarity(frequencies, word);
        (rarity < costs::UNLISTED_WORD_RARITY).then_some(rarity)
    }

    /// The cost of the rarity of a word whose frequency is not known.
    pub fn of_unknown_word(&self) -> Cost {
        match *self {
            Self::Uniform(cost) => cost,
            _ => costs::UNLISTED_WORD_RARITY,
        }
    }

    /// The cost of the rarity of `word`, which has `index` in `dictionary`.
    pub fn rarity(&self, dictionary: &Dictionary, index: u64, word: &str) -> Cost {
        match self {
            Self::OwnWeights => rarity_cost(dictionary, dictionary.weight_at(index, word)),
            Self::Borrowed(frequencies) => borrowed_rarity(frequencies, word),
            #[cfg(feature = "cli")]
            Self::OnScaleOf(main) => rarity_cost(main, dictionary.weight_at(index, word)),
            Self::Uniform(cost) => *cost,
        }
    }
}

/// The cost of the rarity of `word` by another dictionary's weights, which may lack it.
fn borrowed_rarity(frequencies: &Dictionary, word: &str) -> Cost {
    // The lists of common words are case-folded, which also turns `ß` into `ss`.
    let case_folded = || frequencies.weight(&word.to_lowercase().replace('ß', "ss"));
    let weight = frequencies.weight(word).or_else(case_folded);
    rarity_cost(frequencies, weight.unwrap_or(0)).min(costs::UNLISTED_WORD_RARITY)
}

/// The cost of the prior of a word that has this weight. It is 0 for the commonest word, and for all without weights.
pub(super) fn rarity_cost(dictionary: &Dictionary, weight: u64) -> Cost {
    let heaviest = dictionary.weights().map_or(0, |weights| weights.heaviest());
    // Add-one smoothing gives a word that was never counted a finite cost.
    let times_rarer = (heaviest as f64 + 1.0) / (weight as f64 + 1.0);
    (f64::from(costs::TENFOLD_RARITY) * times_rarer.log10()) as Cost
}
