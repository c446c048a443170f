//! Draws the words with their numbers, and with their weights where there is room.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::filter::Rows;
use crate::text::grouped;
use crate::tui::fuzzy::Fuzzy;
use crate::tui::theme::{ACCENT, QUIET};
use crate::tui::widgets::{Screen, Scroll, bar, marked};

/// The cells that are kept for a word, and the fewest that a bar is drawn in.
const WORD: usize = 26;
const BAR: usize = 12;

/// The letters that match the fuzzy `pattern` are marked.
pub(super) fn draw(screen: &mut Screen, area: Rect, rows: &Rows, scroll: &Scroll, pattern: &str) {
    let fuzzy = Fuzzy::new(pattern);
    let number_width = grouped(rows.dictionary.len()).len();
    let heaviest = rows
        .dictionary
        .weights()
        .map_or(0, |weights| weights.heaviest());
    let weight_width = grouped(heaviest).len();
    let word_end = number_width + 2 + WORD;
    let bar_width = usize::from(area.width).saturating_sub(2 + word_end + weight_width + 2);
    let shows_weights = heaviest > 0 && bar_width >= BAR;
    if shows_weights {
        screen.on_border(
            area,
            area.bottom(),
            Line::styled("weights, with bars on a log scale", QUIET),
        );
    }
    scroll.draw(screen, area, rows.len(), true, |row| {
        let (index, word) = rows.get(row).unwrap_or_default();
        let places = fuzzy.places(&word);
        let mut line = Line::from(Span::styled(
            format!("{:>number_width$}  ", grouped(index + 1)),
            QUIET,
        ));
        line.extend(marked(&word, |place| places.contains(&place)));
        if let Some(gap) = word_end.checked_sub(line.width()).filter(|_| shows_weights) {
            let weight = rows.dictionary.weight_at(index, &word);
            let share = (weight as f64).ln_1p() / (heaviest as f64).ln_1p();
            line.push_span(Span::styled(
                format!("{:gap$} {:>weight_width$} ", "", grouped(weight)),
                QUIET,
            ));
            line.push_span(bar(share, bar_width as u16, ACCENT));
        }
        line
    });
}
