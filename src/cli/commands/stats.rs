//! The `stats` command, which prints the tables of statistics of a dictionary.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;

use clap::Args;
use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::analysis::{
    Convention, Growth, ReverseIndex, StateMetric, Statistics, Table, Topic, add_paper_columns,
    json_key,
};
use crate::cli::files::{Files, OtherText};
use crate::cli::output::{Outcome, Output, notice, notice_no_effect};
use crate::cli::progress_bar::with_progress_bar;
use crate::cli::read_options::DictionaryOptions;
use crate::dictionary::Dictionary;
use crate::error::{Error, Result};
use crate::progress::Progress;
use crate::text::grouped;

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// Print only these tables
    #[arg(long = "table", value_name = "NAME", value_delimiter = ',')]
    tables: Vec<Topic>,
    /// Also build the automaton by tenths, in alphabetical and in random order
    #[arg(long)]
    growth: bool,
    /// The seed of the random order
    #[arg(long, value_name = "N", default_value_t = Growth::DEFAULT_SEED)]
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

impl Options {
    /// Growth is slow, so it is the one table that is not printed by default.
    fn wants(&self, topic: Topic) -> bool {
        let is_named = self.tables.contains(&topic);
        match topic {
            Topic::Growth => is_named || self.growth,
            _ => is_named || self.tables.is_empty(),
        }
    }
}

pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    if options.seed != Growth::DEFAULT_SEED && !options.wants(Topic::Growth) {
        notice_no_effect("--seed", "only --growth has a random order");
    }
    let read = &options.dictionary.read;
    let mut sources = vec![options.dictionary.source()];
    sources.extend(options.compare.iter().map(|path| read.source(path)));
    let mut files = Files::new(read, &sources, OtherText::None)?;

    let measure = |dictionary: Dictionary| {
        with_progress_bar(|progress| PrintedStats::new(&dictionary, &options, progress))
    };

    let mut stats = measure(files.load_main(&options.dictionary)?)?;
    if let Some(path) = &options.compare {
        let other = measure(files.load(&read.source(path))?)?;
        stats.compare(&path.display().to_string(), &other);
    }
    // The table of vocabularies is the only one that a dictionary can lack.
    if stats.tables.is_empty() {
        return Err(Error::refused("the dictionary has no vocabularies"));
    }

    if options.paper
        && ![Topic::Summary, Topic::Outgoing]
            .iter()
            .any(|&topic| options.wants(topic))
    {
        notice_no_effect(
            "--paper",
            "the paper has figures only for summary and outgoing",
        );
    }
    if options.json || options.csv {
        report_cut_tables(&stats, &options.tables);
    }

    Output::print(|out| {
        if options.json {
            return out.json(&stats);
        }
        for (index, TopicTable { table, .. }) in stats.tables.iter().enumerate() {
            if index > 0 {
                writeln!(out)?;
            }
            if options.csv {
                table.write_csv(out)?;
            } else {
                table.write_text(out)?;
            }
        }
        Ok(())
    })
}

/// Tells which of the tables that were `named` have only their first rows. As text, their titles say so.
fn report_cut_tables(stats: &PrintedStats, named: &[Topic]) {
    for TopicTable { topic, table } in &stats.tables {
        if named.contains(topic)
            && let Some(all) = table.uncut_rows
        {
            let shown = table.rows.len();
            notice(format!(
                "the table {} has the first {shown} of {} rows",
                topic.name(),
                grouped(all)
            ));
        }
    }
}

/// What the command prints of one dictionary.
struct PrintedStats {
    statistics: Statistics,
    /// The JSON object always starts with these figures, whichever tables were asked for.
    summary: Table,
    tables: Vec<TopicTable>,
}

/// A table, with the topic by which it is asked for.
struct TopicTable {
    topic: Topic,
    table: Table,
}

impl PrintedStats {
    fn new(dictionary: &Dictionary, options: &Options, progress: &Progress) -> Result<Self> {
        let convention = options.convention;
        let reverse_index = Arc::new(ReverseIndex::new(dictionary)?);
        let statistics = Statistics::new(dictionary, reverse_index, convention)?;
        let summary = if options.wants(Topic::Summary) {
            statistics.summary_with_gzip(progress)?
        } else {
            statistics.summary()
        };

        let mut tables = Vec::new();
        for topic in Topic::all().filter(|&topic| options.wants(topic)) {
            let table = match topic {
                Topic::Summary => Some(summary.clone()),
                Topic::Growth => {
                    let seed = options.seed;
                    Some(Growth::measure(dictionary, convention, seed, progress, |_| {})?.table())
                }
                _ => statistics.table(topic)?,
            };
            let Some(mut table) = table else {
                continue;
            };
            if options.paper {
                add_paper_columns(&mut table, topic);
            }
            tables.push(TopicTable { topic, table });
        }

        Ok(Self {
            statistics,
            summary,
            tables,
        })
    }

    /// Adds the figures of `other` to each table that both have, under `heading`.
    fn compare(&mut self, heading: &str, other: &Self) {
        for ours in &mut self.tables {
            if let Some(theirs) = other.tables.iter().find(|it| it.topic == ours.topic) {
                ours.table.compare(heading, &theirs.table);
            }
        }
    }
}

/// The JSON object has the figures of the summary at its top level, and each table under its name in `tables`.
impl Serialize for PrintedStats {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let out_degrees = self.statistics.derived.histogram(StateMetric::OutDegree);
        let tables: BTreeMap<String, &Table> = self
            .tables
            .iter()
            .map(|it| (json_key(&it.topic.name()), &it.table))
            .collect();

        let mut map = serializer.serialize_map(None)?;
        for row in &self.summary.rows {
            let value = &row.cells[self.summary.main_column];
            map.serialize_entry(&json_key(&row.key().to_string()), value)?;
        }
        map.serialize_entry("out_degree", &out_degrees)?;
        map.serialize_entry("metadata", self.statistics.dictionary.metadata())?;
        map.serialize_entry("tables", &tables)?;
        map.end()
    }
}
