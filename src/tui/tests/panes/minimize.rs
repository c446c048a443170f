//! The Minimize pane: its lessons, its quiz and its use of the screen.

use std::thread;

use ratatui::layout::Size;

use crate::lesson::METHODS;
use crate::tui::driver::Driver;
use crate::tui::tests::support::{
    SMALL_SCREEN, SNAPSHOT_SIZES, assert_hides, assert_shows, assert_snapshot, open, open_at,
    sample,
};

/// A screen too short for the panels below the drawing.
const SHORT_SCREEN: Size = Size::new(80, 16);

/// Opens the pane at its first lesson, which does not depend on the dictionary.
fn minimize(size: Size) -> Driver {
    let mut driver = open_at(&sample("words.txt"), size);
    driver.go_to("Minimize");
    driver
}

#[test]
fn snapshots_of_the_first_lesson() {
    for size in SNAPSHOT_SIZES {
        let mut driver = open_at("en", size);
        assert_snapshot(driver.go_to("Minimize"), "minimize_start");
        assert_snapshot(driver.press("="), "minimize_summary");
        assert_snapshot(driver.press("Esc z"), "minimize_quiz");
        assert_snapshot(driver.press("Enter"), "minimize_verdict");
        assert_snapshot(driver.press("z ↓ ↓"), "minimize_selected");
    }
}

#[test]
fn snapshots_of_each_method() {
    for size in SNAPSHOT_SIZES {
        let mut driver = open_at("en", size);
        driver.go_to("Minimize");
        for method in METHODS {
            // Enough steps to show the method's own data. A batch ends only after the ninth.
            let steps = if method.name == "batched" { 11 } else { 9 };
            driver.press("a").choose(method.title);
            driver.press(&"→ ".repeat(steps));

            let name = format!("minimize_{}", method.name.replace('-', "_"));
            assert_snapshot(&driver, &name);
        }
    }
}

/// Asserts that the drawing shows the initial state and so many `arrowheads`, and that no more lies out of view.
#[track_caller]
fn assert_whole_drawing(driver: &Driver, arrowheads: usize) {
    let screen = driver.screen();
    let below_title = screen.lines().skip(2);
    let drawing: String = below_title
        .take_while(|line| line.starts_with('│'))
        .collect();

    let found = drawing.matches('→').count();
    assert_eq!(found, arrowheads, "the arrowheads on\n{screen}");
    assert!(drawing.contains('⇒'), "no initial state is on\n{screen}");
    assert_hides(driver, "more");
}

#[test]
fn the_rework_automaton_is_whole_at_80_by_24() {
    let mut driver = minimize(SMALL_SCREEN);
    driver.press("L").choose("rework and overplay");
    assert_whole_drawing(driver.press("G"), 16);
}

#[test]
fn the_rework_trie_is_whole_at_120_by_40() {
    let mut driver = minimize(Size::new(120, 40));
    driver.press("L").choose("rework and overplay");
    assert_whole_drawing(&driver, 46);
}

#[test]
fn too_many_words_for_a_lesson_offer_the_first_that_fit() {
    let mut driver = open("en");
    driver.press("con Ctrl-N").choose("Watch the first");
    assert_shows(driver.press("G"), "the automaton is minimal");
}

#[test]
fn a_playing_lesson_takes_a_step_when_its_time_has_come() {
    let mut driver = minimize(SMALL_SCREEN);
    assert_eq!(driver.app.poll_timeout(), None, "before playing");
    let before = driver.press("> > > > Space").screen();

    thread::sleep(driver.app.poll_timeout().expect("a step is due"));
    driver.finish_jobs_and_draw();
    assert_ne!(driver.screen(), before);
}

#[test]
fn a_playing_lesson_waits_under_a_dialog_and_in_another_pane() {
    let mut driver = minimize(SMALL_SCREEN);
    driver.press("Space F1");
    assert_eq!(driver.app.poll_timeout(), None, "under a dialog");
    driver.press("Esc").go_to("Browse");
    assert_eq!(driver.app.poll_timeout(), None, "in another pane");
}

#[test]
fn the_quiz_scores_right_and_wrong_answers() {
    let mut driver = minimize(SMALL_SCREEN);
    assert_shows(driver.press("z Enter"), "✓ Right.");
    assert_shows(driver.press("→ → → Enter"), "✗ Not quite.");
    assert_shows(&driver, "quiz 1/2");
}

#[test]
fn the_panels_give_way_to_the_overview() {
    let mut driver = minimize(SMALL_SCREEN);
    assert_hides(driver.press("o"), "Algorithm");
    assert_shows(driver.press("Esc"), "Algorithm");
}

#[test]
fn the_panels_give_way_to_a_large_result() {
    let mut driver = minimize(SMALL_SCREEN);
    driver.press("L").choose("The Portuguese verb comparar");
    assert_shows(&driver, "Algorithm");
    assert_hides(driver.press("G"), "Algorithm");
}

#[test]
fn a_question_has_its_answers_on_a_short_screen() {
    assert_shows(minimize(SHORT_SCREEN).press("z"), "it has no twin");
}

#[test]
fn a_question_in_the_overview_has_its_answers_and_numbers_for_states() {
    let mut driver = minimize(SHORT_SCREEN);
    assert_shows(driver.press("o z"), "it has no twin");
    assert_shows(&driver, "(3)");
}
