//! A lesson: a scenario with the title and the introduction that a reader sees first.

use super::input::WordEdit;
use super::scenario::Scenario;
use crate::construct::Change;

/// The most words in a title that is made from them. That is more than a line of any screen holds.
const MAX_TITLE_WORDS: usize = 40;

/// A lesson, whether it is built in, read from a file, or made from the words that the user typed.
#[derive(Clone, Debug, Default)]
pub(crate) struct Lesson {
    pub title: String,
    /// The text that is shown before the first step. It may be empty.
    pub introduction: String,
    pub scenario: Scenario,
}

impl From<Scenario> for Lesson {
    /// A lesson with no introduction, whose title is its edits.
    fn from(scenario: Scenario) -> Self {
        let input = &scenario.input;
        let starts_empty = input.given.is_empty() && input.automaton.is_none();
        let describe = |WordEdit { word, change }: &WordEdit| match change {
            Change::Add if starts_empty => word.clone(),
            Change::Add => format!("+{word}"),
            Change::Remove => format!("−{word}"),
        };

        let shown = input.edits.iter().take(MAX_TITLE_WORDS);
        let mut words: Vec<String> = shown.map(describe).collect();
        if input.edits.len() > MAX_TITLE_WORDS {
            words.push("…".into());
        }
        Self {
            title: words.join(" "),
            introduction: String::new(),
            scenario,
        }
    }
}
