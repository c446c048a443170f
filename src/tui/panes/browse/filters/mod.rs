//! Browse's filters. Each row of the `table` narrows a `query`, which a `search` answers. `active` has those in force,
//! and `panel` draws them.

mod active;
pub(super) mod panel;
mod query;
mod search;
mod table;

pub(super) use active::{ActiveFilters, FilterSetting};
pub(super) use search::{MAX_MATCHES, StreamingSearch};
pub(super) use table::{FILTERS, Filter, FilterStyle};
