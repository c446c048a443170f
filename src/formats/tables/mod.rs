//! Delimited text: the cells of a row, the notations of counts, and the columns of a frequency list.

mod cells;
mod columns;
mod counts;

pub(super) use cells::{DELIMITERS, MAX_HEADING, cells, is_number, most};
pub(super) use columns::{Columns, is_empty_row};
pub(super) use counts::Notation;
