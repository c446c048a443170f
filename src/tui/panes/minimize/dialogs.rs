//! The menus and prompts that Minimize opens.

use std::path::PathBuf;

use crate::construct::Change;
use crate::lesson::{Lesson, MAX_STATES, Method, Scenario};
use crate::text::counted;
use crate::tui::panes::messages::{TeachLesson, WatchWords};
use crate::tui::request::{Choice, Prompt, Request};

/// The messages with which these dialogs are answered.
pub(super) enum MinimizeAnswer {
    /// Show the same words under this method.
    UseMethod(Method),
    /// Watch this word being added to the lesson's result, or removed from it.
    WatchEdit { word: String, change: Change },
    /// Run this word through the automaton.
    RunWord(String),
    /// Write the step in view to this file.
    SaveSlide(PathBuf),
}

/// The menu of the methods that can run on the input of `scenario`.
pub(super) fn choose_method(scenario: &Scenario) -> Request {
    let choice = |method: Method| {
        let answer = Request::tell(MinimizeAnswer::UseMethod(method));
        Choice::new(method.title, answer).with_hint(method.summary)
    };
    Prompt::menu("Algorithm", scenario.possible_methods().map(choice)).ask()
}

/// The menu of the built-in lessons.
pub(super) fn choose_lesson() -> Request {
    let choice = |lesson: Lesson| {
        let title = lesson.title.clone();
        let method = lesson.scenario.method;
        Choice::new(title, Request::tell(TeachLesson { lesson })).with_hint(method.title)
    };
    Prompt::menu("Lessons", Lesson::built_in().map(choice)).ask()
}

/// The prompt for the user's own words. It starts with those of `scenario`.
pub(super) fn type_words(scenario: &Scenario) -> Request {
    let watch = |text: &str| {
        let words = text.split([' ', ',']).filter(|word| !word.is_empty());
        let words = words.map(String::from).collect();
        Request::tell(WatchWords { words })
    };
    Prompt::text("Your words", watch)
        .with_explanation("Put spaces between them. Ctrl-U clears the field.")
        .with_initial_text(scenario.words().join(" "))
        .ask()
}

/// The prompt for one word to add or to remove.
pub(super) fn type_edit(change: Change) -> Request {
    let title = match change {
        Change::Add => "Add a word, and watch",
        Change::Remove => "Remove a word, and watch",
    };
    let watch = move |word: &str| {
        let word = word.into();
        Request::tell(MinimizeAnswer::WatchEdit { word, change })
    };
    Prompt::text(title, watch).ask()
}

/// The prompt for a word to run through the automaton.
pub(super) fn type_word_to_run() -> Request {
    let run = |word: &str| Request::tell(MinimizeAnswer::RunWord(word.into()));
    Prompt::text("Run a word", run)
        .with_explanation(
            "It is read before and after minimizing. Type nothing for the empty word.",
        )
        .ask()
}

/// The prompt for the file in which to save the step at `step_index`.
pub(super) fn name_slide(step_index: usize) -> Request {
    let save = |path: PathBuf| {
        let answer = Request::tell(MinimizeAnswer::SaveSlide(path.clone()));
        Request::confirm_replacing(&path, answer)
    };
    Prompt::file_to_write("Save this step", save)
        .with_explanation("The name may end in .svg or in .dot.")
        .with_initial_text(format!("step-{}.svg", step_index + 1))
        .ask()
}

/// Says that some words are too many for a lesson, and offers `teach`, which has the first `count` of them.
pub(super) fn offer_first_words(count: usize, teach: Request) -> Request {
    let label = format!("Watch the first {}", counted(count, "word"));
    let choices = [
        Choice::new(label, teach),
        Choice::new("Go back", Request::Nothing),
    ];
    let explanation = format!("A lesson may have {MAX_STATES} states, and these words need more.");
    Prompt::menu("Too many words", choices)
        .with_explanation(explanation)
        .ask()
}
