//! The explorer without a terminal, for the tests and the benchmarks.

use std::sync::mpsc::{self, Receiver};

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use ratatui::Terminal;
use ratatui::backend::TestBackend;

use crate::formats::Source;
use crate::tui::app::App;
use crate::tui::app::frame;
use crate::tui::input::keymap::NAMED_KEYS;
use crate::tui::runtime::job::Waker;
use crate::tui::workspace::Workspace;

/// Presses keys and reads the screen.
pub struct Driver {
    pub(super) app: App,
    pub(super) terminal: Terminal<TestBackend>,
    wakes: Receiver<()>,
}

/// The key that the key table calls `name`.
pub(super) fn key(name: &str) -> Option<Event> {
    let named = |name: &str| {
        NAMED_KEYS
            .iter()
            .find(|named| named.1 == name)
            .map(|named| named.0)
    };
    let (code, modifiers) = match (named(name), name.split_once('-')) {
        (Some(code), _) => (code, KeyModifiers::NONE),
        (_, Some(("Ctrl", letter))) => (
            KeyCode::Char(letter.to_lowercase().parse().ok()?),
            KeyModifiers::CONTROL,
        ),
        (_, Some(("Shift", arrow))) => (named(arrow)?, KeyModifiers::SHIFT),
        _ => (KeyCode::Char(name.parse().ok()?), KeyModifiers::NONE),
    };
    Some(Event::Key(KeyEvent::new(code, modifiers)))
}

impl Driver {
    /// Opens a file or a bundled dictionary on a screen of this size.
    pub fn open(dictionary: &str, width: u16, height: u16) -> Self {
        let (sender, wakes) = mpsc::channel();
        let workspace = Workspace::new(
            Waker::new(move || _ = sender.send(())),
            Source::new(dictionary),
            Default::default(),
            Default::default(),
        );
        let Ok(terminal) = Terminal::new(TestBackend::new(width, height));
        let mut driver = Self {
            app: App::new(workspace),
            terminal,
            wakes,
        };
        driver.settle();
        driver
    }

    /// Presses each of `keys`, which have spaces between them. What is not the name of a key is typed. After each,
    /// all work is finished and the frame is drawn.
    pub fn press(&mut self, keys: &str) -> &mut Self {
        for name in keys.split_whitespace() {
            let typed = || {
                name.chars()
                    .filter_map(|letter| key(&letter.to_string()))
                    .collect()
            };
            for event in key(name).map_or_else(typed, |event| vec![event]) {
                self.app.handle(event);
            }
            self.settle();
        }
        self
    }

    pub(super) fn settle(&mut self) {
        self.app.refresh();
        while self.app.is_busy() && self.wakes.recv().is_ok() {
            self.app.refresh();
        }
        self.draw();
    }

    pub(super) fn draw(&mut self) {
        let Ok(_) = self
            .terminal
            .draw(|frame| frame::draw(&mut self.app, frame, true));
    }

    /// The text on the screen.
    pub fn screen(&self) -> String {
        let buffer = self.terminal.backend().buffer();
        let row = |cells: &[ratatui::buffer::Cell]| {
            let mut covered = 0;
            let shown = cells.iter().filter(|cell| {
                let is_shown = covered == 0;
                covered = if is_shown {
                    unicode_width::UnicodeWidthStr::width(cell.symbol()).max(1)
                } else {
                    covered
                } - 1;
                is_shown
            });
            shown
                .map(|cell| cell.symbol())
                .collect::<String>()
                .trim_end()
                .to_owned()
        };
        buffer
            .content
            .chunks(buffer.area.width.max(1).into())
            .map(row)
            .collect::<Vec<_>>()
            .join("\n")
    }
}
