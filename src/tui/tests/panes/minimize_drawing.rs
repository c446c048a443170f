//! The drawing of Minimize: how it is fitted to the screen, folded and panned, and what stands out in it.

use ratatui::layout::Size;

use super::minimize::minimize;
use crate::tui::driver::Driver;
use crate::tui::tests::support::{SMALL_SCREEN, assert_hides, assert_shows, assert_snapshot};

const LARGE_SCREEN: Size = Size::new(140, 40);

/// The result of a lesson on `words`, on a small screen.
fn result_of(words: &str) -> Driver {
    let mut driver = minimize(SMALL_SCREEN);
    driver.press("e").answer(words).press("G");
    driver
}

#[test]
fn the_finished_comparar_is_whole_at_140_by_40() {
    let mut driver = minimize(LARGE_SCREEN);
    driver.press("L").choose("The Portuguese verb comparar");
    assert_hides(driver.press("G"), "Shift-");
    assert_snapshot(driver.press("F"), "minimize_folded");
}

#[test]
fn a_chain_is_folded_when_that_makes_it_fit() {
    assert_shows(&result_of("internationalization"), "─internationalization→");
}

#[test]
fn a_drawing_that_fits_is_folded_only_on_request() {
    let mut driver = result_of("play");
    assert_hides(&driver, "folded");
    assert_shows(driver.press("F"), "3 states folded");
}

#[test]
fn a_folded_drawing_can_be_unfolded() {
    assert_hides(result_of("internationalization").press("F"), "folded");
}

#[test]
fn the_selected_state_is_not_folded_away() {
    let mut driver = result_of("play");
    assert_shows(driver.press("F ↓ ↓ ↓"), "━pl→ 2 ━ay→");
}

#[test]
fn parallel_transitions_share_a_line() {
    assert_shows(&result_of("bat cat"), "─b,c→");
}

#[test]
fn only_the_lines_of_the_selected_state_are_heavy() {
    assert_shows(result_of("play").press("↓ ↓"), "⇒ 0 ━p→ 1 ━l→ 2 ─a→");
}

#[test]
fn panning_survives_a_step() {
    let mut driver = result_of("internationalization");
    driver.press("F Home Shift-→ Shift-→");
    assert_hides(driver.press("→"), "⇒");
    assert_shows(driver.press("Esc"), "⇒");
}
