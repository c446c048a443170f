//! Merges the metadata of dictionaries whose words are combined.

use crate::dictionary::metadata::Metadata;

/// The first name and language that one of `sources` has, with the credits and rules of them all.
pub(super) fn merge_metadata<'a>(sources: impl IntoIterator<Item = &'a Metadata>) -> Metadata {
    let mut merged = Metadata::default();
    for source in sources {
        merged.name = merged.name.or_else(|| source.name.clone());
        merged.language = merged.language.or_else(|| source.language.clone());
        add_credits(&mut merged.source, source.source.as_deref());
        add_credits(&mut merged.licence, source.licence.as_deref());
        if !merged.rules.contains(&source.rules) {
            merged.rules += &source.rules;
        }
    }
    merged
}

fn add_credits(credits: &mut Option<String>, added: Option<&str>) {
    match (credits, added) {
        (Some(credits), Some(added)) if !credits.contains(added) => {
            *credits = format!("{credits}; {added}");
        }
        (credits @ None, _) => *credits = added.map(String::from),
        _ => {}
    }
}
