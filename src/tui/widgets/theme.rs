//! Styles, in the terminal's own colours. Each differs from plain text in more than colour, or has a sign beside it.

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Style};

/// Ordinary text.
pub(in crate::tui) const PLAIN: Style = Style::new();
/// Borders, notes and hints.
pub(in crate::tui) const QUIET: Style = Style::new().dim();
/// What the user has typed or selected.
pub(in crate::tui) const STRONG: Style = Style::new().bold();
/// Bars, and other marks that should catch the eye.
pub(in crate::tui) const ACCENT: Style = Style::new().cyan();
/// The titles of panels, and the names of keys.
pub(in crate::tui) const TITLE: Style = Style::new().cyan().bold();
/// The tab or the switch that is chosen.
pub(in crate::tui) const SELECTED: Style = Style::new().cyan().reversed();
/// A word that is accepted, or a right answer.
pub(in crate::tui) const GOOD: Style = Style::new().green();
/// A misspelling, a wrong answer or an error.
pub(in crate::tui) const BAD: Style = Style::new().red().bold();
/// A second accent, for what must be told apart from the first.
pub(in crate::tui) const SECOND: Style = Style::new().magenta();
/// An example of how a word is used.
pub(in crate::tui) const EXAMPLE: Style = Style::new().italic().dim();
/// The letters that differ from the query, or that match it.
pub(in crate::tui) const MARKED: Style = Style::new().magenta().bold().underlined();

/// The colours of classes. The first few are those that are easiest to tell apart, in a light theme too.
const CLASS_COLOURS: [Color; 6] = [
    Color::LightBlue,
    Color::Green,
    Color::Magenta,
    Color::Red,
    Color::Cyan,
    Color::Yellow,
];

/// The style of the class with this `index`, in the drawing and in the tables. Colours repeat, so a numeral goes with it.
pub(in crate::tui) fn class_style(index: usize) -> Style {
    Style::new().fg(CLASS_COLOURS[index % CLASS_COLOURS.len()])
}

/// Under `NO_COLOR`, crossterm's colour commands would reset bold and reverse too, so none must be sent.
pub(in crate::tui) fn remove_colours(buffer: &mut Buffer) {
    for cell in &mut buffer.content {
        cell.fg = Color::Reset;
        cell.bg = Color::Reset;
    }
}
