//! What stands around the summary, as far as there is room: the credits, Figure 7, and the sizes as bars.

use ratatui::layout::Rect;
use ratatui::text::Span;
use unicode_width::UnicodeWidthStr;

use crate::analysis::{Cell, Table};
use crate::dictionary::Metadata;
use crate::text::printable;
use crate::tui::theme::QUIET;
use crate::tui::widgets::{Screen, draw_table, take_bottom, take_left};

/// Leaves in `area` the room for `summary` itself.
pub(super) fn draw(
    screen: &mut Screen,
    area: &mut Rect,
    metadata: &Metadata,
    summary: &Table,
    outgoing: Option<Table>,
) {
    about(screen, area, metadata);
    let width = (summary.lines()[0].width().min(999) as u16 + 8)
        .max(area.width * 2 / 5)
        .max(38);
    if let Some(mut outgoing) = outgoing.filter(|_| area.width >= width + 40) {
        let kept = take_left(area, width);
        let inner = screen.panel(
            std::mem::replace(area, kept),
            "States by outgoing transitions",
            "",
        );
        if inner.width < 60 {
            outgoing.keep_columns(3);
        }
        draw_table(screen, inner, &outgoing, None);
    }
    bars(
        screen,
        area,
        summary,
        "Bytes",
        &["text bytes", "gzip bytes", "file bytes"],
    );
    bars(screen, area, summary, "States", &["trie states", "states"]);
}

fn about(screen: &mut Screen, area: &mut Rect, metadata: &Metadata) {
    let Metadata {
        name,
        language,
        source,
        licence,
        ..
    } = metadata;
    let fields = [
        ("name", name),
        ("language", language),
        ("source", source),
        ("licence", licence),
    ];
    let given: Vec<_> = fields
        .into_iter()
        .filter_map(|(name, text)| Some((name, text.as_ref()?)))
        .collect();
    if !given.is_empty() && usize::from(area.height) >= 24 + given.len() {
        let inner = screen.panel(take_bottom(area, given.len() as u16 + 2), "About", "");
        for ((name, text), row) in given.into_iter().zip(inner.rows()) {
            screen.line(
                row,
                vec![
                    Span::styled(format!("{name:10}"), QUIET),
                    Span::raw(printable(text)),
                ],
            );
        }
    }
}

/// The rows of `summary` that have these `names`.
fn bars(screen: &mut Screen, area: &mut Rect, summary: &Table, title: &str, names: &[&str]) {
    if usize::from(area.height) >= summary.rows.len() + names.len() + 8 {
        let rows = names.iter().filter_map(|&name| {
            summary
                .rows
                .iter()
                .find(|row| row.cells[0] == Cell::text(name))
        });
        let table = Table::new("", &["", ""], rows.map(|row| row.cells[..2].to_vec()));
        let inner = screen.panel(take_bottom(area, names.len() as u16 + 2), title, "");
        draw_table(
            screen,
            inner,
            &Table {
                has_bars: true,
                ..table
            },
            None,
        );
    }
}
