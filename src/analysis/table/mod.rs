//! Tables of figures, which the explorer draws and the command line prints as text, CSV or JSON.

mod cell;
mod grid;
mod output;

pub(crate) use cell::Cell;
pub(crate) use grid::{DrillDown, Table, TableRow};
pub(crate) use output::json_key;
