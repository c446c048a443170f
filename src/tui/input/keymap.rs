//! From a key to its action, under the scopes that are in force.

use crossterm::event::KeyEvent;

use crate::tui::input::action::Action;
use crate::tui::input::key_names::{is_used_by_fields, name_of};
use crate::tui::input::keys::{BINDINGS, Binding, Scope};

/// The scopes in force, most particular first, and whether a text field takes the letters.
#[derive(Clone, Debug)]
pub(in crate::tui) struct Keymap {
    pub scopes: Vec<Scope>,
    pub is_typing: bool,
}

impl Keymap {
    /// Each binding in force, with those of its keys that neither the field nor an earlier binding takes.
    pub fn bindings(&self) -> Vec<(&'static Binding, Vec<&'static str>)> {
        let is_for_field = |key: &str| self.is_typing && is_used_by_fields(key);
        let mut found: Vec<(&Binding, Vec<&str>)> = Vec::new();
        for binding in self.scopes.iter().flat_map(|&scope| {
            BINDINGS
                .iter()
                .filter(move |binding| binding.scope == scope)
        }) {
            if found
                .iter()
                .all(|(earlier, _)| earlier.action != binding.action)
            {
                let keys = binding.keys.split(' ').filter(|key| {
                    !is_for_field(key) && found.iter().all(|(_, taken)| !taken.contains(key))
                });
                found.push((binding, keys.collect()));
            }
        }
        found
    }

    pub fn action(&self, key: KeyEvent) -> Option<Action> {
        let name = name_of(key)?;
        self.bindings()
            .into_iter()
            .find(|(_, keys)| keys.contains(&name.as_str()))
            .map(|(binding, _)| binding.action)
    }
}

#[cfg(test)]
mod tests {
    use crossterm::event::{KeyCode, KeyModifiers};

    use super::*;
    use crate::tui::input::key_names::typed_letter;

    fn pairs() -> impl Iterator<Item = (&'static Binding, &'static Binding, &'static str)> {
        let later =
            |(at, a): (usize, &'static Binding)| BINDINGS[at + 1..].iter().map(move |b| (a, b));
        let shared = |(a, b): (&'static Binding, &'static Binding)| {
            a.keys
                .split(' ')
                .filter(move |key| b.keys.split(' ').any(|other| other == *key))
                .map(move |key| (a, b, key))
        };
        BINDINGS.iter().enumerate().flat_map(later).flat_map(shared)
    }

    #[test]
    fn no_key_is_bound_twice_in_a_scope() {
        assert_eq!(
            pairs()
                .find(|(a, b, _)| a.scope == b.scope)
                .map(|pair| pair.2),
            None
        );
    }

    #[test]
    fn a_letter_does_the_same_thing_everywhere() {
        let is_letter = |key: &str| key.len() == 1 || key.starts_with("Ctrl-");
        assert_eq!(
            pairs()
                .find(|(a, b, key)| is_letter(key) && a.action != b.action)
                .map(|pair| pair.2),
            None
        );
    }

    #[test]
    fn altgr_types_a_letter() {
        let key = KeyEvent::new(
            KeyCode::Char('c'),
            KeyModifiers::CONTROL | KeyModifiers::ALT,
        );
        assert_eq!(
            (
                Keymap {
                    scopes: vec![Scope::Anywhere],
                    is_typing: true
                }
                .action(key),
                typed_letter(key)
            ),
            (None, Some('c'))
        );
    }
}
