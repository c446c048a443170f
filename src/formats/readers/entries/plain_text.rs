//! Tidies the text of an entry for a terminal.

use crate::text::printable;

/// What a tab becomes.
const TAB: &str = "    ";

/// `text` without blank lines at its ends, runs of them within, spaces at the ends of lines, or the indentation that
/// all lines share. Lines end in `\n`, and any other control character has a visible stand-in.
pub(super) fn tidy(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\t', TAB);
    let lines = || text.split(['\n', '\r']).map(str::trim_end);
    let indentation = |line: &str| line.len() - line.trim_start_matches(' ').len();
    let filled = lines().filter(|line| !line.is_empty());
    let margin = filled.map(indentation).min().unwrap_or(0);

    let mut tidied = String::with_capacity(text.len());
    let mut separator = "";
    for line in lines() {
        if !line.is_empty() {
            tidied.push_str(separator);
            tidied.push_str(&printable(&line[margin..]));
            separator = "\n";
        } else if !tidied.is_empty() {
            separator = "\n\n";
        }
    }
    tidied
}

/// Whether `text` has a control character that is not white space.
pub(super) fn has_control(text: &str) -> bool {
    let is_layout = |letter| matches!(letter, '\n' | '\r' | '\t');
    text.chars()
        .any(|letter| letter.is_control() && !is_layout(letter))
}
