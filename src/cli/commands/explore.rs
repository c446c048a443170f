//! What `lexiscope` does without a command: it opens the explorer.

use std::path::PathBuf;

use clap::{Args, ValueHint};

use crate::cli::consult_options::WithOption;
use crate::cli::files::Files;
use crate::cli::output::Outcome;
use crate::cli::read_options::ReadOptions;
use crate::cli::spelling_options::SpellingOptions;
use crate::cli::user_folders;
use crate::error::Result;
use crate::tui::{self, ConsultOptions, ExplorerOptions};

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// A built file, a word list, another program's dictionary, `-` for standard input, or `en` or `pt`
    #[arg(default_value = "en", value_name = "DICT", value_hint = ValueHint::FilePath)]
    dictionary: PathBuf,
    #[command(flatten)]
    with: WithOption,
    /// Leave the mouse to the terminal, so that text can be selected
    #[arg(long)]
    no_mouse: bool,
    #[command(flatten)]
    spelling: SpellingOptions,
    #[command(flatten)]
    read: ReadOptions,
}

pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    let source = options.read.source(&options.dictionary);
    let added = options.with.sources()?;
    let all_sources = [std::slice::from_ref(&source), &added].concat();
    let mut files = Files::new(&options.read, &all_sources, options.spelling.other_text())?;
    let advice = options.spelling.preference(&mut files)?;
    tui::explore(ExplorerOptions {
        source,
        importer: files.importer,
        advice,
        consult: ConsultOptions {
            paths: added.into_iter().map(|source| source.path).collect(),
            config_file: user_folders::config_file(),
        },
        lesson: None,
        has_mouse: !options.no_mouse,
    })?;
    Ok(Outcome::Found)
}
