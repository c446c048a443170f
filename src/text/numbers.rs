//! Whole numbers as people write them, with thousands separators.

use std::fmt::Display;

/// The digits between two thousands separators.
const GROUP_DIGITS: usize = 3;

/// A whole number with commas between its thousands: `1,234,567`.
pub(crate) fn grouped(number: impl Display) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (position, digit) in digits.chars().enumerate() {
        let starts_group = (digits.len() - position).is_multiple_of(GROUP_DIGITS);
        let follows_digit = text.ends_with(|last: char| last.is_ascii_digit());
        if starts_group && follows_digit {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// Reads a whole number, with or without commas between its thousands. One that is too large reads as `u64::MAX`.
///
/// Commas anywhere else make it no number, since `1,2,3` is more likely three.
#[cfg(feature = "cli")]
pub(crate) fn parse_grouped(text: &str) -> Option<u64> {
    if text.contains(',') {
        let number = parse_digits(&text.replace(',', ""))?;
        return (number == u64::MAX || grouped(number) == text).then_some(number);
    }
    parse_digits(text)
}

#[cfg(feature = "cli")]
fn parse_digits(digits: &str) -> Option<u64> {
    if digits.is_empty() {
        return None;
    }
    let mut number = 0_u64;
    for letter in digits.chars() {
        let digit = letter.to_digit(10)?;
        number = number.saturating_mul(10).saturating_add(digit.into());
    }
    Some(number)
}

/// A number with its noun, in the plural where it should be: `1 word`, `2,000 words`, `3 classes`.
pub(crate) fn counted(number: impl Display, noun: &str) -> String {
    let number = grouped(number);
    let ending = if number == "1" {
        ""
    } else if noun.ends_with('s') {
        "es"
    } else {
        "s"
    };
    format!("{number} {noun}{ending}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_grouped_by_thousands() {
        assert_eq!(
            [0, 999, 1000, -123, -1234567].map(grouped),
            ["0", "999", "1,000", "-123", "-1,234,567"]
        );
    }

    #[cfg(feature = "cli")]
    #[test]
    fn a_number_is_read_with_or_without_its_commas() {
        assert_eq!(parse_grouped("1234567"), Some(1_234_567));
        assert_eq!(parse_grouped("1,234,567"), Some(1_234_567));
    }

    #[cfg(feature = "cli")]
    #[test]
    fn commas_that_do_not_group_thousands_make_no_number() {
        for text in [
            "1,2,3", "12,34", "1234,567", "1,", ",123", "1,,234", "0,123", ",", "",
        ] {
            assert_eq!(parse_grouped(text), None, "{text:?}");
        }
    }
}
