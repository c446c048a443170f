//! The menus and prompts that Browse opens.

use super::filters::FILTERS;
use crate::construct::Change;
use crate::tui::panes::messages::FilterWords;
use crate::tui::request::{Choice, Prompt, Request, WorkspaceRequest};

/// The message with which the "Jump to" prompt is answered.
pub(super) struct JumpTo {
    pub text: String,
}

/// The menu of the filters that take a text.
pub(super) fn choose_filter() -> Request {
    let mut choices = Vec::new();
    for filter in FILTERS.iter().filter(|filter| !filter.is_comparison()) {
        let start_typing = Request::tell(FilterWords {
            kind: filter.kind,
            text: None,
        });
        choices.push(Choice::new(filter.name, start_typing).with_hint(filter.hint));
    }
    Prompt::menu("Filter by", choices).ask()
}

/// The prompt for where to jump.
pub(super) fn type_jump_target() -> Request {
    Prompt::text("Jump to", |text| {
        Request::tell(JumpTo { text: text.into() })
    })
    .with_explanation("A number such as 500, a percentage such as 75%, or a prefix.")
    .ask()
}

/// The prompt for a word to add to the dictionary.
pub(super) fn type_word_to_add() -> Request {
    let add = |word: &str| {
        if word.is_empty() {
            return Request::Nothing;
        }
        Request::Workspace(WorkspaceRequest::Edit {
            word: word.into(),
            change: Change::Add,
        })
    };
    Prompt::text("Add a word", add).ask()
}
