//! A frequency distribution as a table.

use crate::analysis::table::{Cell, DrillDown, Table, TableRow};

/// One value of a distribution, and how often it occurs.
pub(super) struct Frequency {
    pub value: Cell,
    pub count: u128,
    pub drill_down: DrillDown,
}

/// A row for each value that occurs: the value, its count, its percentage and the cumulative percentage.
pub(super) fn distribution(
    title: &str,
    value_heading: &str,
    count_heading: &str,
    frequencies: impl Iterator<Item = Frequency>,
) -> Table {
    let frequencies: Vec<_> = frequencies.filter(|it| it.count > 0).collect();
    let total = frequencies.iter().map(|it| it.count).sum();

    let mut rows = Vec::new();
    let mut cumulative = 0;
    for frequency in frequencies {
        cumulative += frequency.count;
        let cells = vec![
            frequency.value,
            Cell::Count(frequency.count),
            Cell::percent(frequency.count, total),
            Cell::percent(cumulative, total),
        ];
        rows.push(TableRow::from(cells).with_drill_down(frequency.drill_down));
    }

    let columns = [value_heading, count_heading, "%", "running %"];
    Table::new(title, &columns, rows).with_bars()
}
