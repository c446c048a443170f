//! Unsigned integers as bytes: little-endian in a given width, or as LEB128 varints.

/// The widest integer, in bytes.
pub(super) const MAX_WIDTH: usize = size_of::<u64>();

/// How many bits of its value each byte of a varint holds.
const VARINT_DIGIT_BITS: usize = 7;
/// The bit that is set on each byte of a varint but the last.
const VARINT_CONTINUES: u8 = 1 << VARINT_DIGIT_BITS;

/// The bits that `value` needs. Zero needs none.
pub(crate) fn bits_for(value: u64) -> u32 {
    u64::BITS - value.leading_zeros()
}

/// The bytes that `value` needs, which is at least one.
pub(crate) fn bytes_for(value: u64) -> usize {
    bits_for(value).div_ceil(u8::BITS).max(1) as usize
}

/// Appends the low `width` bytes of `value`, lowest first.
#[inline]
pub(crate) fn write_le(out: &mut Vec<u8>, value: u64, width: usize) {
    out.extend_from_slice(&value.to_le_bytes()[..width]);
}

/// Reads the integer of `width` bytes, from 1 to 8, at `offset`. Bytes past the end count as zero.
#[inline(always)]
pub(crate) fn read_le(bytes: &[u8], offset: usize, width: usize) -> u64 {
    // One full load and a mask are quicker than a copy of variable length.
    let chunk = bytes
        .get(offset..offset.wrapping_add(MAX_WIDTH))
        .and_then(<[u8]>::first_chunk);
    let unmasked = match chunk {
        Some(chunk) => u64::from_le_bytes(*chunk),
        None => load_near_end(bytes, offset),
    };

    let unused_bits = 8 * (MAX_WIDTH - width);
    unmasked & (u64::MAX >> unused_bits)
}

/// Reads all the bytes from `offset` on, which are fewer than eight, as one integer.
#[cold]
fn load_near_end(bytes: &[u8], offset: usize) -> u64 {
    let highest_first = bytes.iter().skip(offset).rev();
    highest_first.fold(0, |value, &byte| (value << u8::BITS) | u64::from(byte))
}

/// Appends `value` as a varint: seven bits a byte, lowest first, with the top bit set on all bytes but the last.
pub(crate) fn write_varint(out: &mut Vec<u8>, mut value: u64) {
    while value >= u64::from(VARINT_CONTINUES) {
        out.push(value as u8 | VARINT_CONTINUES);
        value >>= VARINT_DIGIT_BITS;
    }
    out.push(value as u8);
}

/// Reads the varint at `offset`, and moves `offset` past it. Returns `None` if it is cut off or too long.
#[inline]
pub(crate) fn read_varint(bytes: &[u8], offset: &mut usize) -> Option<u64> {
    let mut value = 0;
    for shift in (0..u64::BITS).step_by(VARINT_DIGIT_BITS) {
        let byte = *bytes.get(*offset)?;
        *offset += 1;
        value |= u64::from(byte & !VARINT_CONTINUES) << shift;
        if byte < VARINT_CONTINUES {
            return Some(value);
        }
    }
    None
}
