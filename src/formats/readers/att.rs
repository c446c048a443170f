//! AT&T text, as foma and OpenFst write it: a line for each transition, and one for each final state.
//!
//! ```text
//! source  target  label  [output]  [weight]
//! state  [weight]
//! ```

use rustc_hash::FxHashMap;

use crate::automaton::{Automaton, Graph, StateId};
use crate::error::{Error, Problem, Result};
use crate::formats::format::{Content, Format};
use crate::formats::importer::Importer;
use crate::formats::input::Input;
use crate::formats::notice::Finding;
use crate::formats::opened::Rewrite;
use crate::formats::tables::is_number;
use crate::text::nfc;

pub(crate) static FORMAT: Format = Format {
    name: "att",
    description: "An automaton in AT&T text",
    recognises,
    read: |input, importer| read(input, importer).map(Content::Automaton),
};

/// How foma, HFST and OpenFst write the empty word.
const EPSILON_LABELS: [&str; 4] = ["@0@", "<eps>", "<epsilon>", "@_EPSILON_SYMBOL_@"];

/// How they write a space.
const SPACE_LABELS: [&str; 2] = ["@_SPACE_@", "<space>"];

/// The final weight with which OpenFst lists a state that has no transitions and is not final.
const NOT_FINAL_WEIGHT: &str = "Infinity";

/// The fields of a line. A space can be a label only where tabs separate the fields.
fn fields(line: &str) -> Vec<&str> {
    if !line.contains('\t') {
        return line.split_ascii_whitespace().collect();
    }
    let mut fields = Vec::new();
    for field in line.trim_start().trim_end_matches('\t').split('\t') {
        let is_label = matches!(fields.len(), 2 | 3);
        let is_space = is_label && field.trim().is_empty();
        fields.push(if is_space { field } else { field.trim() });
    }
    fields
}

/// One of the first two lines must be a transition, and three lines in five a transition or a final state.
fn recognises(input: &Input) -> bool {
    let is_transition = |line: &String| match fields(line)[..] {
        [source, target, _, ..] => is_number(source) && is_number(target),
        _ => false,
    };
    let is_final = |line: &String| match fields(line)[..] {
        [state] | [state, _] => is_number(state),
        _ => false,
    };
    if input.extension() == "att" {
        return true;
    }
    let sample = input.sample();
    let fitting = sample
        .iter()
        .filter(|line| is_transition(line) || is_final(line));
    sample.iter().take(2).any(is_transition) && 5 * fitting.count() >= 3 * sample.len()
}

/// The automaton, trimmed but not minimized. Its initial state is the first that the file names.
pub(crate) fn read(input: Input, importer: &mut Importer) -> Result<Graph> {
    let name = input.name.clone();
    let is_gzipped = input.is_gzipped;
    let mut reader = GraphReader {
        graph: Graph::default(),
        states: FxHashMap::default(),
        has_numeric_labels: has_numeric_labels(input.sample()),
        has_weights: false,
    };
    importer.each_line(input, |line| reader.read_line(line))?;

    if reader.has_numeric_labels {
        let remark = "the labels are numbers, so they were read as code points";
        importer.note(&name, Finding::Remark(remark));
    }
    let useless_states = reader.graph.trim();
    if useless_states > 0 {
        let finding = Finding::Skipped {
            count: useless_states as u64,
            noun: "state",
            which: "that cannot be reached, or cannot reach a final state",
        };
        importer.note(&name, finding);
    }
    if reader.has_weights {
        importer.note(&name, Finding::Remark("its weights are left out"));
    }
    if useless_states == 0 && !reader.has_weights {
        importer.opened.allow_rewriting(Rewrite {
            format: FORMAT.name,
            header: Vec::new(),
            is_gzipped,
        });
    }
    Ok(reader.graph)
}

/// Without a table of symbols, OpenFst prints each label as its number. Single digits alone are taken as letters.
fn has_numeric_labels(sample: &[String]) -> bool {
    let labels = sample
        .iter()
        .filter_map(|line| fields(line).get(2).copied());
    let labels: Vec<&str> = labels.collect();
    labels.iter().all(|label| is_number(label)) && labels.iter().any(|label| label.len() > 1)
}

/// Builds a graph from the lines of a file.
struct GraphReader {
    graph: Graph,
    /// The state for each number that the file has used.
    states: FxHashMap<u64, StateId>,
    has_numeric_labels: bool,
    /// Whether a line has had a weight other than 0, which the graph does not keep.
    has_weights: bool,
}

impl GraphReader {
    fn read_line(&mut self, line: &str) -> Result<()> {
        match fields(line)[..] {
            [name, NOT_FINAL_WEIGHT] => {
                self.state(name)?;
            }
            [name, ref weight @ ..] if weight.len() <= 1 => {
                self.has_weights |= weight.iter().any(|field| is_real_weight(field));
                let state = self.state(name)?;
                self.graph.set_final(state, true);
            }
            [source, target, label, ref rest @ ..] if rest.len() <= 2 => {
                let weight = check_output(source, label, rest)?;
                self.has_weights |= weight.is_some_and(is_real_weight);
                self.add_transition(source, target, label)?;
            }
            _ => {
                let expected = "`source target letter letter`, or a final state alone";
                return Err(Error::unexpected(line, expected));
            }
        }
        Ok(())
    }

    /// The state that has `name`, which is made if it is new.
    fn state(&mut self, name: &str) -> Result<StateId> {
        let number = name
            .parse()
            .map_err(|_| Error::unexpected(name, "the number of a state"))?;
        if self.states.is_empty() {
            self.states.insert(number, self.graph.root());
        }
        Ok(*self
            .states
            .entry(number)
            .or_insert_with(|| self.graph.add_state()))
    }

    fn add_transition(&mut self, source_name: &str, target_name: &str, label: &str) -> Result<()> {
        let source = self.state(source_name)?;
        let target = self.state(target_name)?;
        let Some(letter) = self.letter(label)? else {
            return Err(nondeterministic(source_name, None));
        };
        if self
            .graph
            .step(source, letter)
            .is_some_and(|other| other != target)
        {
            return Err(nondeterministic(source_name, Some(label)));
        }
        self.graph.link(source, letter, target);
        Ok(())
    }

    /// The letter that `label` stands for, or `None` for the empty word.
    fn letter(&self, label: &str) -> Result<Option<char>> {
        if EPSILON_LABELS.contains(&label) {
            return Ok(None);
        }
        let letter = if SPACE_LABELS.contains(&label) {
            Some(' ')
        } else if self.has_numeric_labels {
            label.parse().ok().and_then(char::from_u32)
        } else {
            nfc(label).parse().ok()
        };
        match letter {
            // OpenFst gives the empty word the number 0.
            Some('\0') => Ok(None),
            Some(letter) if !letter.is_control() => Ok(Some(letter)),
            _ => Err(Error::unexpected(label, "a label of one letter")),
        }
    }
}

/// Whether `field` says more than no weight would.
fn is_real_weight(field: &str) -> bool {
    field.parse() != Ok(0.0)
}

/// The weight among the fields after a label, if any. It fails if they show a transducer. A single field is a weight
/// if it is a number other than the label.
fn check_output<'a>(state: &str, label: &str, after_label: &[&'a str]) -> Result<Option<&'a str>> {
    let output = match *after_label {
        [] => return Ok(None),
        [output] if output == label => return Ok(None),
        [output, weight] if output == label => return Ok(Some(weight)),
        [weight] if weight.parse::<f64>().is_ok() => return Ok(Some(weight)),
        [output, ..] => output,
    };
    Err(Error::from(Problem::Transducer {
        state: state.into(),
        input: label.into(),
        output: output.into(),
    }))
}

fn nondeterministic(state: &str, label: Option<&str>) -> Error {
    let problem = Problem::Nondeterministic {
        state: state.into(),
        label: label.map(String::from),
    };
    Error::from(problem).with_hint(
        "determinize it first, with `determinize net` in foma or with fstrmepsilon and fstdeterminize",
    )
}
