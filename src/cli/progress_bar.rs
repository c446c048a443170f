//! The progress bar that long work gets when standard error is a terminal.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::progress::Progress;

/// Work that is done within this time gets no bar.
const DELAY: Duration = Duration::from_millis(250);

const REDRAW_INTERVAL: Duration = Duration::from_millis(50);

/// The number of steps of a full bar.
const RESOLUTION: u64 = 1000;

/// Does `work`, while another thread shows the progress that it reports.
pub(super) fn with_progress_bar<T>(work: impl FnOnce(&Progress) -> T) -> T {
    let progress = Progress::default();
    thread::scope(|scope| {
        // Nothing is ever sent. The bar ends when the sender is dropped, which a panic does too.
        let (_sender, finished) = mpsc::channel();
        if io::stderr().is_terminal() {
            let progress = &progress;
            scope.spawn(move || show_until(&finished, progress));
        }
        work(&progress)
    })
}

fn show_until(finished: &Receiver<()>, progress: &Progress) {
    let is_running_after = |wait| finished.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
    if !is_running_after(DELAY) {
        return;
    }
    let style = ProgressStyle::with_template("{spinner} {msg:11} {wide_bar} {percent:>3}%");
    let bar =
        ProgressBar::new(RESOLUTION).with_style(style.unwrap_or(ProgressStyle::default_bar()));
    while is_running_after(REDRAW_INTERVAL) {
        bar.set_message(progress.stage());
        bar.set_position((RESOLUTION as f64 * progress.fraction()) as u64);
    }
    bar.finish_and_clear();
}
