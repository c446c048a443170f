//! Takes the terminal over, and gives it back however the program ends: an RAII guard, with a panic hook.

use std::io::{self, BufWriter, IsTerminal, Stdout};
use std::mem::ManuallyDrop;
use std::{panic, process};

use crossterm::clipboard::CopyToClipboard;
use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{
    Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute};
use ratatui::backend::CrosstermBackend;

use crate::error::{Error, Result};

/// The exit status of a Rust program that has panicked.
const PANIC_STATUS: i32 = 101;

/// The output buffer holds a whole frame, so that the terminal never shows half of one.
const OUTPUT_BUFFER_BYTES: usize = 1 << 16;

/// Who gets the mouse.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum MouseMode {
    /// The explorer gets clicks, drags and the wheel.
    Captured,
    /// The terminal keeps the mouse, so that text can be selected.
    LeftToTerminal,
}

/// The terminal in raw mode and on its alternate screen. Dropping this restores it.
pub(super) struct TerminalGuard {
    /// Its own destructor would print an error, and so panic, if the terminal has gone.
    terminal: ManuallyDrop<ratatui::Terminal<CrosstermBackend<BufWriter<Stdout>>>>,
}

impl TerminalGuard {
    /// Takes the terminal over. Fails if there is none.
    pub fn enter(mouse: MouseMode) -> Result<Self> {
        if !io::stdout().is_terminal() {
            return Err(no_terminal());
        }
        let output = BufWriter::with_capacity(OUTPUT_BUFFER_BYTES, io::stdout());
        let terminal = ManuallyDrop::new(ratatui::Terminal::new(CrosstermBackend::new(output))?);
        enable_raw_mode().map_err(|_| no_terminal())?;

        // The guard is made first, so that a failure below restores the terminal.
        let guard = Self { terminal };
        execute!(io::stdout(), EnterAlternateScreen, Clear(ClearType::All))?;
        // An old Windows console has no bracketed paste, and does without.
        let _ = execute!(io::stdout(), EnableBracketedPaste);
        if mouse == MouseMode::Captured {
            execute!(io::stdout(), EnableMouseCapture)?;
        }
        Ok(guard)
    }

    /// Has `draw` fill a frame, and sends the terminal the cells that have changed.
    pub fn draw(&mut self, draw: impl FnOnce(&mut ratatui::Frame)) -> Result<()> {
        self.terminal.draw(draw)?;
        Ok(())
    }

    /// Asks the terminal to put `text` on the clipboard (OSC 52). It does not say whether it did.
    pub fn copy_to_clipboard(&self, text: &str) -> Result<()> {
        execute!(io::stdout(), CopyToClipboard::to_clipboard_from(text))?;
        Ok(())
    }
}

impl Drop for TerminalGuard {
    fn drop(&mut self) {
        restore();
    }
}

/// Makes a panic on any thread restore the terminal, print its message, and end the process.
pub(super) fn install_panic_hook() {
    let print_message = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        // Holding the lock keeps another thread from drawing over the message.
        let _stdout = io::stdout().lock();
        restore();
        print_message(info);
        process::exit(PANIC_STATUS);
    }));
}

fn no_terminal() -> Error {
    let hint =
        "for scripts there are commands such as lookup, list and `steps --print`; see --help";
    Error::usage("the explorer needs a terminal").with_hint(hint)
}

/// Each step is tried, whatever became of the one before. The screen comes back last, when all else is as it was.
fn restore() {
    let _ = execute!(io::stdout(), DisableMouseCapture);
    let _ = execute!(io::stdout(), DisableBracketedPaste);
    let _ = disable_raw_mode();
    let _ = execute!(io::stdout(), LeaveAlternateScreen, cursor::Show);
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;
    use std::{env, thread};

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};
    use vt100::MouseProtocolMode;

    use super::*;

    const ENTER_ALTERNATE_SCREEN: &str = "\x1b[?1049h";

    /// The test runs itself again in a pty, to panic there.
    #[test]
    fn a_panic_on_any_thread_restores_the_terminal() {
        if env::var_os("PANIC_IN_PTY").is_some() {
            install_panic_hook();
            let _terminal = TerminalGuard::enter(MouseMode::Captured).unwrap();
            let _ = thread::spawn(|| panic!("on purpose")).join();
        }

        let pty = native_pty_system().openpty(PtySize::default()).unwrap();
        let modes_before = pty.master.get_termios();
        let mut command = CommandBuilder::new(env::current_exe().unwrap());
        command.args(["a_panic_on_any_thread", "--nocapture"]);
        command.env("PANIC_IN_PTY", "1");
        let mut child = pty.slave.spawn_command(command).unwrap();
        drop(pty.slave);

        // On Linux the end of a pty's output is an error.
        let mut output = Vec::new();
        let mut reader = pty.master.try_clone_reader().unwrap();
        let _ = reader.read_to_end(&mut output);
        let mut parser = vt100::Parser::default();
        parser.process(&output);
        let screen = parser.screen();

        assert_eq!(child.wait().unwrap().exit_code(), PANIC_STATUS as u32);
        let was_taken = String::from_utf8_lossy(&output).contains(ENTER_ALTERNATE_SCREEN);
        assert!(was_taken, "the terminal was never taken over");
        assert!(screen.contents().contains("on purpose"), "no message");
        assert!(!screen.alternate_screen(), "the alternate screen is on");
        assert!(!screen.bracketed_paste(), "bracketed paste is on");
        assert_eq!(screen.mouse_protocol_mode(), MouseProtocolMode::None);
        assert_eq!(pty.master.get_termios(), modes_before);
    }
}
