//! Divides the screen among Browse's panels, and draws the count of words.

use ratatui::layout::Rect;
use ratatui::text::Span;

use super::entry::EntryPanel;
use super::filters::{self, ActiveFilters};
use super::results::FilterStatus;
use super::rows::WordRows;
use super::{list, numbering};
use crate::error::Error;
use crate::text::{grouped, printable};
use crate::tui::panes::messages::FilterKind;
use crate::tui::widgets::theme::QUIET;
use crate::tui::widgets::{Screen, Scroll, take_left};
use crate::tui::wording::field_error_text;

/// A narrower screen shows the list alone.
const MIN_WIDTH_FOR_DETAIL: u16 = 70;

/// The panel beside the list gets half of the width, and at least this many cells, which the sum's first three columns need.
const MIN_DETAIL_WIDTH: u16 = 42;

/// What is shown beside the list.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Detail {
    #[default]
    Entry,
    Numbering,
}

/// What one frame of Browse is drawn from.
pub(super) struct BrowseView<'a> {
    pub filters: &'a ActiveFilters,
    pub detail: Detail,
    pub entry: &'a EntryPanel,
    pub status: FilterStatus,
    /// Why the last search failed. The rows are then those of the search before it.
    pub error: Option<&'a Error>,
    pub rows: &'a WordRows,
    pub scroll: &'a Scroll,
}

impl BrowseView<'_> {
    pub fn draw(&self, screen: &mut Screen, mut area: Rect) {
        if !self.filters.is_empty() {
            filters::panel::draw(screen, &mut area, self.filters, self.describe_filters());
        }

        let selected = self.rows.get(self.scroll.selected);
        let list_width = if selected.is_some() && area.width >= MIN_WIDTH_FOR_DETAIL {
            (area.width - MIN_DETAIL_WIDTH).min(area.width / 2)
        } else {
            area.width
        };
        let count = Span::styled(self.describe_count(), QUIET);
        let inner = screen.panel(take_left(&mut area, list_width), "Words", count);
        let Some(selected) = selected else {
            screen.hint(inner, self.hint_for_empty_list());
            return;
        };

        let fuzzy_pattern = self.filters.text_of(FilterKind::Fuzzy).unwrap_or_default();
        list::draw(screen, inner, self.rows, self.scroll, fuzzy_pattern);

        let title = format!(
            "{} is word {}",
            printable(&selected.word),
            grouped(selected.index + 1)
        );
        let inner = screen.panel(area, &title, "");
        match self.detail {
            Detail::Entry => self.entry.draw(screen, inner),
            Detail::Numbering => numbering::draw(screen, inner, &self.rows.dictionary, &selected),
        }
    }

    /// The note on the filters' frame. Among several filters, an error quotes the text that it is about.
    fn describe_filters(&self) -> String {
        match self.error {
            Some(error) if self.filters.len() > 1 => error.to_string(),
            Some(error) => field_error_text(error),
            None => self.rows.notice.clone().unwrap_or_default(),
        }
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
