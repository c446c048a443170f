//! `export`.

use std::path::PathBuf;

use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::cli::loading::{DictionaryOptions, with_progress, with_progress_bar};
use crate::cli::output::{Outcome, notice, write_bytes, write_file};
use crate::dictionary::atomic;
use crate::error::{Error, InFile, Result};
use crate::formats::{Content, EXPORT_FORMATS, ExportFormat, Loaded, Origin, Writer, is_standard};

/// Accepts the name of each format in the table, and lists them in the help.
fn format_parser() -> impl TypedValueParser<Value = &'static ExportFormat> {
    let values = EXPORT_FORMATS
        .iter()
        .map(|format| PossibleValue::new(format.name).help(format.description));
    PossibleValuesParser::new(values).map(|name| {
        let format = EXPORT_FORMATS.iter().find(|format| format.name == name);
        *format.expect("the parser accepts no other name")
    })
}

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// The format to write
    #[arg(long, value_name = "FORMAT", value_parser = format_parser())]
    to: &'static ExportFormat,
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

pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    let source = options.dictionary.source();
    let path = &options.output;
    let Loaded { content, origin } =
        with_progress_bar(options.dictionary.read.importer(), |importer| {
            source.read(importer)
        })?;
    let is_in_kind = matches!(origin, Origin::Imported(format) if format.name == options.to.name && format.name != "frequency");
    if !is_in_kind && atomic::is_same_file(&source.path, path) {
        return Err(atomic::input_at_risk(path));
    }
    if let (Content::Automaton(_), Writer::Automaton(write)) = (&content, &options.to.writer) {
        write_file(path, |out| write(&content, out))?;
        return Ok(Outcome::Found);
    }
    let dictionary = content
        .into_dictionary(Default::default())
        .in_file(source.name())?;
    dictionary.verify().in_file(source.name())?;
    let dictionary = options.dictionary.narrow(dictionary)?;
    match options.to.writer {
        Writer::Words(write) => write_file(path, |out| write(&dictionary, out))?,
        Writer::Automaton(write) => {
            write_file(path, |out| write(&Content::Dictionary(dictionary), out))?
        }
        Writer::TwoFiles {
            companion_extension,
            make,
        } => {
            let beside = path.with_extension(companion_extension);
            if is_standard(path) || beside == *path {
                return Err(Error::usage("this format is two files")
                    .with_hint("name the first with -o, and the second is written beside it"));
            }
            let files = with_progress(|progress| make(&dictionary, progress))?;
            write_bytes(path, &files.main)?;
            write_bytes(&beside, &files.companion)?;
            notice(format!("wrote {} and {}", path.display(), beside.display()));
        }
    }
    Ok(Outcome::Found)
}
