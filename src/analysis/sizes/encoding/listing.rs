//! What a technique stored, row by row, for a person to read.

/// The stored records of a small automaton, as a table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct StorageListing {
    pub columns: Vec<&'static str>,
    pub rows: Vec<StoredRow>,
}

/// One stored transition or node.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct StoredRow {
    /// One text for each column.
    pub cells: Vec<String>,
    /// What the technique saved in this row. It is empty if nothing was saved.
    pub saving: String,
}

impl StorageListing {
    /// Only an automaton with at most this many transitions is listed. Nobody would read more rows.
    pub const MAX_TRANSITIONS: usize = 300;

    /// A listing without rows, unless the automaton has too many `transitions`.
    pub(super) fn if_small(transitions: usize, columns: &[&'static str]) -> Option<Self> {
        (transitions <= Self::MAX_TRANSITIONS).then(|| Self {
            columns: columns.to_vec(),
            rows: Vec::new(),
        })
    }

    pub fn push(&mut self, cells: Vec<String>, saving: impl Into<String>) {
        let saving = saving.into();
        self.rows.push(StoredRow { cells, saving });
    }
}
