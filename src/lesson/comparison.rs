//! Which methods can be compared on the input of a lesson, and what each is given.

use super::method::{Method, Purpose};
use super::scenario::Scenario;
use crate::error::Result;
use crate::text::counted;

/// The methods that can do the same work on the same input. None is handed a part of the result.
pub(crate) struct Comparison {
    /// A scenario for each method. All have one input.
    pub scenarios: Vec<Scenario>,
    /// The sentences that say what each is given.
    pub description: String,
}

impl Comparison {
    pub fn of(scenario: &Scenario) -> Result<Self> {
        if scenario.input.automaton.is_none() {
            // A method that edits would otherwise get the lesson's given words for nothing.
            let words = scenario.words();
            let description = format!(
                "Each starts from nothing but the same {}. The incremental ones never hold the whole trie.",
                counted(words.len(), "word")
            );
            let purposes = [Purpose::Construct, Purpose::Minimize, Purpose::Edit];
            return Ok(Self::among(
                &purposes,
                Scenario::of_words(scenario.method, &words)?,
                &description,
            ));
        }

        Ok(if scenario.input.edits.is_empty() {
            let description = "Each is given the same automaton. Those that only add words to a minimal one are left out.";
            Self::among(&[Purpose::Minimize], scenario.clone(), description)
        } else {
            let description = "Each is given the same automaton and edits. Some keep it minimal; the others minimize last.";
            Self::among(
                &[Purpose::Minimize, Purpose::Edit],
                scenario.clone(),
                description,
            )
        })
    }

    fn among(purposes: &[Purpose], mut scenario: Scenario, description: &str) -> Self {
        scenario.input.runs.clear();
        let takes_part = |method: &Method| purposes.contains(&method.purpose);
        let methods = scenario.possible_methods().filter(takes_part);
        Self {
            scenarios: methods.map(|method| scenario.with_method(method)).collect(),
            description: description.to_owned(),
        }
    }
}
