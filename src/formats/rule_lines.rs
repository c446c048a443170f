//! Turns the hints that other spellers' files carry into lines of a rule file for our adviser.

use std::fmt::Write;

/// Whether a rule file could mistake `text` for its own syntax.
fn is_spellable(text: &str) -> bool {
    !text.is_empty()
        && text.chars().count() <= 30
        && text
            .chars()
            .all(|letter| letter.is_alphabetic() || "'’_-.".contains(letter))
}

/// Someone who typed `from` may have meant `to`. `^` and `$` anchor `from`, and `_` is a space.
pub(super) fn add_replacement(rules: &mut String, from: &str, to: &str) {
    let before = if from.starts_with('^') { "^" } else { "" };
    let after = if from.ends_with('$') { "$" } else { "" };
    let (from, to) = (
        from.trim_matches(['^', '$']).to_lowercase(),
        to.to_lowercase(),
    );
    if is_spellable(&from) && is_spellable(&to) && from != to {
        let _ = writeln!(rules, "{from} -> {to} / {before} _ {after} : 0.6");
    }
}

/// Each of `group` may have been typed for any other.
pub(super) fn add_group(rules: &mut String, group: &[String]) {
    let mut group: Vec<String> = group
        .iter()
        .map(|member| member.to_lowercase())
        .filter(|member| is_spellable(member))
        .collect();
    group.sort();
    group.dedup();
    if (2..=30).contains(&group.len()) {
        let _ = writeln!(rules, "{} : 0.4", group.join(" ~ "));
    }
}

/// A line that lists `words` under `keyword`.
pub(super) fn add_words(
    rules: &mut String,
    keyword: &str,
    words: impl IntoIterator<Item = impl AsRef<str>>,
) {
    for word in words.into_iter().filter(|word| is_spellable(word.as_ref())) {
        let _ = writeln!(rules, "{keyword} {}", word.as_ref());
    }
}
