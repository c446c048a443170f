//! `export`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::loading::{DictionaryOptions, with_progress, with_progress_bar};
use super::output::{Outcome, notice, write_bytes, write_file};
use crate::automaton::Automaton;
use crate::dictionary::{Dictionary, atomic};
use crate::error::{Error, InFile, Result};
use crate::formats::{Content, Format, Origin, Reading, att, dot, fsa5, is_standard, write_list};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Target {
    /// One word a line
    List,
    /// A word, a tab and its weight on each line
    Frequency,
    /// For Graphviz
    Dot,
    /// AT&T text, for foma and OpenFst
    Att,
    /// A .dict and a .info, for Morfologik and LanguageTool
    Fsa5,
}

#[derive(Args)]
pub(super) struct Options {
    /// The format to write
    #[arg(long, value_name = "FORMAT")]
    to: Target,
    /// The file to write; without it, standard output
    #[arg(
        short,
        long,
        value_name = "OUT",
        default_value = "-",
        hide_default_value = true
    )]
    output: PathBuf,
    #[command(flatten)]
    dictionary: DictionaryOptions,
}

pub(super) fn run(options: Options) -> Result<Outcome> {
    let (source, path) = (options.dictionary.source(), &options.output);
    let (content, origin) = with_progress_bar(options.dictionary.read.reading(), |reading| {
        source.read(reading)
    })?;
    let is_in_kind = matches!(
        (origin, options.to),
        (Origin::Other(Format::List), Target::List) | (Origin::Other(Format::Att), Target::Att)
    );
    if !is_in_kind && atomic::is_same_file(&source.0, path) {
        return Err(atomic::input_at_risk(path));
    }
    match content {
        Content::Automaton(graph) if matches!(options.to, Target::Dot | Target::Att) => {
            write_graph(&graph, options.to, path)?
        }
        content => {
            let dictionary = content
                .into_dictionary(&Reading::default())
                .and_then(|it| it.verify().map(|()| it))
                .in_file(source.name())?;
            write_dictionary(&options.dictionary.narrow(dictionary)?, options.to, path)?;
        }
    }
    Ok(Outcome::Found)
}

fn write_graph(automaton: &impl Automaton, target: Target, path: &Path) -> Result<()> {
    write_file(path, |out| {
        if target == Target::Dot {
            dot::write(automaton, out)
        } else {
            att::write(automaton, out)
        }
    })
}

fn write_dictionary(dictionary: &Dictionary, target: Target, path: &Path) -> Result<()> {
    match target {
        Target::List | Target::Frequency => write_file(path, |out| {
            write_list(dictionary, target == Target::Frequency, out)
        }),
        Target::Dot | Target::Att => write_graph(dictionary.automaton(), target, path),
        Target::Fsa5
            if is_standard(path)
                || path
                    .extension()
                    .is_some_and(|extension| extension == "info") =>
        {
            Err(Error::invalid("FSA5 is two files")
                .with_hint("name the .dict with -o, and the .info is written beside it"))
        }
        Target::Fsa5 => {
            let ((automaton, info), beside) = (
                with_progress(|progress| fsa5::export(dictionary, progress))?,
                path.with_extension("info"),
            );
            write_bytes(path, &automaton)?;
            write_bytes(&beside, info.as_bytes())?;
            notice(format!("wrote {} and {}", path.display(), beside.display()));
            Ok(())
        }
    }
}
