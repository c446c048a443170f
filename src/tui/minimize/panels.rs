//! What stands beside the drawing: the timeline, the sentence, the algorithm, and the earlier steps.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::drawing::role_style;
use super::player::{Player, Verdict};
use crate::lesson::diagram::Spacing;
use crate::lesson::{Frame, Role, StepKind};
use crate::text::counted;
use crate::tui::action::Action;
use crate::tui::theme::{ACCENT, BAD, GOOD, PLAIN, QUIET, SECOND, STRONG, TITLE};
use crate::tui::widgets::{Screen, take_left};

/// The count of states over time. A click goes to that step.
pub(super) fn timeline(screen: &mut Screen, mut area: Rect, player: &Player) {
    let (frames, peak) = (&player.run.frames, player.run.peak_states());
    let label = counted(player.frame().automaton.state_count(), "state");
    let width = area.width.saturating_sub(11);
    let track = take_left(&mut area, width);
    screen.line(area, Line::styled(label, STRONG).right_aligned());
    let step_at = |column: usize| column * frames.len() / usize::from(width);
    for (column, cell) in track.columns().enumerate() {
        let step = if column + 1 == usize::from(width) {
            frames.len() - 1
        } else {
            step_at(column)
        };
        let is_now =
            (step_at(column)..step_at(column + 1).max(step_at(column) + 1)).contains(&player.at);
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
                ["▁", "▂", "▃", "▄", "▅", "▆", "▇"]
                    [(7 * frames[step].automaton.state_count() - 1) / peak],
                style,
            ),
        );
        screen.on_click(cell, Action::Pick(step));
    }
}

pub(super) fn sentence(player: &Player) -> Line<'_> {
    let frame = player.frame();
    let verdict = player.quiz.as_ref().and_then(|quiz| quiz.verdict);
    match (
        player.selected.filter(|_| player.question().is_none()),
        verdict,
    ) {
        (Some(state), _) => {
            let automaton = &frame.automaton;
            let name = Span::styled(format!("State {state} "), TITLE);
            let prefix = automaton
                .shortest_prefix(state)
                .map_or("Nothing reaches it".into(), |prefix| {
                    format!("“{prefix}” reaches it")
                });
            vec![
                name,
                format!(
                    "has the signature [{}] and the right language {}. {prefix}.",
                    automaton.signature_text(state),
                    automaton.right_language_text(state, 12)
                )
                .into(),
            ]
            .into()
        }
        (_, Some(Verdict::Right)) => vec![
            Span::styled("✓ Right. ", GOOD.bold()),
            frame.sentence.as_str().into(),
        ]
        .into(),
        (_, Some(Verdict::Wrong(answer))) => {
            let why = answer
                .map(|state| {
                    format!(
                        "State {state} accepts {}. ",
                        frame.automaton.right_language_text(state, 4)
                    )
                })
                .unwrap_or_default();
            vec![
                Span::styled("✗ Not quite. ", BAD),
                why.into(),
                frame.sentence.as_str().into(),
            ]
            .into()
        }
        _ if player.at == 0 && !player.lesson.introduction.is_empty() => vec![
            player.lesson.introduction.as_str().into(),
            Span::styled(" Press → to begin.", TITLE),
        ]
        .into(),
        _ => Line::styled(
            frame.sentence.as_str(),
            if player.question().is_some() {
                STRONG
            } else {
                PLAIN
            },
        ),
    }
}

/// The marks that this frame uses.
pub(super) fn legend(frame: &Frame, spacing: Spacing) -> Vec<Span<'static>> {
    let is_used = |role: &Role| {
        frame
            .automaton
            .states()
            .any(|state| frame.role(state) == *role)
    };
    let entry = |role: Role| {
        [
            Span::styled(
                format!("  {}", role.mark().unwrap_or(' ')),
                role_style(role),
            ),
            Span::styled(format!(" {}", role.name()), QUIET),
        ]
    };
    let marks = Role::MARKED.into_iter().filter(is_used).flat_map(entry);
    [Span::styled(
        if spacing.is_dense {
            "◉ final"
        } else {
            "( ) final"
        },
        QUIET,
    )]
    .into_iter()
    .chain(marks)
    .collect()
}

/// A row of a panel.
pub(super) struct Row<'a> {
    pub line: Line<'a>,
    pub is_pointed: bool,
    pub on_click: Option<Action>,
}

/// Keeps the last row that is pointed at in view.
pub(super) fn draw_rows(screen: &mut Screen, area: Rect, rows: Vec<Row>) {
    let (last, height) = (
        rows.iter().rposition(|row| row.is_pointed).unwrap_or(0),
        usize::from(area.height),
    );
    let top = (last + 2)
        .saturating_sub(height.max(2))
        .min(rows.len().saturating_sub(height));
    let more = match (top > 0, rows.len() > top + height) {
        (true, true) => "↑↓ more",
        (true, false) => "↑ more",
        (false, true) => "↓ more",
        (false, false) => "",
    };
    screen.on_border(area, area.bottom(), Line::styled(more, QUIET));
    for (row, place) in rows.into_iter().skip(top).zip(area.rows()) {
        if let Some(action) = row.on_click {
            screen.on_click(place, action);
        }
        screen.row(place, row.line, row.is_pointed);
    }
}

pub(super) fn algorithm(screen: &mut Screen, area: Rect, player: &Player) {
    // During a question, the line in hand would give the answer away.
    let action = if player.question().is_some() {
        StepKind::Start
    } else {
        player.frame().kind
    };
    let listing = player.lesson.scenario.method.listing.iter();
    let rows = listing.map(|line| Row {
        line: line.text.into(),
        is_pointed: line.steps.contains(&action),
        on_click: None,
    });
    let inner = screen.panel(area, "Algorithm", "");
    draw_rows(screen, inner, rows.collect());
}

/// The sentences of the last steps, the latest first. A click goes back to one.
pub(super) fn earlier_steps(screen: &mut Screen, area: Rect, player: &Player) {
    let inner = screen.panel(area, "Earlier steps", "");
    if player.at == 0 {
        screen.hint(inner, "None yet. Press → for a step, or Space to play.");
    }
    for (step, place) in (0..player.at).rev().zip(inner.rows()) {
        screen.line(
            place,
            Span::styled(
                format!("{:>4}  {}", step + 1, player.run.frames[step].sentence),
                QUIET,
            ),
        );
        screen.on_click(place, Action::Pick(step));
    }
}
