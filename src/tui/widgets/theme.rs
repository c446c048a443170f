//! Styles, in the terminal's own colours. Each differs from plain text in more than colour, or has a sign beside it.

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Style};

pub(in crate::tui) const PLAIN: Style = Style::new();
pub(in crate::tui) const QUIET: Style = Style::new().dim();
pub(in crate::tui) const STRONG: Style = Style::new().bold();
pub(in crate::tui) const ACCENT: Style = Style::new().cyan();
pub(in crate::tui) const TITLE: Style = Style::new().cyan().bold();
pub(in crate::tui) const SELECTED: Style = Style::new().cyan().reversed();
pub(in crate::tui) const GOOD: Style = Style::new().green();
pub(in crate::tui) const BAD: Style = Style::new().red().bold();
pub(in crate::tui) const SECOND: Style = Style::new().magenta();
/// The letters that differ from the query, or that match it.
pub(in crate::tui) const MARKED: Style = Style::new().magenta().bold().underlined();

/// Under `NO_COLOR`, crossterm's colour commands would reset bold and reverse too, so none must be sent.
pub(in crate::tui) fn drain_colours(buffer: &mut Buffer) {
    for cell in &mut buffer.content {
        (cell.fg, cell.bg) = (Color::Reset, Color::Reset);
    }
}
