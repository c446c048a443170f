//! Delimited text: the cells of a row, the notations of counts, and the columns of a frequency list.

mod cells;
mod columns;
mod counts;
mod sniffing;

pub(super) use cells::{DELIMITERS, MAX_HEADING, cells, is_empty_row, is_number, over_half_of};
pub(super) use columns::Columns;
pub(super) use counts::Notation;
pub(super) use sniffing::{likeliest_columns, sure_columns};
