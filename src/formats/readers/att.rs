//! AT&T text, as foma and OpenFst read and write it: a line for each transition, and one for each final state.

use std::io::Write;

use rustc_hash::FxHashMap;

use crate::automaton::{Automaton, Graph, StateId, breadth_first};
use crate::error::{Error, Result};
use crate::formats::input::Input;
use crate::formats::input::Lines;
use crate::formats::options::Reading;
use crate::formats::tables::is_number;
use crate::text::{counted, nfc, quoted};

/// A space can be a label only where tabs part the fields.
fn fields(line: &str) -> Vec<&str> {
    if !line.contains('\t') {
        return line.split_ascii_whitespace().collect();
    }
    let fields = line
        .trim_start()
        .trim_end_matches('\t')
        .split('\t')
        .enumerate();
    fields
        .map(|(at, field)| {
            if field.trim().is_empty() && (2..4).contains(&at) {
                field
            } else {
                field.trim()
            }
        })
        .collect()
}

pub(crate) fn is_att(sample: &[String]) -> bool {
    let is_transition = |line: &String| matches!(fields(line)[..], [from, to, _, ..] if is_number(from) && is_number(to));
    let is_final =
        |line: &String| matches!(fields(line)[..], [state] | [state, _] if is_number(state));
    sample.iter().take(2).any(is_transition)
        && 5 * sample
            .iter()
            .filter(|line| is_transition(line) || is_final(line))
            .count()
            >= 3 * sample.len()
}

/// The automaton, trimmed but not minimized. Its initial state is the first that the file names.
pub(crate) fn read(input: Input, sample: &[String], reading: &mut Reading) -> Result<Graph> {
    // Without a table of symbols, OpenFst prints each label as its number.
    let labels: Vec<&str> = sample
        .iter()
        .filter_map(|line| fields(line).get(2).copied())
        .collect();
    let are_code_points =
        labels.iter().all(|label| is_number(label)) && labels.iter().any(|label| label.len() > 1);

    let (name, mut graph, mut ids) = (
        input.name.clone(),
        Graph::default(),
        FxHashMap::<u64, StateId>::default(),
    );
    Lines::each(input, reading, |line| {
        let mut state = |field: &str| {
            let number = field.parse().map_err(|_| {
                Error::invalid(format!("{} is not the number of a state", quoted(field)))
            })?;
            let is_first = ids.is_empty();
            Ok::<_, Error>(*ids.entry(number).or_insert_with(|| {
                if is_first {
                    graph.root()
                } else {
                    graph.add_state()
                }
            }))
        };
        match fields(line)[..] {
            // OpenFst lists a state that has no transitions and is not final with an infinite weight.
            [name] | [name, _] if !line.ends_with("Infinity") => {
                let state = state(name)?;
                graph.set_final(state, true);
            }
            [name, _] => _ = state(name)?,
            [from, to, label, ref rest @ ..] if rest.len() <= 2 => {
                let (source, target) = (state(from)?, state(to)?);
                if rest.first().is_some_and(|&output| {
                    output != label && (rest.len() == 2 || output.parse::<f64>().is_err())
                }) {
                    return Err(Error::invalid(format!(
                        "state {from} writes {} for {}: this is a transducer",
                        quoted(rest[0]),
                        quoted(label)
                    )));
                }
                let letter = letter(label, are_code_points, from)?;
                if graph
                    .step(source, letter)
                    .is_some_and(|other| other != target)
                {
                    return Err(not_deterministic(format!(
                        "state {from} has two transitions on {}",
                        quoted(label)
                    )));
                }
                graph.link(source, letter, target);
            }
            _ => {
                return Err(Error::invalid(
                    "expected `source target letter letter`, or a final state alone",
                ));
            }
        }
        Ok(())
    })?;
    if are_code_points {
        reading.notice(
            &name,
            "the labels are numbers, so they were read as code points",
        );
    }
    match graph.trim() {
        0 => {}
        dropped => reading.notice(
            &name,
            format!("dropped {} on no word's path", counted(dropped, "state")),
        ),
    }
    Ok(graph)
}

fn not_deterministic(why: String) -> Error {
    Error::invalid(format!("the automaton is not deterministic: {why}"))
        .with_hint("determinize it first, with `determinize net` in foma or with fstrmepsilon and fstdeterminize")
}

fn letter(label: &str, are_code_points: bool, state: &str) -> Result<char> {
    let letter = match label {
        "@0@" | "<eps>" | "<epsilon>" | "@_EPSILON_SYMBOL_@" => Some('\0'),
        "@_SPACE_@" | "<space>" => Some(' '),
        _ if are_code_points => label.parse().ok().and_then(char::from_u32),
        _ => nfc(label).parse().ok(),
    };
    match letter {
        Some('\0') => Err(not_deterministic(format!(
            "state {state} has a transition on the empty word"
        ))),
        Some(letter) if !letter.is_control() => Ok(letter),
        _ => Err(Error::invalid(format!(
            "state {state} has the label {}, which is not one letter",
            quoted(label)
        ))),
    }
}

/// The initial state is 0.
pub(crate) fn write(automaton: &impl Automaton, out: &mut dyn Write) -> Result<()> {
    let (states, numbers) = breadth_first(automaton);
    for (source, &state) in states.iter().enumerate() {
        for to in automaton.transitions(state) {
            writeln!(
                out,
                "{source}\t{}\t{letter}\t{letter}",
                numbers[&to.target],
                letter = to.letter
            )?;
        }
    }
    let mut finals = states
        .iter()
        .enumerate()
        .filter(|(_, state)| automaton.is_final(**state));
    Ok(finals.try_for_each(|(number, _)| writeln!(out, "{number}"))?)
}
