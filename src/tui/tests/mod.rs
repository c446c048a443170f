mod keys;

use std::path::{Path, PathBuf};

use crossterm::event::{Event, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use unicode_width::UnicodeWidthStr;

use crate::dictionary::Dictionary;
use crate::tui::app::Effect;
use crate::tui::driver::Driver;
use crate::tui::input::action::{Action, PaneId};
use crate::tui::panes::PANES;

fn key(name: &str) -> Option<Event> {
    crate::tui::input::key_names::key_named(name).map(Event::Key)
}

const SIZES: [(u16, u16); 2] = [(80, 24), (140, 40)];

fn sample(name: &str) -> String {
    format!("{}/tests/samples/{name}", env!("CARGO_MANIFEST_DIR"))
}

fn saved(folder: &Path, name: &str, words: impl IntoIterator<Item = impl AsRef<str>>) -> PathBuf {
    Dictionary::from_words(words)
        .unwrap()
        .save(folder.join(name))
        .unwrap();
    folder.join(name)
}

fn open(path: &Path) -> Driver {
    Driver::open(path.to_str().unwrap(), 80, 24)
}

fn assert_snapshot(name: &str, screen: &str) {
    insta::with_settings!({snapshot_path => "../../../snapshots", prepend_module_to_snapshot => false, omit_expression => true}, {
        insta::assert_snapshot!(name, screen);
    });
}

/// Presses the keys of each step in turn, and takes a snapshot after each, at both sizes.
fn assert_snapshots(dictionary: &str, steps: &[(&str, &str)]) {
    for (width, height) in SIZES {
        let mut driver = Driver::open(dictionary, width, height);
        steps.iter().for_each(|(name, keys)| {
            assert_snapshot(
                &format!("{name}_{width}x{height}"),
                &driver.press(keys).screen(),
            )
        });
    }
}

#[track_caller]
fn assert_shows(driver: &Driver, text: &str) {
    assert!(
        driver.screen().contains(text),
        "{text:?} is not on\n{}",
        driver.screen()
    );
}

fn click(driver: &mut Driver, column: u16, row: u16) {
    driver.app.handle(Event::Mouse(MouseEvent {
        kind: MouseEventKind::Down(MouseButton::Left),
        column,
        row,
        modifiers: KeyModifiers::NONE,
    }));
    driver.finish_jobs_and_draw();
}

#[test]
fn lookup_snapshots() {
    assert_snapshots(
        "pt",
        &[
            ("lookup_empty", ""),
            ("lookup_advice", "essessão ↓"),
            ("lookup_word", "Esc Esc sabia"),
            ("help", "F1"),
            ("palette", "Esc Ctrl-P mini"),
        ],
    );
    assert_snapshots(&sample("thesaurus.dat"), &[("lookup_entry", "big ↓")]);
}

#[test]
fn browse_snapshots() {
    let filter = |downs: usize, text: &str| format!("Esc f {} Enter {text}", "↓ ".repeat(downs));
    let filters = [
        ("prefix", 0, "ECL"),
        ("ending", 1, "tomaton"),
        ("glob", 2, "c?t*gy"),
        ("regex", 3, "(re|un)w.*able"),
        ("near", 5, "recieve"),
        ("anagram", 8, "listen"),
        ("fuzzy", 9, "autmtn"),
    ];
    let filters =
        filters.map(|(name, downs, text)| (format!("browse_{name}"), filter(downs, text)));
    let steps = [("browse", "Tab : automaton Enter")].into_iter().chain(
        filters
            .iter()
            .map(|(name, keys)| (name.as_str(), keys.as_str())),
    );
    assert_snapshots("en", &steps.collect::<Vec<_>>());
}

#[test]
fn stats_snapshots() {
    let tables = [
        "outgoing", "growth", "incoming", "chains", "depths", "heights", "lengths", "letters",
        "endings",
    ]
    .map(|name| format!("stats_{name}"));
    let mut steps = vec![("stats_summary", "Tab Tab")];
    steps.extend(tables.iter().map(|name| (name.as_str(), "→")));
    steps.extend([
        ("stats_inspector", "↓ ↓ Enter"),
        ("stats_states", "Esc → → ↓ ↓ Enter"),
        ("stats_compared", "Esc b pt Enter p"),
    ]);
    assert_snapshots("en", &steps);
    assert_snapshots(
        &sample("languages.tsv"),
        &[("stats_vocabularies", "Tab Tab ←")],
    );
}

/// Opens the Minimize pane, at its first lesson, on a screen of this size.
fn open_minimize(width: u16, height: u16) -> Driver {
    let mut driver = Driver::open("en", width, height);
    driver.press("Tab Tab Tab");
    driver
}

/// Opens a menu with `key`, and chooses the first item that starts with `label`.
#[track_caller]
fn choose_from_menu(driver: &mut Driver, key: &str, label: &str) {
    let mut screen = driver.press(key).screen();
    while !screen.contains(&format!("▸ {label}")) {
        let next = driver.press("↓").screen();
        assert_ne!(next, screen, "the menu has no {label:?}");
        screen = next;
    }
    driver.press("Enter");
}

#[track_caller]
fn assert_hides(driver: &Driver, text: &str) {
    let screen = driver.screen();
    assert!(!screen.contains(text), "{text:?} is on\n{screen}");
}

#[test]
fn minimize_snapshots() {
    assert_snapshots(
        "en",
        &[
            ("minimize_start", "Tab Tab Tab"),
            ("minimize_summary", "="),
            ("minimize_quiz", "Esc z"),
            ("minimize_verdict", "Enter"),
            ("minimize_selected", "z ↓ ↓"),
        ],
    );
}

#[test]
fn minimize_snapshots_of_each_method() {
    for (width, height) in SIZES {
        let mut driver = open_minimize(width, height);
        for method in crate::lesson::METHODS {
            choose_from_menu(&mut driver, "a", method.title);
            // Enough steps to show the method's own data. A batch ends only after the ninth.
            let steps = if method.name == "batched" { 11 } else { 9 };
            let name = format!(
                "minimize_{}_{width}x{height}",
                method.name.replace('-', "_")
            );
            assert_snapshot(&name, &driver.press(&"→ ".repeat(steps)).screen());
        }
    }
}

#[test]
fn sizes_snapshots() {
    for (width, height) in SIZES {
        let mut driver = Driver::open(&sample("words.txt"), width, height);
        // The times are measured, so their column, and the bars that move with its width, are left out.
        let screen = driver.press("Shift-Tab").screen();
        let end = screen
            .lines()
            .find_map(|line| Some(line[..line.find("of list")?].chars().count() + 7))
            .unwrap();
        let is_row =
            |line: &str| line.starts_with('│') && (line.contains('%') || line.contains("of list"));
        let steady: Vec<String> = screen
            .lines()
            .map(|line| {
                line.chars()
                    .take(if is_row(line) { end } else { usize::MAX })
                    .collect()
            })
            .collect();
        assert_snapshot(&format!("sizes_{width}x{height}"), &steady.join("\n"));
        assert_snapshot(
            &format!("sizes_vector_{width}x{height}"),
            &driver.press("G Enter").screen(),
        );
        assert_snapshot(
            &format!("sizes_fold_{width}x{height}"),
            &driver.press("Esc ↑ ↑ ↑ ↑ ↑ Enter L ↓ ↓ Enter").screen(),
        );
    }
}

/// Asserts that the drawing shows the initial state and so many `arrowheads`, and that no more lies out of view.
#[track_caller]
fn assert_whole_drawing(driver: &Driver, arrowheads: usize) {
    let screen = driver.screen();
    let rows_in_frame = screen
        .lines()
        .skip(2)
        .take_while(|line| line.starts_with('│'));
    let drawing: String = rows_in_frame.collect();
    assert_eq!(
        drawing.matches('→').count(),
        arrowheads,
        "the arrowheads on\n{screen}"
    );
    assert!(drawing.contains('⇒'), "no initial state is on\n{screen}");
    assert_hides(driver, "more");
}

#[test]
fn the_rework_automaton_is_whole_at_80_by_24() {
    let mut driver = open_minimize(80, 24);
    choose_from_menu(&mut driver, "L", "rework and overplay");
    assert_whole_drawing(driver.press("G"), 16);
}

#[test]
fn the_rework_trie_is_whole_at_120_by_40() {
    let mut driver = open_minimize(120, 40);
    choose_from_menu(&mut driver, "L", "rework and overplay");
    assert_whole_drawing(&driver, 46);
}

#[test]
fn a_suggestion_leads_to_browse_and_the_query_can_be_recalled() {
    let mut driver = Driver::open("en", 80, 24);
    assert_shows(driver.press("recieve ↓ Enter"), "✓ word");
    assert_shows(driver.press("Enter"), "receive is word");
    assert_shows(driver.press("1 Ctrl-R reci Enter"), "│ recieve ");
}

#[test]
fn a_pasted_sentence_is_checked_and_mended() {
    let mut driver = Driver::open("en", 80, 24);
    driver
        .app
        .handle(Event::Paste("Teh cat\nis \x1bbeutiful.\n".into()));
    driver.finish_jobs_and_draw();
    assert_shows(&driver, "2 unknown words");
    assert_shows(driver.press("Enter Enter"), "The cat is  beautiful.");
    assert_shows(driver.press("Ctrl-B"), "beautiful is word");
}

#[test]
fn a_word_of_an_entry_is_followed_and_there_is_a_way_back() {
    let mut driver = Driver::open(&sample("languages.tsv"), 80, 24);
    assert_shows(driver.press("chien PgDn Enter"), "en → fr  chien");
    assert_shows(driver.press("Esc"), "fr → en  dog");
}

#[test]
fn a_word_with_a_capital_has_the_entry_and_the_place_of_the_listed_word() {
    let mut driver = Driver::open(&sample("languages.tsv"), 80, 24);
    assert_shows(driver.press("Dog"), "en → fr  chien");
    assert_shows(driver.press("Enter"), "dog is word");
}

#[test]
fn a_half_typed_pattern_keeps_the_last_results() {
    let mut driver = Driver::open("en", 80, 24);
    assert_shows(
        driver.press("Tab f ↓ ↓ ↓ Enter automat.* ("),
        "unclosed group",
    );
    assert_shows(&driver, "automatic");
}

#[test]
fn jumps_and_clicks_reach_any_word() {
    let mut driver = Driver::open("en", 80, 24);
    assert_shows(driver.press("Tab : 50% Enter"), "52,168 of 104,334");
    assert_shows(driver.press(": ECLAIR Enter"), "éclair is word");
    assert_shows(driver.press(": 104335 Enter"), "there is no word 104335");
    click(&mut driver, 37, 20);
    assert_shows(&driver, "104,334 of 104,334");
}

#[test]
fn edits_can_be_undone_are_asked_about_and_merge_with_another_writers() {
    let folder = tempfile::tempdir().unwrap();
    let path = saved(folder.path(), "words.lxs", ["abd", "bad", "bae"]);
    let mut driver = open(&path);
    assert_shows(
        driver.press("Tab + abe Enter"),
        "Added “abe”: -1 states, -1 transitions",
    );
    assert_shows(driver.press("u"), "words.lxs · 3 words");
    assert_shows(driver.press("U g - q"), "2 edits not yet saved");
    assert!(driver.app.effects.is_empty());

    saved(folder.path(), "words.lxs", ["abd", "bad", "bae", "theirs"]);
    assert_shows(driver.press("Enter"), "both sets of edits");
    assert!(
        Dictionary::open(&path)
            .unwrap()
            .words()
            .map(|(_, word)| word)
            .eq(["abe", "bad", "bae", "theirs"])
    );
    assert!(matches!(driver.press("q").app.effects[..], [Effect::Quit]));
}

#[test]
fn a_source_list_is_not_overwritten_without_asking() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("list.txt");
    std::fs::write(&path, "b\na\n").unwrap();
    let mut driver = open(&path);
    let save = format!(
        "Ctrl-S Ctrl-U {} Tab Enter",
        path.with_extension("t").display()
    );
    assert_shows(driver.press("Tab + c Enter").press(&save), "exists already");
    driver.press("Enter");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "b\na\n");
    driver.press(&save).press("↓ Enter");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "a\nb\nc\n");
}

#[test]
fn the_words_that_only_one_dictionary_has_keep_their_numbers() {
    let folder = tempfile::tempdir().unwrap();
    let ours = saved(folder.path(), "a.lxs", ["ant", "bee"]);
    let theirs = saved(folder.path(), "b.lxs", ["ant", "cat", "dog"]);
    let mut driver = open(&ours);
    assert_shows(
        driver.press(&format!("Tab Tab b {} Enter d ↓ Enter G", theirs.display())),
        "dog is word 3",
    );
    assert_shows(&driver, "2 of 2");
}

#[test]
fn rebuilding_an_open_file_harms_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let mut driver = open(&saved(folder.path(), "words.lxs", ["old"]));
    saved(folder.path(), "words.lxs", [""; 0]);
    assert_shows(driver.press("old"), "✓ word 1");
}

#[test]
fn too_many_words_for_a_lesson_offer_the_first_that_fit() {
    let mut driver = Driver::open("en", 80, 24);
    assert_shows(driver.press("con Ctrl-N"), "Watch the first");
    assert_shows(driver.press("Enter G"), "the automaton is minimal");
}

#[test]
fn the_quiz_scores_right_and_wrong_answers() {
    let mut driver = open_minimize(80, 24);
    assert_shows(driver.press("z Enter"), "✓ Right.");
    assert_shows(driver.press("→ → → Enter"), "✗ Not quite.");
    assert_shows(&driver, "quiz 1/2");
}

#[test]
fn a_message_takes_its_rows_from_the_pane_and_says_where_options_go() {
    let driver = Driver::open(&sample("counts.csv"), 200, 24);
    let screen = driver.screen();
    assert_eq!(
        screen.matches('╭').count(),
        screen.matches('╰').count(),
        "{screen}"
    );
    assert!(
        screen.contains("on the command line, --format list")
            && screen.matches("counts.csv: ").count() == 1,
        "{screen}"
    );
}

#[test]
fn every_pane_says_what_to_do_with_an_empty_dictionary() {
    let folder = tempfile::tempdir().unwrap();
    let mut driver = open(&saved(folder.path(), "empty.lxs", [""; 0]));
    for keys in ["", "Tab", "Tab", "5"] {
        assert_shows(driver.press(keys), "Ctrl-O");
        assert_shows(&driver, "no words");
    }
}

#[test]
fn the_panels_give_way_to_the_overview() {
    let mut driver = open_minimize(80, 24);
    assert_hides(driver.press("o"), "Algorithm");
    assert_shows(driver.press("Esc"), "Algorithm");
}

#[test]
fn the_panels_give_way_to_a_large_result() {
    let mut driver = open_minimize(80, 24);
    choose_from_menu(&mut driver, "L", "The Portuguese verb comparar");
    assert_shows(&driver, "Algorithm");
    assert_hides(driver.press("G"), "Algorithm");
}

#[test]
fn a_question_has_its_answers_on_a_short_screen() {
    assert_shows(open_minimize(80, 16).press("z"), "it has no twin");
}

#[test]
fn a_question_in_the_overview_has_its_answers_and_numbers_for_states() {
    let mut driver = open_minimize(80, 16);
    assert_shows(driver.press("o z"), "it has no twin");
    assert_shows(&driver, "(3)");
}

#[test]
fn a_table_is_not_replaced_by_a_built_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("counts.csv");
    std::fs::write(&path, "the,5\ncat,2\n").unwrap();
    let mut driver = open(&path);
    driver.press(&format!(
        "Tab + emu Enter Ctrl-S Ctrl-U {} Enter ↓ Enter",
        path.display()
    ));
    assert_shows(&driver, "it is an input");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "the,5\ncat,2\n");
}

#[test]
fn wide_letters_keep_the_columns_aligned() {
    let folder = tempfile::tempdir().unwrap();
    let mut driver = open(&saved(
        folder.path(),
        "wide.lxs",
        ["寿司", "مصر", "naïve", "🍣"],
    ));
    for keys in ["寿", "Tab G", "Tab ← ←", "2 g / 寿 Ctrl-N Enter m G"] {
        let screen = driver.press(keys).screen();
        assert!(
            screen
                .lines()
                .filter(|line| line.starts_with('│'))
                .all(|line| line.width() == 80 && line.ends_with(['│', '┃'])),
            "{screen}"
        );
    }
}

/// Mostly a key of the table.
fn random_event(random: &mut fastrand::Rng, (width, height): (u16, u16)) -> Option<Event> {
    let kinds = [
        MouseEventKind::Down(MouseButton::Left),
        MouseEventKind::Drag(MouseButton::Left),
        MouseEventKind::ScrollDown,
        MouseEventKind::ScrollUp,
    ];
    match random.u8(..20) {
        0..=2 => Some(Event::Mouse(MouseEvent {
            kind: random.choice(kinds)?,
            column: random.u16(..=width),
            row: random.u16(..=height),
            modifiers: KeyModifiers::NONE,
        })),
        3 => Some(Event::Paste(
            random
                .choice([
                    "teh cat\n",
                    "\x1b[2J\0",
                    "寿e\u{301}🍣",
                    "(a*",
                    "50%",
                    "=1+1",
                    "a b c d e f",
                ])?
                .repeat(random.usize(1..4)),
        )),
        4..=6 => key(random.choice(["a", "e", "ç", "*", "1", "Backspace", "Ctrl-U", "Ctrl-W"])?),
        _ => {
            let keys: Vec<_> = random
                .choice(keys::all_key_tables().concat())?
                .keys()
                .collect();
            key(random.choice(keys)?)
        }
    }
}

#[test]
fn thousands_of_random_events_harm_no_pane_at_any_size() {
    let folder = tempfile::tempdir().unwrap();
    let long = saved(
        folder.path(),
        "long.lxs",
        ["é".repeat(10_000), "寿".into(), String::new()],
    );
    let dictionaries = [
        saved(folder.path(), "empty.lxs", [""; 0]),
        sample("thesaurus.dat").into(),
        long,
        "en".into(),
    ];
    let mut random = fastrand::Rng::with_seed(8);
    for (path, pane) in dictionaries
        .iter()
        .flat_map(|path| (0..PANES.len()).map(move |index| (path, PaneId(index))))
    {
        let (mut driver, mut size) = (open(path), (80, 24));
        for step in 0..1000 {
            if step % 25 == 0 {
                size = if random.bool() {
                    (random.u16(1..12), random.u16(1..12))
                } else {
                    (random.u16(1..170), random.u16(1..60))
                };
                driver.terminal.backend_mut().resize(size.0, size.1);
                driver.app.panes.show(pane);
            }
            random_event(&mut random, size)
                .into_iter()
                .for_each(|event| driver.app.handle(event));
            // A dialog that names a file is drawn, and closed before it can be answered.
            let names_file = driver
                .app
                .dialog
                .as_ref()
                .is_some_and(|dialog| dialog.offers(Action::Complete));
            if step % 200 == 100 || driver.app.workspace.task().is_some() {
                driver.finish_jobs_and_draw()
            } else {
                driver.draw()
            }
            driver.app.dialog.take_if(|_| names_file);
            assert!(
                !driver
                    .screen()
                    .contains(|letter: char| letter.is_control() && letter != '\n')
            );
        }
    }
}
