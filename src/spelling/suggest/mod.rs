//! Spelling suggestions.

mod adviser;
mod edits;
mod explain;
#[cfg(test)]
mod tests;

pub use adviser::{Adviser, Suggestion};
