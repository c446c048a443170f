//! The queries that have been left: a stack to go back through, and a list to recall them from.

use crate::tui::panes::messages::LookUpWord;
use crate::tui::request::{Choice, Prompt, Request};

/// A query that was left by following a word.
#[derive(Default)]
pub(super) struct Visit {
    pub query: String,
    /// The first row of its entry that was in sight.
    pub top: usize,
}

/// What the user has looked up before.
#[derive(Default)]
pub(super) struct History {
    /// What going back restores. The latest is last.
    pub back_stack: Vec<Visit>,
    /// The earlier queries that can be recalled, each once. The latest is last.
    queries: Vec<String>,
}

impl History {
    /// Keeps `query` to be recalled, unless it is blank.
    pub fn remember(&mut self, query: &str) {
        let query = query.trim();
        if !query.is_empty() {
            self.queries.retain(|earlier| earlier != query);
            self.queries.push(query.into());
        }
    }

    pub fn has_queries(&self) -> bool {
        !self.queries.is_empty()
    }

    /// Opens the menu of the earlier queries, the latest first.
    pub fn ask_for_query(&self) -> Request {
        let choice = |query: &String| {
            let word = query.clone();
            Choice::new(query, Request::tell(LookUpWord { word }))
        };
        Prompt::search("Earlier queries", self.queries.iter().rev().map(choice))
            .with_explanation("A query is kept when you leave it with Enter or Esc.")
            .ask()
    }
}
