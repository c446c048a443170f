//! The names of keys, such as `Ctrl-S` and `PgDn`. Key tables are written in them, and the footer shows them.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

/// The keys whose name is not the letter that they type.
const NAMED_KEYS: [(KeyCode, &str); 16] = [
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

/// The letter that `key` types. AltGr, with which accented letters are typed, arrives as Ctrl and Alt together.
pub(in crate::tui) fn typed_letter(key: KeyEvent) -> Option<char> {
    let has_control = key.modifiers.contains(KeyModifiers::CONTROL);
    let has_alt = key.modifiers.contains(KeyModifiers::ALT);
    if has_control != has_alt {
        return None;
    }
    key.code.as_char()
}

/// The name of `key`, if it is one that could be bound.
pub(super) fn name_of(key: KeyEvent) -> Option<String> {
    if let Some(&(code, name)) = NAMED_KEYS.iter().find(|(code, _)| *code == key.code) {
        let is_arrow = matches!(
            code,
            KeyCode::Up | KeyCode::Down | KeyCode::Left | KeyCode::Right
        );
        if is_arrow && key.modifiers == KeyModifiers::SHIFT {
            return Some(format!("Shift-{name}"));
        }
        return Some(name.into());
    }

    if key.modifiers == KeyModifiers::CONTROL {
        let letter = key.code.as_char()?;
        return Some(format!("Ctrl-{}", letter.to_ascii_uppercase()));
    }
    typed_letter(key).filter(char::is_ascii).map(String::from)
}

/// Whether a text field uses the key of this name, to type or to edit. It gets the side arrows only if no table
/// binds them.
pub(super) fn is_used_by_fields(name: &str) -> bool {
    match name {
        "↑" | "↓" | "←" | "→" => false,
        "Space" | "Home" | "End" | "Del" => true,
        _ => name.chars().count() == 1,
    }
}

/// The key that has this name. It is the inverse of [`name_of`].
#[cfg(any(test, feature = "internals"))]
pub(in crate::tui) fn key_named(name: &str) -> Option<KeyEvent> {
    let code_named = |wanted: &str| {
        let named = NAMED_KEYS.iter().find(|(_, name)| *name == wanted);
        named.map(|(code, _)| *code)
    };

    if let Some(code) = code_named(name) {
        Some(code.into())
    } else if let Some(letter) = name.strip_prefix("Ctrl-") {
        let code = KeyCode::Char(letter.to_lowercase().parse().ok()?);
        Some(KeyEvent::new(code, KeyModifiers::CONTROL))
    } else if let Some(arrow) = name.strip_prefix("Shift-") {
        Some(KeyEvent::new(code_named(arrow)?, KeyModifiers::SHIFT))
    } else {
        Some(KeyCode::Char(name.parse().ok()?).into())
    }
}
