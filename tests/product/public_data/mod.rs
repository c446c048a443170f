//! Tests against Debian's packages and public data, with one module for each peer or kind of data.
//!
//! They are ignored by default, and fail if their data is missing. `.ci/run` installs the packages and runs them. The
//! data that Debian does not have is looked for in the folder that `LEXISCOPE_DATA` names.

mod automaton_tools;
mod entries;
mod files;
mod fortunes;
mod freedict;
mod hunspell;
mod jflap;
mod large_automata;
mod marked_up_texts;
mod misspellings;
mod morfologik;
mod mythes;
mod slides;
mod wiktionary;
mod word_lists;
#[cfg(feature = "wordnet")]
mod wordnet;
