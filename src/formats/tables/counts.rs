//! Counts as people write them: with marks between their thousands, with decimals, or as percentages.

use std::borrow::Cow;

use super::cells::is_number;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    /// Whole numbers, perhaps with marks between their thousands.
    Whole,
    Decimal {
        scale: u64,
    },
}

pub(crate) fn whole(text: &str) -> Option<u64> {
    if is_number(text) {
        return text.parse().ok();
    }
    let groups: Vec<&str> = text
        .split([',', '.', ' ', '\'', '’', '_', '\u{A0}', '\u{202F}'])
        .collect();
    let is_grouped = groups.iter().all(|group| is_number(group))
        && groups[1..].iter().all(|group| group.len() == 3);
    (is_grouped && groups[0].len() <= 3 && !text.starts_with('0'))
        .then(|| groups.concat().parse().ok())?
}

fn decimal(text: &str) -> Option<f64> {
    let text = text.trim_end_matches('%');
    // The last mark is the decimal point, and any others group the thousands.
    let (whole, fraction) = text.rsplit_once(['.', ',']).unwrap_or((text, ""));
    let plain = if fraction.is_empty() {
        whole.into()
    } else {
        format!("{}.{fraction}", whole.replace(['.', ','], ""))
    };
    plain.parse().ok().filter(|value: &f64| {
        value.is_finite() && text.starts_with(|first: char| first.is_ascii_digit())
    })
}

pub(crate) fn is_count(text: &str) -> bool {
    whole(text).is_some() || decimal(text).is_some()
}

impl Notation {
    pub fn of(counts: &[Cow<str>]) -> Self {
        let values: Vec<f64> = counts.iter().filter_map(|count| decimal(count)).collect();
        match values.iter().copied().fold(0.0, f64::max) {
            _ if counts.iter().all(|count| whole(count).is_some()) => Self::Whole,
            _ if values.iter().all(|value| value.fract() == 0.0) => Self::Decimal { scale: 1 },
            ..=1.0 => Self::Decimal {
                scale: 1_000_000_000_000,
            },
            _ => Self::Decimal { scale: 1_000_000 },
        }
    }

    pub fn parse(self, text: &str) -> Option<u64> {
        match self {
            Self::Whole => whole(text),
            Self::Decimal { scale } => decimal(text)
                .map(|value| value * scale as f64)
                .filter(|&value| value < u64::MAX as f64)
                .map(|value| value.round() as u64),
        }
    }
}
