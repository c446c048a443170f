//! A page on the screen: which rows are in sight, how they are drawn, and which link lies above or below another.

use std::cell::{Cell, RefCell};
use std::ops::Range;

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::text::{Decoration, LinkId, PageText};
use super::wrapping::{PlacedPiece, Row, wrap};
use crate::tui::input::action::Action;
use crate::tui::widgets::screen::Screen;
use crate::tui::widgets::scroll::draw_thumb;
use crate::tui::widgets::theme::{QUIET, SELECTED};

/// Text that wraps and scrolls. It is wrapped once for each width, so a frame costs only the rows in sight.
///
/// Only drawing knows the size of its area, so rows and movements refer to the last frame.
#[derive(Default)]
pub(in crate::tui) struct Page {
    text: PageText,
    rows: RefCell<Vec<Row>>,
    /// The area that `rows` were made for.
    area: Cell<Option<Rect>>,
    /// The first row in sight.
    top: Cell<usize>,
}

/// Where a link starts.
struct LinkPlace {
    row: usize,
    column: usize,
}

impl From<PageText> for Page {
    fn from(text: PageText) -> Self {
        Self {
            text,
            ..Self::default()
        }
    }
}

/// Content and scrolling.
impl Page {
    pub fn is_empty(&self) -> bool {
        self.text.paragraphs.is_empty()
    }

    /// The word that each link leads to, in reading order.
    pub fn targets(&self) -> &[String] {
        &self.text.targets
    }

    /// The rows that the whole page takes at this `width`. It is wrapped anew, so this is for short pages.
    pub fn rows_needed(&self, width: u16) -> usize {
        wrap(&self.text, width.into()).len()
    }

    /// The first row in sight.
    pub fn top(&self) -> usize {
        self.top.get()
    }

    /// Makes `row` the first in sight, or as nearly as the next frame allows.
    pub fn scroll_to(&self, row: usize) {
        self.top.set(row);
    }

    /// Scrolls down by so many rows, or up if they are negative. Returns whether anything moved.
    pub fn scroll_by(&self, rows: isize) -> bool {
        let wanted = self.top().saturating_add_signed(rows).min(self.last_top());
        self.top.replace(wanted) != wanted
    }

    /// The rows that a page key scrolls by. One row stays in sight, for the eye to hold on to.
    pub fn page_rows(&self) -> isize {
        self.height().saturating_sub(1).max(1) as isize
    }

    /// Whether some rows are out of sight.
    pub fn can_scroll(&self) -> bool {
        self.last_top() > 0
    }

    fn height(&self) -> usize {
        self.area.get().map_or(0, |area| area.height.into())
    }

    fn last_top(&self) -> usize {
        self.rows.borrow().len().saturating_sub(self.height())
    }

    fn rows_in_sight(&self) -> Range<usize> {
        let end = self.rows.borrow().len().min(self.top() + self.height());
        self.top().min(end)..end
    }
}

/// Moving among the links.
impl Page {
    /// The first link in sight.
    pub fn first_link_in_sight(&self) -> Option<LinkId> {
        let rows = self.rows.borrow();
        let mut pieces = rows[self.rows_in_sight()]
            .iter()
            .flat_map(|row| &row.pieces);
        let starts_in_sight = |&link: &LinkId| {
            self.place_of(link)
                .is_some_and(|place| place.row >= self.top())
        };
        pieces.find_map(|piece| piece.link.filter(starts_in_sight))
    }

    /// The nearest link on the next row that starts any.
    pub fn link_below(&self, link: LinkId) -> Option<LinkId> {
        let place = self.place_of(link)?;
        let rows = self.rows.borrow();
        let mut below = rows[place.row + 1..].iter();
        below.find_map(|row| nearest_link(row, place.column, link))
    }

    /// The nearest link on the last row before that has any.
    pub fn link_above(&self, link: LinkId) -> Option<LinkId> {
        let place = self.place_of(link)?;
        let rows = self.rows.borrow();
        let mut above = rows[..place.row].iter().rev();
        above.find_map(|row| nearest_link(row, place.column, link))
    }

    fn place_of(&self, link: LinkId) -> Option<LinkPlace> {
        let rows = self.rows.borrow();
        rows.iter().enumerate().find_map(|(index, row)| {
            let piece = row.pieces.iter().find(|piece| piece.link == Some(link))?;
            Some(LinkPlace {
                row: index,
                column: piece.column,
            })
        })
    }
}

/// The link in `row`, other than `current`, that starts nearest to `column`.
fn nearest_link(row: &Row, column: usize, current: LinkId) -> Option<LinkId> {
    let is_other_link = |piece: &&PlacedPiece| piece.link.is_some_and(|link| link != current);
    let links = row.pieces.iter().filter(is_other_link);
    links
        .min_by_key(|piece| piece.column.abs_diff(column))?
        .link
}

/// Drawing.
impl Page {
    /// Draws the page inside a panel, scrolled so that the `selected` link is in sight. A scrollbar goes on the border.
    pub fn draw(
        &self,
        screen: &mut Screen,
        area: Rect,
        selected: Option<LinkId>,
        on_click: impl Fn(LinkId) -> Action,
    ) {
        let last_area = self.area.replace(Some(area));
        if last_area.is_none_or(|last| last.width != area.width) {
            self.rows.replace(wrap(&self.text, area.width.into()));
        }
        if let Some(place) = selected.and_then(|link| self.place_of(link)) {
            self.bring_into_sight(place.row);
        }
        self.top.set(self.top().min(self.last_top()));

        let rows = self.rows.borrow();
        let in_sight = self.rows_in_sight();
        for (row, row_area) in rows[in_sight.clone()].iter().zip(area.rows()) {
            self.draw_row(screen, row_area, row, selected, &on_click);
        }
        if self.can_scroll() && !area.is_empty() {
            let window = in_sight.start as u64..in_sight.end as u64;
            draw_thumb(screen, area, window, rows.len() as u64);
        }
    }

    /// Scrolls as little as shows `row`, and the row below it if there is room.
    fn bring_into_sight(&self, row: usize) {
        let lowest_top = (row + 2).saturating_sub(self.height().max(2));
        self.top.set(self.top().clamp(lowest_top, row));
    }

    fn draw_row(
        &self,
        screen: &mut Screen,
        area: Rect,
        row: &Row,
        selected: Option<LinkId>,
        on_click: &impl Fn(LinkId) -> Action,
    ) {
        let paragraph = &self.text.paragraphs[row.paragraph];
        let mut end = 0;
        let mut previous_link = None;
        for placed in &row.pieces {
            let piece = &paragraph.pieces[placed.index];
            // The spaces within a phrase belong to its link.
            let is_within_link = piece.link.is_some() && piece.link == previous_link;
            let start = if is_within_link { end } else { placed.column };
            end = placed.column + piece.width;
            previous_link = piece.link;

            screen.widget(&piece.span, cells(area, placed.column..end));
            if let Some(link) = piece.link {
                let link_area = cells(area, start..end);
                screen.on_click(link_area, on_click(link));
                if selected == Some(link) {
                    screen.buffer.set_style(link_area, SELECTED.not_dim());
                }
            }
        }

        match &paragraph.decoration {
            Decoration::Label(label) if row.is_first => screen.widget(label, area),
            Decoration::Rule(note) if row.is_first => {
                let start = if end == 0 { 0 } else { end + 1 };
                draw_rule(screen, cells(area, start..area.width.into()), note);
            }
            _ => {}
        }
    }
}

/// The part of `row` that has these `columns`.
fn cells(row: Rect, columns: Range<usize>) -> Rect {
    let start = columns.start.min(row.width.into()) as u16;
    let end = columns.end.min(row.width.into()) as u16;
    Rect::new(row.x + start, row.y, end.saturating_sub(start), 1)
}

/// Fills `area` with a line that ends in `note`.
fn draw_rule(screen: &mut Screen, area: Rect, note: &str) {
    let length = usize::from(area.width).saturating_sub(note.width() + 1);
    let rule = format!("{} {note}", "─".repeat(length));
    screen.line(area, Line::from(Span::styled(rule, QUIET)));
}
