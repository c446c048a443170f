//! Each command, run as a user would. There is one module for each family of commands.

mod automata;
mod build;
#[cfg(unix)]
mod examples;
mod extremes;
mod help;
mod homework;
mod hunspell;
mod list;
mod lookup;
mod pipes;
mod show;
mod spelling;
mod stats;
mod steps;
mod steps_on_automata;
mod texts;
mod users_files;
mod weights;
