//! Monkey testing: random keys, pastes, clicks and sizes of screen must crash no pane, and print no control character.

use crossterm::event::{Event, MouseButton, MouseEventKind};
use fastrand::Rng;
use ratatui::layout::{Position, Size};

use super::keys::all_key_tables;
use super::support::{SMALL_SCREEN, TestFolder, mouse_event, open, sample};
use crate::tui::input::action::PaneId;
use crate::tui::input::key_names::key_named;
use crate::tui::panes::PANES;

/// After so many events the screen is resized, and the pane under test is brought back into view.
const EVENTS_PER_SIZE: usize = 25;

/// Jobs are waited for only once in so many events, so that most frames are drawn while they run.
const EVENTS_PER_WAIT: usize = 200;

const MOUSE_EVENTS: [MouseEventKind; 4] = [
    MouseEventKind::Down(MouseButton::Left),
    MouseEventKind::Drag(MouseButton::Left),
    MouseEventKind::ScrollDown,
    MouseEventKind::ScrollUp,
];

const PASTED_TEXTS: [&str; 7] = [
    "teh cat\n",
    "\x1b[2J\0",
    "寿e\u{301}🍣",
    "(a*",
    "50%",
    "=1+1",
    "a b c d e f",
];

const TYPING_KEYS: [&str; 8] = ["a", "e", "ç", "*", "1", "Backspace", "Ctrl-U", "Ctrl-W"];

/// A tiny screen half of the time.
fn random_size(random: &mut Rng) -> Size {
    if random.bool() {
        Size::new(random.u16(1..12), random.u16(1..12))
    } else {
        Size::new(random.u16(1..170), random.u16(1..60))
    }
}

/// Mostly a key that is bound somewhere.
fn random_event(random: &mut Rng, size: Size) -> Event {
    let key = |name| Event::Key(key_named(name).unwrap());
    match random.u8(..20) {
        0..=2 => {
            let position = Position::new(random.u16(..=size.width), random.u16(..=size.height));
            mouse_event(random.choice(MOUSE_EVENTS).unwrap(), position)
        }
        3 => {
            let text = random.choice(PASTED_TEXTS).unwrap();
            Event::Paste(text.repeat(random.usize(1..4)))
        }
        4..=6 => key(random.choice(TYPING_KEYS).unwrap()),
        _ => {
            let binding = random.choice(all_key_tables().concat()).unwrap();
            let names: Vec<&str> = binding.keys().collect();
            key(random.choice(names).unwrap())
        }
    }
}

/// Sends `event_count` random events to each pane in turn.
fn assert_survives(dictionary: &str, event_count: usize) {
    let mut random = Rng::with_seed(8);
    for (index, pane) in PANES.iter().enumerate() {
        let mut driver = open(dictionary);
        let mut size = SMALL_SCREEN;
        for step in 0..event_count {
            if step % EVENTS_PER_SIZE == 0 {
                size = random_size(&mut random);
                driver.app.panes.show(PaneId(index));
                driver.resize(size);
            }

            driver.app.handle(random_event(&mut random, size));
            if step % EVENTS_PER_WAIT == EVENTS_PER_WAIT / 2 || driver.app.is_waiting() {
                driver.finish_jobs_and_draw();
            } else {
                driver.draw();
            }
            // A dialog that names a file has been drawn, and is closed before it can touch one.
            driver.app.dialog.take_if(|dialog| dialog.asks_for_file());

            let is_control = |letter: &char| letter.is_control() && *letter != '\n';
            let control = driver.screen().chars().find(is_control);
            assert_eq!(control, None, "{} after event {step}", pane.name);
        }
    }
}

/// Builds a dictionary of the empty word, a wide letter, and a word of `length` letters.
fn build_odd_words(folder: &TestFolder, length: usize) -> String {
    folder.build("odd.lxs", &["", "寿", &"é".repeat(length)])
}

#[test]
fn random_events_harm_no_pane_of_an_empty_dictionary() {
    let folder = TestFolder::new();
    assert_survives(&folder.build("empty.lxs", &[]), 60);
}

#[test]
fn random_events_harm_no_pane_of_a_thesaurus() {
    assert_survives(&sample("thesaurus.dat"), 125);
}

#[test]
fn random_events_harm_no_pane_with_odd_words() {
    let folder = TestFolder::new();
    assert_survives(&build_odd_words(&folder, 200), 60);
}

#[test]
#[ignore = "slow: run optimized by .ci/run"]
fn thousands_of_random_events_harm_no_pane() {
    let folder = TestFolder::new();
    for dictionary in [
        folder.build("empty.lxs", &[]),
        sample("thesaurus.dat"),
        build_odd_words(&folder, 10_000),
        "en".into(),
    ] {
        assert_survives(&dictionary, 1000);
    }
}
