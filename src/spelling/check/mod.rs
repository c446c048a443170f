//! The spelling checker for running text.

mod checker;
mod tokens;

pub use checker::Checker;
