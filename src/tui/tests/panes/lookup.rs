//! The Lookup pane, and the ways from it to the others.

use crate::tui::tests::support::{
    TestFolder, assert_hides, assert_shows, assert_snapshots, open, sample,
};

#[test]
fn snapshots_of_a_word_and_a_misspelling() {
    let mut driver = open("pt");
    assert_snapshots(&mut driver, "lookup_empty");
    assert_snapshots(driver.press("essessão ↓"), "lookup_advice");
    assert_snapshots(driver.press("Esc Esc sabia"), "lookup_word");
    assert_snapshots(driver.press("F1"), "help");
    assert_snapshots(driver.press("Esc Ctrl-P mini"), "palette");
}

#[test]
fn snapshot_of_an_entry() {
    let mut driver = open(&sample("thesaurus.dat"));
    assert_snapshots(driver.press("big ↓"), "lookup_entry");
}

#[test]
fn a_suggestion_is_taken_and_then_leads_to_browse() {
    let mut driver = open(&sample("words.txt"));
    assert_shows(driver.press("stya ↓ Enter"), "✓ word");
    assert_shows(driver.press("Enter"), "stay is word");
}

#[test]
fn an_earlier_query_can_be_recalled() {
    let mut driver = open(&sample("words.txt"));
    driver.press("stya ↓ Enter Enter").go_to("Lookup");
    assert_shows(driver.press("Ctrl-R sty Enter"), "│ stya ");
}

#[test]
fn a_pasted_sentence_is_checked_and_corrected() {
    let mut driver = open("en");
    driver.paste("Teh cat\nis \x1bbeutiful.\n");
    assert_shows(&driver, "2 unknown words");
    assert_shows(driver.press("Enter Enter"), "The cat is  beautiful.");
    assert_shows(driver.press("Ctrl-B"), "beautiful is word");
}

#[test]
fn a_text_with_more_unknown_words_than_are_listed_says_so() {
    let mut driver = open(&sample("words.txt"));
    driver.paste(&"qqq ".repeat(250));
    assert_shows(&driver, "✗ 250 unknown words");
    assert_shows(&driver, "The first 200 unknown words");
}

#[test]
fn a_word_of_an_entry_is_followed_and_there_is_a_way_back() {
    let mut driver = open(&sample("languages.tsv"));
    assert_shows(driver.press("chien PgDn Enter"), "en → fr  chien");
    assert_shows(driver.press("Esc"), "fr → en  dog");
}

#[test]
fn a_word_with_a_capital_has_the_entry_and_the_place_of_the_listed_word() {
    let mut driver = open(&sample("languages.tsv"));
    assert_shows(driver.press("Dog"), "en → fr  chien");
    assert_shows(driver.press("Enter"), "dog is word");
}

#[test]
fn a_click_on_the_welcome_text_goes_to_that_pane() {
    let mut driver = open(&sample("words.txt"));
    driver.click_on("count and inspect the states").press("F1");
    assert_shows(&driver, "Keys in Stats");
}

#[test]
fn the_state_of_a_word_is_inspected_in_stats() {
    let mut driver = open(&sample("words.txt"));
    assert_shows(driver.press("pl Ctrl-G"), "Enter walk");
}

#[test]
fn an_entry_with_more_analyses_than_are_listed_says_so() {
    let mut table = String::from("was\tbe\tV past\n");
    for tag in 0..=10_000 {
        table += &format!("ox\tox\tN{tag}\n");
    }
    let folder = TestFolder::new();
    let mut driver = open(&folder.write("forms.tsv", table));

    assert_shows(driver.paste("was"), "Entry");
    assert_hides(&driver, "too many");
    assert_shows(driver.press("Esc").paste("ox"), "too many to list them all");
}

#[test]
fn an_entry_has_the_pronunciation_and_the_homophones() {
    let mut driver = open("en");
    driver.paste("night");
    assert_shows(&driver, "/ˈnaɪt/");
    assert_shows(&driver, "sounds like  knight");
}
