//! The panel of an algorithm's working data: its register, levels, partition or counts. During a question, it has the
//! possible answers instead.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::rows::{PanelRow, draw_rows};
use crate::automaton::StateId;
use crate::lesson::{Frame, WorkingData};
use crate::tui::input::action::Action;
use crate::tui::panes::minimize::player::Player;
use crate::tui::panes::minimize::viewport::role_style;
use crate::tui::widgets::theme::QUIET;
use crate::tui::widgets::{Screen, padded, take_left};

/// How many words of a right language a row shows before `…`.
const WORDS_SHOWN: usize = 6;

/// The most cells that a signature takes in a row. In a narrow panel it gets two fifths.
const MAX_SIGNATURE_WIDTH: usize = 28;

/// The width of the state map's panel, and the least width in which that stands beside the register.
const STATE_MAP_WIDTH: u16 = 17;
const MIN_WIDTH_FOR_STATE_MAP: u16 = 60;

/// How many of the latest entries of the state map are shown on the register's border, if it has no panel.
const MAP_ENTRIES_ON_BORDER: usize = 2;

pub(super) fn draw(screen: &mut Screen, area: Rect, player: &Player) {
    if player.is_asking() {
        return draw_answers(screen, area, player);
    }

    let frame = player.frame();
    match player.lesson.scenario.method.working_data {
        WorkingData::Register => draw_register(screen, area, player, register_legend(frame)),
        WorkingData::RegisterAndStateMap => draw_register_and_state_map(screen, area, player),
        WorkingData::Levels => draw_groups(screen, area, "Levels, by height", frame),
        WorkingData::Tables => draw_groups(screen, area, "Partition", frame),
        WorkingData::WordCounts => draw_word_counts(screen, area, frame),
    }
}

/// The state whose row is pointed at.
fn pointed_state(frame: &Frame) -> Option<StateId> {
    frame.twin.or(frame.current)
}

/// The row of `state`. A click selects the state.
fn state_row<'a>(frame: &Frame, state: StateId, line: Line<'a>) -> PanelRow<'a> {
    PanelRow {
        line,
        is_pointed: pointed_state(frame) == Some(state),
        on_click: Some(Action::PickState(state)),
    }
}

/// A state with its signature and its right language, for a panel of this `width`.
fn describe_state(frame: &Frame, state: StateId, width: u16) -> Line<'static> {
    let share = (usize::from(width) * 2 / 5).saturating_sub(2);
    let signature = frame.automaton.signature_text(state);
    let language = frame.automaton.right_language_text(state, WORDS_SHOWN);
    Line::from(vec![
        Span::styled(format!("{state:>3} "), role_style(frame.role(state))),
        Span::raw(padded(&signature, share.min(MAX_SIGNATURE_WIDTH))),
        Span::styled(format!(" {language}"), QUIET),
    ])
}

fn draw_answers(screen: &mut Screen, area: Rect, player: &Player) {
    let inner = screen.panel(area, "Your answer", "");
    let row = |answer: Option<StateId>| PanelRow {
        line: match answer {
            Some(twin) => describe_state(player.frame(), twin, inner.width),
            None => "it has no twin, and stays".into(),
        },
        is_pointed: answer == player.selected,
        on_click: answer.map(Action::PickState),
    };
    draw_rows(
        screen,
        inner,
        player.selectable().into_iter().map(row).collect(),
    );
}

/// What the columns of the register are, once it has any rows.
fn register_legend(frame: &Frame) -> &'static str {
    if frame.registered.is_empty() {
        ""
    } else {
        "signature, endings"
    }
}

/// Draws the register, with `note` on its border.
fn draw_register(screen: &mut Screen, area: Rect, player: &Player, note: &str) {
    let frame = player.frame();
    let inner = screen.panel(area, "Register", Span::styled(note, QUIET));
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

    let row = |&state: &StateId| state_row(frame, state, describe_state(frame, state, area.width));
    draw_rows(screen, inner, frame.registered.iter().map(row).collect());
}

fn draw_register_and_state_map(screen: &mut Screen, mut area: Rect, player: &Player) {
    let frame = player.frame();
    if area.width >= MIN_WIDTH_FOR_STATE_MAP {
        let register_width = area.width - STATE_MAP_WIDTH;
        let register_area = take_left(&mut area, register_width);
        draw_register(screen, register_area, player, register_legend(frame));
        draw_state_map(screen, area, frame);
    } else if frame.replaced.is_empty() {
        draw_register(screen, area, player, register_legend(frame));
    } else {
        let first_shown = frame.replaced.len().saturating_sub(MAP_ENTRIES_ON_BORDER);
        let entries: Vec<String> = frame.replaced[first_shown..]
            .iter()
            .map(|entry| format!("{}→{}", entry.state, entry.representative))
            .collect();
        draw_register(screen, area, player, &format!("map: {}", entries.join(" ")));
    }
}

fn draw_state_map(screen: &mut Screen, area: Rect, frame: &Frame) {
    let inner = screen.panel(area, "State map", "");
    if frame.replaced.is_empty() {
        screen.hint(inner, "No state is replaced yet.");
    }

    let entries = frame.replaced.iter().enumerate();
    let rows = entries.map(|(index, entry)| PanelRow {
        line: format!("{:>3} → {}", entry.state, entry.representative).into(),
        is_pointed: index + 1 == frame.replaced.len(),
        on_click: None,
    });
    draw_rows(screen, inner, rows.collect());
}

/// Draws each level or class on a row, without the states that have been merged away.
fn draw_groups(screen: &mut Screen, area: Rect, title: &str, frame: &Frame) {
    let inner = screen.panel(area, title, "");
    if frame.groups.is_empty() && frame.levels.is_empty() {
        screen.hint(inner, "The next step groups the states.");
    }

    let mut rows = Vec::new();
    for (index, states) in frame.groups.iter().chain(&*frame.levels).enumerate() {
        let mut line = Line::from(Span::styled(format!("{index:>2} │"), QUIET));
        for &state in states {
            if frame.automaton.has_state(state) {
                line.push_span(Span::styled(
                    format!(" {state}"),
                    role_style(frame.role(state)),
                ));
            }
        }
        rows.push(PanelRow {
            line,
            is_pointed: pointed_state(frame).is_some_and(|state| states.contains(&state)),
            on_click: None,
        });
    }
    draw_rows(screen, inner, rows);
}

fn draw_word_counts(screen: &mut Screen, area: Rect, frame: &Frame) {
    let inner = screen.panel(area, "Endings ahead of each state", "");
    if frame.word_counts.is_empty() {
        screen.hint(inner, "The next step starts counting.");
    }

    let rows = frame.word_counts.iter().map(|count| {
        let language = frame
            .automaton
            .right_language_text(count.state, WORDS_SHOWN);
        let line = Line::from(vec![
            Span::raw(format!("{:>3} has {:<4}", count.state, count.words)),
            Span::styled(language, QUIET),
        ]);
        state_row(frame, count.state, line)
    });
    draw_rows(screen, inner, rows.collect());
}
