//! The way from the arguments to an exit status.

use std::io::{self, Write};
use std::process::ExitCode;

use clap::CommandFactory;

use super::arguments::{Arguments, Command};
use super::commands::{
    build, check, compress, diff, edit, exercise, explore, export, grade, list, lookup, manual,
    set, show, sizes, stats, steps, suggest, verify, word,
};
use super::output::Outcome;
use super::wording::error_text;
use crate::analysis::compression;
use crate::construct::{Change, SetOperation};
use crate::error::{ErrorKind, Result};

/// The exit status for a word that was not found, or a misspelling that was.
const NOT_FOUND_STATUS: u8 = 1;
const ERROR_STATUS: u8 = 2;

/// The whole of the `lexiscope` command. It is public only so that the binary can call it.
pub fn run_command_line() -> ExitCode {
    match run(Arguments::parse_or_exit()) {
        Ok(Outcome::Found) => ExitCode::SUCCESS,
        Ok(Outcome::NotFound) => ExitCode::from(NOT_FOUND_STATUS),
        // A reader such as `head` has seen all that it wants.
        Err(error) if error.kind() == ErrorKind::Io(io::ErrorKind::BrokenPipe) => ExitCode::SUCCESS,
        Err(error) => {
            let _ = io::stderr().write_all(error_text(&error).as_bytes());
            ExitCode::from(ERROR_STATUS)
        }
    }
}

fn run(arguments: Arguments) -> Result<Outcome> {
    let Some(command) = arguments.command else {
        return explore::run(arguments.explorer);
    };
    match command {
        Command::Build(options) => build::run(options),
        Command::Lookup(options) => lookup::run(options),
        Command::Word(options) => word::run(options),
        Command::List(options) => list::run(options),
        Command::Suggest(options) => suggest::run(options),
        Command::Check(options) => check::run(options),
        Command::Show(options) => show::run(options),
        Command::Stats(options) => stats::run(options),
        Command::Sizes(options) => sizes::run(options),
        Command::Steps(options) => steps::run(options),
        Command::Exercise(options) => exercise::run(options),
        Command::Grade(options) => grade::run(options),
        Command::Add(options) => edit::run(options, Change::Add),
        Command::Remove(options) => edit::run(options, Change::Remove),
        Command::Union(options) => set::run(options, SetOperation::Union),
        Command::Intersect(options) => set::run(options, SetOperation::Intersection),
        Command::Difference(options) => set::run(options, SetOperation::Difference),
        Command::Diff(options) => diff::run(options),
        Command::Export(options) => export::run(options),
        Command::Compress(options) => compress::run(options, compression::compress),
        Command::Decompress(options) => compress::run(options, compression::decompress),
        Command::Verify(options) => verify::run(options),
        Command::Completions { shell } => manual::completions(Arguments::command(), shell),
        Command::Man => manual::man(Arguments::command()),
    }
}
