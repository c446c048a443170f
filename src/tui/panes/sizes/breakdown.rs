//! A stacked bar that shows what the bits of one technique are spent on.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::storage::SizeBreakdown;
use crate::tui::widgets::theme::{ACCENT, GOOD, PLAIN, QUIET, SECOND};
use crate::tui::widgets::{Screen, take_top};

/// A part that is less than one in this many would be labelled 0%, so it is left out.
const SMALLEST_SHARE: u64 = 200;

/// One part of the bar. Each has a texture as well as a colour, so that the bar can be read without colour.
struct BarSegment {
    name: &'static str,
    bits: u64,
    texture: &'static str,
    style: Style,
}

/// Draws the bar, with its legend below it.
pub(super) fn draw(screen: &mut Screen, mut area: Rect, spent: SizeBreakdown, total_bits: u64) {
    let segments = segments(spent, total_bits);
    let total = segments.iter().map(|it| it.bits).sum::<u64>().max(1);

    let mut bar = Line::default();
    let mut legend = Line::default();
    let mut bits_drawn = 0;
    let mut cells_drawn = 0;
    for segment in segments {
        if SMALLEST_SHARE * segment.bits < total {
            continue;
        }

        // Rounding where each segment ends, and not how long it is, keeps the errors from adding up.
        bits_drawn += segment.bits;
        let end = (bits_drawn * u64::from(area.width) + total / 2) / total;
        let cells = segment.texture.repeat((end - cells_drawn) as usize);
        bar.push_span(Span::styled(cells, segment.style));
        cells_drawn = end;

        let percent = 100.0 * segment.bits as f64 / total as f64;
        legend.push_span(Span::styled(segment.texture, segment.style));
        legend.push_span(format!(" {} {percent:.0}%  ", segment.name));
    }

    screen.widget(bar, take_top(&mut area, 1));
    screen.widget(legend, area);
}

/// A segment for each kind of field, and one for the rest: headers, padding and empty cells.
fn segments(spent: SizeBreakdown, total_bits: u64) -> [BarSegment; 5] {
    let in_fields = spent.letters + spent.pointers + spent.flags + spent.counts;
    let segment = |name, bits, texture, style| BarSegment {
        name,
        bits,
        texture,
        style,
    };
    [
        segment("letters", spent.letters, "█", ACCENT),
        segment("pointers", spent.pointers, "▓", SECOND),
        segment("flags", spent.flags, "▒", GOOD),
        segment("counts", spent.counts, "▚", PLAIN),
        segment("spare", total_bits.saturating_sub(in_fields), "░", QUIET),
    ]
}
