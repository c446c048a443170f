//! The one line, or JSON object, that says what a file holds. The keys of the JSON are kept for good.

use std::path::Path;

use serde_json::json;

use super::output::{Outcome, Output, OutputStyle, notice, notice_no_effect};
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::formats::is_standard;
use crate::text::{counted, printable};

/// The extensions from which a user would expect text.
const TEXT_EXTENSIONS: [&str; 3] = ["txt", "csv", "tsv"];

/// What a command has written.
pub(super) enum Summary {
    /// A built file.
    Dictionary(Dictionary),
    /// An automaton as AT&T text.
    Automaton { states: usize, transitions: usize },
    /// A text that was compressed or restored, with its bytes before and after.
    Recoded { before: usize, after: usize },
}

impl Summary {
    /// Reports what was written to `path`. If that was standard output, the report goes to standard error.
    pub fn announce(&self, path: &Path, style: OutputStyle) -> Result<Outcome> {
        if is_standard(path) {
            if style == OutputStyle::Json {
                notice_no_effect("--json", "standard output has the file");
            }
            notice(self.sentence());
            return Ok(Outcome::Found);
        }

        let name = path.display().to_string();
        let extension = path.extension().unwrap_or_default();
        let is_named_as_text = TEXT_EXTENSIONS.iter().any(|text| extension == *text);
        if is_named_as_text && matches!(self, Self::Dictionary(_)) {
            let name = printable(&name);
            notice(format!(
                "{name} is a built file, not text; `export --to list` writes a list"
            ));
        }
        Output::print(|out| match style {
            OutputStyle::Json => out.json(&self.json(&name)),
            OutputStyle::Text => out.line(&format!("{name}: {}", self.sentence())),
        })
    }

    pub fn sentence(&self) -> String {
        match *self {
            Self::Dictionary(ref dictionary) => {
                let words = counted(dictionary.len(), "word");
                let size = dictionary.size();
                let automaton = size_text(size.states, size.transitions);
                let bytes = counted(dictionary.as_bytes().len(), "byte");
                let layout = dictionary.layout().name();
                format!("{words}, {automaton}, {bytes} in the {layout} layout")
            }
            Self::Automaton {
                states,
                transitions,
            } => size_text(states, transitions),
            Self::Recoded { before, after } => {
                let percent = 100.0 * after as f64 / before.max(1) as f64;
                let before = counted(before, "byte");
                let after = counted(after, "byte");
                format!("{after} from {before}, which is {percent:.1}%")
            }
        }
    }

    pub fn json(&self, file: &str) -> serde_json::Value {
        match self {
            Self::Dictionary(dictionary) => json!({
                "file": file,
                "words": dictionary.len(),
                "states": dictionary.size().states,
                "transitions": dictionary.size().transitions,
                "bytes": dictionary.as_bytes().len(),
                "layout": dictionary.layout().name(),
                "metadata": dictionary.metadata(),
            }),
            Self::Automaton {
                states,
                transitions,
            } => {
                json!({ "file": file, "states": states, "transitions": transitions })
            }
            Self::Recoded { before, after } => {
                json!({ "file": file, "input_bytes": before, "bytes": after })
            }
        }
    }
}

fn size_text(states: usize, transitions: usize) -> String {
    let states = counted(states, "state");
    let transitions = counted(transitions, "transition");
    format!("{states}, {transitions}")
}
