//! How common a word is, on the Zipf scale: the logarithm to base 10 of its occurrences in a billion words.

use crate::dictionary::Dictionary;

/// The Zipf value of a word that is the whole text.
const ZIPF_OF_ALL: f64 = 9.0;

/// The Zipf value that fills a bar. Only words such as `the` are above it.
const FULL_BAR_ZIPF: f64 = 7.0;

/// The lowest Zipf value of each band, with its name. Each band is ten times rarer than the one before.
const BANDS: [(f64, &str); 4] = [
    (5.0, "very common"),
    (4.0, "common"),
    (3.0, "less common"),
    (2.0, "rare"),
];
const RAREST_BAND: &str = "very rare";

/// Turns the weights of one dictionary, whatever their unit, into frequencies.
#[derive(Clone, Copy)]
pub(super) struct FrequencyScale {
    total_weight: f64,
}

/// How common a word is.
#[derive(Clone, Copy)]
pub(super) struct Frequency {
    zipf: f64,
}

impl FrequencyScale {
    /// The scale of `dictionary`, if it has weights. It reads them all, so this is for workers only.
    pub fn of(dictionary: &Dictionary) -> Option<Self> {
        let weights = dictionary.weights_by_index()?;
        let all = (0..dictionary.len()).map(|index| weights.get(index) as f64);
        let total_weight: f64 = all.sum();
        (total_weight > 0.0).then_some(Self { total_weight })
    }

    pub fn frequency(self, weight: u64) -> Frequency {
        let zipf = (weight as f64 / self.total_weight).log10() + ZIPF_OF_ALL;
        Frequency {
            zipf: zipf.max(0.0),
        }
    }
}

impl Frequency {
    /// The frequency in words, such as `very common`.
    pub fn name(self) -> &'static str {
        let band = BANDS.iter().find(|(lowest, _)| self.zipf >= *lowest);
        band.map_or(RAREST_BAND, |(_, name)| name)
    }

    /// The part of a bar that it fills.
    pub fn fraction(self) -> f64 {
        (self.zipf / FULL_BAR_ZIPF).min(1.0)
    }
}
