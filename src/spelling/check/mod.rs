//! The spelling checker for running text.
//!
//! The `checker` cuts a text into `tokens`, by the `marks` that words have, and leaves out `addresses` and
//! foreign `scripts`. A token passes if it is among the `known_words`, alone or with its `surroundings`: as one of the
//! `written_forms` of a listed word, or by Hunspell's verdict, for which `hunspell_text` cuts it as that program does.

mod addresses;
mod checker;
mod hunspell_text;
mod known_words;
mod marks;
mod scripts;
mod surroundings;
#[cfg(test)]
mod tests;
mod tokens;
mod written_forms;

pub use checker::Checker;
