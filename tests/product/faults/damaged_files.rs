//! Built files that were cut short or changed.

use lexiscope::Dictionary;

fn intact_file() -> Vec<u8> {
    let dictionary = Dictionary::from_words(["pay", "play"]).unwrap();
    dictionary.as_bytes().to_vec()
}

#[test]
fn a_file_cut_short_anywhere_is_refused() {
    let intact = intact_file();
    for length in 0..intact.len() {
        let opened = Dictionary::from_bytes(intact[..length].to_vec());
        assert!(opened.is_err(), "the first {length} bytes were accepted");
    }
}

#[test]
fn a_file_changed_anywhere_is_refused() {
    let intact = intact_file();
    for offset in 0..intact.len() {
        let mut changed = intact.clone();
        changed[offset] ^= 0x40;
        let opened = Dictionary::from_bytes(changed);
        assert!(opened.is_err(), "a change of byte {offset} was accepted");
    }
}
