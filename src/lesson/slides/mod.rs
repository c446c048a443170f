//! One step as a picture for slides.

use std::io::Write;
use std::path::Path;

use unicode_width::UnicodeWidthStr;

use super::diagram::{DiagramLayout, Scene, Spacing};
use super::recording::{Frame, Role};
use crate::automaton::StateId;
use crate::dictionary::atomic;
use crate::error::{Error, Result};
use crate::formats::dot;
use crate::text::printable;

/// The size of a character cell in pixels.
const CELL: (f64, f64) = (13.0, 24.0);
const RADIUS: f64 = 16.0;
const MARGIN: f64 = 30.0;

fn fill(role: Role) -> &'static str {
    match role {
        Role::Current => "#ffd966",
        Role::Twin => "#f4b6e0",
        Role::Clone => "#a9d3f5",
        Role::Registered => "#c9ebc9",
        Role::Plain => "#ffffff",
    }
}

/// Saves `frame` as SVG or as DOT, by the extension of `path`.
pub(crate) fn save(frame: &Frame, layout: &DiagramLayout, path: &Path) -> Result<()> {
    match path
        .extension()
        .and_then(|extension| extension.to_str())
        .map(str::to_lowercase)
        .as_deref()
    {
        Some("svg") => atomic::replace(path, |out| {
            write_svg(&layout.scene(frame, Spacing::ROOMY), &frame.sentence, out)
        }),
        Some("dot" | "gv") => atomic::replace(path, |out| write_dot(frame, out)),
        _ => Err(Error::invalid("a step is saved as .svg or as .dot").in_file(path)),
    }
}

pub(super) fn write_dot(frame: &Frame, out: &mut dyn Write) -> Result<()> {
    let describe = |state: StateId| {
        let role = frame.role(state);
        (
            state.index(),
            format!(
                ", style=filled, fillcolor=\"{}\", xlabel=\"{}\"",
                fill(role),
                role.mark().map(String::from).unwrap_or_default()
            ),
        )
    };
    let states: Vec<StateId> = frame.automaton.states().collect();
    dot::write_states(&frame.automaton, &states, describe, &frame.sentence, out)
}

fn escaped(text: &str) -> String {
    printable(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}

/// `scene` should have the roomy spacing.
pub(super) fn write_svg(scene: &Scene, caption: &str, out: &mut dyn Write) -> Result<()> {
    let pixel = |(x, y): (usize, usize)| {
        (
            MARGIN + (x as f64 + 0.5) * CELL.0,
            MARGIN + y as f64 * CELL.1,
        )
    };
    let (right, bottom) = pixel(scene.size);
    let width = (right + MARGIN).max(520.0);
    let mut lines = vec![String::new()];
    for word in caption.split(' ') {
        if (lines[lines.len() - 1].width() + word.width()) as f64 * 8.5 > width - 2.0 * MARGIN {
            lines.push(String::new());
        }
        if let Some(line) = lines.last_mut() {
            line.extend([word, " "]);
        }
    }
    let height = bottom + MARGIN + 22.0 * lines.len() as f64;
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="15" text-anchor="middle">"#
    )?;
    writeln!(
        out,
        r#"<marker id="head" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto"><path d="M0 0L8 4L0 8z"/></marker>"#
    )?;
    writeln!(out, r#"<rect width="100%" height="100%" fill="white"/>"#)?;

    // A circle's centre is a little to the right of the first cell of its label, and two cells behind its arrowhead.
    let centre = |at| (pixel(at).0 + 4.0, pixel(at).1);
    let tip = |at| (pixel(at).0 + 2.0 * CELL.0 + 4.0 - RADIUS, pixel(at).1);
    for route in &scene.routes {
        let (first, last) = (route.points[0], route.points[route.points.len() - 1]);
        let source = scene
            .nodes
            .iter()
            .map(|node| node.at)
            .filter(|at| at.1 == first.1 && at.0 < first.0)
            .max()
            .unwrap_or(first);
        let turns = route.points[1..route.points.len() - 1]
            .iter()
            .map(|&at| pixel(at));
        let points: Vec<String> = [centre(source)]
            .into_iter()
            .chain(turns)
            .chain([tip(last)])
            .map(|(x, y)| format!("{x},{y}"))
            .collect();
        let stroke = if route.is_active {
            "#c25e00"
        } else {
            "#333333"
        };
        let (x, y) = pixel(route.letter_at);
        writeln!(
            out,
            r#"<polyline points="{}" fill="none" stroke="{stroke}" stroke-width="1.4" marker-end="url(#head)"/>"#,
            points.join(" ")
        )?;
        writeln!(
            out,
            r#"<text x="{x}" y="{}" font-weight="bold">{}</text>"#,
            y - 6.0,
            escaped(&route.letter)
        )?;
    }
    for node in &scene.nodes {
        let (x, y) = centre(node.at);
        if let Some((tip, _)) = node.initial_arrow.map(tip) {
            writeln!(
                out,
                r#"<path d="M{} {y}H{tip}" stroke="black" stroke-width="1.8" marker-end="url(#head)"/>"#,
                tip - 22.0
            )?;
        }
        for radius in [RADIUS, RADIUS - 3.0]
            .into_iter()
            .take(1 + usize::from(node.is_final))
        {
            writeln!(
                out,
                r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{}" stroke="black"/>"#,
                fill(node.role)
            )?;
        }
        writeln!(
            out,
            r#"<text x="{x}" y="{}" font-size="13">{}</text>"#,
            y + 4.5,
            node.state
        )?;
        if let Some(mark) = node.role.mark() {
            writeln!(
                out,
                r#"<text x="{}" y="{}" font-size="12">{mark}</text>"#,
                x + RADIUS,
                y - RADIUS + 2.0
            )?;
        }
    }
    for (line, row) in lines.iter().zip(1..) {
        writeln!(
            out,
            r#"<text x="{MARGIN}" y="{}" text-anchor="start">{}</text>"#,
            bottom + 22.0 * f64::from(row),
            escaped(line.trim_end())
        )?;
    }
    Ok(writeln!(out, "</svg>")?)
}
