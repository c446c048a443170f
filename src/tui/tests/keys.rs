//! Checks of all the key tables together: the shared ones, and those of every pane.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::tui::input::binding::Binding;
use crate::tui::input::key_names::{key_named, typed_letter};
use crate::tui::input::keymap::Keymap;
use crate::tui::input::keys::{DIALOG_KEYS, FALLBACK_KEYS};
use crate::tui::panes::{PANES, PaneSet};

/// Every key table of the explorer.
pub(super) fn all_key_tables() -> Vec<&'static [Binding]> {
    let mut tables = vec![DIALOG_KEYS, PaneSet::shared_keys(), FALLBACK_KEYS];
    for pane in PANES {
        tables.extend(pane.key_tables.iter().map(|table| table.bindings));
    }
    tables
}

#[test]
fn no_key_is_bound_twice_in_a_table() {
    for table in all_key_tables() {
        let mut seen = Vec::new();
        for binding in table {
            for key in binding.keys() {
                assert!(!seen.contains(&key), "{key} is bound again in {binding:?}");
                seen.push(key);
            }
        }
    }
}

#[test]
fn a_letter_does_the_same_thing_everywhere() {
    let bindings = all_key_tables().concat();
    let is_letter = |key: &&str| key.len() == 1 || key.starts_with("Ctrl-");
    for binding in &bindings {
        for key in binding.keys().filter(is_letter) {
            let has_key = |other: &&Binding| other.keys().any(|other_key| other_key == key);
            for other in bindings.iter().filter(has_key) {
                assert_eq!(binding.action, other.action, "the actions of {key}");
            }
        }
    }
}

#[test]
fn every_bound_name_is_that_of_a_key() {
    for binding in all_key_tables().concat() {
        for name in binding.keys() {
            assert!(key_named(name).is_some(), "no key is named {name:?}");
        }
    }
}

#[test]
fn altgr_types_a_letter_and_is_not_ctrl() {
    let altgr = KeyModifiers::CONTROL | KeyModifiers::ALT;
    let key = KeyEvent::new(KeyCode::Char('c'), altgr);
    let keymap = Keymap {
        tables: vec![FALLBACK_KEYS],
        is_typing: true,
    };
    assert_eq!(keymap.action(key), None);
    assert_eq!(typed_letter(key), Some('c'));
}
