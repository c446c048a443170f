//! Encodings: by their names, and guessed from bytes.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::error::{Error, Result};
use crate::text::quoted;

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
        Error::invalid(format!("the encoding {} is not known", quoted(name)))
            .with_hint("some that are: utf-8, utf-16le, latin1, iso-8859-2, windows-1251")
    })
}

/// In UTF-16, spaces, line ends and Latin letters all have a zero byte, and always on the same side.
pub(crate) fn unmarked_utf16(raw: &[u8]) -> Option<&'static Encoding> {
    let zeros = |side: usize| {
        raw.as_chunks::<2>()
            .0
            .iter()
            .filter(|unit| unit[side] == 0 && unit[1 - side] != 0)
            .count()
    };
    let prevails =
        |side: usize| zeros(side) > 8 * zeros(1 - side) + 1 && zeros(side) * 100 > raw.len();
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|&(side, _)| prevails(side))
        .map(|(_, encoding)| encoding)
}

/// A few bad bytes in UTF-8 are a fault to report, and not a reason to read all the rest as something else.
pub(crate) fn is_mostly_utf8(raw: &[u8]) -> bool {
    let (mut good, mut bad) = (0, 0);
    for chunk in raw.utf8_chunks() {
        good += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    good >= bad
}

pub(crate) fn guess_encoding(raw: &[u8]) -> &'static Encoding {
    if is_mostly_utf8(raw) {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(raw, false);
    detector.guess(None, Utf8Detection::Deny)
}
