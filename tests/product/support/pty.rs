//! A pseudo-terminal (pty) with a terminal emulator behind it, so that a test can type keys and read the screen.

use std::io::{Read, Write};
use std::process::Command;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, ExitStatus, MasterPty, PtySize, native_pty_system};
use vt100::{MouseProtocolMode, Screen};

use super::environment::{TIMEOUT, with_binary_on_path};
use super::folder::Folder;

/// How long to wait for an answer to SIGCONT before sending it again.
const RESUME_INTERVAL: Duration = Duration::from_millis(100);

/// A script that runs in a pty of 80×24, whose output nothing reads yet.
pub struct PtyProcess {
    /// The terminal's end of the pty. Dropping it and all its readers closes the terminal.
    pub master: Box<dyn MasterPty + Send>,
    pub child: Box<dyn Child + Send + Sync>,
    /// The terminal's settings before the script started.
    first_settings: String,
}

/// Starts a shell script in `folder`, with a new pty as its terminal. In it, `lexiscope` is the binary under test.
pub fn spawn_in_pty(folder: &Folder, script: &str) -> PtyProcess {
    let mut command = CommandBuilder::new("sh");
    command.args(["-c", &with_binary_on_path(script)]);
    command.cwd(folder.path(""));
    command.env("TERM", "xterm");
    command.env_remove("NO_COLOR");
    for (variable, value) in folder.user_folders() {
        command.env(variable, value);
    }

    // The script's end of the pty is dropped here, so that reading fails once the script has ended.
    let pair = native_pty_system().openpty(PtySize::default()).unwrap();
    let first_settings = settings(&*pair.master);
    PtyProcess {
        child: pair.slave.spawn_command(command).unwrap(),
        master: pair.master,
        first_settings,
    }
}

/// The terminal's settings, such as raw mode and echo, as text to compare.
fn settings(master: &dyn MasterPty) -> String {
    format!("{:?}", master.get_termios())
}

/// A script in an emulated terminal of 80×24. A wait that fails prints the screen.
pub struct Pty {
    process: PtyProcess,
    keyboard: Box<dyn Write + Send>,
    /// What the script has written, and the emulator has not seen yet.
    output: Receiver<Vec<u8>>,
    emulator: vt100::Parser,
}

impl Pty {
    /// Starts a shell script as [`spawn_in_pty`] does. Write `exec lexiscope` if signals are to reach the binary.
    pub fn run(folder: &Folder, script: &str) -> Self {
        let process = spawn_in_pty(folder, script);
        Self {
            keyboard: process.master.take_writer().unwrap(),
            output: read_in_background(process.master.try_clone_reader().unwrap()),
            emulator: vt100::Parser::default(),
            process,
        }
    }

    /// The screen as it was when the last wait ended.
    pub fn screen(&self) -> &Screen {
        self.emulator.screen()
    }

    /// Types `keys`, as the characters that a terminal sends for them.
    pub fn send(&mut self, keys: &str) {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
    }

    /// Sends the script a signal, named as `kill` names it: `TERM`, for instance.
    pub fn signal(&self, name: &str) {
        let id = self.process.child.process_id().unwrap();
        let kill = format!("kill -{name} {id}");
        let status = Command::new("sh").args(["-c", &kill]).status().unwrap();
        assert!(status.success(), "`{kill}` ended with {status}");
    }

    /// Continues a program that has suspended itself, and waits until it takes the screen again.
    #[track_caller]
    pub fn resume(&mut self) {
        // A program restores the terminal before it stops, and a SIGCONT that comes in between is lost.
        let deadline = Instant::now() + TIMEOUT;
        loop {
            self.signal("CONT");
            if self.comes_true_within(RESUME_INTERVAL, Screen::alternate_screen) {
                return;
            }
            assert!(Instant::now() < deadline, "the program did not continue");
        }
    }

    /// Waits until `text` is on the screen.
    #[track_caller]
    pub fn wait_for(&mut self, text: &str) {
        self.wait_until(text, |screen| screen.contents().contains(text));
    }

    /// Waits until the screen meets `condition`. A failure says that `description` never came.
    #[track_caller]
    pub fn wait_until(&mut self, description: &str, condition: impl Fn(&Screen) -> bool) {
        assert!(
            self.comes_true_within(TIMEOUT, condition),
            "waited in vain for {description:?}; the screen is:\n{}",
            self.screen().contents()
        );
    }

    /// Waits until the program has undone each of its changes to the terminal.
    #[track_caller]
    pub fn wait_until_restored(&mut self) {
        self.wait_until("the main screen", |screen| !screen.alternate_screen());
        self.wait_until("plain pasting", |screen| !screen.bracketed_paste());
        self.wait_until("the cursor", |screen| !screen.hide_cursor());
        self.wait_until("the release of the mouse", |screen| {
            screen.mouse_protocol_mode() == MouseProtocolMode::None
        });
        assert_eq!(settings(&*self.process.master), self.process.first_settings);
    }

    /// Waits for the script to end.
    pub fn wait_for_exit(&mut self) -> ExitStatus {
        self.process.child.wait().unwrap()
    }

    /// Feeds the emulator until the screen meets `condition`, the time is up, or the output ends.
    fn comes_true_within(&mut self, time: Duration, condition: impl Fn(&Screen) -> bool) -> bool {
        let deadline = Instant::now() + time;
        while !condition(self.screen()) {
            let time_left = deadline.saturating_duration_since(Instant::now());
            match self.output.recv_timeout(time_left) {
                Ok(bytes) => self.emulator.process(&bytes),
                Err(_) => return false,
            }
        }
        true
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if let Ok(None) = self.process.child.try_wait() {
            // This fails only if the script has ended in the meantime.
            let _ = self.process.child.kill();
        }
    }
}

/// Passes what `reader` reads to a channel, which unlike a reader can be waited on with a timeout.
fn read_in_background(mut reader: Box<dyn Read + Send>) -> Receiver<Vec<u8>> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || {
        let mut buffer = [0; 4096];
        while let Ok(count @ 1..) = reader.read(&mut buffer) {
            if sender.send(buffer[..count].to_vec()).is_err() {
                break;
            }
        }
    });
    receiver
}
