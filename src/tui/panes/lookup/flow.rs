//! A flow layout with a hanging indent: each section has a heading at the left, and words that wrap beside it.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::text::printable;
use crate::tui::input::action::{Action, Move};
use crate::tui::widgets::theme::{ACCENT, QUIET, SELECTED};
use crate::tui::widgets::{Screen, padded};

/// A wider word counts as this many cells, which is more than a screen has and keeps sums within a `u16`.
const MAX_WORD_WIDTH: usize = 999;

/// The cells between the longest heading and its words.
const HEADING_GAP: usize = 2;

/// A heading with its words, each of which can be selected.
pub(super) struct FlowSection<'a> {
    pub heading: &'a str,
    pub words: Vec<Line<'a>>,
}

/// A heading or a word that has been given its place.
struct PlacedText<'a> {
    column: u16,
    row: usize,
    line: Line<'a>,
    /// The index of the word among the pane's items, or `None` for a heading.
    item: Option<usize>,
}

/// Draws `sections`, scrolled so that the `selected` item is in view. Their first word is item `first_item`.
pub(super) fn draw(
    screen: &mut Screen,
    area: Rect,
    sections: Vec<FlowSection>,
    first_item: usize,
    selected: Option<usize>,
) {
    let placed = lay_out(sections, area.width, first_item, selected);
    let row_count = placed.last().map_or(0, |text| text.row + 1);

    // The row below the selection is kept in view too, to show what comes next.
    let selected_text = placed
        .iter()
        .find(|text| selected.is_some() && text.item == selected);
    let top = selected_text.map_or(0, |text| {
        (text.row + 2).saturating_sub(area.height.max(2).into())
    });
    let visible_rows = top..top + usize::from(area.height);

    for text in placed {
        if !visible_rows.contains(&text.row) {
            continue;
        }
        let y = area.y + (text.row - top) as u16;
        let cell = Rect::new(area.x + text.column, y, width_of(&text.line), 1).intersection(area);
        screen.line(cell, text.line);
        if let Some(item) = text.item {
            screen.on_click(cell, Action::Move(Move::To(item as u64)));
        }
    }
    if row_count > visible_rows.end {
        screen.on_border(area, area.bottom(), Line::styled("↓ more", QUIET));
    }
}

/// Places each heading and word, in reading order, in rows that are `width` cells wide.
fn lay_out(
    sections: Vec<FlowSection<'_>>,
    width: u16,
    first_item: usize,
    selected: Option<usize>,
) -> Vec<PlacedText<'_>> {
    let indent = indent_for(&sections, width);
    let mut placed = Vec::new();
    let mut row = 0;
    let mut item = first_item;

    for section in sections {
        let heading = padded(&printable(section.heading), indent.saturating_sub(1).into());
        placed.push(PlacedText {
            column: 0,
            row,
            line: Line::styled(heading, ACCENT),
            item: None,
        });

        let mut column = indent;
        let section_end = item + section.words.len();
        for mut line in section.words {
            if selected == Some(item) {
                line = line.into_iter().map(|span| span.style(SELECTED)).collect();
            }
            if item + 1 < section_end {
                line.push_span(Span::styled(",", QUIET));
            }

            let word_width = width_of(&line);
            if column + word_width > width && column > indent {
                column = indent;
                row += 1;
            }
            placed.push(PlacedText {
                column,
                row,
                line,
                item: Some(item),
            });
            column += word_width + 1;
            item += 1;
        }
        row += 1;
    }
    placed
}

/// The column at which the words start. The headings get a third of the `width` at most.
fn indent_for(sections: &[FlowSection], width: u16) -> u16 {
    let needed = sections
        .iter()
        .map(|section| section.heading.width() + HEADING_GAP);
    needed.max().unwrap_or(0).min(usize::from(width) / 3) as u16
}

fn width_of(line: &Line) -> u16 {
    line.width().min(MAX_WORD_WIDTH) as u16
}
