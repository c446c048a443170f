//! Takes the terminal over, and gives it back however the program ends.

use std::io::{self, BufWriter, IsTerminal, Stdout};
use std::mem::ManuallyDrop;
use std::{panic, process};

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{
    Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute};
use ratatui::backend::CrosstermBackend;

use crate::error::{Error, Result};

pub(in crate::tui) struct Terminal {
    /// Its own destructor would complain aloud, and so panic, if the terminal has gone.
    pub screen: ManuallyDrop<ratatui::Terminal<CrosstermBackend<BufWriter<Stdout>>>>,
}

impl Terminal {
    /// A panic on any thread restores the terminal, prints its message, and ends the process.
    pub fn guard_against_panics() {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            // Holding the lock keeps another thread from drawing over the message.
            let _stdout = io::stdout().lock();
            restore();
            report(info);
            process::exit(101);
        }));
    }

    pub fn enter(has_mouse: bool) -> Result<Self> {
        let refuse = || {
            Error::invalid("the explorer needs a terminal")
                .with_hint("for scripts there are commands such as lookup, list and `steps --print`; see --help")
        };
        if !io::stdout().is_terminal() {
            return Err(refuse());
        }
        let screen = ManuallyDrop::new(ratatui::Terminal::new(CrosstermBackend::new(
            BufWriter::with_capacity(1 << 16, io::stdout()),
        ))?);
        enable_raw_mode().map_err(|_| refuse())?;
        let terminal = Self { screen };
        execute!(io::stdout(), EnterAlternateScreen, Clear(ClearType::All))?;
        // An old Windows console has no bracketed paste, and does without.
        let _ = execute!(io::stdout(), EnableBracketedPaste);
        if has_mouse {
            execute!(io::stdout(), EnableMouseCapture)?;
        }
        Ok(terminal)
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        restore();
    }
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

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    use super::*;

    /// The test runs itself again in a pty, to panic there.
    #[test]
    fn a_panic_on_any_thread_restores_the_terminal() {
        if std::env::var_os("PANIC_IN_PTY").is_some() {
            Terminal::guard_against_panics();
            let _terminal = Terminal::enter(true).unwrap();
            let _ = std::thread::spawn(|| panic!("on purpose")).join();
        }
        let pty = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["a_panic_on_any_thread", "--nocapture"]);
        command.env("PANIC_IN_PTY", "1");
        let before = pty.master.get_termios();
        let mut child = pty.slave.spawn_command(command).unwrap();
        drop(pty.slave);
        let (mut output, mut parser) = (Vec::new(), vt100::Parser::default());
        let _ = pty
            .master
            .try_clone_reader()
            .unwrap()
            .read_to_end(&mut output);
        parser.process(&output);

        assert_eq!(child.wait().unwrap().exit_code(), 101);
        let screen = parser.screen();
        assert!(
            String::from_utf8_lossy(&output).contains("\x1b[?1049h")
                && screen.contents().contains("on purpose")
        );
        assert!(
            !screen.alternate_screen()
                && !screen.bracketed_paste()
                && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None
        );
        assert_eq!(pty.master.get_termios(), before);
    }
}
