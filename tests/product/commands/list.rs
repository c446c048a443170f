//! `list` and its filters, on the sample `words.txt`.

use crate::support::Folder;

/// The lines that `list words.txt` prints with these options.
#[track_caller]
fn listed(options: &str) -> Vec<String> {
    let printed = Folder::new().ok(&format!("list words.txt {options}"));
    printed.lines().map(String::from).collect()
}

#[test]
fn prefix_keeps_the_words_that_start_with_it() {
    assert_eq!(listed("--prefix p"), ["pay", "play"]);
}

#[test]
fn ending_keeps_the_words_that_end_with_it() {
    assert_eq!(listed("--ending lay"), ["play"]);
}

#[test]
fn the_matches_of_a_glob_can_be_reversed() {
    assert_eq!(listed("--glob *ão --reverse"), ["não", "coração", "ação"]);
}

#[test]
fn the_matches_of_a_regex_keep_their_numbers() {
    assert_eq!(listed("--regex s.?ay --numbered"), ["7\tsay", "8\tstay"]);
}

#[test]
fn near_counts_a_swap_as_one_edit() {
    assert_eq!(listed("--near pya"), ["pay"]);
}

#[test]
fn a_word_must_pass_every_filter() {
    assert_eq!(
        listed("--near pay --distance 2 --prefix s"),
        ["say", "stay"]
    );
}

#[test]
fn a_range_includes_its_end() {
    assert_eq!(listed("--from o --to say"), ["pay", "play", "say"]);
}

#[test]
fn anagram_ignores_case_and_accents() {
    assert_eq!(listed("--anagram MACA"), ["maçã"]);
}

#[test]
fn an_empty_listing_has_status_1() {
    Folder::new()
        .run("list words.txt --from z")
        .expect_status(1);
}

#[test]
fn a_long_word_can_be_searched_at_the_greatest_distance() {
    let word = "constitucional".repeat(2);
    let command = format!("list pt --distance 4 --near {word}");
    Folder::new().run(&command).expect_status(1);
}

#[test]
fn homophones_are_found_by_their_pronunciations() {
    let printed = Folder::new().ok("list ipa.tsv --sounds-like vert");
    assert_eq!(printed, "verre\nvert\n");
}

#[test]
fn rhymes_can_be_narrowed_by_other_filters() {
    let printed = Folder::new().ok("list phones.dict --rhymes bite --ending ght --from l");
    assert_eq!(printed, "night\n");
}

#[test]
fn an_anagram_may_have_blanks_and_spaces() {
    assert_eq!(
        Folder::new()
            .shell("lexiscope list words.txt --anagram 'y ?a'")
            .stdout,
        "pay\nsay\n"
    );
}

#[test]
fn a_rack_need_not_be_used_up() {
    assert_eq!(listed("--rack ylpaz"), ["pay", "play"]);
}

#[test]
fn letters_and_length_combine() {
    assert_eq!(listed("--letters ya --without l --length 4-"), ["stay"]);
}

#[test]
fn an_accented_letter_stands_only_for_itself() {
    assert_eq!(listed("--letters cç"), ["coração"]);
}

#[test]
fn a_length_that_is_backward_is_refused() {
    Folder::new()
        .run("list words.txt --length 7-5")
        .expect_status(2);
}

#[test]
fn commonest_puts_the_greatest_weight_first() {
    let folder = Folder::new();
    folder.shell("printf 'ant 2\\nbee 9\\ncat 2\\ndog 5\\n' > pets.txt");
    assert_eq!(
        folder.ok("list pets.txt --commonest"),
        "bee\ndog\nant\ncat\n"
    );
}

#[test]
fn commonest_reversed_is_the_same_list_backward() {
    let folder = Folder::new();
    let forward = folder.ok("list en --prefix zy --commonest");
    let backward = folder.ok("list en --prefix zy --commonest --reverse");
    assert_eq!(
        Vec::from_iter(backward.lines().rev()),
        Vec::from_iter(forward.lines())
    );
}

#[test]
fn commonest_without_weights_gets_a_notice() {
    let outcome = Folder::new().run("list words.txt --commonest");
    assert!(outcome.stderr.contains("has no weights"), "{outcome}");
}

#[test]
fn rhymes_can_be_narrowed_by_letters() {
    let printed =
        Folder::new().ok("list phones.dict --rhymes bite --without k --letters g --length 5");
    assert_eq!(printed, "night\n");
}
