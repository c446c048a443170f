//! Styles, in the terminal's own colours. Each differs from plain text in more than colour, or has a sign beside it.

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Style};

pub(super) const PLAIN: Style = Style::new();
pub(super) const QUIET: Style = Style::new().dim();
pub(super) const STRONG: Style = Style::new().bold();
pub(super) const ACCENT: Style = Style::new().cyan();
pub(super) const TITLE: Style = Style::new().cyan().bold();
pub(super) const SELECTED: Style = Style::new().cyan().reversed();
pub(super) const GOOD: Style = Style::new().green();
pub(super) const BAD: Style = Style::new().red().bold();
pub(super) const SECOND: Style = Style::new().magenta();
/// The letters that differ from the query, or that match it.
pub(super) const MARKED: Style = Style::new().magenta().bold().underlined();

/// Under `NO_COLOR`, crossterm's colour commands would reset bold and reverse too, so none must be sent.
pub(super) fn drain_colours(buffer: &mut Buffer) {
    for cell in &mut buffer.content {
        (cell.fg, cell.bg) = (Color::Reset, Color::Reset);
    }
}
