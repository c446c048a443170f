//! The menus and prompts that Minimize opens.

use crate::construct::Change;
use crate::lesson::{Lesson, MAX_STATES, Method, Scenario};
use crate::text::counted;
use crate::tui::request::{Answer, Choice, Request};

/// The menu of the methods that can run on the input of `scenario`.
pub(super) fn choose_method(scenario: &Scenario) -> Request {
    let choice =
        |method: Method| Choice::new(method.title, method.summary, Request::Method(method));
    let choices = scenario.possible_methods().map(choice).collect();
    Request::ask("Algorithm", "", Answer::OneOf(choices))
}

/// The menu of the built-in lessons.
pub(super) fn choose_lesson() -> Request {
    let choice = |lesson: Lesson| {
        let title = lesson.title.clone();
        let method = lesson.scenario.method;
        Choice::new(title, method.title, Request::Teach(Box::new(lesson)))
    };
    let choices = Lesson::built_in().map(choice).collect();
    Request::ask("Lessons", "", Answer::OneOf(choices))
}

/// The prompt for the user's own words. It starts with those of `scenario`.
pub(super) fn type_words(scenario: &Scenario) -> Request {
    let watch = |text: &str| {
        let words = text.split([' ', ',']).filter(|word| !word.is_empty());
        Request::Watch(words.map(String::from).collect())
    };
    Request::ask_from(
        "Your words",
        "Put spaces between them. Ctrl-U clears the field.",
        &scenario.words().join(" "),
        Answer::Text(watch),
    )
}

/// The prompt for one word to add or to remove.
pub(super) fn type_edit(change: Change) -> Request {
    match change {
        Change::Add => {
            let answer = Answer::Text(|word| Request::WatchEdit(word.into(), Change::Add));
            Request::ask("Add a word, and watch", "", answer)
        }
        Change::Remove => {
            let answer = Answer::Text(|word| Request::WatchEdit(word.into(), Change::Remove));
            Request::ask("Remove a word, and watch", "", answer)
        }
    }
}

/// The prompt for the file in which to save the step at `step_index`.
pub(super) fn name_slide(step_index: usize) -> Request {
    Request::ask_from(
        "Save this step",
        "The name may end in .svg or in .dot.",
        &format!("step-{}.svg", step_index + 1),
        Answer::FileToWrite(Request::ExportAs),
    )
}

/// Says that some words are too many for a lesson, and offers `teach`, which has the first `count` of them.
pub(super) fn offer_first_words(count: usize, teach: Request) -> Request {
    let label = format!("Watch the first {}", counted(count, "word"));
    let choices = vec![
        Choice::new(label, "", teach),
        Choice::new("Go back", "", Request::Nothing),
    ];
    Request::ask(
        "Too many words",
        &format!("A lesson may have {MAX_STATES} states, and these words need more."),
        Answer::OneOf(choices),
    )
}
