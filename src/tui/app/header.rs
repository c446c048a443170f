//! The top row of the screen: a tab for each pane, and the name and size of the main dictionary.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::state::App;
use crate::text::{counted, printable};
use crate::tui::input::action::{Action, PaneId};
use crate::tui::panes::PANES;
use crate::tui::widgets::theme::{PLAIN, QUIET, SECOND, SELECTED, TITLE};
use crate::tui::widgets::{Screen, StripItem, padded, take_left};
use crate::tui::workspace::Workspace;

/// The least number of cells between the last tab and the dictionary's name.
const GAP_AFTER_TABS: u16 = 1;

pub(super) fn draw(app: &App, screen: &mut Screen, mut area: Rect) {
    let PaneId(shown) = app.panes.shown_id();
    let mut tabs = Vec::new();
    for (index, pane) in PANES.iter().enumerate() {
        let style = if index == shown {
            SELECTED.bold()
        } else {
            PLAIN
        };
        tabs.push(StripItem {
            label: Span::styled(format!(" {} ", pane.name), style),
            on_click: Action::Show(PaneId(index)),
        });
    }

    let tabs_width: u16 = tabs.iter().map(|tab| tab.label.width() as u16).sum();
    let tabs_area = take_left(&mut area, tabs_width + GAP_AFTER_TABS);
    screen.strip(tabs_area, tabs, shown);
    draw_dictionary_name(&app.workspace, screen, area);
}

/// Draws the name, a star if there are unsaved edits, how many dictionaries are added beside it, and the number of
/// words. Only the name is cut to fit.
fn draw_dictionary_name(workspace: &Workspace, screen: &mut Screen, area: Rect) {
    let main = &workspace.session().main;
    let star = if workspace.has_unsaved_edits() {
        " *"
    } else {
        ""
    };
    let added = match workspace.consulted_count() {
        _ if workspace.is_reading_consulted() => " + opening…".into(),
        0 => String::new(),
        count => format!(" +{count}"),
    };
    let size = format!(" · {} ", counted(main.dictionary.len(), "word"));
    let other_width = star.width() + added.width() + size.width();
    let name_width = usize::from(area.width).saturating_sub(other_width);
    let name = padded(&printable(&main.name), name_width);

    let line = Line::from(vec![
        Span::styled(name.trim_end(), TITLE),
        Span::styled(star, SECOND),
        Span::styled(added, SECOND),
        Span::styled(size, QUIET),
    ]);
    screen.line(area, line.right_aligned());
}
