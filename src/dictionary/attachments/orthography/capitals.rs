//! Capitals as Hunspell sees them: one letter for one, so that `ß` has none.

/// Where a word has capitals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Capitals {
    None,
    /// Its first letter is the only one.
    Initial,
    /// It has no small letter that could be a capital.
    All,
    Mixed,
}

impl Capitals {
    pub fn of(word: &str) -> Self {
        if word.bytes().all(|byte| byte.is_ascii_lowercase()) {
            return Self::None;
        }
        let mut capitals = word
            .char_indices()
            .filter(|&(_, letter)| letter.is_uppercase());
        let is_small = |letter: char| letter.is_lowercase() && letter.to_uppercase().len() == 1;
        match (capitals.next(), capitals.next()) {
            (None, _) => Self::None,
            (Some((0, _)), None) => Self::Initial,
            _ if word.contains(is_small) => Self::Mixed,
            _ => Self::All,
        }
    }
}

/// How an alphabet pairs small letters with capitals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CaseMapping {
    /// Whether `i` pairs with `İ` and `ı` with `I`, as in Turkish.
    pub has_dotted_i: bool,
}

impl CaseMapping {
    /// `word` in small letters.
    pub fn lower(self, word: &str) -> String {
        word.chars().map(|letter| self.small(letter)).collect()
    }

    /// `word` with a capital at its start, and the rest as it is.
    pub fn capitalize(self, word: &str) -> String {
        let mut letters = word.chars();
        let first = letters.next().map(|letter| self.capital(letter));
        first.into_iter().chain(letters).collect()
    }

    /// `word` with a capital at its start, and no other.
    pub fn title(self, word: &str) -> String {
        // Where `İ` is foreign, the way over `i` would lose its dot.
        match word.strip_prefix('İ') {
            Some(rest) => format!("İ{}", self.lower(rest)),
            None => self.capitalize(&self.lower(word)),
        }
    }

    fn small(self, letter: char) -> char {
        match letter {
            'I' if self.has_dotted_i => 'ı',
            _ if letter.is_ascii() => letter.to_ascii_lowercase(),
            _ => letter.to_lowercase().next().unwrap_or(letter),
        }
    }

    fn capital(self, letter: char) -> char {
        let mut capital = letter.to_uppercase();
        match letter {
            'i' if self.has_dotted_i => 'İ',
            _ if capital.len() > 1 => letter,
            _ => capital.next().unwrap_or(letter),
        }
    }
}
