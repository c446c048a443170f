//! Character encodings: found by their names, and guessed from bytes.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::error::{Error, Result};

/// The encoding that goes by `name` on the web, in Hunspell or in Java.
pub(crate) fn encoding_named(name: &str) -> Result<&'static Encoding> {
    let label = name.trim().to_ascii_lowercase().replace('_', "-");
    let label = match label.trim_start_matches("microsoft-") {
        "tis620-2533" => "tis-620",
        "latin-1" => "latin1",
        "latin-2" => "latin2",
        "utf16" => "utf-16",
        label => label,
    };
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
        Error::unknown_name("encoding", name)
            .with_hint("known ones include utf-8, utf-16le, latin1, iso-8859-2 and windows-1251")
    })
}

/// Recognises UTF-16 that has no byte order mark. Its spaces, line ends and Latin letters all have a zero byte, and
/// always on the same side.
pub(super) fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let mut zero_first = 0;
    let mut zero_second = 0;
    let (units, _) = bytes.as_chunks::<2>();
    for unit in units {
        match unit {
            [0, 0] => {}
            [0, _] => zero_first += 1,
            [_, 0] => zero_second += 1,
            _ => {}
        }
    }

    // One side must have over eight times the zeros of the other, and over one in a hundred bytes.
    let prevails =
        |zeros: usize, others: usize| zeros > 8 * others + 1 && zeros * 100 > bytes.len();
    if prevails(zero_second, zero_first) {
        Some(UTF_16LE)
    } else if prevails(zero_first, zero_second) {
        Some(UTF_16BE)
    } else {
        None
    }
}

/// Whether `bytes` have at least as many valid UTF-8 letters beyond ASCII as invalid sequences. A few bad bytes in
/// UTF-8 are a fault to report, and not a reason to read all the rest as something else.
pub(super) fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let mut valid = 0;
    let mut invalid = 0;
    for chunk in bytes.utf8_chunks() {
        let starts_long_letter = |&byte: &u8| byte >= 0xC0;
        valid += chunk.valid().bytes().filter(starts_long_letter).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    valid >= invalid
}

/// UTF-8 if `bytes` are mostly that, and otherwise the legacy encoding that Firefox's detector finds likeliest.
pub(crate) fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    if is_mostly_utf8(bytes) {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, false);
    detector.guess(None, Utf8Detection::Deny)
}
