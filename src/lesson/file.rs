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
use crate::formats::{Importer, Input, read_att};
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
        let title = file.title.ok_or_else(|| Error::missing("the title"))?;
        let method = match &file.algorithm {
            Some(name) => parse_method(text, name)?,
            None => Method::default(),
        };
        let automaton = file.automaton.map(parse_automaton).transpose()?;

        let given = file
            .given
            .iter()
            .map(|word| Ok(validate_word(word)?.into_owned()));
        let mut input = LessonInput {
            automaton,
            given: given.collect::<Result<_>>()?,
            edits: WordEdit::for_each(&file.add, Change::Add)?,
            ..LessonInput::default()
        };
        input
            .edits
            .extend(WordEdit::for_each(&file.remove, Change::Remove)?);

        Ok(Self {
            title: on_one_line(&title),
            introduction: on_one_line(&file.introduction),
            scenario: Scenario { method, input },
        })
    }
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

fn parse_automaton(att_text: String) -> Result<NamedAutomaton> {
    Input::new("automaton", Cursor::new(att_text))
        .and_then(|input| read_att(input, &mut Importer::default()))
        .map_err(|error| automaton_error(&error))
}

/// An error in the AT&T text, as one of the lesson file. Its line is counted within that text, so it goes in words.
fn automaton_error(error: &Error) -> Error {
    let detail = match error.line() {
        Some(line) => format!("on its line {line}, {}", error.problem()),
        None => error.problem().to_string(),
    };
    Error::syntax("automaton", detail)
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
