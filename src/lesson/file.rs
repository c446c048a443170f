//! The TOML format of a lesson file. `docs/teaching.md` describes it for teachers.

use std::io::Cursor;

use serde::Deserialize;
use toml::Spanned;

use super::definition::Lesson;
use super::input::{LessonInput, WordEdit};
use super::method::Method;
use super::methods::METHODS;
use super::scenario::Scenario;
use crate::automaton::NamedAutomaton;
use crate::construct::Change;
use crate::error::{Error, Hint, Result};
use crate::formats::{Importer, Input, parse_table, read_att, regex_automaton};
use crate::text::printable;
use crate::word::validate_word;

/// The keys of a lesson file. Their names are kept for good.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct LessonFile {
    /// The one key that is required. Serde would blame its absence on the first line, so that is checked later.
    title: Option<String>,
    #[serde(default)]
    introduction: String,
    /// The name of a method.
    algorithm: Option<Spanned<String>>,
    /// The automaton to start from, in AT&T text.
    automaton: Option<String>,
    /// The automaton to start from, as a transition table.
    table: Option<String>,
    /// The regular expression whose automaton is the one to start from.
    regex: Option<String>,
    /// Whether the result keeps its dead state, or gets one.
    #[serde(default)]
    complete: bool,
    /// The words to run through the automaton.
    #[serde(default)]
    run: Vec<String>,
    /// The words that are there from the start.
    #[serde(default)]
    given: Vec<String>,
    #[serde(default)]
    add: Vec<String>,
    /// The words to remove after all those of `add` have been added.
    #[serde(default)]
    remove: Vec<String>,
}

impl Lesson {
    /// Reads the `text` of a lesson file.
    pub fn parse(text: &str) -> Result<Self> {
        let file: LessonFile = toml::from_str(text).map_err(|error| toml_error(text, &error))?;
        let title = file
            .title
            .as_ref()
            .ok_or_else(|| Error::missing("the title"))?;
        let mut input = LessonInput {
            automaton: file.start()?,
            given: validated(&file.given)?,
            edits: WordEdit::for_each(&file.add, Change::Add)?,
            keeps_dead_state: file.complete,
            runs: Vec::new(),
        };
        for word in validated(&file.run)? {
            input.add_run(&word);
        }
        input
            .edits
            .extend(WordEdit::for_each(&file.remove, Change::Remove)?);

        let method = match &file.algorithm {
            Some(name) => parse_method(text, name)?,
            // AT&T text without a cycle has always been built anew from its words.
            None if file.table.is_some() || file.regex.is_some() || input.is_cyclic() => {
                Method::FOR_AUTOMATON
            }
            None => Method::default(),
        };
        Ok(Self {
            title: on_one_line(title),
            introduction: on_one_line(&file.introduction),
            scenario: Scenario { method, input },
        })
    }
}

impl LessonFile {
    /// The automaton to start from, under whichever key it is given.
    fn start(&self) -> Result<Option<NamedAutomaton>> {
        let (key, automaton) = match (&self.automaton, &self.table, &self.regex) {
            (None, None, None) => return Ok(None),
            (Some(text), None, None) => ("automaton", parse_att(text)),
            (None, Some(text), None) => ("table", parse_table(text)),
            (None, None, Some(text)) => ("regex", regex_automaton(text)),
            _ => {
                return Err(Error::refused(
                    "a lesson takes only one of the keys automaton, table and regex",
                ));
            }
        };
        automaton
            .map(Some)
            .map_err(|error| error_in_value(key, &error))
    }
}

fn validated(words: &[String]) -> Result<Vec<String>> {
    words
        .iter()
        .map(|word| Ok(validate_word(word)?.into_owned()))
        .collect()
}

/// The method whose `name` stands in the lesson file `text`.
fn parse_method(text: &str, name: &Spanned<String>) -> Result<Method> {
    Method::named(name.get_ref()).ok_or_else(|| {
        let names = METHODS.iter().map(|method| method.name).collect();
        Error::unknown_name("algorithm", name.get_ref())
            .at_line(line_number(text, name.span().start) as u64)
            .with_hint(Hint::ChooseAlgorithm(names))
    })
}

fn parse_att(text: &str) -> Result<NamedAutomaton> {
    let input = Input::new("automaton", Cursor::new(text.to_owned()))?;
    read_att(input, &mut Importer::default())
}

/// An error in the value of `key`, as one of the lesson file. Its line is counted within that, so it goes in words.
fn error_in_value(key: &str, error: &Error) -> Error {
    let detail = match error.line() {
        Some(line) => format!("on its line {line}, {}", error.problem()),
        None => error.problem().to_string(),
    };
    Error::syntax(key, detail)
}

fn toml_error(text: &str, error: &toml::de::Error) -> Error {
    let offset = error.span().map_or(0, |span| span.start);
    let number = line_number(text, offset);
    let line = text.lines().nth(number - 1).unwrap_or_default();
    Error::syntax(line.trim(), error.message()).at_line(number as u64)
}

/// The line of `text`, counted from 1, that has the byte at `offset`.
fn line_number(text: &str, offset: usize) -> usize {
    let before = text.bytes().take(offset);
    1 + before.filter(|&byte| byte == b'\n').count()
}

/// `text` with single spaces between its words, so that the screen can wrap it anew.
fn on_one_line(text: &str) -> String {
    let words: Vec<&str> = text.split_whitespace().collect();
    printable(&words.join(" ")).into_owned()
}
