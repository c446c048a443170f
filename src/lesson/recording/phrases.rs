//! Puts the parts of a sentence together.

/// How many items of a list a sentence shows before it counts the rest.
const ITEMS_SHOWN: usize = 8;

/// The most original states that the name of a merged state lists.
const MAX_NAME_MEMBERS: usize = 8;

/// The items as `A`, `A and E` or `A, E and G`. A long list ends in `and 5 others`.
pub(in crate::lesson) fn listed(mut items: Vec<String>) -> String {
    let count = items.len();
    if count > ITEMS_SHOWN + 1 {
        items.truncate(ITEMS_SHOWN);
        items.push(format!("{} others", count - ITEMS_SHOWN));
    }
    match items.as_slice() {
        [] => String::new(),
        [only] => only.clone(),
        [others @ .., last] => format!("{} and {last}", others.join(", ")),
    }
}

/// `phrase` as the start of a sentence. It must start with a word of ours, and not with a name.
pub(in crate::lesson) fn capitalized(phrase: &str) -> String {
    let mut letters = phrase.chars();
    let first = letters.next().into_iter().flat_map(char::to_uppercase);
    first.chain(letters).collect()
}

/// The name of the state that stands for the states with these `names`: `{A,E}`, or `A` if that is the only one.
pub(in crate::lesson) fn merged_name(mut names: Vec<&str>) -> String {
    if names.len() > MAX_NAME_MEMBERS {
        names.truncate(MAX_NAME_MEMBERS - 1);
        names.push("…");
    }
    match names.as_slice() {
        [only] => (*only).to_owned(),
        _ => format!("{{{}}}", names.join(",")),
    }
}
