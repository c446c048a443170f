//! From a key to its action, under the scopes that are in force.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::tui::input::action::Action;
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
        let is_for_field = |key: &str| {
            self.is_typing
                && (key.chars().count() == 1 && !"↑↓".contains(key)
                    || ["Space", "Home", "End", "Del"].contains(&key))
        };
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
        let name = name(key)?;
        self.bindings()
            .into_iter()
            .find(|(_, keys)| keys.contains(&name.as_str()))
            .map(|(binding, _)| binding.action)
    }
}

/// The letter that `key` types. AltGr arrives as Ctrl and Alt together.
pub(in crate::tui) fn typed(key: KeyEvent) -> Option<char> {
    key.code.as_char().filter(|_| {
        key.modifiers.contains(KeyModifiers::CONTROL) == key.modifiers.contains(KeyModifiers::ALT)
    })
}

pub(in crate::tui) const NAMED_KEYS: [(KeyCode, &str); 16] = [
    (KeyCode::Up, "↑"),
    (KeyCode::Down, "↓"),
    (KeyCode::Left, "←"),
    (KeyCode::Right, "→"),
    (KeyCode::PageUp, "PgUp"),
    (KeyCode::PageDown, "PgDn"),
    (KeyCode::Home, "Home"),
    (KeyCode::End, "End"),
    (KeyCode::Enter, "Enter"),
    (KeyCode::Esc, "Esc"),
    (KeyCode::Tab, "Tab"),
    (KeyCode::BackTab, "Shift-Tab"),
    (KeyCode::Delete, "Del"),
    (KeyCode::Backspace, "Backspace"),
    (KeyCode::F(1), "F1"),
    (KeyCode::Char(' '), "Space"),
];

fn name(key: KeyEvent) -> Option<String> {
    match (
        NAMED_KEYS.iter().find(|named| named.0 == key.code),
        key.code.as_char(),
    ) {
        (Some((_, arrow)), _) if key.modifiers == KeyModifiers::SHIFT && "↑↓←→".contains(arrow) => {
            Some(format!("Shift-{arrow}"))
        }
        (Some((_, name)), _) => Some((*name).into()),
        (_, Some(letter)) if key.modifiers == KeyModifiers::CONTROL => {
            Some(format!("Ctrl-{}", letter.to_ascii_uppercase()))
        }
        _ => typed(key).filter(char::is_ascii).map(String::from),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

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
                typed(key)
            ),
            (None, Some('c'))
        );
    }
}
