//! Lessons as data: the built-in ones, and a teacher's own in the same format.

use std::io::Cursor;

use serde::Deserialize;

use super::method::Method;
use super::scenario::Scenario;
use crate::construct::Change;
use crate::error::{Error, InFile, Result};
use crate::formats::{Content, Format, Input, Lines, Reading};
use crate::text::{printable, quoted};
use crate::word::admit;

const BUILT_IN: [(&str, &str); 9] = [
    ("first", include_str!("../../assets/lessons/first.toml")),
    ("rework", include_str!("../../assets/lessons/rework.toml")),
    ("french", include_str!("../../assets/lessons/french.toml")),
    ("cloning", include_str!("../../assets/lessons/cloning.toml")),
    (
        "shrinking",
        include_str!("../../assets/lessons/shrinking.toml"),
    ),
    ("removal", include_str!("../../assets/lessons/removal.toml")),
    (
        "comparar",
        include_str!("../../assets/lessons/comparar.toml"),
    ),
    ("cyclic", include_str!("../../assets/lessons/cyclic.toml")),
    (
        "numbering",
        include_str!("../../assets/lessons/numbering.toml"),
    ),
];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    title: String,
    #[serde(default)]
    introduction: String,
    #[serde(default)]
    algorithm: Method,
    /// In AT&T text.
    automaton: Option<String>,
    #[serde(default)]
    given: Vec<String>,
    #[serde(default)]
    add: Vec<String>,
    #[serde(default)]
    remove: Vec<String>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Lesson {
    pub title: String,
    pub introduction: String,
    pub scenario: Scenario,
}

impl Lesson {
    pub fn built_in() -> impl Iterator<Item = (&'static str, Self)> {
        BUILT_IN.into_iter().map(|(name, text)| {
            (
                name,
                Self::parse(text).expect("a test reads each built-in lesson"),
            )
        })
    }

    /// A built-in lesson, or else the one in the file of this name.
    pub fn named(name: &str, reading: &mut Reading) -> Result<Self> {
        if let Some((_, lesson)) = Self::built_in().find(|lesson| lesson.0 == name) {
            return Ok(lesson);
        }
        if !std::path::Path::new(name).exists() {
            let hint = format!(
                "the lessons are {}; a path to a lesson file works too",
                BUILT_IN.map(|lesson| lesson.0).join(", ")
            );
            return Err(
                Error::invalid(format!("there is no lesson {}", quoted(name))).with_hint(hint),
            );
        }
        Self::parse(&Lines::whole(name.as_ref(), reading)?).in_file(name)
    }

    pub fn parse(text: &str) -> Result<Self> {
        let file: File = toml::from_str(text).map_err(|error| {
            let before =
                &text.as_bytes()[..error.span().map_or(0, |span| span.start).min(text.len())];
            Error::invalid(error.message())
                .at_line(1 + before.iter().filter(|&&byte| byte == b'\n').count() as u64)
        })?;
        let read = |text: String| {
            Input::new("its automaton", Cursor::new(text))?.read(&mut Reading {
                format: Some(Format::Att),
                ..Reading::default()
            })
        };
        let automaton = match file
            .automaton
            .map(read)
            .transpose()
            .map_err(|error| Error::invalid(error.to_string()))?
        {
            Some((Content::Automaton(graph), _)) => Some(graph),
            _ => None,
        };
        let admitted = |words: &[String]| {
            words
                .iter()
                .map(|word| Ok(admit(word)?.into_owned()))
                .collect::<Result<Vec<_>>>()
        };
        let added = admitted(&file.add)?
            .into_iter()
            .map(|word| (word, Change::Add));
        let edits = added
            .chain(
                admitted(&file.remove)?
                    .into_iter()
                    .map(|word| (word, Change::Remove)),
            )
            .collect();
        let flowing = |text: &str| {
            printable(&text.split_whitespace().collect::<Vec<_>>().join(" ")).into_owned()
        };
        let scenario = Scenario {
            method: file.algorithm,
            automaton,
            given: admitted(&file.given)?,
            edits,
        };
        Ok(Self {
            title: flowing(&file.title),
            introduction: flowing(&file.introduction),
            scenario,
        })
    }
}

impl From<Scenario> for Lesson {
    /// A lesson with no introduction, named by its words.
    fn from(scenario: Scenario) -> Self {
        let shown = |(word, change): &(String, Change)| match change {
            Change::Remove => format!("−{word}"),
            Change::Add if !scenario.given.is_empty() || scenario.automaton.is_some() => {
                format!("+{word}")
            }
            Change::Add => word.clone(),
        };
        Self {
            title: scenario
                .edits
                .iter()
                .take(40)
                .map(shown)
                .collect::<Vec<_>>()
                .join(" "),
            introduction: String::new(),
            scenario,
        }
    }
}
