//! The command line: the commands, and beside them what they share.

mod algorithm_options;
mod arguments;
mod commands;
mod consult_options;
mod files;
mod output;
mod progress_bar;
mod queries;
mod read_options;
mod run;
mod spelling_options;
mod summary;
mod user_folders;
mod wording;

pub use run::run_command_line;
