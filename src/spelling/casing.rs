//! The pattern of capitals that a writer put on a word, which is ignored for matching and restored in suggestions.

/// Which letters of a written word may owe their capitals to the writer, and not to the word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Casing {
    /// None do, so the dictionary must have any capital that the word has.
    AsListed,
    /// The first letter does, as at the start of a sentence.
    Title,
    /// All do: there are two capitals or more, and no small letter but `ß`, which has no usual capital.
    Upper,
}

impl Casing {
    pub fn of(word: &str) -> Self {
        let capital_count = word.chars().filter(|letter| letter.is_uppercase()).count();
        let is_small = |letter: char| letter.is_lowercase() && letter != 'ß';
        if capital_count >= 2 && !word.contains(is_small) {
            Self::Upper
        } else if word.starts_with(char::is_uppercase) {
            Self::Title
        } else {
            Self::AsListed
        }
    }

    /// Whether this casing makes a capital of the letter at `position`.
    pub fn capitalizes(self, position: usize) -> bool {
        match self {
            Self::AsListed => false,
            Self::Title => position == 0,
            Self::Upper => true,
        }
    }

    /// `word` with these capitals.
    pub fn apply(self, word: &str) -> String {
        let mut cased = String::with_capacity(word.len());
        for (position, letter) in word.chars().enumerate() {
            if self.capitalizes(position) {
                cased.extend(letter.to_uppercase());
            } else {
                cased.push(letter);
            }
        }
        cased
    }

    /// For each letter that [`Self::apply`] gives, the position in `word` of the letter that it comes from. A position
    /// is repeated where one letter has a capital of several, as `ß` has `SS`.
    pub fn source_positions(self, word: &str) -> impl Iterator<Item = usize> {
        word.chars()
            .enumerate()
            .flat_map(move |(position, letter)| {
                let letter_count = if self.capitalizes(position) {
                    letter.to_uppercase().len()
                } else {
                    1
                };
                std::iter::repeat_n(position, letter_count)
            })
    }
}
