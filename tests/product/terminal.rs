//! The explorer in a real pty: how it takes the terminal, and how it gives it back.
//!
//! These tests wait for the screen, never for the clock.

use std::io::Read;
use std::sync::mpsc;
use std::thread;

use vt100::{Cell, Color, MouseProtocolMode, Screen};

use crate::support::{Folder, Pty, TIMEOUT, assert_contains, assert_starts_with, spawn_in_pty};

const CTRL_C: &str = "\x03";
const CTRL_Z: &str = "\x1a";
const ESCAPE: &str = "\x1b";
const TAB: &str = "\t";

/// What the screen shows once the default dictionary, `en`, is open.
const ENGLISH_SIZE: &str = "104,334 words";

/// A script that prints a word list slowly and for ever.
const ENDLESS_LIST: &str = "while echo word; do sleep 0.1; done";

/// The exit status of a Rust program that has panicked.
const PANIC_STATUS: u32 = 101;

/// Runs a script that starts the explorer on `en`, and waits until that is open.
fn explore_english(folder: &Folder, script: &str) -> Pty {
    let mut pty = Pty::run(folder, script);
    pty.wait_for(ENGLISH_SIZE);
    pty
}

/// Every cell of the screen, row by row.
fn cells(screen: &Screen) -> impl Iterator<Item = &Cell> {
    let (rows, columns) = screen.size();
    (0..rows.get()).flat_map(move |row| {
        (0..columns.get()).map(move |column| screen.cell(row, column).unwrap())
    })
}

#[test]
fn the_explorer_takes_the_alternate_screen_and_the_mouse() {
    let folder = Folder::new();
    let mut pty = explore_english(&folder, "exec lexiscope");
    pty.wait_until("the alternate screen", Screen::alternate_screen);
    pty.wait_until("the capture of the mouse", |screen| {
        screen.mouse_protocol_mode() != MouseProtocolMode::None
    });
}

#[test]
fn no_mouse_leaves_the_mouse_to_the_terminal() {
    let folder = Folder::new();
    let pty = explore_english(&folder, "exec lexiscope --no-mouse");
    assert_eq!(pty.screen().mouse_protocol_mode(), MouseProtocolMode::None);
}

#[test]
fn the_terminal_is_restored_after_quitting() {
    let folder = Folder::new();
    let mut pty = explore_english(&folder, "exec lexiscope");
    pty.send("recieve");
    pty.wait_for("receive");

    pty.send(CTRL_C);
    pty.wait_until_restored();
    assert_eq!(pty.wait_for_exit().exit_code(), 0);
}

#[test]
fn the_terminal_is_restored_after_sigterm() {
    let folder = Folder::new();
    let mut pty = explore_english(&folder, "exec lexiscope");

    pty.signal("TERM");
    pty.wait_until_restored();
    assert_ne!(pty.wait_for_exit().exit_code(), 0);
}

#[test]
fn ctrl_z_gives_the_terminal_back_until_the_program_continues() {
    let folder = Folder::new();
    let mut pty = explore_english(&folder, "exec lexiscope");
    pty.send("teh");
    pty.wait_for("not a word");

    pty.send(CTRL_Z);
    pty.wait_until_restored();

    pty.resume();
    pty.wait_for("not a word");
    pty.send(CTRL_C);
    pty.wait_until_restored();
}

/// Closes the terminal of `script` once it has started to draw, and asserts that it ends without a panic.
#[track_caller]
fn assert_ends_with_its_terminal(script: &str) {
    let folder = Folder::new();
    let process = spawn_in_pty(&folder, script);
    let mut reader = process.master.try_clone_reader().unwrap();
    let mut start_of_first_frame = [0; 500];
    reader.read_exact(&mut start_of_first_frame).unwrap();

    drop(reader);
    drop(process.master);

    let mut child = process.child;
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(child.wait().unwrap()));
    let status = receiver.recv_timeout(TIMEOUT).expect("it did not end");
    assert_ne!(status.exit_code(), PANIC_STATUS);
}

#[test]
fn a_closed_terminal_ends_the_process() {
    assert_ends_with_its_terminal("exec lexiscope");
}

#[test]
fn a_closed_terminal_ends_the_process_even_without_sighup() {
    // The shell ignores the signal and stays, so that the explorer is never sent one.
    assert_ends_with_its_terminal("trap '' HUP; lexiscope; true");
}

/// Opens the Browse pane under `NO_COLOR`, and waits for its last line.
fn browse_without_colour(folder: &Folder) -> Pty {
    let mut pty = explore_english(folder, "NO_COLOR=1 exec lexiscope");
    pty.send(TAB);
    pty.wait_for("▸");
    pty.wait_for("F1 help");
    pty
}

#[test]
fn no_color_keeps_the_chosen_tab_visible() {
    let folder = Folder::new();
    let pty = browse_without_colour(&folder);
    let inverse_text: String = cells(pty.screen())
        .filter(|cell| cell.inverse())
        .map(Cell::contents)
        .collect();
    assert_eq!(inverse_text.trim(), "Browse");
}

#[test]
fn no_color_sets_no_colours() {
    let folder = Folder::new();
    let pty = browse_without_colour(&folder);
    for cell in cells(pty.screen()) {
        let text = cell.contents();
        assert_eq!(cell.fgcolor(), Color::Default, "the foreground of {text:?}");
        assert_eq!(cell.bgcolor(), Color::Default, "the background of {text:?}");
    }
}

#[test]
fn a_piped_list_can_be_explored() {
    let folder = Folder::new();
    let mut pty = Pty::run(&folder, r"printf 'one\ntwo\n' | lexiscope -");
    pty.wait_for("standard input · 2 words");

    pty.send("two");
    pty.wait_for("✓ word 2");
    pty.send(CTRL_C);
    pty.wait_until_restored();
}

#[test]
fn cancelling_a_slow_opening_falls_back_to_english() {
    let folder = Folder::new();
    let mut pty = Pty::run(&folder, &format!("{ENDLESS_LIST} | lexiscope -"));
    pty.wait_for("Opening standard input");

    pty.send(ESCAPE);
    pty.wait_for("Cancelled");
    pty.wait_for(ENGLISH_SIZE);
    pty.send(CTRL_C);
    pty.wait_until_restored();
}

#[test]
fn a_slow_build_shows_its_progress() {
    let folder = Folder::new();
    let script = format!("{ENDLESS_LIST} | lexiscope build - -o endless.lxs");
    let mut pty = Pty::run(&folder, &script);
    pty.wait_for("reading");
    pty.send(CTRL_C);
}

#[test]
fn a_bad_file_is_reported_on_the_restored_terminal() {
    let folder = Folder::new();
    let mut pty = Pty::run(&folder, r"printf 'a\001b' | lexiscope -");
    pty.wait_for("control character");
    pty.wait_until_restored();
    assert_eq!(pty.wait_for_exit().exit_code(), 2);
}

#[test]
fn without_a_terminal_there_is_an_error_with_a_hint() {
    let message = Folder::new().error("");
    assert_starts_with(&message, "error: ");
    assert_contains(&message, "needs a terminal");
    assert_contains(&message, "\nhint: ");
}
