//! The whole screen: tabs, the pane in view, what lies over it, and the footer.

use ratatui::layout::{Constraint, Rect};
use ratatui::text::{Line, Span};

use unicode_width::UnicodeWidthStr;

use crate::progress::Progress;
use crate::text::{counted, printable};
use crate::tui::app::{App, Status};
use crate::tui::input::action::{Action, PaneId};
use crate::tui::input::keys::Binding;
use crate::tui::widgets::theme::{ACCENT, BAD, PLAIN, QUIET, SECOND, SELECTED, TITLE};
use crate::tui::widgets::{
    Screen, StripItem, bar, padded, take_bottom, take_left, take_top, wrapped_height,
};
use crate::tui::wording::error_text;

pub(in crate::tui) fn draw(app: &mut App, frame: &mut ratatui::Frame) {
    let mut area = frame.area();
    let mut screen = Screen::new(frame.buffer_mut());
    let (top, bottom) = (take_top(&mut area, 1), take_bottom(&mut area, 1));
    if let Some(status) = &app.status {
        message(&mut screen, &mut area, status);
    }
    if !app.workspace.is_starting() {
        header(app, &mut screen, top);
        app.pane().draw(&mut screen, area, &app.workspace.session);
    }
    match (app.workspace.task(), &app.dialog) {
        (Some((title, progress)), _) => task(&mut screen, area, &title, progress),
        (_, Some(dialog)) => dialog.draw(&mut screen, area),
        _ => {}
    }
    footer(app, &mut screen, bottom);

    let Screen {
        cursor,
        click_targets,
        ..
    } = screen;
    app.targets = click_targets;
    if let Some(cursor) = cursor {
        frame.set_cursor_position(cursor);
    }
}

fn header(app: &App, screen: &mut Screen, mut area: Rect) {
    let tab = |pane: PaneId| StripItem {
        label: Span::styled(
            format!(" {pane:?} "),
            if pane == app.shown {
                SELECTED.bold()
            } else {
                PLAIN
            },
        ),
        on_click: Action::Show(pane),
    };
    let tabs: Vec<_> = PaneId::ALL.map(tab).into();
    screen.strip(
        take_left(
            &mut area,
            1 + tabs.iter().map(|tab| tab.label.width() as u16).sum::<u16>(),
        ),
        tabs,
        app.shown as usize,
    );

    let subject = &app.workspace.session.subject;
    let edited = if app.workspace.document.history.unsaved_count() > 0 {
        " *"
    } else {
        ""
    };
    let words = format!(" · {} ", counted(subject.dictionary.len(), "word"));
    let name = padded(
        &printable(&subject.name),
        usize::from(area.width).saturating_sub(words.width() + edited.len()),
    );
    screen.line(
        area,
        Line::from(vec![
            Span::styled(name.trim_end(), TITLE),
            Span::styled(edited, SECOND),
            Span::styled(words, QUIET),
        ])
        .right_aligned(),
    );
}

/// As many of the keys that work now as fit. The last two, for the next pane and for help, always do.
fn footer(app: &App, screen: &mut Screen, area: Rect) {
    let mut bindings = app.keymap().bindings();
    bindings.retain(|(binding, keys)| {
        !binding.label.is_empty() && !keys.is_empty() && app.offers(binding.action)
    });
    let label = |binding: &Binding| {
        app.pane()
            .label(binding.action)
            .filter(|_| app.dialog.is_none())
            .unwrap_or(binding.label)
    };
    let mut entries: Vec<(String, &str)> = bindings
        .chunk_by(|a, b| a.0.label == b.0.label)
        .map(|same| {
            (
                same.iter().map(|(_, keys)| keys[0]).collect(),
                label(same[0].0),
            )
        })
        .collect();
    let width = |entries: &[(String, &str)]| {
        entries
            .iter()
            .map(|(keys, label)| keys.width() + label.len() + 3)
            .sum::<usize>()
    };
    while entries.len() > 2 && width(&entries) > usize::from(area.width) + 1 {
        entries.remove(entries.len() - 3);
    }
    let spans = entries.into_iter().flat_map(|(keys, label)| {
        [
            Span::styled(format!(" {keys} "), TITLE),
            Span::styled(format!("{label} "), PLAIN),
        ]
    });
    screen.widget(spans.collect::<Line>(), area);
}

fn task(screen: &mut Screen, area: Rect, title: &str, progress: &Progress) {
    let frame = area.centered(Constraint::Length(64), Constraint::Length(3));
    let mut inner = screen.popup(frame, &printable(title));
    screen.line(
        take_left(&mut inner, 16),
        format!(
            "{:<11}{:>3.0}%",
            progress.stage(),
            100.0 * progress.fraction()
        ),
    );
    screen.line(inner, Span::styled("▁".repeat(inner.width.into()), QUIET));
    screen.line(
        inner,
        bar(progress.fraction(), inner.width, ACCENT.not_dim()),
    );
    (screen.cursor, screen.click_targets) = Default::default();
}

/// Takes the rows that it needs from the foot of `area`.
fn message(screen: &mut Screen, area: &mut Rect, status: &Status) {
    let (sign, text) = match status {
        Status::Note(text) => (Span::styled(" ●", ACCENT), printable(text).into_owned()),
        Status::Error(error) => (Span::styled(" ✗", BAD), error_text(error)),
    };
    let rows = wrapped_height(&text, area.width.saturating_sub(3)).min(5);
    let mut place = take_bottom(area, rows);
    screen.line(take_left(&mut place, 3), sign);
    screen.paragraph(place, text);
}
