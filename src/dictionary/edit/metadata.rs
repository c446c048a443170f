//! Merges the metadata of dictionaries whose words are combined. No credit or rule is lost, and none is repeated.

use rustc_hash::FxHashSet;

use crate::dictionary::metadata::Metadata;

/// What stands between two sources, or two licences, in one field.
const CREDIT_SEPARATOR: &str = "; ";

/// The first name and language that one of `sources` has, with the credits and rules of them all.
pub(super) fn merge_metadata<'a>(sources: impl IntoIterator<Item = &'a Metadata>) -> Metadata {
    let mut merged = Metadata::default();
    for source in sources {
        merged.name = merged.name.or_else(|| source.name.clone());
        merged.language = merged.language.or_else(|| source.language.clone());
        merged.credit(source);
        add_rules(&mut merged.rules, &source.rules);
    }
    merged
}

impl Metadata {
    /// Adds the sources and licences of `other`, from which something was taken.
    pub(crate) fn credit(&mut self, other: &Self) {
        add_credits(&mut self.source, other.source.as_deref());
        add_credits(&mut self.licence, other.licence.as_deref());
    }
}

/// Appends the credits of `added` that are new. They are compared whole, because `GPL-3.0` is not `LGPL-3.0`.
fn add_credits(credits: &mut Option<String>, added: Option<&str>) {
    let Some(added) = added else { return };
    let Some(credits) = credits else {
        *credits = Some(added.into());
        return;
    };
    for credit in added.split(CREDIT_SEPARATOR) {
        let is_known = credits.split(CREDIT_SEPARATOR).any(|known| known == credit);
        if !is_known && !credit.is_empty() {
            credits.extend([CREDIT_SEPARATOR, credit]);
        }
    }
}

/// Appends the lines of `added` that `rules` does not have.
fn add_rules(rules: &mut String, added: &str) {
    let known: FxHashSet<&str> = rules.lines().collect();
    let new_lines: Vec<&str> = added.lines().filter(|line| !known.contains(line)).collect();
    for line in new_lines {
        rules.extend([line, "\n"]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn merged_licences(licences: &[&str]) -> String {
        let licensed = |&licence: &&str| Metadata {
            licence: Some(licence.into()),
            ..Metadata::default()
        };
        let sources: Vec<_> = licences.iter().map(licensed).collect();
        merge_metadata(&sources).licence.unwrap()
    }

    #[test]
    fn a_licence_is_kept_though_another_contains_its_name() {
        assert_eq!(
            merged_licences(&["LGPL-3.0", "GPL-3.0"]),
            "LGPL-3.0; GPL-3.0"
        );
        assert_eq!(merged_licences(&["CC-BY-SA", "CC-BY"]), "CC-BY-SA; CC-BY");
    }

    #[test]
    fn a_licence_is_named_once() {
        let licences = ["MIT; GPL-3.0", "GPL-3.0; MPL-2.0", "MIT"];
        assert_eq!(merged_licences(&licences), "MIT; GPL-3.0; MPL-2.0");
    }

    #[test]
    fn a_rule_is_kept_though_another_ends_with_it() {
        let mut rules = "tph -> f : 0.6\n".to_owned();
        add_rules(&mut rules, "ph -> f : 0.6\ntph -> f : 0.6\n");
        assert_eq!(rules, "tph -> f : 0.6\nph -> f : 0.6\n");
    }
}
