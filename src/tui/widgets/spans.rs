//! Pieces of text that are measured in terminal cells and cut only between graphemes.

use ratatui::style::Style;
use ratatui::text::Span;
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::theme::{MARKED, PLAIN};

/// Marking makes a span of each grapheme, so it stops at more of them than a row of a screen shows.
const MAX_MARKED_GRAPHEMES: usize = 400;

/// A wrapped text is given at most this many rows, which keeps sums of heights within a `u16`.
const MAX_WRAPPED_ROWS: usize = 99;

/// `text` in exactly `width` cells: padded, or cut at a grapheme with `…`.
pub(in crate::tui) fn padded(text: &str, width: usize) -> String {
    let fitted = if text.width() > width {
        cut_with_ellipsis(text, width)
    } else {
        text.to_owned()
    };
    let padding = " ".repeat(width.saturating_sub(fitted.width()));
    fitted + &padding
}

/// The longest start of `text` that fits in `width` cells together with a `…`.
fn cut_with_ellipsis(text: &str, width: usize) -> String {
    let mut start = String::new();
    let mut used = 0;
    for grapheme in text.graphemes(true) {
        used += grapheme.width();
        if used >= width {
            break;
        }
        start.push_str(grapheme);
    }
    if width > 0 {
        start.push('…');
    }
    start
}

/// `text` with some of its letters marked. `is_marked` is given the position of each, counted in letters from 0.
pub(in crate::tui) fn marked(text: &str, is_marked: impl Fn(usize) -> bool) -> Vec<Span<'static>> {
    let mut spans = Vec::new();
    let mut start = 0;
    for grapheme in text.graphemes(true).take(MAX_MARKED_GRAPHEMES) {
        let end = start + grapheme.chars().count();
        let has_mark = (start..end).any(&is_marked);
        let style = if has_mark { MARKED } else { PLAIN };
        spans.push(Span::styled(grapheme.to_owned(), style));
        start = end;
    }
    spans
}

/// A bar of `fraction` of `width` cells. It leaves a gap to the row above, and anything over zero shows.
pub(in crate::tui) fn bar(fraction: f64, width: u16, style: Style) -> Span<'static> {
    let cells = (fraction.clamp(0.0, 1.0) * f64::from(width)).round() as usize;
    if cells == 0 && fraction > 0.0 {
        Span::styled("▖", style)
    } else {
        Span::styled("▆".repeat(cells), style)
    }
}

/// The rows that `text` takes when it is wrapped at spaces.
pub(in crate::tui) fn wrapped_height(text: &str, width: u16) -> u16 {
    let width = usize::from(width.max(1));

    // The cells that are used so far, as if the rows were laid end to end.
    let mut used: usize = 0;
    for word in text.split_whitespace() {
        let column = used % width;
        let fits_after_space = column > 0 && column + 1 + word.width() <= width;
        let start = if fits_after_space {
            used + 1
        } else {
            used.next_multiple_of(width)
        };
        used = start + word.width();
    }
    used.div_ceil(width).min(MAX_WRAPPED_ROWS) as u16
}
