//! The command line: the commands, and beside them what they share.

mod algorithm_options;
mod arguments;
mod commands;
mod files;
mod output;
mod progress_bar;
mod queries;
mod read_options;
mod run;
mod spelling_options;
mod summary;
mod wording;

pub use run::run_command_line;
