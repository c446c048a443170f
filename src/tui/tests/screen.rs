//! What holds for the screen in every pane.

use unicode_width::UnicodeWidthStr;

use super::support::{SMALL_SCREEN, TestFolder, assert_shows, open, sample};
use crate::tui::driver::Driver;
use crate::tui::panes::PANES;

#[test]
fn tab_goes_through_the_panes_in_the_order_of_the_table() {
    let mut driver = open(&sample("words.txt"));
    for pane in PANES.iter().chain(PANES.first()) {
        assert_shows(driver.press("F1"), &format!("Keys in {}", pane.name));
        driver.press("Esc Tab");
    }
}

#[test]
fn every_pane_that_shows_the_dictionary_says_what_to_do_with_an_empty_one() {
    let folder = TestFolder::new();
    let mut driver = open(&folder.build("empty.lxs", &[]));
    for pane in ["Lookup", "Browse", "Stats", "Sizes"] {
        assert_shows(driver.go_to(pane), "no words");
        assert_shows(&driver, "Ctrl-O");
    }
}

/// Asserts that each row of a panel ends with its border, in the last column.
#[track_caller]
fn assert_aligned(driver: &Driver) {
    let screen = driver.screen();
    for row in screen.lines().filter(|row| row.starts_with('│')) {
        let width = usize::from(SMALL_SCREEN.width);
        assert_eq!(row.width(), width, "the width of {row:?} on\n{screen}");
        assert!(row.ends_with(['│', '┃']), "{row:?} is open on\n{screen}");
    }
}

#[test]
fn wide_letters_keep_the_columns_aligned() {
    let folder = TestFolder::new();
    let mut driver = open(&folder.build("wide.lxs", &["寿司", "مصر", "naïve", "🍣"]));
    assert_aligned(driver.press("寿"));
    assert_aligned(driver.go_to("Browse").press("G"));
    assert_aligned(driver.go_to("Stats").click_on("Letters"));
    assert_aligned(driver.go_to("Browse").press("g / 寿 Enter m G"));
}
