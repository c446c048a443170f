//! What a pane or a dialog asks of the explorer as a whole.

use std::path::{Path, PathBuf};

use crate::construct::Change;
use crate::error::{Error, Result};
use crate::lesson::{Lesson, Method};
use crate::spelling::SpellingPreference;
use crate::tui::input::action::Action;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum FilterKind {
    #[default]
    Prefix,
    Ending,
    Glob,
    Regex,
    Near(usize),
    Anagram,
    Fuzzy,
    /// The words that the second dictionary lacks.
    OnlyOurs,
    /// The words that only the second dictionary has.
    OnlyTheirs,
}

#[derive(Clone, Debug)]
pub(super) enum Request {
    Nothing,
    Both(Box<[Request; 2]>),
    Do(Action),
    Ask(Box<Question>),
    Say(String),
    Fail(Error),
    /// End with this error.
    Abort(Error),
    Exit,
    File(FileRequest),
    Copy(String),

    LookUp(String),
    /// Put Browse at this word or prefix, and stay in the pane in view.
    Locate(String),
    /// Go to Browse, at this word or prefix.
    Browse(String),
    Jump(String),
    Filter(FilterKind, Option<String>),
    /// Inspect the state that this prefix leads to.
    Inspect(String),

    Teach(Box<Lesson>),
    Method(Method),
    Watch(Vec<String>),
    WatchEdit(String, Change),
    /// Save the step there, once the user has had a say about an existing file.
    ExportAs(PathBuf),
    Export(PathBuf),
}

/// What changes the open dictionary, or which one is open.
#[derive(Clone, Debug)]
pub(super) enum FileRequest {
    /// Open this, once the user has had a say about unsaved edits.
    Choose(PathBuf),
    Open(PathBuf),
    Compare(Option<PathBuf>),
    /// Save there, once the user has had a say about an existing file.
    SaveAs(PathBuf),
    Write(PathBuf),
    Edit(String, Change),
    Speak(SpellingPreference),
    Vocabulary(Option<String>),
}

#[derive(Clone, Debug)]
pub(super) struct Choice {
    pub label: String,
    pub hint: String,
    pub request: Request,
}

impl Choice {
    pub fn new(label: impl Into<String>, hint: impl Into<String>, request: Request) -> Self {
        Self {
            label: label.into(),
            hint: hint.into(),
            request,
        }
    }
}

#[derive(Clone, Debug)]
pub(super) enum Answer {
    /// One of a few.
    OneOf(Vec<Choice>),
    /// Keys, each with what it does.
    Keys(Vec<Choice>),
    /// One of many, which typing narrows down.
    Search(Vec<Choice>),
    Text(fn(&str) -> Request),
    FileToRead(fn(PathBuf) -> Request),
    FileToWrite(fn(PathBuf) -> Request),
}

#[derive(Clone, Debug)]
pub(super) struct Question {
    pub title: String,
    pub explanation: String,
    /// What the field has at first.
    pub text: String,
    pub answer: Answer,
}

impl Request {
    /// Asks before `path` is replaced by `then`.
    pub fn confirm_replacing(path: &Path, then: Self) -> Self {
        let choices = vec![
            Choice::new("Keep it", "", Self::Nothing),
            Choice::new("Replace it", "", then),
        ];
        Self::ask(
            "Replace the file?",
            &format!("{} exists already.", path.display()),
            Answer::OneOf(choices),
        )
    }

    pub fn ask(title: &str, explanation: &str, answer: Answer) -> Self {
        Self::ask_from(title, explanation, "", answer)
    }

    pub fn ask_from(title: &str, explanation: &str, text: &str, answer: Answer) -> Self {
        Self::Ask(Box::new(Question {
            title: title.into(),
            explanation: explanation.into(),
            text: text.into(),
            answer,
        }))
    }
}

impl From<Result<Self>> for Request {
    fn from(result: Result<Self>) -> Self {
        result.unwrap_or_else(Self::Fail)
    }
}
