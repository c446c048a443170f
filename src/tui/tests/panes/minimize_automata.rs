//! The Minimize pane on the user's own automaton: typing, opening and saving it, its tables, and its states and words.

use std::fs;

use ratatui::layout::Size;

use super::minimize::minimize;
use crate::tui::driver::Driver;
use crate::tui::tests::support::{
    SMALL_SCREEN, TestFolder, assert_hides, assert_shows, assert_snapshots, open, sample,
};

/// The textbooks' example. D is unreachable, and {A,E} and {B,H} merge.
const TEXTBOOK: &str = "     0  1
-> A B  F
   B G  C
 * C A  C
   D C  G
   E H  F
   F C  G
   G G  E
   H G  C
";

/// It accepts `a` alone, and `d` is dead.
const WITH_DEAD_STATE: &str = "a b\n->p q d\n*q d d\nd d d\n";

/// The titles of the algorithms that a course teaches.
pub(super) const COURSE_METHODS: [&str; 4] = ["Moore", "Table filling", "Hopcroft", "Brzozowski"];

/// The pane at the first step of a lesson on `table`.
fn watch(table: &str) -> Driver {
    let mut driver = minimize(SMALL_SCREEN);
    driver.paste(table).press("Ctrl-T");
    driver
}

/// The pane at the first step of the textbook's example, under the method with this `title`.
pub(super) fn textbook(title: &str) -> Driver {
    let mut driver = watch(TEXTBOOK);
    driver.press("a").choose(title);
    driver
}

/// Steps forward until the screen shows `text`.
#[track_caller]
fn step_until<'a>(driver: &'a mut Driver, text: &str) -> &'a mut Driver {
    while !driver.screen().contains(text) {
        let before = driver.screen();
        assert_ne!(driver.press("→").screen(), before, "no step shows {text:?}");
    }
    driver
}

#[test]
fn snapshots_of_the_textbook_example() {
    for title in COURSE_METHODS {
        let name = title.to_lowercase().replace(' ', "_");
        assert_snapshots(
            textbook(title).press("z Enter Enter Enter"),
            &format!("minimize_textbook_{name}"),
        );
    }
    assert_snapshots(textbook("Moore").press("e"), "minimize_editor");
}

#[test]
fn the_tables_of_the_textbook_example_are_whole_at_80_by_24() {
    for title in ["Moore", "Table filling", "Hopcroft"] {
        let mut driver = textbook(title);
        let mut before = String::new();
        while driver.screen() != before {
            before = driver.screen();
            // Only the drawing's note names a key.
            assert_eq!(
                before.matches(" more ╯").count(),
                before.matches("Shift-").count(),
                "{before}"
            );
            driver.press("→");
        }
    }
}

#[test]
fn a_large_table_scrolls_to_the_selected_state() {
    let rows = (1..40).map(|number| format!("s{number} s{}\n", number + 1));
    let mut driver = watch(&format!("a\n->s0 s1\n{}*s40 s0\n", String::from_iter(rows)));
    assert_shows(&driver, "↓ more ╯");
    assert_shows(driver.press("↑"), "─ ↑ more ╯");
}

#[test]
fn a_typed_table_is_minimized() {
    let mut driver = minimize(SMALL_SCREEN);
    driver.press("T Ctrl-U a Enter ->p Tab q Enter *q Tab r Enter *r Tab q Ctrl-T");
    assert_shows(driver.press("End"), "{q,r}");
}

#[test]
fn the_example_in_the_editor_is_a_table() {
    let mut driver = minimize(SMALL_SCREEN);
    driver.press("L").choose("Your transition table");
    assert_shows(&driver, "✓ A DFA on 2 letters, with 4 states");
}

#[test]
fn a_paste_may_end_its_lines_as_a_terminal_does() {
    let mut driver = minimize(SMALL_SCREEN);
    assert_shows(driver.paste(&TEXTBOOK.replace('\n', "\r")), "with 8 states");
}

#[test]
fn a_fault_is_marked_at_its_line_and_the_text_stays() {
    let mut driver = watch(&TEXTBOOK.replace("E H  F", "E H  F G"));
    assert_shows(&driver, "✗  6    E H  F G");
    assert_shows(driver.press("Backspace Backspace"), "✓ A DFA");
}

#[test]
fn closing_the_editor_keeps_what_was_typed() {
    let mut driver = watch(TEXTBOOK);
    assert_hides(driver.press("e unfinished Esc"), "unfinished");
    assert_shows(driver.press("e"), "unfinished");
}

#[test]
fn a_text_that_another_lesson_replaced_comes_back_by_undoing() {
    let mut driver = watch(TEXTBOOK);
    driver.press("e unfinished Esc R").answer("ab*");
    assert_hides(driver.press("e"), "unfinished");
    assert_shows(driver.press("Ctrl-Y"), "unfinished");
}

#[test]
fn a_changed_table_is_watched_under_the_same_algorithm() {
    assert_shows(
        textbook("Hopcroft").press("e Ctrl-T"),
        "Hopcroft · your table",
    );
}

#[test]
fn a_regular_expression_is_minimized() {
    let mut driver = minimize(SMALL_SCREEN);
    driver.press("R").answer("(a|b)*abb");
    assert_shows(driver.press("End"), " 4 states");
}

#[test]
fn a_faulty_regular_expression_is_given_back() {
    let mut driver = minimize(SMALL_SCREEN);
    assert_shows(driver.press("R").answer("(ab"), "✗");
    assert_shows(driver.press(") Enter"), "Moore · (ab)");
}

#[test]
fn an_automaton_with_cycles_opens_in_minimize() {
    assert_shows(&open(&sample("cyclic.att")), "Moore · cyclic.att");
}

#[test]
fn opening_an_automaton_leaves_the_dictionary_open() {
    let folder = TestFolder::new();
    let mut driver = open(&sample("words.txt"));
    driver
        .press("Ctrl-O")
        .answer(&folder.write("sheet.dfa", WITH_DEAD_STATE));
    assert_shows(&driver, "Moore · sheet.dfa");
    assert_shows(&driver, "words.txt · 8 words");
}

#[test]
fn a_saved_automaton_opens_again_under_its_names() {
    let folder = TestFolder::new();
    for name in ["result.dfa", "result.jff"] {
        let mut driver = watch(TEXTBOOK);
        driver.press("End x").answer(&folder.path(name));
        driver.press("O").answer(&folder.path(name));
        assert_shows(&driver, &format!("Moore · {name}"));
        assert_shows(&driver, "{A,E}");
        assert_shows(&driver, " 5 states");
    }
}

#[test]
fn the_file_of_an_opened_automaton_is_not_replaced() {
    let folder = TestFolder::new();
    let path = folder.write("homework.dfa", TEXTBOOK);
    let mut driver = minimize(SMALL_SCREEN);
    driver.press("O").answer(&path);
    driver.press("End x").answer(&path).choose("Replace it");
    assert_eq!(fs::read_to_string(path).unwrap(), TEXTBOOK);
}

#[test]
fn the_dead_state_can_be_kept_and_dropped() {
    let mut driver = watch(WITH_DEAD_STATE);
    assert_shows(driver.press("End"), " 2 states");
    assert_shows(driver.press("D"), " 3 states");
    assert_shows(driver.press("D"), " 2 states");
}

#[test]
fn a_word_ends_in_a_state_and_then_in_its_class() {
    let mut driver = watch(TEXTBOOK);
    driver.press("w").answer("010");
    assert_shows(
        step_until(&mut driver, "rejected"),
        "Before minimizing. The run ends in state A,",
    );
    assert_shows(
        driver.press("End"),
        "After minimizing. The run ends in state {A,E},",
    );
}

#[test]
fn the_lesson_waits_at_its_step_while_a_word_is_run() {
    let mut driver = watch(TEXTBOOK);
    let before = driver.press("→ →").screen();
    driver.press("w").answer("0").press("→ w").answer("1");
    assert_eq!(driver.press("Esc").screen(), before);
}

#[test]
fn two_equivalent_states_are_called_so() {
    // The second state goes on from B to E.
    assert_shows(
        watch(TEXTBOOK).press("s ↓ ↓ ↓"),
        "States A and E are equivalent.",
    );
}

#[test]
fn two_other_states_get_the_shortest_word_that_separates_them() {
    let mut driver = watch(TEXTBOOK);
    assert_shows(driver.press("s"), "separates them is “1”");
    assert_shows(driver.press("↓"), "separates them is ε");
    assert_shows(driver.press("↓ ↓ ↓ ↓"), "States A and G differ.");
    assert_shows(&driver, "separates them is “01”");
}

#[test]
fn two_states_of_an_nfa_are_compared_by_all_their_choices() {
    let mut driver = watch("a\n->p {q,r}\nq r\n*r -\n");
    assert_shows(driver.press("s"), "separates them is “aa”");
}

#[test]
fn the_comparison_has_each_algorithm_of_the_course() {
    let mut driver = watch(TEXTBOOK);
    driver.press("=");
    for title in COURSE_METHODS {
        assert_shows(&driver, title);
    }
    assert_hides(&driver, "Carrasco");
}

#[test]
fn every_view_survives_the_smallest_screens() {
    let sizes = [(1, 1), (2, 30), (30, 2), (7, 7), (60, 3), (60, 8), (120, 5)];
    for title in COURSE_METHODS {
        let mut driver = textbook(title);
        for keys in ["s", "z", "Enter", "z", "Esc w 01 Enter →", "Esc e"] {
            let before = driver.press(keys).screen();
            for (width, height) in sizes {
                driver.resize(Size::new(width, height));
            }
            let after = driver.resize(SMALL_SCREEN).screen();
            assert_eq!(after.lines().last(), before.lines().last());
        }
    }
}
