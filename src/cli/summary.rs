//! Says what a file holds.

use std::path::Path;

use serde_json::json;

use super::output::{Outcome, Output, notice, write_bytes};
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::formats::is_standard;
use crate::text::{counted, printable};

pub(super) enum Summary {
    Dictionary(Dictionary),
    Automaton { states: usize, transitions: usize },
    Recoded { before: usize, after: usize },
}

pub(super) fn save(dictionary: &Dictionary, path: &Path, as_json: bool) -> Result<Outcome> {
    write_bytes(path, dictionary.as_bytes())?;
    Summary::Dictionary(dictionary.clone()).announce(path, as_json)
}

impl Summary {
    /// It goes to standard error if standard output has the file.
    pub fn announce(&self, path: &Path, as_json: bool) -> Result<Outcome> {
        if is_standard(path) {
            notice(self.sentence());
            return Ok(Outcome::Found);
        }
        let looks_like_text = path
            .extension()
            .is_some_and(|extension| ["txt", "csv", "tsv"].iter().any(|text| extension == *text));
        if looks_like_text && matches!(self, Self::Dictionary(_)) {
            notice(format!(
                "{} is a built file, not text; `export --to list` writes a list",
                printable(&path.display().to_string())
            ));
        }
        self.print(&path.display().to_string(), "", as_json)
    }

    pub fn print(&self, file: &str, verdict: &str, as_json: bool) -> Result<Outcome> {
        Output::print(|out| {
            if as_json {
                out.json(&self.json(file))
            } else {
                out.line(&format!("{file}: {verdict}{}", self.sentence()))
            }
        })
    }

    fn sentence(&self) -> String {
        match *self {
            Self::Dictionary(ref dictionary) => {
                let size = dictionary.size();
                let bytes = counted(dictionary.as_bytes().len(), "byte");
                let automaton = Self::Automaton {
                    states: size.states,
                    transitions: size.transitions,
                }
                .sentence();
                format!(
                    "{}, {automaton}, {bytes} in the {} layout",
                    counted(dictionary.len(), "word"),
                    dictionary.layout().name()
                )
            }
            Self::Automaton {
                states,
                transitions,
            } => {
                format!(
                    "{}, {}",
                    counted(states, "state"),
                    counted(transitions, "transition")
                )
            }
            Self::Recoded { before, after } => {
                format!(
                    "{} from {}, which is {:.1}%",
                    counted(after, "byte"),
                    counted(before, "byte"),
                    100.0 * after as f64 / before.max(1) as f64
                )
            }
        }
    }

    fn json(&self, file: &str) -> serde_json::Value {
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
