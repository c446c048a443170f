//! A cache of the dictionaries that were built from foreign files, so that each opens at once the next time.
//!
//! `store` keeps the entries in a folder. An entry has a built dictionary and a `record` of how it was read, and it is
//! good for as long as the `stamp` of each of its files stays the same.

mod record;
mod stamp;
mod store;
#[cfg(test)]
mod tests;

pub(crate) use store::Cache;
pub(super) use store::{CacheKey, CachedImport};
