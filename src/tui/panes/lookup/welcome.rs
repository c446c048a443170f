//! What Lookup shows before anything is typed.

use ratatui::layout::Rect;
use ratatui::text::Span;

use crate::tui::input::action::{Action, PaneId};
use crate::tui::panes::spec::PaneSpec;
use crate::tui::widgets::theme::{ACCENT, QUIET};
use crate::tui::widgets::{Screen, take_top, wrapped_height};

const INVITATION: &str = "Type a word. You will see whether it is in the dictionary, its path through the automaton, \
    and what you may have meant. Paste a sentence to check all of it.";

/// The name of the pane that shows the welcome, and so is not listed in it.
pub(super) const OWN_PANE_NAME: &str = "Lookup";

/// The cells between the longest name of a pane and what it is for.
const NAME_GAP: usize = 2;

/// Draws the invitation and a row for each of the other panes, which a click goes to.
pub(super) fn draw(screen: &mut Screen, area: Rect, language: &str, panes: &[PaneSpec]) {
    let mut inner = screen.panel(area, "Welcome", Span::styled(language, QUIET));
    let rows = wrapped_height(INVITATION, inner.width);
    screen.paragraph(take_top(&mut inner, rows + 1), INVITATION);
    screen.line(take_top(&mut inner, 2), "Tab goes on to the other panes:");

    let longest_name = panes.iter().map(|pane| pane.name.len()).max();
    let name_width = longest_name.unwrap_or(0) + NAME_GAP;
    let others = panes
        .iter()
        .enumerate()
        .filter(|(_, pane)| pane.name != OWN_PANE_NAME);
    for ((index, pane), row) in others.zip(inner.rows()) {
        let spans = vec![
            Span::styled(format!("{:name_width$}", pane.name), ACCENT),
            Span::styled(pane.purpose, QUIET),
        ];
        screen.line(row, spans);
        screen.on_click(row, Action::Show(PaneId(index)));
    }
}
