//! The `sizes` command, which stores a dictionary under each technique and prints the sizes.

use clap::Args;

use crate::analysis::sizes::{
    DaciukOption, DaciukOptions, SizeMeasurement, SizeSurvey, Technique, size_table,
};
use crate::cli::files::{Files, OtherText};
use crate::cli::output::{Outcome, Output, notice};
use crate::cli::progress_bar::with_progress_bar;
use crate::cli::read_options::DictionaryOptions;
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::progress::Progress;

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// Also try every combination of Daciuk's options
    #[arg(long)]
    all: bool,
    /// Print a JSON array
    #[arg(long, conflicts_with = "csv")]
    json: bool,
    /// Print CSV
    #[arg(long)]
    csv: bool,
    #[command(flatten)]
    dictionary: DictionaryOptions,
}

pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    let mut files = Files::for_dictionary(&options.dictionary, OtherText::None)?;
    let dictionary = files.load_main(&options.dictionary)?;
    let mut techniques = Technique::all(&dictionary);
    if options.all {
        techniques.extend(DaciukOptions::valid_combinations().map(Technique::DaciukCombination));
    }

    let measurements = with_progress_bar(|progress| measure(&dictionary, &techniques, progress))?;
    report_skipped(&techniques, &measurements);

    let mut table = size_table(&measurements, dictionary.len());
    if options.all {
        table.note = abbreviations();
    }
    Output::print(|out| {
        if options.json {
            out.json(&table)
        } else if options.csv {
            table.write_csv(out)
        } else {
            table.write_text(out)
        }
    })
}

/// Measures each of `techniques` for which the dictionary is not too large.
fn measure(
    dictionary: &Dictionary,
    techniques: &[Technique],
    progress: &Progress,
) -> Result<Vec<SizeMeasurement>> {
    let survey = SizeSurvey::new(dictionary)?;
    progress.begin("measuring", techniques.len() as u64);

    let mut measurements = Vec::new();
    for &technique in techniques {
        progress.advance(1)?;
        measurements.extend(survey.measure(technique, &progress.quiet())?);
    }
    Ok(measurements)
}

/// Tells the user which of `techniques` have no row.
fn report_skipped(techniques: &[Technique], measurements: &[SizeMeasurement]) {
    let skipped: Vec<String> = techniques
        .iter()
        .filter(|&&technique| measurements.iter().all(|it| it.technique != technique))
        .map(|technique| technique.name())
        .collect();
    if !skipped.is_empty() {
        let names = skipped.join("; ");
        notice(format!(
            "the dictionary is too large to measure as: {names}"
        ));
    }
}

/// The key to the letters in the names of the combinations.
fn abbreviations() -> String {
    DaciukOption::ALL
        .map(|option| format!("{} {}", option.abbreviation(), option.name()))
        .join(", ")
}
