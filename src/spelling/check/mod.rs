//! The spelling checker for running text.
//!
//! The `checker` cuts a text into `tokens`, leaving out `addresses`. A token passes if it is one of the `written_forms`
//! of a dictionary's word.

mod addresses;
mod checker;
#[cfg(test)]
mod tests;
mod tokens;
mod written_forms;

pub use checker::Checker;
