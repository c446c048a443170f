//! The command line: one file for each command, and what they share.

mod advice;
mod algorithm;
mod build;
mod check;
mod command;
mod compress;
mod edit;
mod export;
mod list;
mod loading;
mod lookup;
mod manual;
mod output;
mod queries;
mod set;
mod show;
mod sizes;
mod stats;
mod steps;
mod suggest;
mod summary;
mod verify;
mod word;
mod wording;

pub use command::run_command_line;
