//! The menus and prompts that Browse opens.

use super::filters::{ActiveFilters, FILTERS, Filter, FilterStyle};
use crate::construct::Change;
use crate::tui::panes::messages::FilterKind;
use crate::tui::request::{Choice, Prompt, Request, WorkspaceRequest};

/// The message with which the "Jump to" prompt is answered.
pub(super) struct JumpTo {
    pub text: String,
}

/// The message with which the menu of filters is answered.
pub(super) struct ChosenFilter {
    pub kind: FilterKind,
}

/// The menu of filters. It opens on the current kind, and shows what those in force are set to.
pub(super) fn choose_filter(active: &ActiveFilters) -> Request {
    let mut choices = Vec::new();
    for filter in FILTERS
        .iter()
        .filter(|filter| filter.style != FilterStyle::Comparison)
    {
        let hint = match active.text_of(filter.kind) {
            Some(_) if !filter.takes_text() => "✓ on".into(),
            Some(text) if !text.is_empty() => format!("✓ {text}"),
            _ => filter.hint.into(),
        };
        let chosen = Request::tell(ChosenFilter { kind: filter.kind });
        choices.push(Choice::new(filter.name, chosen).with_hint(hint));
    }
    let title = if active.is_typing() {
        "Change the kind of this filter"
    } else {
        "Add a filter"
    };
    let current = Filter::of(active.kind_for_typing());
    Prompt::search(title, choices)
        .with_initial_choice(current.name)
        .ask()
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
