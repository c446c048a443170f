//! The status message: how errors, hints and notices are worded.

use ratatui::layout::Size;

use super::support::{assert_hides, assert_shows, open_at, sample};
use crate::tui::driver::Driver;

/// Wide enough for no message to wrap.
const WIDE_SCREEN: Size = Size::new(200, 24);

/// Opens a table whose format had to be guessed, which leaves notices.
fn open_with_notices() -> Driver {
    open_at(&sample("counts.csv"), WIDE_SCREEN)
}

#[test]
fn a_message_takes_its_rows_from_the_pane_and_covers_no_frame() {
    let screen = open_with_notices().screen();
    let tops = screen.matches('╭').count();
    let bottoms = screen.matches('╰').count();
    assert_eq!(tops, bottoms, "the corners of the frames on\n{screen}");
}

#[test]
fn a_hint_about_an_option_says_where_options_go() {
    assert_shows(&open_with_notices(), "on the command line, --format list");
}

#[test]
fn the_notices_of_a_file_name_it_once() {
    let screen = open_with_notices().screen();
    assert_eq!(screen.matches("counts.csv: ").count(), 1, "{screen}");
}

#[test]
fn adding_a_word_that_looks_like_an_option_earns_no_remark() {
    let mut driver = open_at(&sample("words.txt"), WIDE_SCREEN);
    driver.go_to("Browse").press("+").answer("--format");
    assert_shows(&driver, "Added “--format”");
    assert_hides(&driver, "command line");
    assert_hides(&driver, "option");
}
