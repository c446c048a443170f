//! Assertions whose failures show their cause, where those of `assert!` and `assert_eq!` would not.

/// Asserts that `text` contains `part`. A failure prints the text.
#[track_caller]
pub fn assert_contains(text: &str, part: &str) {
    assert!(text.contains(part), "{part:?} is not in:\n{text}");
}

/// Asserts that `text` starts with `start`. A failure prints the text.
#[track_caller]
pub fn assert_starts_with(text: &str, start: &str) {
    assert!(text.starts_with(start), "{start:?} does not start:\n{text}");
}

/// Asserts that two files are equal. A failure gives the first difference, rather than every byte of both.
#[track_caller]
pub fn assert_same_bytes(found: &[u8], expected: &[u8], case: &str) {
    if found == expected {
        return;
    }
    let pairs = found.iter().zip(expected);
    let offset = pairs.take_while(|(left, right)| left == right).count();
    panic!(
        "{case}: found {} bytes and expected {}; they first differ at byte {offset}",
        found.len(),
        expected.len()
    );
}
