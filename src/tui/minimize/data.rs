//! An algorithm's working data: its register, levels, partition or counts; or in a question, the possible answers.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::drawing::role_style;
use super::panels::{Row, draw_rows};
use super::player::Player;
use crate::automaton::StateId;
use crate::lesson::{Frame, WorkingData};
use crate::tui::action::Action;
use crate::tui::theme::QUIET;
use crate::tui::widgets::{Screen, padded, take_left};

pub(super) fn draw(screen: &mut Screen, mut area: Rect, player: &Player) {
    let frame = player.frame();
    match player.lesson.scenario.method.working_data {
        _ if player.question().is_some() => answers(screen, area, player),
        WorkingData::Groups { title } => groups(screen, area, title, frame),
        WorkingData::WordCounts => counts(screen, area, frame),
        WorkingData::RegisterAndStateMap if area.width >= 60 => {
            let width = area.width - 17;
            register(screen, take_left(&mut area, width), player, None);
            state_map(screen, area, frame);
        }
        WorkingData::RegisterAndStateMap if !frame.replaced.is_empty() => {
            let latest = frame.replaced[frame.replaced.len().saturating_sub(2)..].iter();
            let latest: Vec<_> = latest
                .map(|it| format!("{}→{}", it.state, it.representative))
                .collect();
            register(
                screen,
                area,
                player,
                Some(format!("map: {}", latest.join(" "))),
            );
        }
        _ => register(screen, area, player, None),
    }
}

fn focus(frame: &Frame) -> Option<StateId> {
    frame.twin.or(frame.current)
}

fn row_of<'a>(frame: &Frame, state: StateId, line: Line<'a>) -> Row<'a> {
    Row {
        line,
        is_pointed: focus(frame) == Some(state),
        on_click: Some(Action::PickState(state)),
    }
}

/// A state with its signature and its right language.
fn describe(frame: &Frame, state: StateId, width: u16) -> Line<'static> {
    let room = (usize::from(width) * 2 / 5).saturating_sub(2).min(28);
    Line::from(vec![
        Span::styled(format!("{state:>3} "), role_style(frame.role(state))),
        padded(&frame.automaton.signature_text(state), room).into(),
        Span::styled(
            format!(" {}", frame.automaton.right_language_text(state, 6)),
            QUIET,
        ),
    ])
}

fn answers(screen: &mut Screen, area: Rect, player: &Player) {
    let inner = screen.panel(area, "Your answer", "");
    let row = |answer: Option<StateId>| Row {
        line: answer.map_or("it has no twin, and stays".into(), |state| {
            describe(player.frame(), state, inner.width)
        }),
        is_pointed: answer == player.selected,
        on_click: answer.map(Action::PickState),
    };
    draw_rows(
        screen,
        inner,
        player.candidates().into_iter().map(row).collect(),
    );
}

fn register(screen: &mut Screen, area: Rect, player: &Player, note: Option<String>) {
    let frame = player.frame();
    let legend = if frame.registered.is_empty() {
        ""
    } else {
        "signature, endings"
    };
    let inner = screen.panel(
        area,
        "Register",
        Span::styled(note.unwrap_or(legend.into()), QUIET),
    );
    if player.is_at_end() {
        screen.hint(
            inner,
            "Done. Press g to start again, a for another algorithm, or L for a lesson.",
        );
    } else if frame.registered.is_empty() {
        screen.hint(
            inner,
            "Empty so far. A state goes in once nothing ahead of it can change.",
        );
    }
    let rows = frame
        .registered
        .iter()
        .map(|&state| row_of(frame, state, describe(frame, state, area.width)));
    draw_rows(screen, inner, rows.collect());
}

fn state_map(screen: &mut Screen, area: Rect, frame: &Frame) {
    let inner = screen.panel(area, "State map", "");
    if frame.replaced.is_empty() {
        screen.hint(inner, "No state is replaced yet.");
    }
    let rows = (1..).zip(&frame.replaced).map(|(count, it)| Row {
        line: format!("{:>3} → {}", it.state, it.representative).into(),
        is_pointed: count == frame.replaced.len(),
        on_click: None,
    });
    draw_rows(screen, inner, rows.collect());
}

fn groups(screen: &mut Screen, area: Rect, title: &str, frame: &Frame) {
    let inner = screen.panel(area, title, "");
    if frame.groups.is_empty() {
        screen.hint(inner, "The next step groups the states.");
    }
    let name = |&state: &StateId| Span::styled(format!(" {state}"), role_style(frame.role(state)));
    let rows = frame.groups.iter().enumerate().map(|(at, states)| {
        let names = states
            .iter()
            .filter(|state| frame.automaton.has_state(**state))
            .map(name);
        Row {
            line: [Span::styled(format!("{at:>2} │"), QUIET)]
                .into_iter()
                .chain(names)
                .collect(),
            is_pointed: focus(frame).is_some_and(|state| states.contains(&state)),
            on_click: None,
        }
    });
    draw_rows(screen, inner, rows.collect());
}

fn counts(screen: &mut Screen, area: Rect, frame: &Frame) {
    let inner = screen.panel(area, "Endings ahead of each state", "");
    if frame.word_counts.is_empty() {
        screen.hint(inner, "The next step starts counting.");
    }
    let rows = frame.word_counts.iter().map(|it| {
        let state = it.state;
        let count = it.words;
        let endings = Span::styled(frame.automaton.right_language_text(state, 6), QUIET);
        row_of(
            frame,
            state,
            vec![format!("{state:>3} has {count:<4}").into(), endings].into(),
        )
    });
    draw_rows(screen, inner, rows.collect());
}
