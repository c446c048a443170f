//! What the readers of handwritten automata share: the whole text of a file, and the spellings of the empty word.

use crate::error::{Error, Limit, Result};
use crate::formats::importer::Importer;
use crate::formats::input::Input;

/// Tables and JFLAP files are read whole. A large automaton belongs in AT&T text, which is streamed.
const TEXT_SIZE: Limit = Limit::bytes("the file has", 16 << 20);

/// A short label or cell can stand for many transitions, so the size of the text does not bound their number.
pub(super) const TRANSITIONS: Limit = Limit::count("the automaton has", 2_000_000, "transitions");

/// How courses write the empty word in one character.
pub(super) const EPSILON_SIGNS: [char; 5] = ['ε', 'ϵ', 'ɛ', 'λ', 'Λ'];

/// Whether `text` is a sign or a name of the empty word.
pub(super) fn is_epsilon(text: &str) -> bool {
    let is_sign = text.parse().is_ok_and(|sign| EPSILON_SIGNS.contains(&sign));
    is_sign || ["eps", "<eps>", "epsilon", "lambda"].contains(&text.to_lowercase().as_str())
}

/// All of `input`, with `\n` for its line ends.
pub(super) fn read_text(input: Input, importer: &mut Importer) -> Result<String> {
    let mut lines = input.into_lines();
    let mut text = String::new();
    let mut line = String::new();
    while lines.read_long_line(&mut line, TEXT_SIZE)? {
        text.extend([&line, "\n"]);
        if text.len() as u64 > TEXT_SIZE.max() {
            return Err(lines.locate(Error::over_limit(TEXT_SIZE)));
        }
    }
    importer.note_guessed_encoding(&lines);
    Ok(text)
}
