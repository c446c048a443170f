//! The main loop: draw, wait, take in all that has happened.

use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{env, io};

use crossterm::clipboard::CopyToClipboard;
use crossterm::execute;

use crate::error::Result;
use crate::formats::{Importer, Source};
use crate::lesson::Lesson;
use crate::spelling::SpellingPreference;
use crate::tui::app::frame;
use crate::tui::app::{App, Effect};
use crate::tui::request::Request;
use crate::tui::runtime::events::{self, Wake};
use crate::tui::runtime::job::Waker;
use crate::tui::runtime::terminal::Terminal;
use crate::tui::workspace::Workspace;

/// Most work is done within this time, and is then drawn with the key that asked for it, without a flicker between.
const GRACE: Duration = Duration::from_millis(6);
const LONGEST_PAUSE: Duration = Duration::from_millis(10);

pub(crate) struct ExplorerOptions {
    pub source: Source,
    pub importer: Importer,
    pub advice: SpellingPreference,
    /// Opens the Minimize pane on this.
    pub lesson: Option<Lesson>,
    pub has_mouse: bool,
}

pub(crate) fn explore(start: ExplorerOptions) -> Result<()> {
    let (sender, wakes) = mpsc::channel();
    let worked = sender.clone();
    // A name that is no file is told so, with or without a terminal.
    if !start.source.exists() {
        start.source.read(&mut Importer::default())?;
    }
    let mut terminal = Terminal::enter(start.has_mouse)?;
    Terminal::guard_against_panics();
    events::listen(&sender)?;
    let mut app = App::new(Workspace::new(
        Waker::new(move || _ = worked.send(Wake::Work)),
        start.source,
        start.importer,
        start.advice,
    ));
    app.request(
        start
            .lesson
            .map_or(Request::Nothing, |lesson| Request::Teach(Box::new(lesson))),
    );
    let has_colour = env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());

    let mut woken_at = Instant::now();
    loop {
        let is_patient = app.is_busy() && woken_at.elapsed() < LONGEST_PAUSE;
        let mut first = is_patient.then(|| wakes.recv_timeout(GRACE).ok()).flatten();
        if first.is_none() {
            terminal
                .screen
                .draw(|frame| frame::draw(&mut app, frame, has_colour))?;
            first = app.patience().map_or_else(
                || wakes.recv().ok(),
                |patience| wakes.recv_timeout(patience).ok(),
            );
            woken_at = Instant::now();
        }
        for wake in first.into_iter().chain(wakes.try_iter().take(256)) {
            match wake {
                Wake::Input(event) => app.handle(event),
                Wake::Work => {}
                Wake::Suspend => app.effects.push(Effect::Suspend),
                Wake::Closed => return Ok(()),
                Wake::Signal(signal) => {
                    drop(terminal);
                    events::die_of(signal);
                }
            }
        }
        app.refresh();
        for effect in std::mem::take(&mut app.effects) {
            match effect {
                Effect::Quit => return Ok(()),
                Effect::Abort(error) => return Err(error),
                Effect::Copy(text) => {
                    execute!(io::stdout(), CopyToClipboard::to_clipboard_from(text))?
                }
                Effect::Suspend => {
                    drop(terminal);
                    events::stop();
                    terminal = Terminal::enter(start.has_mouse)?;
                }
            }
        }
    }
}
