//! CMUdict's format, and lists with IPA.

use super::{assert_refused_at, import, sample};

fn transcriptions(contents: impl AsRef<[u8]>, word: &str) -> Vec<String> {
    import(contents).dictionary.transcriptions(word)
}

#[test]
fn the_variants_of_a_word_keep_their_order_and_lose_their_remarks() {
    assert_eq!(
        transcriptions(sample("phones.dict"), "read"),
        ["ˈɹɛd", "ˈɹid"]
    );
}

#[test]
fn classic_cmudict_is_put_in_lower_case_without_its_comments() {
    let classic = ";;; A comment\n;;;\n#SHARP  SH AA1 R P\nA  AH0\nA(1)  EY1\n";
    assert_eq!(import(classic).words(), ["#sharp", "a"]);
}

#[test]
fn stress_is_marked_before_the_longest_onset() {
    assert_eq!(
        transcriptions("explain IH0 K S P L EY1 N\n", "explain"),
        ["ɪkˈspleɪn"]
    );
}

#[test]
fn phrases_that_end_in_a_capital_are_a_list() {
    assert_eq!(
        import("plan B\nvitamin D\n").words(),
        ["plan B", "vitamin D"]
    );
}

#[test]
fn a_line_with_an_unknown_phone_is_skipped_and_quoted() {
    import("a EY1\nb B IY1\nc QQ1\n").assert_noted("“c QQ1”");
}

#[test]
fn too_many_bad_lines_are_refused() {
    let contents = "a EY1\n".repeat(200) + &"oops\n".repeat(101);
    assert_refused_at(contents, 301, "“oops”");
}

#[test]
fn a_word_of_an_ipa_list_may_have_several_transcriptions() {
    assert_eq!(transcriptions(sample("ipa.tsv"), "plus"), ["ply", "plys"]);
}

#[test]
fn an_apostrophe_is_read_as_stress() {
    assert_eq!(transcriptions("casa\t/'kaza/\n", "casa"), ["ˈkaza"]);
}
