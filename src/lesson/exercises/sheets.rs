//! The worksheet of a task and its worked key, as text.

use crate::automaton::NamedAutomaton;
use crate::error::Result;
use crate::formats::table_text;
use crate::lesson::method::Method;
use crate::lesson::recording::{Frame, Recording, TableCell, WorkingTable};
use crate::lesson::scenario::Scenario;

/// The width of prose, which leaves room for a comment sign on a line of 100 columns.
const PROSE_WIDTH: usize = 98;

/// What a table is indented by: under the sentence of its step, and enough for Markdown to set it as it is.
const TABLE_INDENT: &str = "     ";

/// The sheet that a student gets, in Markdown that reads as plain text too. It gives nothing of the answer away.
pub(crate) fn worksheet(
    title: &str,
    task: &NamedAutomaton,
    method: Method,
    keeps_dead_state: bool,
) -> String {
    let letters = Vec::from_iter(task.alphabet.iter().map(char::to_string)).join(", ");
    let kind = if task.is_deterministic() {
        "deterministic"
    } else {
        "nondeterministic"
    };
    let introduction = format!(
        "This is the transition table of a {kind} automaton over the alphabet {{{letters}}}. \
         An arrow marks the initial state, and a star marks each final state."
    );

    let mut lines = vec![format!("# {title}"), String::new()];
    lines.extend(["Name: ______________________________".into(), String::new()]);
    lines.extend(wrapped(&introduction, ""));
    lines.push(String::new());
    lines.extend(indented(table_text(task).lines()));
    lines.push(String::new());
    for (number, question) in (1..).zip(questions(task, method, keeps_dead_state)) {
        lines.extend(wrapped(&question, &format!("{number}. ")));
    }
    lines.join("\n") + "\n"
}

fn questions(task: &NamedAutomaton, method: Method, keeps_dead_state: bool) -> Vec<String> {
    let preparation = if task.is_deterministic() {
        "Remove the states that cannot be reached from the initial state, if there are any."
    } else {
        "Make the automaton deterministic by the subset construction. Make only the subsets that can be reached."
    };
    let dead_state = if keeps_dead_state {
        "Give every state a transition on every letter."
    } else {
        "You may leave out a dead state, and write - for a transition into it."
    };
    vec![
        preparation.into(),
        format!(
            "Minimize the result (method: {}). Show your working, step by step.",
            method.title
        ),
        "Say which states are equivalent.".into(),
        format!(
            "Write the transition table of the minimal automaton, in the form above and in a file of its own. {dead_state}"
        ),
    ]
}

/// The answer as a transition table, and the steps that lead to it as comments. So the key is an answer itself.
pub(crate) fn worked_key(title: &str, scenario: &Scenario) -> Result<String> {
    let recording = scenario.run()?;
    let mut text = comments([
        title.to_owned(),
        format!("The answer has {}.", recording.result().size_phrase()),
    ]);
    text.push_str(&table_text(&recording.result().to_named()));
    text.push('\n');
    text.push_str(&comments(working(&recording, scenario.method)));
    Ok(text)
}

/// Every step, with the working data where a round or another chapter ends.
fn working(recording: &Recording, method: Method) -> Vec<String> {
    let mut lines = vec![format!("The working ({})", method.title), String::new()];
    let mut shown = Vec::new();
    for (index, frame) in recording.frames.iter().enumerate() {
        lines.extend(wrapped(&frame.sentence, &format!("{:>3}. ", index + 1)));

        let next = recording.frames.get(index + 1);
        if next.is_some_and(|next| next.kind.starts_chapter()) {
            let tables = table_lines(frame, method);
            if !tables.is_empty() && tables != shown {
                lines.push(String::new());
                lines.extend_from_slice(&tables);
                shown = tables;
            }
        }
    }
    lines
}

fn table_lines(frame: &Frame, method: Method) -> Vec<String> {
    let mut lines = Vec::new();
    let tables = frame.working_tables(method);
    for table in tables.iter().filter(|table| !table.rows.is_empty()) {
        lines.extend(indented(aligned(table).iter().map(String::as_str)));
        lines.push(String::new());
    }
    lines
}

/// The title of `table`, and its rows in aligned columns.
fn aligned(table: &WorkingTable) -> Vec<String> {
    let mut lines = vec![table.title.clone()];
    lines.extend(table.aligned_lines(TableCell::to_string, "  "));
    lines
}

/// The lines of `text`, the first after `label` and the others under it.
fn wrapped(text: &str, label: &str) -> Vec<String> {
    let indent = " ".repeat(label.len());
    let options = textwrap::Options::new(PROSE_WIDTH)
        .initial_indent(label)
        .subsequent_indent(&indent);
    textwrap::wrap(text, options)
        .into_iter()
        .map(String::from)
        .collect()
}

fn indented<'a>(lines: impl Iterator<Item = &'a str>) -> impl Iterator<Item = String> {
    lines.map(|line| format!("{TABLE_INDENT}{line}"))
}

fn comments(lines: impl IntoIterator<Item = String>) -> String {
    let comment = |line: String| format!("# {line}").trim_end().to_owned() + "\n";
    lines.into_iter().map(comment).collect()
}
