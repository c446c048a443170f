//! Shares out the room for an algorithm's working data among its tables.

use ratatui::layout::Rect;

use super::table::TableView;
use crate::tui::panes::minimize::player::Player;
use crate::tui::widgets::{Screen, take_left, take_top};

/// The least height of a table's panel that shows its headings and a row.
const MIN_PANEL_ROWS: usize = 4;

/// The least width of a table's panel that is of use beside another.
const MIN_PANEL_COLUMNS: usize = 17;

/// Draws `tables` one above the other. The last is stretched to fill `area`.
pub(super) fn draw_stacked(
    screen: &mut Screen,
    mut area: Rect,
    tables: &[TableView],
    player: &Player,
) {
    let tables = &tables[..tables
        .len()
        .min((usize::from(area.height) / MIN_PANEL_ROWS).max(1))];
    let wanted: Vec<usize> = tables.iter().map(TableView::height).collect();
    for (table, rows) in tables.iter().zip(shares(&wanted, area.height)) {
        table.draw(screen, take_top(&mut area, rows), player);
    }
}

/// Draws `tables` side by side. The first is stretched to fill `area`.
pub(super) fn draw_side_by_side(
    screen: &mut Screen,
    mut area: Rect,
    tables: &[TableView],
    player: &Player,
) {
    let tables = &tables[..tables
        .len()
        .min((usize::from(area.width) / MIN_PANEL_COLUMNS).max(1))];
    let roomy_width: usize = tables.iter().map(TableView::roomy_width).sum();
    let width_of = if roomy_width <= area.width.into() {
        TableView::roomy_width
    } else {
        TableView::tight_width
    };
    let wanted: Vec<usize> = tables.iter().rev().map(width_of).collect();
    let widths = shares(&wanted, area.width).into_iter().rev();
    for (table, columns) in tables.iter().zip(widths) {
        table.draw(screen, take_left(&mut area, columns), player);
    }
}

/// Divides `total` cells by max-min fairness: small wishes are met, and the larger ones share the rest evenly.
///
/// What is left over goes to the last.
fn shares(wanted: &[usize], total: u16) -> Vec<u16> {
    let mut by_size: Vec<usize> = (0..wanted.len()).collect();
    by_size.sort_by_key(|&index| wanted[index]);

    let mut shares = vec![0; wanted.len()];
    let mut left = total;
    for (served, index) in by_size.into_iter().enumerate() {
        let even_share = usize::from(left) / (wanted.len() - served);
        shares[index] = wanted[index].min(even_share) as u16;
        left -= shares[index];
    }
    if let Some(last) = shares.last_mut() {
        *last += left;
    }
    shares
}
