//! The real binary in a pty. These tests wait for the screen, never for the clock.

use std::io::{Read, Write};
use std::process::Command;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

use crate::support::{BINARY, Folder};
use vt100::{Color, MouseProtocolMode, Screen};

/// Only a test that is failing waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

struct Pty {
    master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    child: Box<dyn Child + Send + Sync>,
    output: Receiver<Vec<u8>>,
    parser: vt100::Parser,
    /// The terminal's settings before the program started.
    settings: String,
}

impl Pty {
    /// Runs a shell script in which `$L` is the binary.
    fn run(script: &str) -> Self {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::new("sh");
        command.args(["-c", script]);
        command.env("L", BINARY);
        command.env("TERM", "xterm");
        command.env_remove("NO_COLOR");
        let (settings, child) = (
            format!("{:?}", pair.master.get_termios()),
            pair.slave.spawn_command(command).unwrap(),
        );
        let ((sender, output), mut reader) =
            (mpsc::channel(), pair.master.try_clone_reader().unwrap());
        std::thread::spawn(move || {
            let mut buffer = [0; 4096];
            while reader
                .read(&mut buffer)
                .is_ok_and(|count| count > 0 && sender.send(buffer[..count].to_vec()).is_ok())
            {
            }
        });
        Self {
            keyboard: pair.master.take_writer().unwrap(),
            master: pair.master,
            child,
            output,
            parser: Default::default(),
            settings,
        }
    }

    fn until(&mut self, is_ready: impl Fn(&Screen) -> bool) -> &mut Self {
        while !is_ready(self.parser.screen()) {
            let bytes = self
                .output
                .recv_timeout(PATIENCE)
                .unwrap_or_else(|_| panic!("stuck at\n{}", self.parser.screen().contents()));
            self.parser.process(&bytes);
        }
        self
    }

    fn shows(&mut self, text: &str) -> &mut Self {
        self.until(|screen| screen.contents().contains(text))
    }

    fn send(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    fn signal(&mut self, name: &str) -> &mut Self {
        assert!(
            Command::new("sh")
                .args([
                    "-c",
                    &format!("kill -{name} {}", self.child.process_id().unwrap())
                ])
                .status()
                .unwrap()
                .success()
        );
        self
    }

    fn is_restored(&mut self) -> &mut Self {
        self.until(|it| {
            !it.alternate_screen()
                && !it.bracketed_paste()
                && !it.hide_cursor()
                && it.mouse_protocol_mode() == MouseProtocolMode::None
        });
        assert_eq!(format!("{:?}", self.master.get_termios()), self.settings);
        self
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        let _ = self.child.kill();
    }
}

#[test]
fn the_terminal_is_restored_after_quitting() {
    let mut pty = Pty::run("exec $L");
    pty.shows("104,334 words").until(|screen| {
        screen.alternate_screen() && screen.mouse_protocol_mode() != MouseProtocolMode::None
    });
    pty.send("recieve")
        .shows("receive")
        .send("\x03")
        .is_restored();
    assert!(pty.child.wait().unwrap().success());
}

#[test]
fn the_terminal_is_restored_after_sigterm() {
    let mut pty = Pty::run("exec $L --no-mouse");
    assert_eq!(
        pty.shows("words").parser.screen().mouse_protocol_mode(),
        MouseProtocolMode::None
    );
    assert!(
        !pty.signal("TERM")
            .is_restored()
            .child
            .wait()
            .unwrap()
            .success()
    );
}

#[test]
fn ctrl_z_gives_the_terminal_back_until_the_program_continues() {
    let mut pty = Pty::run("exec $L");
    pty.shows("words")
        .send("teh")
        .shows("not a word")
        .send("\x1a")
        .is_restored();
    while pty
        .signal("CONT")
        .output
        .recv_timeout(Duration::from_millis(100))
        .map(|bytes| pty.parser.process(&bytes))
        .is_err()
    {}
    pty.until(Screen::alternate_screen)
        .shows("not a word")
        .send("\x03")
        .is_restored();
}

#[test]
fn a_closed_terminal_ends_the_process() {
    for script in ["exec $L", "trap '' HUP; $L; true"] {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::new("sh");
        command.args(["-c", script]);
        command.env("L", BINARY);
        let (mut child, mut reader) = (
            pair.slave.spawn_command(command).unwrap(),
            pair.master.try_clone_reader().unwrap(),
        );
        // With our own end of the terminal closed, the read fails if the program does.
        drop(pair.slave);
        reader.read_exact(&mut [0; 500]).unwrap();
        drop((reader, pair.master));
        let (sender, ended) = mpsc::channel();
        std::thread::spawn(move || sender.send(child.wait().unwrap().exit_code()));
        assert!(
            ended.recv_timeout(PATIENCE).is_ok_and(|code| code != 101),
            "{script}"
        );
    }
}

#[test]
fn no_color_keeps_the_selection_visible() {
    let mut pty = Pty::run("NO_COLOR=1 exec $L");
    let screen = pty
        .shows("words")
        .send("\t")
        .shows("▸")
        .shows("F1 help")
        .parser
        .screen();
    let cells =
        || (0..24).flat_map(|row| (0..80).map(move |column| screen.cell(row, column).unwrap()));
    assert_eq!(
        cells()
            .filter(|cell| cell.inverse())
            .map(|cell| cell.contents())
            .collect::<String>()
            .trim(),
        "Browse"
    );
    assert!(
        cells().all(|cell| (cell.fgcolor(), cell.bgcolor()) == (Color::Default, Color::Default))
    );
}

#[test]
fn a_piped_list_can_be_explored() {
    let mut pty = Pty::run("printf 'one\\ntwo\\n' | $L -");
    pty.shows("standard input · 2 words")
        .send("two")
        .shows("✓ word 2")
        .send("\x03")
        .is_restored();
}

#[test]
fn a_long_build_shows_progress_and_can_be_cancelled() {
    let mut pty = Pty::run("while echo word; do sleep 0.1; done | $L -");
    pty.shows("Opening standard input")
        .send("\x1b")
        .shows("Cancelled")
        .shows("104,334 words")
        .send("\x03")
        .is_restored();
    Pty::run("while echo word; do sleep 0.1; done | $L build - -o /dev/null")
        .shows("reading")
        .send("\x03");
}

#[test]
fn a_bad_file_is_reported_on_the_restored_terminal() {
    let mut pty = Pty::run("printf 'a\\001b' | $L -");
    assert_eq!(
        pty.shows("control character")
            .is_restored()
            .child
            .wait()
            .unwrap()
            .exit_code(),
        2
    );
}

#[test]
fn without_a_terminal_there_is_a_helpful_message() {
    assert!(
        Folder::new()
            .error("")
            .starts_with("error: the explorer needs a terminal\nhint: ")
    );
}
