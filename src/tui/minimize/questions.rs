//! The dialogs that Minimize opens.

use super::player::Player;
use crate::construct::Change;
use crate::lesson::{Lesson, Method};
use crate::tui::action::Action;
use crate::tui::request::{Answer, Choice, Request};

pub(super) fn ask(action: Action, player: &Player) -> Request {
    let scenario = &player.lesson.scenario;
    match action {
        Action::Algorithm => {
            let choice =
                |method: Method| Choice::new(method.title, method.summary, Request::Method(method));
            let methods = scenario.possible_methods();
            Request::ask(
                "Algorithm",
                "",
                Answer::OneOf(methods.map(choice).collect()),
            )
        }
        Action::Lessons => {
            let choice = |lesson: Lesson| {
                Choice::new(
                    lesson.title.clone(),
                    lesson.scenario.method.title,
                    Request::Teach(Box::new(lesson)),
                )
            };
            Request::ask(
                "Lessons",
                "",
                Answer::OneOf(Lesson::built_in().map(choice).collect()),
            )
        }
        Action::EditWords => {
            let answer = Answer::Text(|text| {
                Request::Watch(
                    text.split([' ', ','])
                        .filter(|word| !word.is_empty())
                        .map(String::from)
                        .collect(),
                )
            });
            Request::ask_from(
                "Your words",
                "Put spaces between them. Ctrl-U clears the field.",
                &scenario.words().join(" "),
                answer,
            )
        }
        Action::Add => Request::ask(
            "Add a word, and watch",
            "",
            Answer::Text(|word| Request::WatchEdit(word.into(), Change::Add)),
        ),
        Action::Remove => Request::ask(
            "Remove a word, and watch",
            "",
            Answer::Text(|word| Request::WatchEdit(word.into(), Change::Remove)),
        ),
        Action::Export => {
            let name = format!("step-{}.svg", player.at + 1);
            Request::ask_from(
                "Save this step",
                "The name may end in .svg or in .dot.",
                &name,
                Answer::FileToWrite(Request::ExportAs),
            )
        }
        _ => Request::Nothing,
    }
}
