//! What stands beside the drawing: the timeline, the sentence, the algorithm, and its working data.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::drawing::role_style;
use super::player::{Player, Verdict};
use crate::automaton::StateId;
use crate::lesson::{Action as Step, Frame, Method, Role};
use crate::text::counted;
use crate::tui::action::Action;
use crate::tui::theme::{ACCENT, BAD, GOOD, PLAIN, QUIET, SECOND, STRONG, TITLE};
use crate::tui::widgets::{Screen, padded, take_left};

/// The count of states over time. A click goes to that step.
pub(super) fn timeline(screen: &mut Screen, mut area: Rect, player: &Player) {
    let (frames, peak) = (&player.run.frames, player.run.peak());
    let label = counted(player.frame().picture.states.len(), "state");
    let width = area.width.saturating_sub(11);
    let track = take_left(&mut area, width);
    screen.line(area, Line::styled(label, STRONG).right_aligned());
    let step_at = |column: usize| column * frames.len() / usize::from(width);
    for (column, cell) in track.columns().enumerate() {
        let step = if column + 1 == usize::from(width) { frames.len() - 1 } else { step_at(column) };
        let is_now = (step_at(column)..step_at(column + 1).max(step_at(column) + 1)).contains(&player.at);
        let style = if is_now {
            SECOND.underlined()
        } else if step < player.at {
            ACCENT
        } else {
            QUIET
        };
        screen.line(
            cell,
            Span::styled(
                ["▁", "▂", "▃", "▄", "▅", "▆", "▇"][(7 * frames[step].picture.states.len() - 1) / peak],
                style,
            ),
        );
        screen.on_click(cell, Action::Pick(step));
    }
}

pub(super) fn sentence(player: &Player) -> Line<'_> {
    let frame = player.frame();
    let verdict = player.quiz.as_ref().and_then(|quiz| quiz.verdict);
    match (player.selected.filter(|_| player.question().is_none()), verdict) {
        (Some(state), _) => {
            let picture = &frame.picture;
            let name = Span::styled(format!("State {state} "), TITLE);
            let prefix =
                picture.prefix(state).map_or("Nothing reaches it".into(), |prefix| format!("“{prefix}” reaches it"));
            vec![
                name,
                format!(
                    "has the signature [{}] and the right language {}. {prefix}.",
                    picture.signature(state),
                    picture.language(state, 12)
                )
                .into(),
            ]
            .into()
        }
        (_, Some(Verdict::Right)) => {
            vec![Span::styled("✓ Right. ", GOOD.bold()), frame.sentence.as_str().into()].into()
        }
        (_, Some(Verdict::Wrong(answer))) => {
            let why = answer
                .map(|state| format!("State {state} accepts {}. ", frame.picture.language(state, 4)))
                .unwrap_or_default();
            vec![Span::styled("✗ Not quite. ", BAD), why.into(), frame.sentence.as_str().into()].into()
        }
        _ if player.at == 0 && !player.lesson.introduction.is_empty() => {
            vec![player.lesson.introduction.as_str().into(), Span::styled(" Press → to begin.", TITLE)].into()
        }
        _ => Line::styled(frame.sentence.as_str(), if player.question().is_some() { STRONG } else { PLAIN }),
    }
}

/// The marks that this frame uses.
pub(super) fn legend(frame: &Frame) -> Vec<Span<'static>> {
    let is_used = |role: &Role| frame.picture.states.keys().any(|&state| frame.role(state) == *role);
    let entry = |role: Role| {
        [
            Span::styled(format!("  {}", role.mark().unwrap_or(' ')), role_style(role).not_reversed()),
            Span::styled(format!(" {}", role.name()), QUIET),
        ]
    };
    let marks = [Role::Current, Role::Twin, Role::Clone, Role::Registered].into_iter().filter(is_used).flat_map(entry);
    [Span::styled("( ) final", QUIET)].into_iter().chain(marks).collect()
}

/// Draws `rows`, of which those marked `true` get a pointer and are kept in view.
fn pointed(screen: &mut Screen, area: Rect, rows: Vec<(bool, Line, Option<Action>)>) {
    let last = rows.iter().rposition(|row| row.0).unwrap_or(0);
    let height = usize::from(area.height);
    let top = (last + 2).saturating_sub(height.max(2)).min(rows.len().saturating_sub(height));
    if rows.len() > top + height {
        screen.on_border(area, area.bottom(), Line::styled("↓ more", QUIET));
    }
    for ((is_pointed, line, action), mut place) in rows.into_iter().skip(top).zip(area.rows()) {
        if let Some(action) = action {
            screen.on_click(place, action);
        }
        screen.line(take_left(&mut place, 2), Span::styled(if is_pointed { "▸" } else { "" }, TITLE));
        screen.line(place, line.patch_style(if is_pointed { STRONG } else { PLAIN }));
    }
}

pub(super) fn algorithm(screen: &mut Screen, area: Rect, player: &Player) {
    let method = player.lesson.scenario.method;
    let action = player.question().map_or(player.frame().action, |_| Step::Start);
    let inner = screen.panel(area, "Algorithm", "");
    pointed(
        screen,
        inner,
        method.listing().iter().map(|&(text, actions)| (actions.contains(&action), text.into(), None)).collect(),
    );
}

/// A state with its signature and its right language.
fn state_row(frame: &Frame, state: StateId, width: u16) -> Line<'static> {
    let picture = &frame.picture;
    let room = (usize::from(width) * 2 / 5).saturating_sub(2);
    let name = Span::styled(format!("{state:>3} "), role_style(frame.role(state)).not_reversed());
    let signature = padded(&picture.signature(state), room);
    vec![name, signature.into(), Span::styled(format!(" {}", picture.language(state, 6)), QUIET)].into()
}

pub(super) fn data(screen: &mut Screen, mut area: Rect, player: &Player) {
    let (frame, method) = (player.frame(), player.lesson.scenario.method);
    if player.question().is_some() {
        let inner = screen.panel(area, "Your answer", "");
        let row = |answer: Option<StateId>| {
            let line = answer.map_or("it has no twin, and stays".into(), |state| state_row(frame, state, inner.width));
            (answer == player.selected, line, answer.map(Action::PickState))
        };
        return pointed(screen, inner, player.candidates().into_iter().map(row).collect());
    }
    let focus = frame.twin.or(frame.current);
    let (title, empty, rows): (_, _, Vec<_>) = match method {
        Method::Revuz | Method::Moore => {
            let group = |(at, states): (usize, &Vec<StateId>)| {
                let name =
                    |&state: &StateId| Span::styled(format!(" {state}"), role_style(frame.role(state)).not_reversed());
                let names = states.iter().filter(|state| frame.picture.states.contains_key(state)).map(name);
                (
                    focus.is_some_and(|it| states.contains(&it)),
                    [Span::styled(format!("{at:>2} │"), QUIET)].into_iter().chain(names).collect(),
                    None,
                )
            };
            (
                if method == Method::Revuz { "Levels, by height" } else { "Partition" },
                "The next step groups the states.",
                frame.groups.iter().enumerate().map(group).collect(),
            )
        }
        Method::Numbering => {
            let count = |&(state, count): &(StateId, u64)| {
                let line = vec![
                    format!("{state:>3} has {count:<4}").into(),
                    Span::styled(frame.picture.language(state, 6), QUIET),
                ];
                (focus == Some(state), line.into(), Some(Action::PickState(state)))
            };
            ("Endings ahead of each state", "The next step starts counting.", frame.counts.iter().map(count).collect())
        }
        _ => {
            let width = area.width;
            if method == Method::Bubenzer && width >= 60 {
                let register = take_left(&mut area, width - 17);
                let inner = screen.panel(std::mem::replace(&mut area, register), "State map", "");
                let last = frame.replaced.len().wrapping_sub(1);
                pointed(
                    screen,
                    inner,
                    frame
                        .replaced
                        .iter()
                        .enumerate()
                        .map(|(at, (state, twin))| (at == last, format!("{state:>3} → {twin}").into(), None))
                        .collect(),
                );
            }
            let row = |&state: &StateId| {
                (focus == Some(state), state_row(frame, state, area.width), Some(Action::PickState(state)))
            };
            let empty = if player.is_at_end() {
                "Done. Press g to start again, a for another algorithm, or L for a lesson."
            } else {
                "Empty so far. A state goes in once nothing ahead of it can change."
            };
            ("Register", empty, frame.registered.iter().map(row).collect())
        }
    };
    let latest: Vec<_> =
        frame.replaced.iter().rev().take(2).rev().map(|(state, twin)| format!("{state}→{twin}")).collect();
    let is_map_folded = method == Method::Bubenzer && !latest.is_empty() && area.right() == screen.buffer.area.right();
    let inner = screen.panel(
        area,
        title,
        Span::styled(
            if is_map_folded {
                format!("map: {}", latest.join(" "))
            } else if title == "Register" && !rows.is_empty() {
                "signature, endings".into()
            } else {
                String::new()
            },
            QUIET,
        ),
    );
    if rows.is_empty() {
        screen.hint(inner, empty);
    }
    pointed(screen, inner, rows);
}
