//! The event loop: draw, wait, take in all that has happened, and do what only the terminal can do.

use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};
use std::{env, mem};

use super::events::{self, Wakeup};
use super::job::Waker;
use super::terminal::{MouseMode, TerminalGuard, install_panic_hook};
use crate::error::Result;
use crate::formats::{Importer, Source};
use crate::lesson::Lesson;
use crate::spelling::SpellingPreference;
use crate::tui::app::{App, Effect, frame};
use crate::tui::panes::messages::TeachLesson;
use crate::tui::request::Request;
use crate::tui::widgets::theme::remove_colours;
use crate::tui::workspace::{ConsultOptions, Workspace};

/// Most jobs are done within this time, and are then drawn with the key that started them, without a flicker between.
const WAIT_FOR_QUICK_JOB: Duration = Duration::from_millis(6);

/// After this time, a frame is no longer put off for the sake of jobs that keep reporting.
const MAX_FRAME_DELAY: Duration = Duration::from_millis(10);

/// At most this many queued events are handled at a time, so that a flood of them cannot hold up the frame.
const MAX_EVENTS_PER_FRAME: usize = 256;

/// How the command line starts the explorer.
pub(crate) struct ExplorerOptions {
    /// The dictionary to open.
    pub source: Source,
    /// Reads `source` with the user's options. The files that it has opened already are never written over.
    pub importer: Importer,
    /// The spelling rules that the user chose.
    pub advice: SpellingPreference,
    /// The dictionaries to consult beside it.
    pub consult: ConsultOptions,
    /// A lesson to start on, in the Minimize pane.
    pub lesson: Option<Lesson>,
    /// Whether the explorer takes the mouse from the terminal.
    pub has_mouse: bool,
}

/// Runs the explorer until the user quits.
pub(crate) fn explore(options: ExplorerOptions) -> Result<()> {
    // A missing file is reported as that, even if there is no terminal either.
    let added = options.consult.paths.iter().map(Source::new);
    for source in [options.source.clone()].into_iter().chain(added) {
        if !source.exists() {
            source.read(&mut Importer::default())?;
        }
    }

    let mouse = if options.has_mouse {
        MouseMode::Captured
    } else {
        MouseMode::LeftToTerminal
    };
    let terminal = TerminalGuard::enter(mouse)?;
    install_panic_hook();

    let (sender, wakeups) = mpsc::channel();
    events::listen(&sender)?;
    let waker = Waker::new(move || _ = sender.send(Wakeup::JobReported));

    let workspace = Workspace::new(
        waker,
        options.source,
        options.importer,
        options.advice,
        options.consult,
    );
    let mut app = App::new(workspace);
    if let Some(lesson) = options.lesson {
        app.request(Request::go_to(TeachLesson { lesson }));
    }

    let main_loop = MainLoop {
        app,
        wakeups,
        mouse,
        has_colour: env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
        woken_at: Instant::now(),
    };
    main_loop.run(terminal)
}

/// The explorer's state, joined to the sources of its events.
struct MainLoop {
    app: App,
    wakeups: Receiver<Wakeup>,
    mouse: MouseMode,
    has_colour: bool,
    /// When the first event after the last frame came.
    woken_at: Instant,
}

impl MainLoop {
    fn run(mut self, mut terminal: TerminalGuard) -> Result<()> {
        loop {
            let mut first = self.wait_for_quick_job();
            if first.is_none() {
                self.draw(&mut terminal)?;
                first = self.wait();
            }

            let queued = self.wakeups.try_iter().take(MAX_EVENTS_PER_FRAME);
            for wakeup in first.into_iter().chain(queued) {
                match wakeup {
                    Wakeup::Input(event) => self.app.handle(event),
                    Wakeup::JobReported => {}
                    Wakeup::Suspend => self.app.effects.push(Effect::Suspend),
                    Wakeup::TerminalClosed => return Ok(()),
                    Wakeup::Terminate(signal) => {
                        drop(terminal);
                        events::exit_by_signal(signal);
                    }
                }
            }
            self.app.refresh();

            for effect in mem::take(&mut self.app.effects) {
                match effect {
                    Effect::Quit => return Ok(()),
                    Effect::Abort(error) => return Err(error),
                    Effect::Copy(text) => terminal.copy_to_clipboard(&text)?,
                    Effect::Suspend => {
                        drop(terminal);
                        events::suspend_process();
                        terminal = TerminalGuard::enter(self.mouse)?;
                    }
                }
            }
        }
    }

    /// Puts the frame off for a moment if a job is running, and returns what happened in that time.
    fn wait_for_quick_job(&self) -> Option<Wakeup> {
        if self.app.is_busy() && self.woken_at.elapsed() < MAX_FRAME_DELAY {
            self.wakeups.recv_timeout(WAIT_FOR_QUICK_JOB).ok()
        } else {
            None
        }
    }

    /// Waits until something happens, or until the screen is due to change by itself.
    fn wait(&mut self) -> Option<Wakeup> {
        let wakeup = match self.app.poll_timeout() {
            Some(timeout) => self.wakeups.recv_timeout(timeout).ok(),
            None => self.wakeups.recv().ok(),
        };
        self.woken_at = Instant::now();
        wakeup
    }

    fn draw(&mut self, terminal: &mut TerminalGuard) -> Result<()> {
        terminal.draw(|frame| {
            frame::draw(&mut self.app, frame);
            if !self.has_colour {
                remove_colours(frame.buffer_mut());
            }
        })
    }
}
