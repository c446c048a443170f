//! Sorts many short strings by comparing their first bytes as numbers, which spares most comparisons a call.

/// Fewer items than this are not worth a table of keys.
const MIN_ITEMS_FOR_KEYS: usize = 64;

/// A stable sort of `items` by their texts.
pub(super) fn sort_by_text<T>(items: &mut [T], text_of: impl Fn(&T) -> &str) {
    let by_text = |left: &T, right: &T| text_of(left).cmp(text_of(right));
    if items.len() < MIN_ITEMS_FOR_KEYS {
        return items.sort_by(by_text);
    }
    items.sort_by_cached_key(|item| leading_bytes(text_of(item)));
    let have_same_key =
        |left: &T, right: &T| leading_bytes(text_of(left)) == leading_bytes(text_of(right));
    for run in items.chunk_by_mut(have_same_key) {
        run.sort_by(by_text);
    }
}

/// The first bytes of `text`, the first of them highest, with zeros for those that it lacks.
fn leading_bytes(text: &str) -> u64 {
    if let Some(&bytes) = text.as_bytes().first_chunk() {
        return u64::from_be_bytes(bytes);
    }
    let shifts = (0..u64::BITS).step_by(u8::BITS as usize).rev();
    text.bytes()
        .zip(shifts)
        .map(|(byte, shift)| u64::from(byte) << shift)
        .sum()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::sort_by_text;

    proptest! {
        #[test]
        fn it_agrees_with_a_stable_sort(words in prop::collection::vec("(aaaaaa)?[abé]{0,4}", 0..200)) {
            let mut sorted: Vec<(usize, String)> = words.into_iter().enumerate().collect();
            let mut expected = sorted.clone();
            expected.sort_by_key(|(_, word)| word.clone());
            sort_by_text(&mut sorted, |(_, word)| word);
            prop_assert_eq!(sorted, expected);
        }
    }
}
