//! `stats`.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;

use clap::{Args, ValueEnum};
use serde::ser::{Serialize, SerializeMap, Serializer};

use super::loading::{DictionaryOptions, with_progress};
use super::output::{Outcome, Output};
use crate::analysis::{
    Convention, Growth, ReverseIndex, StateMetric, Statistics, Table, Topic, add_paper_columns,
    gzip_size, json_key,
};
use crate::dictionary::Dictionary;
use crate::error::{Error, Result};
use crate::progress::Progress;

#[derive(Args)]
pub(super) struct Options {
    /// Print only these tables
    #[arg(long = "table", value_name = "NAME", value_delimiter = ',')]
    tables: Vec<Topic>,
    /// Also build the automaton by tenths, in alphabetical and in random order
    #[arg(long)]
    growth: bool,
    /// The seed of the random order
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// How the end of a word is marked
    #[arg(long, value_enum, default_value_t)]
    convention: Convention,
    /// Put the figures of Lucchesi and Kowaltowski beside ours; they count with a terminator
    #[arg(long)]
    paper: bool,
    /// Put the figures of a second dictionary beside the first's
    #[arg(long, value_name = "DICT")]
    compare: Option<PathBuf>,
    /// Print one JSON object
    #[arg(long, conflicts_with = "csv")]
    json: bool,
    /// Print CSV, with a blank line between tables
    #[arg(long)]
    csv: bool,
    #[command(flatten)]
    dictionary: DictionaryOptions,
}

struct Report {
    statistics: Statistics,
    summary: Table,
    tables: Vec<(Topic, Table)>,
}

pub(super) fn run(options: Options) -> Result<Outcome> {
    let dictionary = options.dictionary.load()?;
    let mut report = with_progress(|progress| Report::new(&dictionary, &options, progress))?;
    if let Some(path) = &options.compare {
        let other = options.dictionary.read.load(path)?;
        for (topic, theirs) in
            with_progress(|progress| Report::new(&other, &options, progress))?.tables
        {
            let ours = report.tables.iter_mut().filter(|ours| ours.0 == topic);
            for (_, ours) in ours {
                ours.compare(&path.display().to_string(), &theirs);
            }
        }
    }
    if report.tables.is_empty() {
        return Err(Error::invalid("the dictionary has no vocabularies"));
    }
    Output::print(|out| {
        if options.json {
            return out.json(&report);
        }
        for (place, (_, table)) in report.tables.iter().enumerate() {
            out.write_all(if place > 0 { b"\n" } else { b"" })?;
            if options.csv {
                table.write_csv(out)
            } else {
                table.write_text(out)
            }?;
        }
        Ok(())
    })
}

impl Report {
    fn new(dictionary: &Dictionary, options: &Options, progress: &Progress) -> Result<Self> {
        let is_wanted = |topic: &&Topic| match topic {
            Topic::Growth => options.growth || options.tables.contains(topic),
            _ => options.tables.is_empty() || options.tables.contains(topic),
        };
        let statistics = Statistics::new(
            dictionary,
            Arc::new(ReverseIndex::new(dictionary)?),
            options.convention,
        )?;
        let gzip_bytes = is_wanted(&&Topic::Summary)
            .then(|| gzip_size(&statistics.reverse_index.automaton, progress))
            .transpose()?;
        let summary = statistics.summary(gzip_bytes.flatten());
        let mut tables = Vec::new();
        for &topic in Topic::value_variants().iter().filter(is_wanted) {
            let mut table = match topic {
                Topic::Summary => Some(summary.clone()),
                Topic::Growth => Some(
                    Growth::measure(
                        dictionary,
                        options.convention,
                        options.seed,
                        progress,
                        |_| {},
                    )?
                    .table(),
                ),
                _ => statistics.table(topic)?,
            };
            for table in table.iter_mut().filter(|_| options.paper) {
                add_paper_columns(table, topic);
            }
            tables.extend(table.map(|table| (topic, table)));
        }
        Ok(Self {
            statistics,
            summary,
            tables,
        })
    }
}

/// The figures of the summary at the top, then each table under its name.
impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        for row in &self.summary.rows {
            map.serialize_entry(&json_key(&row.cells[0].to_string()), &row.cells[1])?;
        }
        map.serialize_entry(
            "out_degree",
            &self.statistics.derived.histogram(StateMetric::OutDegree),
        )?;
        map.serialize_entry("metadata", self.statistics.dictionary.metadata())?;
        map.serialize_entry(
            "tables",
            &self
                .tables
                .iter()
                .map(|(topic, table)| (json_key(&topic.name()), table))
                .collect::<BTreeMap<_, _>>(),
        )?;
        map.end()
    }
}
