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
        Dictionary::from_static(bytes).expect("a test opens the bundled pronunciations")
    });
    &CMUDICT
}

/// WordNet, if the crate was built with it. It is opened when first needed.
#[cfg(feature = "cli")]
pub(crate) fn wordnet() -> Option<&'static Dictionary> {
    #[cfg(feature = "wordnet")]
    const BYTES: Option<&[u8]> = Some(include_bytes!("../../assets/dictionaries/wordnet.lxs"));
    #[cfg(not(feature = "wordnet"))]
    const BYTES: Option<&[u8]> = None;

    static WORDNET: LazyLock<Option<Dictionary>> =
        LazyLock::new(|| Dictionary::from_static(BYTES?).ok());
    WORDNET.as_ref()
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
    Dictionary::from_static(bytes).ok()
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
        Self::from_static(bundled.bytes).ok()
    }
}

#[cfg(all(test, feature = "cli"))]
mod tests {
    use super::*;
    use crate::dictionary::Supplement;

    #[test]
    fn each_bundled_file_has_the_right_checksum() {
        let languages = ["en", "pt", "de", "es", "fr", "it"];
        let mut dictionaries: Vec<_> = languages
            .map(|name| bundled_frequencies(name).unwrap())
            .into();
        dictionaries.push(cmudict().clone());
        let supplement = Supplement::of(&dictionaries[0]).unwrap();
        dictionaries.extend([supplement.common.clone(), supplement.rare.clone()]);
        dictionaries.extend(wordnet().cloned());
        for dictionary in dictionaries {
            Dictionary::from_bytes(dictionary.file.bytes.clone()).unwrap();
        }
    }
}
