//! A row of a key table.

use super::action::Action;

/// Some keys, the action that they ask for, and the words in which the footer and the help explain them.
#[derive(Clone, Copy, Debug)]
pub(in crate::tui) struct Binding {
    /// The names of the keys, separated by spaces. The footer shows the first that works.
    keys: &'static str,
    pub action: Action,
    /// Its word in the footer, or empty if it is not shown there. Neighbours with the same word share an entry.
    pub label: &'static str,
    /// Its line in the help and in the command palette.
    pub description: &'static str,
}

/// Makes a [`Binding`] in one line of a table.
pub(in crate::tui) const fn bind(
    keys: &'static str,
    action: Action,
    label: &'static str,
    description: &'static str,
) -> Binding {
    Binding {
        keys,
        action,
        label,
        description,
    }
}

impl Binding {
    /// The name of each of its keys.
    pub fn keys(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.keys.split(' ')
    }
}
