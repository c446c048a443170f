//! The dictionaries inside the binary. `assets/README.md` has their credits and licences.

use crate::dictionary::dictionary::Dictionary;

pub(crate) const BUNDLED: [(&str, &[u8]); 2] = [
    ("en", include_bytes!("../../assets/dictionaries/en.lxs")),
    ("pt", include_bytes!("../../assets/dictionaries/pt.lxs")),
];

pub(crate) fn is_bundled(name: &str) -> bool {
    BUNDLED.iter().any(|bundled| bundled.0 == name)
}

impl Dictionary {
    /// A dictionary that comes with the crate, with frequency weights: `en` is American English, and `pt` is
    /// Brazilian Portuguese. Each has its own licence, which its [`metadata`](Self::metadata) names.
    ///
    /// ```
    /// assert!(lexiscope::Dictionary::bundled("pt").unwrap().contains("exceção"));
    /// ```
    pub fn bundled(name: &str) -> Option<Self> {
        Self::from_bytes(BUNDLED.iter().find(|bundled| bundled.0 == name)?.1).ok()
    }
}
