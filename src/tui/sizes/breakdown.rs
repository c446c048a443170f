//! What the bytes of one technique are spent on.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use crate::analysis::sizes::SizeMeasurement;
use crate::storage::Breakdown;
use crate::tui::theme::{ACCENT, GOOD, PLAIN, QUIET, SECOND};
use crate::tui::widgets::{Screen, take_top};

/// One bar in five textures, so that it reads without colour.
pub(super) fn draw(screen: &mut Screen, mut area: Rect, size: &SizeMeasurement) {
    let Breakdown {
        letters,
        pointers,
        flags,
        counts,
    } = size.breakdown.unwrap_or_default();
    let rest = (8 * size.bytes as u64).saturating_sub(letters + pointers + flags + counts);
    let parts = [
        ("letters", letters, "█", ACCENT),
        ("pointers", pointers, "▓", SECOND),
        ("flags", flags, "▒", GOOD),
        ("counts", counts, "▚", PLAIN),
        ("spare", rest, "░", QUIET),
    ];
    let total = parts.iter().map(|part| part.1).sum::<u64>().max(1);
    let mut end = 0;
    let mut drawn = 0;
    let (mut bar, mut legend) = (Line::default(), Line::default());
    for (name, bits, glyph, style) in parts.into_iter().filter(|part| 200 * part.1 >= total) {
        end += bits;
        let cells = (end * u64::from(area.width) + total / 2) / total;
        bar.push_span(Span::styled(
            glyph.repeat((cells - std::mem::replace(&mut drawn, cells)) as usize),
            style,
        ));
        legend.extend([
            Span::styled(glyph, style),
            format!(" {name} {:.0}%  ", 100.0 * bits as f64 / total as f64).into(),
        ]);
    }
    screen.widget(bar, take_top(&mut area, 1));
    screen.widget(legend, area);
}
