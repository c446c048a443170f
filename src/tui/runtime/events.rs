//! Everything that can wake the main loop. Each source blocks on a thread of its own, so waiting costs nothing.

use std::sync::mpsc::Sender;
use std::thread;

use crossterm::event::{self, Event};

use crate::error::Result;

#[cfg_attr(not(unix), allow(dead_code))]
pub(in crate::tui) enum Wake {
    Input(Event),
    Work,
    Suspend,
    /// A signal asks the process to end.
    Signal(i32),
    /// The terminal has gone.
    Closed,
}

pub(in crate::tui) fn listen(sender: &Sender<Wake>) -> Result<()> {
    let input = sender.clone();
    thread::spawn(move || {
        while event::read().is_ok_and(|event| input.send(Wake::Input(event)).is_ok()) {}
        input.send(Wake::Closed)
    });
    #[cfg(unix)]
    unix::listen(sender)?;
    Ok(())
}

/// Stops the process until the shell continues it.
pub(in crate::tui) fn stop() {
    #[cfg(unix)]
    let _ = signal_hook::low_level::raise(signal_hook::consts::SIGSTOP);
}

/// Ends the process as `signal` would have, so that the parent can tell.
pub(in crate::tui) fn die_of(signal: i32) -> ! {
    #[cfg(unix)]
    let _ = signal_hook::low_level::emulate_default_handler(signal);
    std::process::exit(128 + signal)
}

#[cfg(unix)]
mod unix {
    use rustix::event::{PollFd, PollFlags, poll};
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    use signal_hook::iterator::Signals;

    use super::*;

    pub fn listen(sender: &Sender<Wake>) -> Result<()> {
        let mut signals = Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP])?;
        let signalled = sender.clone();
        let closed = sender.clone();
        thread::spawn(move || {
            signals.forever().try_for_each(|signal| {
                signalled.send(if signal == SIGTSTP {
                    Wake::Suspend
                } else {
                    Wake::Signal(signal)
                })
            })
        });
        // No hang-up signal comes if this is not our controlling terminal, and crossterm would spin on it for ever.
        thread::spawn(move || {
            let stdout = std::io::stdout();
            let mut watched = [PollFd::new(&stdout, PollFlags::empty())];
            while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
            watched[0]
                .revents()
                .intersects(PollFlags::HUP | PollFlags::ERR)
                .then(|| closed.send(Wake::Closed))
        });
        Ok(())
    }
}
