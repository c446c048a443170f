//! Everything that can wake the main loop. Each source blocks on a thread of its own, so waiting costs nothing.

use std::sync::mpsc::Sender;
use std::thread;

use crossterm::event::{self, Event};

use crate::error::Result;

/// A shell reports a process that a signal ended with this status plus the signal's number.
const SIGNAL_STATUS_BASE: i32 = 128;

/// Why the main loop was woken.
#[cfg_attr(not(unix), expect(dead_code, reason = "only Unix has signals"))]
pub(super) enum Wakeup {
    /// The user pressed a key, pasted, used the mouse or resized the terminal.
    Input(Event),
    /// A job has sent a result.
    JobReported,
    /// A signal asks the process to stop until the shell continues it.
    Suspend,
    /// The signal with this number asks the process to end.
    Terminate(i32),
    /// The terminal has gone.
    TerminalClosed,
}

/// Starts the threads that send input and signals to `sender`.
pub(super) fn listen(sender: &Sender<Wakeup>) -> Result<()> {
    forward_input(sender.clone());
    #[cfg(unix)]
    {
        unix::forward_signals(sender.clone())?;
        unix::watch_for_hangup(sender.clone());
    }
    Ok(())
}

fn forward_input(sender: Sender<Wakeup>) {
    thread::spawn(move || {
        while let Ok(event) = event::read() {
            if sender.send(Wakeup::Input(event)).is_err() {
                return;
            }
        }
        let _ = sender.send(Wakeup::TerminalClosed);
    });
}

/// Stops the process until the shell continues it.
pub(super) fn suspend_process() {
    #[cfg(unix)]
    let _ = signal_hook::low_level::raise(signal_hook::consts::SIGSTOP);
}

/// Ends the process as `signal` would have, so that the parent can tell.
pub(super) fn exit_by_signal(signal: i32) -> ! {
    #[cfg(unix)]
    let _ = signal_hook::low_level::emulate_default_handler(signal);
    std::process::exit(SIGNAL_STATUS_BASE + signal)
}

#[cfg(unix)]
mod unix {
    use std::sync::mpsc::Sender;
    use std::{io, thread};

    use rustix::event::{PollFd, PollFlags, poll};
    use rustix::io::Errno;
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    use signal_hook::iterator::Signals;

    use super::Wakeup;
    use crate::error::Result;

    /// Catches the signals that stop or end a process, so that the terminal can be restored first.
    pub fn forward_signals(sender: Sender<Wakeup>) -> Result<()> {
        let mut signals = Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP])?;
        thread::spawn(move || {
            for signal in signals.forever() {
                let wakeup = match signal {
                    SIGTSTP => Wakeup::Suspend,
                    _ => Wakeup::Terminate(signal),
                };
                if sender.send(wakeup).is_err() {
                    return;
                }
            }
        });
        Ok(())
    }

    /// No SIGHUP comes from a terminal that is not the controlling one, and crossterm would spin on it for ever.
    pub fn watch_for_hangup(sender: Sender<Wakeup>) {
        thread::spawn(move || {
            // With no events asked for, only a hang-up or an error ends the wait.
            let stdout = io::stdout();
            let mut watched = [PollFd::new(&stdout, PollFlags::empty())];
            while poll(&mut watched, None) == Err(Errno::INTR) {}

            let happened = watched[0].revents();
            if happened.intersects(PollFlags::HUP | PollFlags::ERR) {
                let _ = sender.send(Wakeup::TerminalClosed);
            }
        });
    }
}
