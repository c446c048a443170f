//! `sizes`.

use clap::Args;

use super::loading::{DictionaryOptions, with_progress};
use super::output::{Outcome, Output};
use crate::analysis::sizes::{DaciukOption, DaciukOptions, SizeSurvey, Technique, table};
use crate::error::Result;

#[derive(Args)]
pub(super) struct Options {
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

pub(super) fn run(options: Options) -> Result<Outcome> {
    let dictionary = options.dictionary.load()?;
    let mut techniques = Technique::all(&dictionary);
    techniques.extend(
        DaciukOptions::sensible()
            .map(Technique::DaciukCombination)
            .filter(|_| options.all),
    );
    let sizes = with_progress(|progress| {
        let survey = SizeSurvey::new(&dictionary)?;
        progress.begin("measuring", techniques.len() as u64);
        let measured = techniques.iter().map(|&technique| {
            progress
                .advance(1)
                .and_then(|()| survey.measure(technique, &progress.quiet()))
        });
        measured
            .filter_map(Result::transpose)
            .collect::<Result<Vec<_>>>()
    })?;
    let mut table = table(&sizes, dictionary.len());
    if options.all {
        table.note = DaciukOption::ALL
            .map(|switch| format!("{} {}", switch.initial(), switch.name()))
            .join(", ");
    }
    Output::print(|out| match (options.json, options.csv) {
        (true, _) => out.json(&table),
        (_, true) => table.write_csv(out),
        _ => table.write_text(out),
    })
}
