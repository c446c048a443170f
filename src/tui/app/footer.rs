//! The bottom row of the screen: as many of the keys that work now as fit.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::state::App;
use crate::tui::input::binding::Binding;
use crate::tui::widgets::Screen;
use crate::tui::widgets::theme::{PLAIN, TITLE};

/// So many entries at the end are never dropped. In a pane they are the keys for the next pane and for help.
const ALWAYS_SHOWN: usize = 2;

pub(super) fn draw(app: &App, screen: &mut Screen, area: Rect) {
    // The space that ends the last entry need not fit.
    let room = usize::from(area.width) + 1;
    let mut entries = entries(app);
    while entries.len() > ALWAYS_SHOWN && entries.iter().map(Line::width).sum::<usize>() > room {
        entries.remove(entries.len() - ALWAYS_SHOWN - 1);
    }

    let line: Line = entries.into_iter().flatten().collect();
    screen.widget(line, area);
}

/// An entry such as `↑↓ choose` for each run of bindings that have the same label.
fn entries(app: &App) -> Vec<Line<'static>> {
    let mut bindings = app.keymap().bindings();
    bindings.retain(|active| {
        let has_label = !active.binding.label.is_empty();
        has_label && !active.keys.is_empty() && app.offers(active.binding.action)
    });

    let mut entries = Vec::new();
    for run in bindings.chunk_by(|left, right| left.binding.label == right.binding.label) {
        let keys: String = run.iter().map(|active| active.keys[0]).collect();
        let label = current_label(app, run[0].binding);
        entries.push(Line::from(vec![
            Span::styled(format!(" {keys} "), TITLE),
            Span::styled(format!("{label} "), PLAIN),
        ]));
    }
    entries
}

/// The label of `binding`, unless the pane in view has a better one for the moment.
fn current_label(app: &App, binding: &Binding) -> &'static str {
    if app.dialog.is_none()
        && let Some(label) = app.panes.shown().label(binding.action)
    {
        return label;
    }
    binding.label
}
