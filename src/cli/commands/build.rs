//! `build`.

use std::path::PathBuf;

use clap::{Args, ValueHint};

use crate::automaton::CountedDag;
use crate::cli::algorithm_options::AlgorithmOptions;
use crate::cli::loading::{ReadOptions, with_progress_bar};
use crate::cli::output::{Outcome, spare_inputs};
use crate::cli::summary;
use crate::dictionary::{Dictionary, DictionaryData, LemmaCoding, Metadata, merge, weigh_each};
use crate::error::{Error, Result};
use crate::formats::{Finding, Importer, Source};
use crate::storage::Layout;

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// Lists or dictionaries; several are merged
    #[arg(required = true, value_name = "INPUT", value_hint = ValueHint::FilePath)]
    inputs: Vec<PathBuf>,
    /// The file to write
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    #[command(flatten)]
    algorithm: AlgorithmOptions,
    /// How to store the automaton
    #[arg(long, value_enum, default_value_t)]
    layout: Layout,
    /// Take the words' weights from this frequency list
    #[arg(long, value_name = "FILE")]
    weights: Option<PathBuf>,
    /// How to code the lemmas of a table or a treebank; the smallest by default
    #[arg(long)]
    coding: Option<LemmaCoding>,
    /// Print the summary as JSON
    #[arg(long)]
    json: bool,
    /// The language, such as pt or pt-BR
    #[arg(long, value_name = "CODE", help_heading = "Metadata")]
    lang: Option<String>,
    /// A title
    #[arg(long, help_heading = "Metadata")]
    name: Option<String>,
    /// Where the words came from
    #[arg(long, help_heading = "Metadata")]
    source: Option<String>,
    /// The terms under which they may be used
    #[arg(long, alias = "license", help_heading = "Metadata")]
    licence: Option<String>,
    #[command(flatten)]
    read: ReadOptions,
}

pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    let construction = options.algorithm.construction()?;
    spare_inputs(
        options.inputs.iter().chain(&options.weights),
        &options.output,
    )?;
    let mut importer = options.read.importer();
    importer.options.construction = construction;
    importer.options.coding = options.coding;
    importer.options.layout = options.layout;
    summary::save(
        &with_progress_bar(importer, |importer| build(&options, importer))?,
        &options.output,
        options.json,
    )
}

fn build(options: &Options, importer: &mut Importer) -> Result<Dictionary> {
    let inputs = options
        .inputs
        .iter()
        .map(|path| Ok(options.read.source(path).load_verified(importer)?.content));
    let inputs: Vec<Dictionary> = inputs.collect::<Result<_>>()?;
    let given = [
        &options.name,
        &options.lang,
        &options.source,
        &options.licence,
    ];
    let mut parts = match &inputs[..] {
        [only]
            if only.layout() == options.layout
                && options.weights.is_none()
                && given.iter().all(|it| it.is_none()) =>
        {
            return Ok(only.clone());
        }
        [only] => only.to_data()?,
        _ => merge(&inputs.iter().collect::<Vec<_>>())?,
    };
    let Metadata {
        name,
        language,
        source,
        licence,
        ..
    } = &mut parts.metadata;
    for (field, given) in [name, language, source, licence].into_iter().zip(given) {
        *field = given.clone().or(field.take());
    }
    if let Some(path) = &options.weights {
        weigh(&mut parts, &Source::new(path), importer)?;
    }
    parts.store(options.layout)
}

fn weigh(parts: &mut DictionaryData, source: &Source, importer: &mut Importer) -> Result<()> {
    importer.options.construction = None;
    importer.options.layout = Layout::Fast;
    let counts = source.load(importer)?.content;
    if counts.weights().is_none() {
        return Err(Error::invalid("it has no counts")
            .in_file(source.name())
            .with_hint("a frequency list has a word and a count on each line"));
    }
    let mut missing = 0_u64;
    let weights = weigh_each(&CountedDag::new(parts.words.clone())?, |word| {
        let weight = counts.weight(word);
        missing += u64::from(weight.is_none());
        weight.unwrap_or(0)
    })?;
    if missing > 0 {
        importer.note(&source.name(), Finding::MissingCounts(missing));
    }
    parts.weights = Some(weights);
    Ok(())
}
