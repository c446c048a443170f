//! MyThes, and our own thesaurus text.

use super::{assert_refused_at, import, sample};

#[test]
fn mythes_keeps_its_senses_by_part_of_speech_with_their_notes() {
    let expected = ["adj: large, huge, small antonym", "adv: boastfully"];
    assert_eq!(import(sample("thesaurus.dat")).entry("big"), expected);
}

#[test]
fn each_part_of_speech_is_a_vocabulary() {
    let adverbs = import(sample("thesaurus.dat"))
        .dictionary
        .vocabulary("adv")
        .unwrap();
    let words: Vec<String> = adverbs.words().map(|(_, word)| word).collect();
    assert_eq!(words, ["big", "boastfully"]);
}

#[test]
fn mythes_is_read_in_the_encoding_that_it_names() {
    assert_eq!(
        import(b"ISO8859-2\n\xBFal|1\n-|b\xF3l\n").entry("żal"),
        ["other: ból"]
    );
}

#[test]
fn mythes_that_was_saved_as_utf_8_is_read_so_whatever_it_names() {
    assert_eq!(
        import("ISO8859-2\nżal|1\n-|ból\n").entry("żal"),
        ["other: ból"]
    );
}

#[test]
fn mythes_that_is_cut_off_is_refused() {
    assert_refused_at(
        "UTF-8\nbig|3\n(adj)|large\n",
        3,
        "has 1 sense, but should have 3",
    );
}

#[test]
fn each_line_of_thesaurus_text_is_a_sense() {
    let expected = ["adjective: large, huge", "adjective: important"];
    assert_eq!(import(sample("senses.txt")).entry("big"), expected);
}

#[test]
fn a_line_that_is_no_sense_is_refused() {
    assert_refused_at("noun: a, b\nnoun: c, d\noops\n", 3, "“oops”");
}
