//! Growth as a table and a line chart.

use ratatui::layout::{Alignment, Constraint, Rect};
use ratatui::symbols::Marker;
use ratatui::text::Span;
use ratatui::widgets::{Axis, Chart, Dataset, GraphType, LegendPosition};
use unicode_width::UnicodeWidthStr;

use crate::analysis::{Growth, GrowthMetric, InsertionOrder, Table, TableRow};
use crate::text::grouped;
use crate::tui::theme::{ACCENT, QUIET, SECOND};
use crate::tui::widgets::{Screen, draw_table, take_left};

/// Shows `figure` in both orders.
pub(super) fn draw(screen: &mut Screen, mut area: Rect, growth: &Growth, figure: GrowthMetric) {
    let rows = growth.table().rows.into_iter().map(|row| {
        TableRow::from(
            [0, 2 + figure as usize, 5 + figure as usize]
                .map(|column| row.cells[column].clone())
                .to_vec(),
        )
    });
    let table = Table::new("", &["% in", "a to z", "random"], rows);
    draw_table(
        screen,
        take_left(&mut area, table.lines()[0].width() as u16 + 4),
        &table,
        None,
    );

    let series = [InsertionOrder::Alphabetical, InsertionOrder::Random]
        .map(|order| growth.series(order, figure));
    let top = series
        .iter()
        .flatten()
        .map(|point| point.1)
        .fold(2.0, f64::max);
    // The two lines differ in their dots as well as in their colours.
    let lines = [
        ("⠒⠒ a to z", Marker::Braille, ACCENT),
        ("•• random", Marker::Dot, SECOND),
    ]
    .into_iter()
    .zip(&series);
    let lines = lines.map(|((name, marker, style), points)| {
        Dataset::default()
            .name(name)
            .marker(marker)
            .graph_type(GraphType::Line)
            .style(style)
            .data(points)
    });
    let axis = |top: f64, labels: [String; 3]| {
        Axis::default()
            .bounds([0.0, top])
            .style(QUIET)
            .labels(labels.map(|label| Span::styled(label, QUIET)))
    };
    let chart = Chart::new(lines.collect())
        .x_axis(axis(100.0, ["0%", "50%", "100%"].map(String::from)))
        .y_axis(
            axis(
                top,
                [0.0, top / 2.0, top].map(|value| grouped(value as u64)),
            )
            .labels_alignment(Alignment::Right),
        )
        .legend_position(Some(LegendPosition::BottomRight))
        .hidden_legend_constraints((Constraint::Percentage(50), Constraint::Percentage(50)));
    if area.width > 24 && area.height > 4 {
        screen.widget(chart, area);
    }
}
