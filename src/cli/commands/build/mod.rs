//! The `build` command, which merges lists and other dictionaries into a `.lxs` file.

mod weights;

use std::path::PathBuf;

use clap::{Args, ValueHint};

use self::weights::add_weights;
use crate::cli::algorithm_options::AlgorithmOptions;
use crate::cli::files::{Files, OtherText};
use crate::cli::output::{Outcome, OutputStyle};
use crate::cli::read_options::ReadOptions;
use crate::cli::summary::Summary;
use crate::dictionary::{Dictionary, DictionaryData, FileLock, LemmaCoding, Metadata, merge};
use crate::error::{Error, InFile, Limit, Result};
use crate::formats::{Importer, Source, note_unused_orthographies};
use crate::progress::Progress;
use crate::query::for_each_word;
use crate::storage::Layout;

/// A small automaton can have more words than could ever be listed.
const REBUILT_WORDS: Limit = Limit::count("the algorithm would be given", 100_000_000, "words");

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
    /// How to code the lemmas of morphological analyses; the smallest by default
    #[arg(long)]
    coding: Option<LemmaCoding>,
    /// Print the summary as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    metadata: MetadataOptions,
    #[command(flatten)]
    read: ReadOptions,
}

// What the user says about the dictionary. Clap would print a doc comment here as the description of the command.
#[derive(Args)]
struct MetadataOptions {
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
}

impl MetadataOptions {
    /// `metadata`, with each field that the user gave in place of its own.
    fn apply_to(&self, metadata: Metadata) -> Metadata {
        Metadata {
            name: self.name.clone().or(metadata.name),
            language: self.lang.clone().or(metadata.language),
            source: self.source.clone().or(metadata.source),
            licence: self.licence.clone().or(metadata.licence),
            rules: metadata.rules,
        }
    }
}

pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    let inputs: Vec<Source> = options
        .inputs
        .iter()
        .map(|path| options.read.source(path))
        .collect();
    // `--format` is about the inputs. The format of the weights is always detected.
    let weights = options.weights.as_ref().map(Source::new);
    let all_sources = [&inputs, weights.as_slice()].concat();

    let mut files = Files::new(&options.read, &all_sources, OtherText::None)?;
    // The output is all the cache that these inputs need.
    files.importer.cache = None;
    files.importer.options.construction = options.algorithm.construction()?;
    files.importer.options.coding = options.coding;
    files.importer.options.layout = options.layout;

    // The output may be one of the inputs, so no other writer may come between reading and writing.
    let _lock = FileLock::acquire(&options.output)?;
    let dictionary =
        files.import(|importer| build(&inputs, weights.as_ref(), &options, importer))?;
    files.write_built(&dictionary, &options.output)?;

    let style = OutputStyle::from_json_flag(options.json);
    Summary::Dictionary(dictionary).announce(&options.output, style)
}

fn build(
    inputs: &[Source],
    weights: Option<&Source>,
    options: &Options,
    importer: &mut Importer,
) -> Result<Dictionary> {
    let mut dictionaries = Vec::new();
    for source in inputs {
        dictionaries.push(load_input(source, importer)?);
    }

    note_unused_orthographies(inputs, &dictionaries, importer);
    let mut data = match &dictionaries[..] {
        [only] if weights.is_none() && is_as_wanted(only, options) => return Ok(only.clone()),
        [only] => only.to_data()?,
        several => merge(&several.iter().collect::<Vec<_>>())?,
    };
    if let Some(coding) = options.coding {
        recode(&mut data, coding, &importer.progress)?;
    }
    if let Some(source) = weights {
        if !inputs.iter().any(|input| input.path == source.path) {
            // The output will not have the other words of that list, so it must not replace it.
            importer.opened.record(&source.path);
        }
        add_weights(source, &mut data, importer)?;
    }
    data.metadata = options.metadata.apply_to(data.metadata);
    data.store(options.layout)
}

/// Reads one input. If an algorithm was chosen and the input's reader needed none, as that of a thesaurus or of a built
/// file does not, the words are built again with it.
fn load_input(source: &Source, importer: &mut Importer) -> Result<Dictionary> {
    let builders_before = importer.builders_made;
    let dictionary = source.load_verified(importer)?.content;
    if importer.options.construction.is_none() || importer.builders_made > builders_before {
        return Ok(dictionary);
    }
    rebuild(&dictionary, importer).in_file(source.name())
}

/// `dictionary`, with the automaton of its words made anew by the chosen algorithm.
fn rebuild(dictionary: &Dictionary, importer: &mut Importer) -> Result<Dictionary> {
    if dictionary.len() > REBUILT_WORDS.max() {
        let error = Error::over_limit_with(REBUILT_WORDS, dictionary.len());
        return Err(error.with_hint("leave out --algorithm, and no word has to be listed"));
    }
    importer.progress.begin("building", dictionary.len());
    let mut builder = importer.builder();
    for_each_word(dictionary.automaton(), |_, word| {
        builder.add(word)?;
        importer.progress.advance(1)
    })?;

    let mut data = dictionary.to_data()?;
    data.words = builder.into_data()?.words;
    data.store(importer.options.layout)
}

/// Whether `dictionary` can be written as it is, without being taken apart.
fn is_as_wanted(dictionary: &Dictionary, options: &Options) -> bool {
    let metadata = dictionary.metadata();
    let coding = dictionary
        .morphology()
        .map(|analyses| analyses.encoding.coding);
    dictionary.layout() == options.layout
        && options.metadata.apply_to(metadata.clone()) == *metadata
        && (options.coding.is_none() || options.coding == coding)
}

/// Gives the analyses of `data` the chosen `coding`, which those of a built file or of Morfologik need not have.
fn recode(data: &mut DictionaryData, coding: LemmaCoding, progress: &Progress) -> Result<()> {
    if data.analyses.is_none() {
        return Err(Error::usage("--coding is for lemmas, and no input has any"));
    }
    data.recode_lemmas(coding, progress)
}
