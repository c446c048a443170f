//! Shares out the pane among the drawing and its panels, and draws the frame around the drawing.
//!
//! From the top there are the drawing, the timeline, the sentence, the listing beside the working data, and the earlier
//! steps. The last two rows of panels are there only if the drawing can spare the room.

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use super::{data, panels};
use crate::lesson::diagram::{DiagramLayout, Spacing};
use crate::lesson::{Frame, Role};
use crate::tui::panes::minimize::comparison;
use crate::tui::panes::minimize::player::Player;
use crate::tui::panes::minimize::state::Minimize;
use crate::tui::panes::minimize::viewport::{role_style, room_of};
use crate::tui::widgets::theme::{QUIET, SECOND};
use crate::tui::widgets::{Screen, take_bottom, take_left, wrapped_height};

const TIMELINE_ROWS: u16 = 1;

/// The rows of the frame around the drawing.
const BORDER_ROWS: u16 = 2;

/// The cells of a row that the introduction leaves for the margins and for the words that follow it.
const INTRODUCTION_RESERVE: u16 = 22;

/// The rows for a sentence on a narrow and on a wide screen, and the most that an introduction may take.
const NARROW_SENTENCE_ROWS: u16 = 3;
const WIDE_SENTENCE_ROWS: u16 = 2;
const MAX_SENTENCE_ROWS: u16 = 5;

/// The least width and height of a pane that counts as wide or as tall.
const WIDE_PANE: u16 = 120;
const TALL_PANE: u16 = 44;

/// In a lower pane than this, the drawing needs all the rows.
const MIN_HEIGHT_FOR_PANELS: u16 = 16;

/// The most rows for the listing and the working data: enough for the longest listing, and more in a tall pane.
const MAX_PANEL_ROWS: u16 = 10;
const MAX_TALL_PANEL_ROWS: u16 = 14;

/// The width that the longest line of a listing needs, with its pointer and its frame.
const MAX_LISTING_WIDTH: u16 = 47;

/// The least and the most rows for the earlier steps, and the blank rows around the drawing that they may not take.
const MIN_EARLIER_ROWS: u16 = 6;
const MAX_EARLIER_ROWS: u16 = 12;
const ROWS_AROUND_DRAWING: u16 = 6;

/// The rows of the parts below the drawing. A part that has none is left out.
struct PartHeights {
    sentence: u16,
    panels: u16,
    earlier_steps: u16,
}

pub(in crate::tui::panes::minimize) fn draw(screen: &mut Screen, mut area: Rect, pane: &Minimize) {
    let player = &pane.player;
    if let Some(job) = &pane.comparison {
        return comparison::draw(screen, area, &player.lesson.title, job.value.as_ref());
    }

    let tidy_layout = pane.tidy_layout();
    let heights = part_heights(area, pane, tidy_layout.as_ref().unwrap_or(&player.layout));
    if heights.earlier_steps > 0 {
        let earlier_area = take_bottom(&mut area, heights.earlier_steps);
        panels::draw_earlier_steps(screen, earlier_area, player);
    }
    if heights.panels > 0 {
        let mut panels_area = take_bottom(&mut area, heights.panels);
        let listing_width = (panels_area.width * 9 / 16).min(MAX_LISTING_WIDTH);
        panels::draw_listing(screen, take_left(&mut panels_area, listing_width), player);
        data::draw(screen, panels_area, player);
    }

    let margin = Margin::new(1, 0);
    let sentence_area = take_bottom(&mut area, heights.sentence).inner(margin);
    screen.paragraph(sentence_area, panels::sentence(player));
    let timeline_area = take_bottom(&mut area, TIMELINE_ROWS).inner(margin);
    panels::draw_timeline(screen, timeline_area, player);
    draw_diagram(screen, area, pane, tidy_layout.as_ref());
}

/// Decides the heights. They follow the lesson and not the step, so that nothing jumps, except at the result.
fn part_heights(area: Rect, pane: &Minimize, layout: &DiagramLayout) -> PartHeights {
    let player = &pane.player;
    let sentence = sentence_rows(area, &player.lesson.introduction);
    let most_panel_rows = if area.height < TALL_PANE {
        MAX_PANEL_ROWS
    } else {
        MAX_TALL_PANEL_ROWS
    };
    let panels = (area.height * 3 / 8).min(most_panel_rows);
    let drawing_rows = area
        .height
        .saturating_sub(sentence + TIMELINE_ROWS + panels);

    // The result needs no panels, so they give way to it. A question cannot do without its answers.
    let is_result_cut = player.is_at_end() && rows_needed(layout, Spacing::DENSE) > drawing_rows;
    let has_room = area.height >= MIN_HEIGHT_FOR_PANELS && !is_result_cut && !pane.shows_overview();
    if !has_room && !player.is_asking() {
        return PartHeights {
            sentence,
            panels: 0,
            earlier_steps: 0,
        };
    }

    let roomy_rows =
        rows_needed(&player.layout, Spacing::ROOMY).saturating_add(ROWS_AROUND_DRAWING);
    let spare_rows = drawing_rows.saturating_sub(roomy_rows);
    let earlier_steps = if spare_rows >= MIN_EARLIER_ROWS {
        spare_rows.min(MAX_EARLIER_ROWS)
    } else {
        0
    };
    PartHeights {
        sentence,
        panels,
        earlier_steps,
    }
}

/// The rows for the sentence of any step, and for `introduction`.
fn sentence_rows(area: Rect, introduction: &str) -> u16 {
    let least = if area.width < WIDE_PANE {
        NARROW_SENTENCE_ROWS
    } else {
        WIDE_SENTENCE_ROWS
    };
    let width = area.width.saturating_sub(INTRODUCTION_RESERVE);
    wrapped_height(introduction, width).clamp(least, MAX_SENTENCE_ROWS)
}

/// The rows that the whole drawing needs, with its frame.
fn rows_needed(layout: &DiagramLayout, spacing: Spacing) -> u16 {
    let rows = u16::try_from(layout.size(spacing).height).unwrap_or(u16::MAX);
    rows.saturating_add(BORDER_ROWS)
}

fn draw_diagram(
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
    let layout = tidy_layout.unwrap_or(&player.layout);
    let spacing = if pane.shows_overview() {
        Spacing::DENSE
    } else {
        layout.spacing_for(room_of(inner))
    };
    let scene = layout.scene(player.frame(), spacing);
    let arrows = pane.viewport.draw(screen, inner, &scene, player.selected);

    let mut legend = legend(player.frame(), spacing);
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
        let score = format!("quiz {}/{} · ", quiz.correct, quiz.answered);
        line.push_span(Span::styled(score, SECOND));
    }
    line
}

/// The meaning of the signs that `frame` uses.
fn legend(frame: &Frame, spacing: Spacing) -> Line<'static> {
    let final_state = if spacing.is_dense {
        "◉ final"
    } else {
        "( ) final"
    };
    let mut line = Line::from(Span::styled(final_state, QUIET));
    for role in Role::MARKED {
        let is_used = frame
            .automaton
            .states()
            .any(|state| frame.role(state) == role);
        if is_used && let Some(mark) = role.mark() {
            line.push_span(Span::styled(format!("  {mark}"), role_style(role)));
            line.push_span(Span::styled(format!(" {}", role.name()), QUIET));
        }
    }
    line
}
