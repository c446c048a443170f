//! A row of the table of panes: all that is known of a pane before it is made.

use super::pane::{KeyScope, Pane};
use crate::tui::input::binding::Binding;
use crate::tui::request::Request;

/// A pane's name, keys and constructor.
pub(in crate::tui) struct PaneSpec {
    /// The label of its tab.
    pub name: &'static str,
    /// What it is for, in a few words for the welcome text.
    pub purpose: &'static str,
    /// Its keys: one table for each scope that [`Pane::key_scope`] can give.
    pub key_tables: &'static [KeyTable],
    /// The keys that lead to it from other panes, besides its number.
    pub shortcuts: &'static [Shortcut],
    /// Makes the pane. It is given the table of panes, for a pane that lists the others.
    pub create: fn(&'static [PaneSpec]) -> Box<dyn Pane>,
}

/// The keys of a pane in one of its modes.
pub(in crate::tui) struct KeyTable {
    pub scope: KeyScope,
    /// The footer drops the later of these first when it lacks room.
    pub bindings: &'static [Binding],
}

/// A command of a pane that can be given from any other pane.
pub(in crate::tui) struct Shortcut {
    pub binding: Binding,
    /// What its keys ask for in the other panes. The pane itself is given the binding's action as usual.
    pub request: fn() -> Request,
}
