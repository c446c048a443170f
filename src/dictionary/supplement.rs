//! The ordinary English words that `en` lacks. It cannot gain them, because its words and numbers never change.

use std::sync::LazyLock;

use super::dictionary::Dictionary;

/// How the credit in the metadata of `en` starts. An edited or saved copy keeps it.
const ENGLISH_CREDIT: &str = "SCOWL by Kevin Atkinson, as in Debian's wamerican";

/// Words that are accepted beside those of a dictionary, and have no number in it.
pub(crate) struct Supplement {
    /// The words that are worth suggesting, with weights on the scale of the dictionary's own.
    pub common: Dictionary,
    /// The other words, without weights.
    pub rare: Dictionary,
}

impl Supplement {
    /// The supplement of `dictionary`. Only `en` has one: anyone else's list may lack a word on purpose.
    pub fn of(dictionary: &Dictionary) -> Option<&'static Self> {
        static ENGLISH: LazyLock<Supplement> = LazyLock::new(|| Supplement {
            common: open(include_bytes!("../../assets/dictionaries/en-common.lxs")),
            rare: open(include_bytes!("../../assets/dictionaries/en-rare.lxs")),
        });

        let credit = dictionary.metadata().source.as_deref()?;
        credit.starts_with(ENGLISH_CREDIT).then(|| &*ENGLISH)
    }
}

fn open(bytes: &'static [u8]) -> Dictionary {
    Dictionary::from_static(bytes).expect("a test opens the supplement")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_supplement_has_no_word_of_its_dictionary() {
        let english = Dictionary::bundled("en").unwrap();
        let supplement = Supplement::of(&english).unwrap();
        let mut words = supplement.common.words().chain(supplement.rare.words());
        assert_eq!(words.find(|(_, word)| english.contains(word)), None);
    }

    #[test]
    fn another_english_list_has_no_supplement() {
        let list = Dictionary::from_words(["the", "of", "and"]).unwrap();
        assert!(Supplement::of(&list).is_none());
    }
}
