//! Turns the hints that other spellers' files carry into lines of a rule file for our adviser. `docs/spelling.md` has
//! the syntax.

/// The cost of a replacement, where a plain typing slip costs 1.
const REPLACEMENT_COST: f32 = 0.6;

/// The cost of typing one member of a group for another. These are mostly accents, which people often leave out.
const GROUP_COST: f32 = 0.4;

/// The most letters on one side of a rule.
const MAX_LETTERS: usize = 30;

/// The most members of a group. Each pair of them becomes two rules.
const MAX_GROUP_SIZE: usize = 30;

/// The text of a rule file, being written. What its syntax cannot express is left out.
#[derive(Debug, Default)]
pub(super) struct RuleLines(String);

impl RuleLines {
    /// Someone who typed `typed` may have meant `meant`. `^` and `$` anchor `typed`, and `_` is a space.
    pub fn add_replacement(&mut self, typed: &str, meant: &str) {
        let before = if typed.starts_with('^') { "^" } else { "" };
        let after = if typed.ends_with('$') { "$" } else { "" };
        let typed = typed.trim_matches(['^', '$']).to_lowercase();
        let meant = meant.to_lowercase();
        if is_expressible(&typed) && is_expressible(&meant) && typed != meant {
            self.0 += &format!("{typed} -> {meant} / {before} _ {after} : {REPLACEMENT_COST}\n");
        }
    }

    /// Each of `group` may have been typed for any other.
    pub fn add_group(&mut self, group: &[String]) {
        let mut members: Vec<String> = group.iter().map(|member| member.to_lowercase()).collect();
        members.retain(|member| is_expressible(member));
        members.sort();
        members.dedup();
        if (2..=MAX_GROUP_SIZE).contains(&members.len()) {
            self.0 += &format!("{} : {GROUP_COST}\n", members.join(" ~ "));
        }
    }

    pub fn into_text(self) -> String {
        self.0
    }
}

/// Whether `text` can stand in a rule without being mistaken for its syntax.
fn is_expressible(text: &str) -> bool {
    let is_plain = |letter: char| letter.is_alphabetic() || "'’_-.".contains(letter);
    (1..=MAX_LETTERS).contains(&text.chars().count()) && text.chars().all(is_plain)
}
