//! The panel of the drawing, with the title, the number of the step and the legend on its frame.

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use crate::lesson::Role;
use crate::lesson::diagram::{DiagramLayout, Scene};
use crate::text::counted;
use crate::tui::panes::minimize::fitting::DrawingRequest;
use crate::tui::panes::minimize::player::Player;
use crate::tui::panes::minimize::state::Minimize;
use crate::tui::panes::minimize::viewport::{role_style, room_of};
use crate::tui::widgets::Screen;
use crate::tui::widgets::theme::{QUIET, SECOND};

pub(super) fn draw_diagram(
    screen: &mut Screen,
    area: Rect,
    pane: &Minimize,
    tidy_layout: Option<&DiagramLayout>,
) {
    let player = &pane.player;
    let title = format!("{} · {}", pane.scenario().method.title, player.lesson.title);
    let mut status = modes(player);
    if tidy_layout.is_some() {
        status.push_span("tidied · ");
    }
    let steps = player.recording.frames.len();
    status.push_span(format!("step {} of {steps}", player.step_index + 1));
    screen.panel(area, &title, status);

    let inner = area.inner(Margin::new(1, 1));
    let selected = Vec::from_iter(player.pinned.into_iter().chain(player.selected));
    let scene = pane.fitter.scene(&DrawingRequest {
        frame: player.frame(),
        layout: tidy_layout.unwrap_or(&player.layout),
        selected: &selected,
        is_overview: pane.shows_overview(),
        room: room_of(inner),
    });
    let arrows = pane.viewport.draw(screen, inner, &scene, &selected);

    let mut legend = legend(&scene);
    if !arrows.is_empty() {
        legend.push_span(Span::styled(format!("  Shift-{arrows} more"), SECOND));
    }
    screen.on_border(area, area.bottom().saturating_sub(1), legend);
}

/// The speed while the lesson is playing, and the score during a quiz.
fn modes(player: &Player) -> Line<'static> {
    let mut line = Line::default();
    if player.is_playing() {
        line.push_span(Span::styled(format!("▶ speed {} · ", player.speed), SECOND));
    }
    if let Some(quiz) = &player.quiz {
        let score = format!("quiz {}/{} · ", quiz.right_count(), quiz.asked_count());
        line.push_span(Span::styled(score, SECOND));
    }
    line
}

/// The meaning of the signs that `scene` uses.
fn legend(scene: &Scene) -> Line<'static> {
    let final_state = if scene.spacing.is_dense {
        "◉ final"
    } else {
        "( ) final"
    };
    let mut line = Line::from(Span::styled(final_state, QUIET));
    if scene
        .routes
        .iter()
        .any(|route| route.source == route.target)
    {
        line.push_span(Span::styled("  ↺ loop", QUIET));
    }
    if !scene.spacing.is_dense && scene.states.iter().any(|state| state.class.is_some()) {
        line.push_span(Span::styled("  :I class", QUIET));
    }
    if scene.folded_states > 0 {
        let folded = format!("  {} folded", counted(scene.folded_states, "state"));
        line.push_span(Span::styled(folded, SECOND));
    }
    for role in Role::MARKED {
        let is_used = scene.states.iter().any(|state| state.role == role);
        if is_used && let Some(mark) = role.mark() {
            line.push_span(Span::styled(format!("  {mark}"), role_style(role)));
            line.push_span(Span::styled(format!(" {}", role.name()), QUIET));
        }
    }
    line
}
