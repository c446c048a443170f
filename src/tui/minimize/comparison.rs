//! All algorithms on the same words, side by side.

use ratatui::layout::Rect;
use ratatui::text::Span;

use crate::analysis::{Cell, Table};
use crate::lesson::{Purpose, Scenario};
use crate::tui::theme::QUIET;
use crate::tui::widgets::{Screen, draw_table, take_top};

const NOTE: &str = "All reach the same automaton. A comparison is one signature looked up or compared. The \
    incremental methods never hold the whole trie. Press a to watch one of them.";

pub(super) fn compare(scenario: &Scenario) -> Table {
    let runs = scenario
        .possible_methods()
        .filter(|method| method.purpose != Purpose::Explain)
        .filter_map(|method| {
            let run = Scenario {
                method,
                ..scenario.clone()
            }
            .run()
            .ok()?;
            let figures = [
                run.frames.len(),
                run.comparisons,
                run.peak_states(),
                run.result().state_count(),
            ]
            .map(Cell::count);
            Some(
                [Cell::text(method.title)]
                    .into_iter()
                    .chain(figures)
                    .collect::<Vec<_>>(),
            )
        });
    Table {
        main: 3,
        has_bars: true,
        ..Table::new(
            "",
            &[
                "algorithm",
                "steps",
                "comparisons",
                "most states",
                "at the end",
            ],
            runs,
        )
    }
}

pub(super) fn draw(screen: &mut Screen, area: Rect, title: &str, table: Option<&Table>) {
    let mut inner = screen.panel(
        area,
        &format!("All algorithms · {title}"),
        Span::styled("bars: most states at one time", QUIET),
    );
    if let Some(table) = table {
        draw_table(
            screen,
            take_top(&mut inner, table.rows.len() as u16 + 2),
            table,
            None,
        );
        screen.hint(inner, NOTE);
    }
}
