//! The capitals that a writer put on a word.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Casing {
    AsListed,
    /// The first letter is a capital.
    Title,
    /// There are two capitals or more, and no small letter but `ß`.
    Upper,
}

impl Casing {
    pub fn of(word: &str) -> Self {
        let is_shouted = || {
            !word
                .chars()
                .any(|letter| letter.is_lowercase() && letter != 'ß')
        };
        match word.chars().filter(|letter| letter.is_uppercase()).count() {
            2.. if is_shouted() => Self::Upper,
            _ if word.starts_with(char::is_uppercase) => Self::Title,
            _ => Self::AsListed,
        }
    }

    /// Whether the letter at `place` owes its capital to this casing, and not to the word.
    pub fn capitalizes(self, place: usize) -> bool {
        self == Self::Upper || self == Self::Title && place == 0
    }

    /// `word` with these capitals, and for each of its new letters the place of the old one.
    pub fn apply(self, word: &str) -> (String, Vec<usize>) {
        let mut cased = (String::new(), Vec::new());
        for (place, letter) in word.chars().enumerate() {
            if self.capitalizes(place) {
                cased.extend(letter.to_uppercase().map(|capital| (capital, place)))
            } else {
                cased.extend([(letter, place)])
            }
        }
        cased
    }
}
