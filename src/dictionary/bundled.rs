//! The dictionaries inside the binary. `assets/README.md` has their credits and licences.

use std::sync::LazyLock;

use super::dictionary::Dictionary;

/// A `.lxs` file that is compiled in.
pub(crate) struct Bundled {
    pub name: &'static str,
    bytes: &'static [u8],
}

/// Their words, numbers and weights never change, because compressed texts depend on them.
pub(crate) const BUNDLED: [Bundled; 2] = [
    Bundled {
        name: "en",
        bytes: include_bytes!("../../assets/dictionaries/en.lxs"),
    },
    Bundled {
        name: "pt",
        bytes: include_bytes!("../../assets/dictionaries/pt.lxs"),
    },
];

/// Whether a bundled dictionary has `name`.
#[cfg(feature = "cli")]
pub(crate) fn is_bundled(name: &str) -> bool {
    BUNDLED.iter().any(|bundled| bundled.name == name)
}

/// The English pronunciations, whose words are in lower case. They are opened when first needed, and have no name
/// by which an argument could choose them.
pub(crate) fn cmudict() -> &'static Dictionary {
    static CMUDICT: LazyLock<Dictionary> = LazyLock::new(|| {
        let bytes: &[u8] = include_bytes!("../../assets/dictionaries/cmudict.lxs");
        Dictionary::from_bytes(bytes).expect("a test opens the bundled pronunciations")
    });
    &CMUDICT
}

/// A dictionary whose weights tell how common the words of `language` are. It may have only the commonest, case-folded.
pub(crate) fn bundled_frequencies(language: &str) -> Option<Dictionary> {
    let bytes: &[u8] = match language {
        "de" => include_bytes!("../../assets/frequencies/de.lxs"),
        "es" => include_bytes!("../../assets/frequencies/es.lxs"),
        "fr" => include_bytes!("../../assets/frequencies/fr.lxs"),
        "it" => include_bytes!("../../assets/frequencies/it.lxs"),
        _ => return Dictionary::bundled(language),
    };
    Dictionary::from_bytes(bytes).ok()
}

impl Dictionary {
    /// A dictionary that comes with the crate, with frequency weights: `en` is American English, and `pt` is
    /// Brazilian Portuguese. Each has its own licence, which its [`metadata`](Self::metadata) names.
    ///
    /// ```
    /// assert!(lexiscope::Dictionary::bundled("pt").unwrap().contains("exceção"));
    /// ```
    pub fn bundled(name: &str) -> Option<Self> {
        let bundled = BUNDLED.iter().find(|bundled| bundled.name == name)?;
        Self::from_bytes(bundled.bytes).ok()
    }
}
