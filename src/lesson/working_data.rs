//! The working data of a step as tables, whether its method made them or keeps a register, levels or counts.

use std::sync::Arc;

use super::method::{Method, WorkingData};
use super::recording::{Frame, TableCell, Term, WorkingTable};
use crate::automaton::StateId;

/// How many words of a right language a row shows before `…`.
const WORDS_SHOWN: usize = 6;

impl Frame {
    /// The tables to show beside this step of `method`. One that has no rows yet still has its title.
    pub fn working_tables(&self, method: Method) -> Vec<Arc<WorkingTable>> {
        if !self.tables.is_empty() {
            return self.tables.clone();
        }
        let tables = match method.working_data {
            WorkingData::Register => vec![self.register_table()],
            WorkingData::RegisterAndStateMap => vec![self.register_table(), self.state_map_table()],
            WorkingData::Levels => vec![self.levels_table()],
            WorkingData::WordCounts => vec![self.word_counts_table()],
            WorkingData::Tables => Vec::new(),
        };
        tables.into_iter().map(Arc::new).collect()
    }

    fn register_table(&self) -> WorkingTable {
        let rows = self
            .registered
            .iter()
            .map(|&state| self.state_row(state, self.automaton.signature_text(state)));
        table("Register", &["state", "signature", "endings"], rows)
    }

    fn word_counts_table(&self) -> WorkingTable {
        let rows = self
            .word_counts
            .iter()
            .map(|count| self.state_row(count.state, count.words.to_string()));
        table(
            "Endings ahead of each state",
            &["state", "count", "endings"],
            rows,
        )
    }

    fn state_map_table(&self) -> WorkingTable {
        let rows = self.replaced.iter().enumerate().map(|(index, entry)| {
            let is_latest = index + 1 == self.replaced.len();
            let cell =
                |state| TableCell::from(self.automaton.state_term(state)).highlighted_if(is_latest);
            vec![cell(entry.state), cell(entry.representative)]
        });
        table("State map", &["state", "twin"], rows)
    }

    /// A row for each level, without the states that have been merged away.
    fn levels_table(&self) -> WorkingTable {
        let rows = self.levels.iter().enumerate().map(|(height, states)| {
            let is_pointed = states.iter().any(|&state| self.is_pointed_at(state));
            let left = states
                .iter()
                .filter(|&&state| self.automaton.has_state(state));
            let terms = left.map(|&state| self.automaton.state_term(state));
            vec![
                TableCell::text(height.to_string()).highlighted_if(is_pointed),
                TableCell::new(terms).highlighted_if(is_pointed),
            ]
        });
        table("Levels, by height", &["height", "states"], rows)
    }

    /// The row that has `state`, a `detail` about it, and its right language.
    fn state_row(&self, state: StateId, detail: String) -> Vec<TableCell> {
        let terms = [
            self.automaton.state_term(state),
            Term::Text(detail),
            Term::Text(self.automaton.right_language_text(state, WORDS_SHOWN)),
        ];
        let cell = |term| TableCell::from(term).highlighted_if(self.is_pointed_at(state));
        terms.map(cell).into()
    }

    fn is_pointed_at(&self, state: StateId) -> bool {
        self.twin.or(self.current) == Some(state)
    }
}

fn table(
    title: &str,
    headings: &[&str],
    rows: impl Iterator<Item = Vec<TableCell>>,
) -> WorkingTable {
    WorkingTable {
        title: title.into(),
        header: headings
            .iter()
            .map(|&heading| TableCell::text(heading))
            .collect(),
        rows: rows.collect(),
    }
}
