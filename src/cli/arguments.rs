//! The commands, and the way from arguments to an exit status.

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::error::ErrorKind::InvalidSubcommand;
use clap::{CommandFactory, Parser, Subcommand, ValueHint};

use super::commands::{
    build, check, compress, edit, export, list, lookup, manual, set, show, sizes, stats, steps,
    suggest, verify, word,
};
use super::loading::ReadOptions;
use super::output::Outcome;
use super::spelling_options::SpellingOptions;
use super::wording::error_text;
use crate::analysis::compression;
use crate::construct::{Change, SetOperation};
use crate::error::{ErrorKind, Result};
use crate::formats::Source;
use crate::tui;

const EXAMPLES: &str = "\
Examples:
  lexiscope                               explore the bundled English dictionary
  lexiscope words.txt                     explore your own list
  lexiscope steps pay play say stay       watch four words being minimized
  lexiscope build words.txt -o words.lxs  build a file that opens at once
  lexiscope suggest pt essessão           get spelling advice

The exit status is 0, or 1 for \"not found\" or \"misspellings found\", or 2 for an error.";

/// A terminal explorer for dictionaries stored as minimal automata
#[derive(Parser)]
#[command(name = "lexiscope", version, args_conflicts_with_subcommands = true)]
#[command(after_help = EXAMPLES, max_term_width = 100)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    /// A built file, a word list, another program's dictionary, `-` for standard input, or `en` or `pt`
    #[arg(default_value = "en", value_name = "DICT", value_hint = ValueHint::FilePath)]
    dictionary: PathBuf,
    /// Leave the mouse to the terminal, so that text can be selected
    #[arg(long)]
    no_mouse: bool,
    #[command(flatten)]
    advice: SpellingOptions,
    #[command(flatten)]
    read: ReadOptions,
}

#[derive(Subcommand)]
enum Command {
    /// Build a .lxs file from lists or other dictionaries
    #[command(after_help = "Examples:\n  \
        lexiscope build words.txt -o words.lxs\n  \
        lexiscope build words.lxs --layout compact -o small.lxs")]
    Build(build::Options),
    /// Print the number of each word, or `-` if it is not there
    #[command(after_help = "Example:\n  lexiscope lookup en automaton")]
    Lookup(lookup::Options),
    /// Print the word that has each number, counting from 1
    #[command(after_help = "Example:\n  lexiscope word en 1 50000")]
    Word(word::Options),
    /// List the words, or those that pass all the filters given
    #[command(after_help = "Examples:\n  \
        lexiscope list en --glob 'auto*ic'\n  \
        lexiscope list en --near recieve --numbered")]
    List(list::Options),
    /// Suggest what each word was meant to be
    #[command(after_help = "Example:\n  lexiscope suggest pt essessão -n 3")]
    Suggest(suggest::Options),
    /// Find the misspelled words of texts
    #[command(after_help = "Example:\n  lexiscope check en notes.txt --words mine.txt")]
    Check(check::Options),
    /// Show all that is known of each word: weight, analyses, synonyms, translations
    #[command(after_help = "Example:\n  lexiscope show /usr/share/mythes/th_en_US_v2.dat cat")]
    Show(show::Options),
    /// Print the statistics of the papers
    #[command(after_help = "Examples:\n  \
        lexiscope stats en --paper --convention terminator\n  \
        lexiscope stats en --table letters --csv")]
    Stats(stats::Options),
    /// Print the size under each storage technique
    #[command(after_help = "Example:\n  lexiscope sizes pt")]
    Sizes(sizes::Options),
    /// Watch an algorithm, one step at a time
    #[command(after_help = "Examples:\n  \
        lexiscope steps --lesson cloning\n  \
        lexiscope steps --algorithm revuz --print pay play say stay")]
    Steps(steps::Options),
    /// Add words
    #[command(after_help = "Example:\n  lexiscope add en lexiscope -o mine.lxs")]
    Add(edit::Options),
    /// Remove words
    #[command(after_help = "Example:\n  lexiscope remove mine.lxs colour")]
    Remove(edit::Options),
    /// Keep the words that either dictionary has
    #[command(after_help = "Example:\n  lexiscope union en mine.txt -o all.lxs")]
    Union(set::Options),
    /// Keep the words that both dictionaries have
    #[command(after_help = "Example:\n  lexiscope intersect en pt -o both.lxs")]
    Intersect(set::Options),
    /// Keep the words of the first dictionary that the second lacks
    #[command(after_help = "Example:\n  lexiscope difference mine.txt en -o new.lxs")]
    Difference(set::Options),
    /// Write a dictionary in another format
    #[command(after_help = "Examples:\n  \
        lexiscope export words.txt --to dot | dot -Tsvg > words.svg\n  \
        lexiscope export pt --to fsa5 -o pt.dict")]
    Export(export::Options),
    /// Code a text by the numbers of its words
    #[command(after_help = "Example:\n  lexiscope compress en notes.txt -o notes.lxz")]
    Compress(compress::Options),
    /// Restore a compressed text
    #[command(after_help = "Example:\n  lexiscope decompress en notes.lxz -o notes.txt")]
    Decompress(compress::Options),
    /// Check every state and count of a built file
    #[command(after_help = "Example:\n  lexiscope verify words.lxs")]
    Verify(verify::Options),
    /// Print the completion script for a shell
    #[command(
        after_help = "Example:\n  lexiscope completions bash > ~/.local/share/bash-completion/completions/lexiscope"
    )]
    Completions { shell: clap_complete::Shell },
    /// Print the manual page
    #[command(after_help = "Example:\n  lexiscope man | man -l -")]
    Man,
}

/// The whole of the `lexiscope` command. It is public only so that the binary can call it.
pub fn run_command_line() -> ExitCode {
    match run(parse()) {
        Ok(Outcome::Found) => ExitCode::SUCCESS,
        Ok(Outcome::NotFound) => ExitCode::from(1),
        Err(error) if error.kind() == ErrorKind::Io(io::ErrorKind::BrokenPipe) => ExitCode::SUCCESS,
        Err(error) => {
            let _ = io::stderr().write_all(error_text(&error).as_bytes());
            ExitCode::from(2)
        }
    }
}

/// Several words of which the first names no dictionary were meant as a command, and are reported as one.
fn parse() -> Arguments {
    Arguments::try_parse().unwrap_or_else(|error| {
        let first = std::env::args_os()
            .nth(1)
            .filter(|first| !first.as_encoded_bytes().starts_with(b"-"));
        let is_command = first.is_some_and(|first| !Source::new(first).exists());
        let commands = Command::augment_subcommands(clap::Command::new("lexiscope"));
        is_command
            .then(|| commands.try_get_matches().err())
            .flatten()
            .filter(|it| it.kind() == InvalidSubcommand)
            .unwrap_or(error)
            .exit()
    })
}

fn run(arguments: Arguments) -> Result<Outcome> {
    let Some(command) = arguments.command else {
        let source = arguments.read.source(&arguments.dictionary);
        let importer = arguments.read.importer();
        let advice = arguments.advice.read()?;
        return tui::explore(tui::ExplorerOptions {
            source,
            importer,
            advice,
            lesson: None,
            has_mouse: !arguments.no_mouse,
        })
        .map(|()| Outcome::Found);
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
        Command::Add(options) => edit::run(options, Change::Add),
        Command::Remove(options) => edit::run(options, Change::Remove),
        Command::Union(options) => set::run(options, SetOperation::Union),
        Command::Intersect(options) => set::run(options, SetOperation::Intersection),
        Command::Difference(options) => set::run(options, SetOperation::Difference),
        Command::Export(options) => export::run(options),
        Command::Compress(options) => compress::run(options, compression::compress),
        Command::Decompress(options) => compress::run(options, compression::decompress),
        Command::Verify(options) => verify::run(options),
        Command::Completions { shell } => manual::completions(Arguments::command(), shell),
        Command::Man => manual::man(Arguments::command()),
    }
}
