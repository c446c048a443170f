//! All the tables of one dictionary, computed on a worker.

use std::sync::Arc;

use clap::ValueEnum;

use crate::analysis::{Convention, Statistics, Table, Topic, gzip_size};
use crate::error::Result;
use crate::progress::Progress;
use crate::tui::session::DictionaryView;

#[derive(Clone)]
pub(super) struct Report {
    pub statistics: Arc<Statistics>,
    tables: Vec<(Topic, Table)>,
}

impl Report {
    /// The gzip size is the slowest figure by far, so all the rest is reported before it.
    pub fn new(
        subject: &DictionaryView,
        convention: Convention,
        progress: &Progress,
        report: &dyn Fn(Self),
    ) -> Result<Self> {
        let statistics = Arc::new(Statistics::new(
            &subject.dictionary,
            subject.reverse_index()?,
            convention,
        )?);
        let mut tables = Vec::new();
        for &topic in Topic::value_variants() {
            progress.check()?;
            tables.extend(statistics.table(topic)?.map(|table| (topic, table)));
        }
        report(Self {
            statistics: statistics.clone(),
            tables: tables.clone(),
        });
        tables[0].1 = statistics.summary(gzip_size(&statistics.reverse_index.automaton, progress)?);
        Ok(Self { statistics, tables })
    }

    pub fn table(&self, topic: Topic) -> Option<&Table> {
        self.tables
            .iter()
            .find(|table| table.0 == topic)
            .map(|table| &table.1)
    }
}
