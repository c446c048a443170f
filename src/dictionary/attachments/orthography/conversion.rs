//! A table of replacements that is applied from left to right, the longest match first: Hunspell's `ICONV` and `OCONV`.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

/// One line of a table. The names of the fields are part of the file format.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Conversion {
    pub from: String,
    /// Whether it applies only at the start of a word.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub at_start: bool,
    /// Whether it applies only at the end of a word.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub at_end: bool,
    pub to: String,
}

/// Conversions, sorted by what they replace. Of those that replace the same, one that is tied to an end comes later.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Vec<Conversion>", into = "Vec<Conversion>")]
pub(crate) struct ConversionTable {
    conversions: Vec<Conversion>,
    /// Bit `n` tells whether some conversion starts with the ASCII letter `n`, which spares most letters the search.
    ascii_initials: u128,
}

impl From<Vec<Conversion>> for ConversionTable {
    fn from(mut conversions: Vec<Conversion>) -> Self {
        conversions.retain(|conversion| !conversion.from.is_empty());
        conversions.sort();
        let initials = conversions.iter().map(|it| it.from.as_bytes()[0]);
        let ascii_initials = initials
            .filter(u8::is_ascii)
            .fold(0, |bits, initial| bits | 1 << initial);
        Self {
            conversions,
            ascii_initials,
        }
    }
}

impl From<ConversionTable> for Vec<Conversion> {
    fn from(table: ConversionTable) -> Self {
        table.conversions
    }
}

impl ConversionTable {
    pub fn conversions(&self) -> &[Conversion] {
        &self.conversions
    }

    /// `word` with every match replaced. What a replacement writes is not looked at again.
    pub fn convert<'a>(&self, word: &'a str) -> Cow<'a, str> {
        if self.conversions.is_empty() {
            return Cow::Borrowed(word);
        }
        let mut converted = String::new();
        let mut copied = 0;
        for (position, _) in word.char_indices() {
            if position >= copied
                && let Some(conversion) = self.matches_at(word, position).last()
            {
                converted += &word[copied..position];
                converted += &conversion.to;
                copied = position + conversion.from.len();
            }
        }
        match copied {
            0 => Cow::Borrowed(word),
            _ => Cow::Owned(converted + &word[copied..]),
        }
    }

    /// The conversions that apply to `word` from the byte `position` on, the shortest first.
    pub fn matches_at(&self, word: &str, position: usize) -> impl Iterator<Item = &Conversion> {
        let rest = &word.as_bytes()[position..];
        let mut candidates = match rest.first() {
            Some(&initial) if initial.is_ascii() && self.ascii_initials >> initial & 1 == 0 => &[],
            _ => &self.conversions[..],
        };

        // The candidates share their first `length` bytes with `rest`. Those that have no more come first.
        let mut length = 0;
        let matches = std::iter::from_fn(move || {
            loop {
                let (first, others) = candidates.split_first()?;
                if first.from.len() == length {
                    candidates = others;
                    return Some(first);
                }
                let byte = *rest.get(length)?;
                let start = candidates.partition_point(|it| it.from.as_bytes()[length] < byte);
                let end = candidates.partition_point(|it| it.from.as_bytes()[length] <= byte);
                candidates = &candidates[start..end];
                length += 1;
            }
        });
        matches
            .filter(move |conversion| !conversion.at_start || position == 0)
            .filter(move |conversion| !conversion.at_end || conversion.from.len() == rest.len())
    }
}

#[cfg(test)]
mod tests {
    use super::{Conversion, ConversionTable};

    fn conversion(from: &str, to: &str) -> Conversion {
        Conversion {
            from: from.into(),
            to: to.into(),
            ..Conversion::default()
        }
    }

    #[test]
    fn the_longest_match_wins_and_its_result_is_not_converted_again() {
        let table = ConversionTable::from(vec![
            conversion("a", "b"),
            conversion("abc", "é"),
            conversion("b", "c"),
        ]);
        assert_eq!(table.convert("abxabca"), "bcxéb");
    }

    #[test]
    fn a_conversion_that_is_tied_to_an_end_wins_there_and_applies_nowhere_else() {
        let at_end = Conversion {
            at_end: true,
            ..conversion("σ", "ς")
        };
        let table = ConversionTable::from(vec![at_end, conversion("σ", "s")]);
        assert_eq!(table.convert("σασ"), "sας");
    }
}
