//! Draws the whole screen: the header, the pane in view, what lies over it, the status message and the footer.

use ratatui::layout::{Constraint, Rect};
use ratatui::text::Span;

use super::state::{App, Status};
use super::{footer, header};
use crate::text::printable;
use crate::tui::dialog;
use crate::tui::widgets::theme::{ACCENT, BAD, QUIET};
use crate::tui::widgets::{Screen, bar, take_bottom, take_left, take_top, wrapped_height};
use crate::tui::wording::error_text;
use crate::tui::workspace::Task;

/// The size of the box that shows a task's progress.
const TASK_WIDTH: u16 = 64;
const TASK_HEIGHT: u16 = 3;

/// The cells for the name of a task's stage, and for that name together with the percentage.
const STAGE_WIDTH: usize = 11;
const STAGE_AND_PERCENT_WIDTH: u16 = 16;

/// The cells before a status message, which hold its sign.
const STATUS_SIGN_WIDTH: u16 = 3;

/// A status message takes its rows from the pane, so it gets no more than these.
const MAX_STATUS_ROWS: u16 = 5;

/// Draws one frame, and leaves `app` knowing what can be clicked in it.
pub(in crate::tui) fn draw(app: &mut App, frame: &mut ratatui::Frame) {
    let mut area = frame.area();
    let mut screen = Screen::new(frame.buffer_mut());
    let header_area = take_top(&mut area, 1);
    let footer_area = take_bottom(&mut area, 1);

    if let Some(status) = &app.status {
        draw_status(status, &mut screen, &mut area);
    }
    // Until the first dictionary has been read, a pane would show the wrong one.
    if !app.workspace.is_starting() {
        header::draw(app, &mut screen, header_area);
        let session = app.workspace.session();
        app.panes.shown().draw(&mut screen, area, session);
    }
    if let Some(task) = app.workspace.task() {
        draw_task(task, &mut screen, area);
    } else if let Some(dialog) = &app.dialog {
        dialog::view::draw(dialog, &mut screen, area);
    }
    footer::draw(app, &mut screen, footer_area);

    app.click_targets = screen.click_targets;
    if let Some(cursor) = screen.cursor {
        frame.set_cursor_position(cursor);
    }
}

/// Draws the progress of `task` over the pane, which can then be neither clicked nor typed in.
fn draw_task(task: &Task, screen: &mut Screen, area: Rect) {
    screen.cursor = None;
    screen.click_targets.clear();

    let frame = area.centered(
        Constraint::Length(TASK_WIDTH),
        Constraint::Length(TASK_HEIGHT),
    );
    let mut inner = screen.popup(frame, &printable(&task.title));
    let Some(progress) = task.progress() else {
        return;
    };

    let fraction = progress.fraction();
    let stage = format!(
        "{:<STAGE_WIDTH$}{:>3.0}%",
        progress.stage(),
        100.0 * fraction
    );
    screen.line(take_left(&mut inner, STAGE_AND_PERCENT_WIDTH), stage);
    screen.line(inner, Span::styled("▁".repeat(inner.width.into()), QUIET));
    screen.line(inner, bar(fraction, inner.width, ACCENT.not_dim()));
}

/// Draws `status` in rows that it cuts off the bottom of `area`.
fn draw_status(status: &Status, screen: &mut Screen, area: &mut Rect) {
    let sign = match status {
        Status::Note(_) => Span::styled(" ●", ACCENT),
        Status::Error(_) => Span::styled(" ✗", BAD),
    };
    let text = match status {
        Status::Note(note) => printable(note).into_owned(),
        Status::Error(error) => error_text(error),
    };

    let rows = wrapped_height(&text, area.width.saturating_sub(STATUS_SIGN_WIDTH));
    let mut status_area = take_bottom(area, rows.min(MAX_STATUS_ROWS));
    screen.line(take_left(&mut status_area, STATUS_SIGN_WIDTH), sign);
    screen.paragraph(status_area, text);
}
