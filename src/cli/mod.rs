//! The command line: the commands, and beside them what they share.

mod algorithm_options;
mod arguments;
mod commands;
mod loading;
mod output;
mod queries;
mod spelling_options;
mod summary;
mod wording;

pub use arguments::run_command_line;
