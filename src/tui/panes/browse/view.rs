//! Divides the screen among Browse's panels, and draws the filter's field and the count of words.

use ratatui::layout::Rect;
use ratatui::text::Span;

use super::filters::{Filter, FilterStyle};
use super::rows::WordRows;
use super::{keys, list, numbering};
use crate::error::Error;
use crate::text::grouped;
use crate::tui::widgets::theme::{QUIET, SECOND};
use crate::tui::widgets::{Field, Screen, Scroll, take_left, take_top};
use crate::tui::wording::field_error_text;

/// The rows of the filter's field with its frame.
const FILTER_ROWS: u16 = 3;

/// A narrower screen shows the list alone.
const MIN_WIDTH_FOR_NUMBERING: u16 = 70;

/// The numbering panel gets half of the width, and at least this many cells, which its first four columns need.
const MIN_NUMBERING_WIDTH: u16 = 42;

/// How far the search for the listed words has come.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FilterStatus {
    /// There is no filter, so all words are listed.
    Off,
    Searching,
    /// The user or the limit on matches ended the search early.
    Stopped,
    Finished,
}

/// What one frame of Browse is drawn from.
pub(super) struct BrowseView<'a> {
    pub filter: &'a Filter,
    pub field: &'a Field,
    /// Whether keys go to the field.
    pub is_typing: bool,
    pub status: FilterStatus,
    /// Why the last search failed. The rows are then those of the search before it.
    pub error: Option<&'a Error>,
    pub rows: &'a WordRows,
    pub scroll: &'a Scroll,
}

impl BrowseView<'_> {
    pub fn draw(&self, screen: &mut Screen, mut area: Rect) {
        if self.is_typing || self.status != FilterStatus::Off {
            self.draw_filter(screen, take_top(&mut area, FILTER_ROWS));
        }

        let selected = self.rows.get(self.scroll.selected);
        let list_width = if selected.is_some() && area.width >= MIN_WIDTH_FOR_NUMBERING {
            (area.width - MIN_NUMBERING_WIDTH).min(area.width / 2)
        } else {
            area.width
        };
        let count = Span::styled(self.describe_count(), QUIET);
        let inner = screen.panel(take_left(&mut area, list_width), "Words", count);
        let Some(selected) = selected else {
            screen.hint(inner, self.hint_for_empty_list());
            return;
        };

        let fuzzy_pattern = match self.filter.style {
            FilterStyle::TypedAndMarked => self.field.text(),
            FilterStyle::Typed | FilterStyle::Comparison => "",
        };
        list::draw(screen, inner, self.rows, self.scroll, fuzzy_pattern);
        numbering::draw(screen, area, &self.rows.dictionary, &selected);
    }

    fn draw_filter(&self, screen: &mut Screen, area: Rect) {
        let note = match self.error {
            Some(error) => field_error_text(error),
            None => self.rows.notice.clone().unwrap_or_default(),
        };
        let inner = screen.panel(area, self.filter.name, Span::styled(note, SECOND));
        self.field.draw(screen, inner, self.filter.hint, &[]);
        if !self.is_typing {
            screen.cursor = None;
        }
        screen.on_click(area, keys::FILTER);
    }

    /// The note on the list's frame, such as `12 of 104,334`.
    fn describe_count(&self) -> String {
        let match_count = grouped(self.rows.match_count);
        match self.status {
            FilterStatus::Searching => format!("{match_count} so far…"),
            FilterStatus::Stopped => format!("stopped at {match_count}"),
            FilterStatus::Off | FilterStatus::Finished if self.rows.is_empty() => String::new(),
            FilterStatus::Off | FilterStatus::Finished => {
                let mut text = format!("{} of {match_count}", grouped(self.scroll.selected + 1));
                if self.rows.match_count > self.rows.len() {
                    text += &format!(", best {} shown", grouped(self.rows.len()));
                }
                text
            }
        }
    }

    fn hint_for_empty_list(&self) -> &'static str {
        match self.status {
            FilterStatus::Off => {
                "There are no words. Press + to add one, or Ctrl-O to open a dictionary."
            }
            FilterStatus::Searching => "Searching…",
            FilterStatus::Stopped | FilterStatus::Finished => {
                "No word matches. Ctrl-F chooses another kind of filter, and Esc shows all words."
            }
        }
    }
}
