//! A line of text that can be edited.

use std::ops::Range;

use crossterm::event::{Event, KeyEvent};
use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};
use tui_input::backend::crossterm::to_input_request;
use tui_input::{Input, InputRequest};
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::screen::Screen;
use crate::text::is_terminal_control;
use crate::tui::input::keymap::typed;
use crate::tui::widgets::theme::{BAD, QUIET, STRONG};

/// Room for the longest word, or for some paragraphs.
const MAX_LETTERS: usize = 20_000;

#[derive(Default)]
pub(in crate::tui) struct Field(Input);

impl Field {
    pub fn new(text: &str) -> Self {
        Self(Input::new(text.into()))
    }

    pub fn text(&self) -> &str {
        self.0.value()
    }

    pub fn key(&mut self, key: KeyEvent) {
        match typed(key) {
            Some(letter) => self.insert(&letter.to_string()),
            None => {
                _ = to_input_request(&Event::Key(key))
                    .filter(|it| !matches!(it, InputRequest::InsertChar(_)))
                    .map(|it| self.0.handle(it))
            }
        }
    }

    /// Line ends and other control characters become spaces.
    pub fn insert(&mut self, text: &str) {
        let (mut letters, at): (Vec<char>, _) = (self.text().chars().collect(), self.0.cursor());
        let text = text.trim_matches(['\r', '\n']).replace("\r\n", " ");
        let new: Vec<char> = text
            .chars()
            .map(|it| if is_terminal_control(it) { ' ' } else { it })
            .take(MAX_LETTERS.saturating_sub(letters.len()))
            .collect();
        let cursor = at + new.len();
        letters.splice(at..at, new);
        self.0 = Input::new(letters.into_iter().collect()).with_cursor(cursor);
    }

    /// Draws the part around the cursor. The bytes in `wrong` are marked.
    pub fn draw(&self, screen: &mut Screen, area: Rect, placeholder: &str, wrong: &[Range<usize>]) {
        let text = self.text();
        let cursor = text
            .char_indices()
            .nth(self.0.cursor())
            .map_or(text.len(), |(at, _)| at);
        let (mut start, mut column) = (cursor, 0);
        for (at, grapheme) in text[..cursor].grapheme_indices(true).rev() {
            if column + grapheme.width() + 2 > area.width.into() {
                break;
            }
            (start, column) = (at, column + grapheme.width());
        }
        let styled = |(at, grapheme)| {
            Span::styled(
                grapheme,
                if wrong.iter().any(|it| it.contains(&(start + at))) {
                    BAD.underlined()
                } else {
                    STRONG
                },
            )
        };
        match text {
            "" => screen.line(area, Span::styled(placeholder, QUIET)),
            _ => screen.line(
                area,
                text[start..]
                    .grapheme_indices(true)
                    .take(usize::from(area.width) + 1)
                    .map(styled)
                    .collect::<Line>(),
            ),
        }
        screen.cursor = (!area.is_empty()).then(|| Position::new(area.x + column as u16, area.y));
    }
}
