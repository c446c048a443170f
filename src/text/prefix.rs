//! The longest common prefix of two strings, found by comparing a machine word at a time.

/// The bytes that are compared at once.
const CHUNK_BYTES: usize = size_of::<u64>();

/// How many bytes `left` and `right` share at their start.
#[inline]
pub(crate) fn shared_bytes(left: &[u8], right: &[u8]) -> usize {
    let length = left.len().min(right.len());
    if length < CHUNK_BYTES {
        return left.iter().zip(right).take_while(|(a, b)| a == b).count();
    }

    // The last chunk overlaps the one before it, so that no bytes are left over.
    let last_offset = length - CHUNK_BYTES;
    let mut offset = 0;
    loop {
        let difference = chunk_at(left, offset) ^ chunk_at(right, offset);
        if difference != 0 || offset == last_offset {
            let equal_bytes = difference.trailing_zeros() / u8::BITS;
            return offset + equal_bytes as usize;
        }
        offset = (offset + CHUNK_BYTES).min(last_offset);
    }
}

/// The length in bytes of the whole letters that `left` and `right` share at their start.
#[inline]
pub(crate) fn shared_prefix(left: &str, right: &str) -> usize {
    left.floor_char_boundary(shared_bytes(left.as_bytes(), right.as_bytes()))
}

/// The chunk at `offset`, with its first byte lowest.
#[inline]
fn chunk_at(bytes: &[u8], offset: usize) -> u64 {
    bytes[offset..]
        .first_chunk()
        .map_or(0, |chunk| u64::from_le_bytes(*chunk))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn shared_prefix_agrees_with_comparing_letters(
            start in "[aéè]{0,20}",
            left_end in "[aéè]{0,9}",
            right_end in "[aéè]{0,9}",
        ) {
            let left = format!("{start}{left_end}");
            let right = format!("{start}{right_end}");
            let expected: usize = std::iter::zip(left.chars(), right.chars())
                .take_while(|(a, b)| a == b)
                .map(|(letter, _)| letter.len_utf8())
                .sum();
            prop_assert_eq!(shared_prefix(&left, &right), expected);
        }
    }
}
