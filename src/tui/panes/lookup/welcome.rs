//! What Lookup shows before anything is typed.

use ratatui::layout::Rect;
use ratatui::text::Span;

use crate::tui::input::action::{Action, PaneId};
use crate::tui::widgets::theme::{ACCENT, QUIET};
use crate::tui::widgets::{Screen, take_top, wrapped_height};

const INVITATION: &str = "Type a word. You will see whether it is in the dictionary, its path through the automaton, \
    and what you may have meant. Paste a sentence to check all of it.";

/// The other panes, each with what it is for.
const OTHER_PANES: [(PaneId, &str); 4] = [
    (PaneId::Browse, "list, filter and edit the words"),
    (PaneId::Stats, "count and inspect the states"),
    (PaneId::Minimize, "watch the algorithms at work"),
    (PaneId::Sizes, "compare ways to store it"),
];

/// The cells for the longest name of a pane and a gap after it.
const PANE_NAME_WIDTH: usize = 10;

/// Draws the invitation and a row for each of the other panes, which a click goes to.
pub(super) fn draw(screen: &mut Screen, area: Rect, language: &str) {
    let mut inner = screen.panel(area, "Welcome", Span::styled(language, QUIET));
    let rows = wrapped_height(INVITATION, inner.width);
    screen.paragraph(take_top(&mut inner, rows + 1), INVITATION);
    screen.line(take_top(&mut inner, 2), "Tab goes on to the other panes:");

    for ((pane, purpose), row) in OTHER_PANES.into_iter().zip(inner.rows()) {
        let name = format!("{pane:?}");
        let spans = vec![
            Span::styled(format!("{name:PANE_NAME_WIDTH$}"), ACCENT),
            Span::styled(purpose, QUIET),
        ];
        screen.line(row, spans);
        screen.on_click(row, Action::Show(pane));
    }
}
