//! Draws the working tables under each other. They shrink to fit, and a long one shows the rows that the step is about.

use std::sync::Arc;

use super::cells::{LINE_HEIGHT, SetCell};
use crate::lesson::recording::{TableCell, WorkingTable};
use crate::lesson::slides::layout::{Point, Rect};
use crate::lesson::slides::picture::{Anchor, Colour, Font, Part, Shape, Text, colours};
use crate::text::counted;

const TITLE_SIZE: f64 = 19.0;
const TITLE_HEIGHT: f64 = 32.0;
const NOTE_SIZE: f64 = 16.0;

/// The room between the contents of a cell and its edges.
const PADDING: Point = Point::new(10.0, 3.0);

const TABLE_GAP: f64 = 18.0;
const RULE_WIDTH: f64 = 1.0;

/// Rows are left out rather than have the tables shrink to less than this.
const MIN_SCALE: f64 = 0.7;

/// Small tables are enlarged by this, for the back of the room.
const MAX_SCALE: f64 = 1.25;

/// No slide has room for more rows of one table than this, so no more are set.
const MAX_ROWS: usize = 32;

/// The width that `tables` take at their largest.
pub(super) fn width(tables: &[Arc<WorkingTable>]) -> f64 {
    let widths = shown(tables).map(|table| SetTable::new(table, MAX_ROWS).size().x);
    MAX_SCALE * widths.fold(0.0, f64::max)
}

/// Draws `tables` from the top left of `area`.
pub(super) fn draw(tables: &[Arc<WorkingTable>], area: Rect) -> Vec<Part> {
    let room = area.size();
    let mut max_rows = MAX_ROWS;
    let (set_tables, scale) = loop {
        let set_tables: Vec<SetTable> = shown(tables)
            .map(|table| SetTable::new(table, max_rows))
            .collect();
        let width = set_tables
            .iter()
            .map(|table| table.size().x)
            .fold(room.x / MAX_SCALE, f64::max);
        let height: f64 = set_tables
            .iter()
            .map(|table| table.size().y + TABLE_GAP)
            .sum();
        let scale_for_width = room.x / width;
        let scale_for_height = room.y / height.max(room.y / MAX_SCALE);
        if max_rows == 1 || scale_for_height >= MIN_SCALE.min(scale_for_width) {
            break (set_tables, scale_for_width.min(scale_for_height));
        }
        max_rows -= 1;
    };

    let mut corner = area.min;
    let mut parts = Vec::new();
    for table in set_tables {
        let height = table.size().y + TABLE_GAP;
        parts.push(table.draw(room.x / scale).transformed(scale, corner));
        corner.y += scale * height;
    }
    parts
}

/// The tables that have something to show.
fn shown(tables: &[Arc<WorkingTable>]) -> impl Iterator<Item = &WorkingTable> {
    tables
        .iter()
        .map(Arc::as_ref)
        .filter(|table| !table.rows.is_empty())
}

/// The indices of the rows of `table` to show: the highlighted ones, and the nearest others up to `max_rows` in all.
///
/// The highlighted rows are cut too only if they are more than any slide has room for.
fn rows_to_show(table: &WorkingTable, max_rows: usize) -> Vec<usize> {
    let mut rows: Vec<usize> = (0..table.rows.len()).collect();
    let mut highlighted = rows.clone();
    highlighted.retain(|&row| table.rows[row].iter().any(|cell| cell.is_highlighted));
    if highlighted.len() > MAX_ROWS {
        highlighted.truncate(max_rows);
    }

    rows.sort_by_cached_key(|&row| highlighted.iter().map(|&other| row.abs_diff(other)).min());
    rows.truncate(max_rows.max(highlighted.len()));
    rows.sort_unstable();
    rows
}

/// A table whose cells have been set and measured.
struct SetTable {
    title: Text,
    /// The header, if there is one, and the rows that are shown.
    rows: Vec<Vec<SetCell>>,
    has_header: bool,
    column_widths: Vec<f64>,
    /// Says how many rows are left out, if any are.
    note: Option<Text>,
}

impl SetTable {
    fn new(table: &WorkingTable, max_rows: usize) -> Self {
        let set = |row: &[TableCell], ink| row.iter().map(|cell| SetCell::new(cell, ink)).collect();
        let kept = rows_to_show(table, max_rows);
        let has_header = !table.header.is_empty();
        let mut rows: Vec<Vec<SetCell>> = Vec::new();
        rows.extend(has_header.then(|| set(&table.header, colours::FAINT_INK)));
        rows.extend(kept.iter().map(|&row| set(&table.rows[row], colours::INK)));

        let mut column_widths = vec![0.0; rows.iter().map(Vec::len).max().unwrap_or(0)];
        for row in &rows {
            for (width, cell) in column_widths.iter_mut().zip(row) {
                *width = (cell.size.x + 2.0 * PADDING.x).max(*width);
            }
        }
        let left_out = table.rows.len() - kept.len();
        let note = format!("and {}", counted(left_out, "other row"));
        Self {
            title: Text::new(&table.title, Font::Bold, TITLE_SIZE, colours::INK),
            rows,
            has_header,
            column_widths,
            note: (left_out > 0)
                .then(|| Text::new(&note, Font::Sans, NOTE_SIZE, colours::FAINT_INK)),
        }
    }

    fn size(&self) -> Point {
        let rows_height: f64 = self.rows.iter().map(|row| row_height(row)).sum();
        let note_height = if self.note.is_some() {
            LINE_HEIGHT
        } else {
            0.0
        };
        let width = self.title.width().max(self.column_widths.iter().sum());
        Point::new(width, TITLE_HEIGHT + rows_height + note_height)
    }

    /// The table from the origin, with its columns widened evenly to fill `width`.
    fn draw(self, width: f64) -> Part {
        let spare =
            (width - self.column_widths.iter().sum::<f64>()) / self.column_widths.len() as f64;
        let title = self
            .title
            .placed(Anchor::Start, Point::new(0.0, TITLE_SIZE / 2.0));
        let mut shapes = vec![
            Shape::Text(title),
            rule(TITLE_HEIGHT, width, colours::FAINT_INK),
        ];
        let mut top = TITLE_HEIGHT;
        for (index, row) in self.rows.into_iter().enumerate() {
            let height = row_height(&row);
            let mut corner = Point::new(0.0, top);
            for (cell, column_width) in row.into_iter().zip(&self.column_widths) {
                let size = Point::new(column_width + spare, height);
                if cell.is_highlighted {
                    let area = Rect::new(corner, corner + size);
                    shapes.push(Shape::Box {
                        area,
                        rounding: 0.0,
                        fill: colours::HIGHLIGHT,
                    });
                }
                shapes.extend(
                    Part::new("cell", cell.shapes)
                        .transformed(1.0, corner + PADDING)
                        .shapes,
                );
                corner.x += size.x;
            }
            top += height;
            let is_header = index == 0 && self.has_header;
            shapes.push(rule(
                top,
                width,
                if is_header {
                    colours::FAINT_INK
                } else {
                    colours::RULE
                },
            ));
        }
        let note_start = Point::new(PADDING.x, top + LINE_HEIGHT / 2.0 + PADDING.y);
        shapes.extend(
            self.note
                .map(|note| Shape::Text(note.placed(Anchor::Start, note_start))),
        );
        Part::new("table", shapes)
    }
}

fn row_height(row: &[SetCell]) -> f64 {
    row.iter()
        .map(|cell| cell.size.y)
        .fold(LINE_HEIGHT, f64::max)
        + 2.0 * PADDING.y
}

/// A level line whose lower edge is at `y`.
fn rule(y: f64, width: f64, fill: Colour) -> Shape {
    let area = Rect::new(Point::new(0.0, y - RULE_WIDTH), Point::new(width, y));
    Shape::Box {
        area,
        rounding: 0.0,
        fill,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A table of twelve rows, of which those at `highlighted` stand out.
    fn table(highlighted: &[usize]) -> WorkingTable {
        let row = |index| vec![TableCell::text("A").highlighted_if(highlighted.contains(&index))];
        WorkingTable {
            rows: (0..12).map(row).collect(),
            ..WorkingTable::default()
        }
    }

    #[test]
    fn a_cut_table_keeps_highlighted_rows_that_are_far_apart() {
        assert_eq!(rows_to_show(&table(&[0, 10]), 5), [0, 1, 9, 10, 11]);
    }

    #[test]
    fn highlighted_rows_stay_even_if_the_table_must_shrink_for_them() {
        assert_eq!(rows_to_show(&table(&[2, 5, 9]), 1), [2, 5, 9]);
    }

    #[test]
    fn a_cut_table_without_highlights_keeps_its_first_rows() {
        assert_eq!(rows_to_show(&table(&[]), 3), [0, 1, 2]);
    }
}
