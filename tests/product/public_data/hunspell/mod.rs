//! Hunspell dictionaries: that program's own tests, its verdicts on real words, and the cost of opening the largest.

mod large;
mod suite;
mod verdicts;

/// The path of one of Debian's dictionaries, without its extension.
fn installed(name: &str) -> String {
    format!("/usr/share/hunspell/{name}")
}
