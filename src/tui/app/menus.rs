//! The help and the command palette, both made from the keymap that is in force.

use super::state::App;
use crate::tui::input::action::{Action, Move};
use crate::tui::request::{Choice, Prompt, Request};

/// Lists the keys that work now. Choosing one is as good as pressing it.
pub(super) fn help(app: &App) -> Request {
    let mut choices = Vec::new();
    for active in app.keymap().bindings() {
        if !active.keys.is_empty() {
            let choice = Choice::new(active.keys.join(" "), Request::Do(active.binding.action));
            choices.push(choice.with_hint(active.binding.description));
        }
    }
    let title = format!("Keys in {}", app.panes.shown_spec().name);
    Prompt::key_list(&title, choices).ask()
}

/// Lists every command that would do something now, even those whose keys the text field takes.
pub(super) fn palette(app: &App) -> Request {
    let mut choices = Vec::new();
    for active in app.keymap().bindings() {
        let action = active.binding.action;
        if belongs_in_palette(action) && app.offers(action) {
            let key = active.keys.first().copied().unwrap_or_default();
            let choice = Choice::new(active.binding.description, Request::Do(action));
            choices.push(choice.with_hint(key));
        }
    }
    Prompt::search("Commands", choices).ask()
}

/// The actions with which the palette itself is worked are left out of it.
fn belongs_in_palette(action: Action) -> bool {
    !matches!(
        action,
        Action::Move(Move::Up | Move::Down) | Action::Palette | Action::Back
    )
}
