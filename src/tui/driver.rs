//! The explorer without a terminal, for the tests and the benchmarks.

use std::sync::mpsc::{self, Receiver};

use crossterm::event::{Event, KeyCode};
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::buffer::Cell;
use unicode_width::UnicodeWidthStr;

use super::app::{App, frame};
use super::input::key_names::key_named;
use super::runtime::job::Waker;
use super::workspace::{ConsultOptions, Workspace};
use crate::formats::{Importer, Source};
use crate::spelling::SpellingPreference;

/// Presses keys and reads the screen.
pub struct Driver {
    pub(super) app: App,
    pub(super) terminal: Terminal<TestBackend>,
    /// Gets a message whenever a job has sent a result.
    wakeups: Receiver<()>,
}

impl Driver {
    /// Opens a file or a bundled dictionary on a screen of this size.
    pub fn open(dictionary: &str, width: u16, height: u16) -> Self {
        Self::open_with(Importer::default(), dictionary, width, height)
    }

    /// [`Self::open`] with the `importer` that the command line would hand over.
    pub(super) fn open_with(importer: Importer, dictionary: &str, width: u16, height: u16) -> Self {
        Self::open_consulting(
            importer,
            ConsultOptions::default(),
            dictionary,
            width,
            height,
        )
    }

    /// [`Self::open_with`], and with further dictionaries beside the main one.
    pub(super) fn open_consulting(
        importer: Importer,
        consult: ConsultOptions,
        dictionary: &str,
        width: u16,
        height: u16,
    ) -> Self {
        let (sender, wakeups) = mpsc::channel();
        let waker = Waker::new(move || _ = sender.send(()));
        let source = Source::new(dictionary);
        let spelling = SpellingPreference::default();
        let workspace = Workspace::new(waker, source, importer, spelling, consult);
        let Ok(terminal) = Terminal::new(TestBackend::new(width, height));

        let mut driver = Self {
            app: App::new(workspace),
            terminal,
            wakeups,
        };
        driver.finish_jobs_and_draw();
        driver
    }

    /// Presses each of `keys`, which are separated by spaces. What is not the name of a key is typed. After each, all
    /// jobs are finished and the frame is drawn.
    pub fn press(&mut self, keys: &str) -> &mut Self {
        for name in keys.split_whitespace() {
            if let Some(key) = key_named(name) {
                self.app.handle(Event::Key(key));
            } else {
                for letter in name.chars() {
                    self.app.handle(Event::Key(KeyCode::Char(letter).into()));
                }
            }
            self.finish_jobs_and_draw();
        }
        self
    }

    pub(super) fn finish_jobs_and_draw(&mut self) {
        self.app.refresh();
        while self.app.is_busy() && self.wakeups.recv().is_ok() {
            self.app.refresh();
        }
        self.draw();
    }

    pub(super) fn draw(&mut self) {
        let Ok(_) = self
            .terminal
            .draw(|frame| frame::draw(&mut self.app, frame));
    }

    /// The text on the screen.
    pub fn screen(&self) -> String {
        let buffer = self.terminal.backend().buffer();
        let rows = buffer.content.chunks(buffer.area.width.max(1).into());
        rows.map(row_text).collect::<Vec<_>>().join("\n")
    }
}

/// The text of a row of cells. A wide letter covers the cell after its own.
fn row_text(cells: &[Cell]) -> String {
    let mut text = String::new();
    let mut column = 0;
    while let Some(cell) = cells.get(column) {
        text.push_str(cell.symbol());
        column += cell.symbol().width().max(1);
    }
    text.trim_end().into()
}
