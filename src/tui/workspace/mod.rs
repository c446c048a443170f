//! The open dictionaries: opening, comparing, editing and saving them.
//!
//! `state` takes the requests. It keeps the `dictionaries`, has `editing` change the main one, runs a `task` for
//! whatever is slow, and asks its questions with `prompts`. `read_files` keeps saves from destroying an
//! input. The `consulted` dictionaries are read while the explorer goes on.
//! An `import_review` shows how a file was read, and an `automaton_file` is handed to Minimize.
//! The panes see only the `session`.

mod automaton_file;
mod consulted;
mod dictionaries;
mod document;
mod editing;
mod import_review;
mod prompts;
mod read_files;
pub(super) mod session;
mod state;
mod task;

pub(super) use automaton_file::AutomatonFile;
pub(crate) use consulted::ConsultOptions;
pub(super) use editing::WordEdited;
pub(super) use import_review::ImportSettings;
pub(super) use state::Workspace;
pub(super) use task::Task;
