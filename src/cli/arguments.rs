//! The list of commands, with their help texts, as clap parses them.

use clap::error::ErrorKind;
use clap::{Parser, Subcommand};

use super::commands::{
    build, check, compress, diff, edit, exercise, explore, export, grade, list, lookup, set, show,
    sizes, stats, steps, suggest, verify, word,
};
use crate::formats::Source;

const EXAMPLES: &str = "\
Examples:
  lexiscope                               explore the bundled English dictionary
  lexiscope words.txt                     explore your own list
  lexiscope steps pay play say stay       watch four words being minimized
  lexiscope build words.txt -o words.lxs  build a file that opens at once
  lexiscope suggest pt essessão           get spelling advice

The exit status is 0; or 1 for a word not found, a misspelling, a difference or a wrong answer; or 2
for an error.";

/// A terminal explorer for dictionaries stored as minimal automata
#[derive(Parser)]
#[command(name = "lexiscope", version, args_conflicts_with_subcommands = true)]
#[command(after_help = EXAMPLES, max_term_width = 100)]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub explorer: explore::Options,
}

#[derive(Subcommand)]
pub(super) enum Command {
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
        lexiscope list en --rack 'retain?' --length 7 --commonest\n  \
        lexiscope list en --glob '?[!r]a??' --letters r --without cne\n  \
        lexiscope list en --near recieve --numbered")]
    List(list::Options),
    /// Suggest what each word was meant to be
    #[command(after_help = "Example:\n  lexiscope suggest pt essessão -n 3")]
    Suggest(suggest::Options),
    /// Find the misspelled words of texts
    #[command(after_help = "Example:\n  lexiscope check en notes.txt --words mine.txt")]
    Check(check::Options),
    /// Show all that is known of each word: meanings, sounds, analyses, synonyms, translations
    #[command(after_help = "Examples:\n  \
        lexiscope show en night\n  \
        lexiscope show en cat --with /usr/share/mythes/th_en_US_v2.dat")]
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
    /// Set an automaton to minimize, with a worksheet and a worked key
    #[command(after_help = "Examples:\n  \
        lexiscope exercise --seed 7 -o task.dfa\n  \
        lexiscope exercise --seed 7 --worksheet\n  \
        lexiscope exercise --seed 7 --key --algorithm table")]
    Exercise(exercise::Options),
    /// Mark answers: is each the minimal automaton of the task?
    #[command(after_help = "Example:\n  lexiscope grade task.dfa answers/ --csv > marks.csv")]
    Grade(grade::Options),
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
    /// Print the words that only one of two dictionaries or automata has
    #[command(after_help = "Examples:\n  \
        lexiscope diff old.lxs new.txt --summary\n  \
        lexiscope diff task.dfa answer.jff")]
    Diff(diff::Options),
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

impl Arguments {
    /// Parses the arguments of the process. On a mistake, or for `--help`, it prints and exits as clap does.
    pub fn parse_or_exit() -> Self {
        Self::try_parse().unwrap_or_else(|error| unknown_command_error().unwrap_or(error).exit())
    }
}

/// The complaint about a misspelt command, if the first argument is neither a command, an option nor a dictionary.
/// Clap alone would take it for a dictionary, and complain about the second argument.
fn unknown_command_error() -> Option<clap::Error> {
    let first = std::env::args_os().nth(1)?;
    if first.as_encoded_bytes().starts_with(b"-") || Source::new(first).exists() {
        return None;
    }
    let commands_only = Command::augment_subcommands(clap::Command::new("lexiscope"));
    let error = commands_only.try_get_matches().err()?;
    (error.kind() == ErrorKind::InvalidSubcommand).then_some(error)
}
