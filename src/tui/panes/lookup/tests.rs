//! Tests of Lookup alone. Those that cross panes, and the snapshots, are with the explorer's.

use crossterm::event::Event;

use crate::tui::driver::Driver;

#[test]
fn a_text_with_more_unknown_words_than_are_listed_says_so() {
    let words = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples/words.txt");
    let mut driver = Driver::open(words, 80, 24);

    driver.app.handle(Event::Paste("qqq ".repeat(250)));
    driver.finish_jobs_and_draw();

    let screen = driver.screen();
    assert!(screen.contains("✗ 250 unknown words"), "{screen}");
    assert!(screen.contains("The first 200 unknown words"), "{screen}");
}
