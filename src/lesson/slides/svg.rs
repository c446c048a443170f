//! One step as SVG: the drawing of the terminal, scaled from cells to pixels, with circles for states.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::colours;
use crate::lesson::diagram::{DiagramLayout, GridPoint, Route, SceneState, Spacing};
use crate::lesson::recording::Frame;
use crate::text::printable;

// All measures are in pixels.

/// The size of a character cell.
const CELL_WIDTH: f64 = 13.0;
const CELL_HEIGHT: f64 = 24.0;

/// The blank border around the drawing and the caption.
const MARGIN: f64 = 30.0;

/// The least width of a slide, so that the caption of a small automaton is no narrow column.
const MIN_WIDTH: f64 = 520.0;

/// The radius of a state, and that of the second circle of a final one.
const RADIUS: f64 = 16.0;
const INNER_RADIUS: f64 = 13.0;

/// How far the centre of a state is to the right of the first cell of its label.
const CENTRE_SHIFT: f64 = 4.0;

/// How many cells an arrowhead is before the label that it points at, in the roomy spacing.
const CELLS_FROM_ARROWHEAD_TO_LABEL: usize = 2;

const INITIAL_ARROW_LENGTH: f64 = 22.0;

/// How far the baseline of a letter is above its line.
const LETTER_RISE: f64 = 6.0;

/// How far the baseline of a state's number is below the centre, and that of its mark above.
const NUMBER_DROP: f64 = 4.5;
const MARK_RISE: f64 = RADIUS - 2.0;

/// A generous guess at the width of a letter of the caption, since the viewer chooses the font.
const CAPTION_LETTER_WIDTH: f64 = 8.5;
const CAPTION_LINE_HEIGHT: f64 = 22.0;

/// A place on the slide.
#[derive(Clone, Copy)]
struct PixelPoint {
    x: f64,
    y: f64,
}

impl PixelPoint {
    /// The place of the line or the letter in the cell `at`.
    fn of_cell(at: GridPoint) -> Self {
        Self {
            x: MARGIN + (at.x as f64 + 0.5) * CELL_WIDTH,
            y: MARGIN + at.y as f64 * CELL_HEIGHT,
        }
    }

    /// The centre of the state whose label starts in the cell `at`.
    fn centre_of_state(at: GridPoint) -> Self {
        let mut centre = Self::of_cell(at);
        centre.x += CENTRE_SHIFT;
        centre
    }

    /// The place at which the arrowhead in the cell `at` touches its state.
    fn tip_of_arrow(at: GridPoint) -> Self {
        let mut tip = Self::centre_of_state(at.right(CELLS_FROM_ARROWHEAD_TO_LABEL));
        tip.x -= RADIUS;
        tip
    }
}

/// Writes the automaton of `frame`, with its sentence as the caption.
pub(super) fn write(frame: &Frame, layout: &DiagramLayout, out: &mut dyn Write) -> io::Result<()> {
    let scene = layout.scene(frame, Spacing::ROOMY);
    let corner = PixelPoint::of_cell(GridPoint::new(scene.size.width, scene.size.height));
    let width = (corner.x + MARGIN).max(MIN_WIDTH);
    let caption = wrap(&frame.sentence, width - 2.0 * MARGIN);
    let height = corner.y + CAPTION_LINE_HEIGHT * caption.len() as f64 + MARGIN;

    write_head(width, height, out)?;
    // The lines start at the centres of their states, and the circles then cover those ends.
    for route in &scene.routes {
        for source in scene.states.iter().filter(|state| state.id == route.source) {
            write_route(route, source, out)?;
        }
    }
    for state in &scene.states {
        write_state(state, out)?;
    }
    for (line, number) in caption.iter().zip(1..) {
        let y = corner.y + CAPTION_LINE_HEIGHT * f64::from(number);
        let text = escaped(line.trim_end());
        writeln!(
            out,
            r#"<text x="{MARGIN}" y="{y}" text-anchor="start">{text}</text>"#
        )?;
    }
    writeln!(out, "</svg>")
}

/// Opens the picture, defines the arrowhead, and paints the background.
fn write_head(width: f64, height: f64, out: &mut dyn Write) -> io::Result<()> {
    let font = r#"font-family="sans-serif" font-size="15" text-anchor="middle""#;
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" {font}>"#
    )?;

    let marker = r#"viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6""#;
    writeln!(
        out,
        r#"<marker id="head" {marker} orient="auto"><path d="M0 0L8 4L0 8z"/></marker>"#
    )?;
    writeln!(out, r#"<rect width="100%" height="100%" fill="white"/>"#)
}

fn write_route(route: &Route, source: &SceneState, out: &mut dyn Write) -> io::Result<()> {
    let mut points = vec![PixelPoint::centre_of_state(source.at)];
    points.extend(route.turns.iter().copied().map(PixelPoint::of_cell));
    points.push(PixelPoint::tip_of_arrow(route.arrowhead));
    let points: Vec<String> = points
        .iter()
        .map(|PixelPoint { x, y }| format!("{x},{y}"))
        .collect();

    let stroke = if route.is_active {
        colours::ACTIVE_LINE
    } else {
        colours::PLAIN_LINE
    };
    writeln!(
        out,
        r#"<polyline points="{}" fill="none" stroke="{stroke}" stroke-width="1.4" marker-end="url(#head)"/>"#,
        points.join(" ")
    )?;

    let PixelPoint { x, y } = PixelPoint::of_cell(route.label_at);
    let baseline = y - LETTER_RISE;
    let letter = escaped(&route.label);
    writeln!(
        out,
        r#"<text x="{x}" y="{baseline}" font-weight="bold">{letter}</text>"#
    )
}

fn write_state(state: &SceneState, out: &mut dyn Write) -> io::Result<()> {
    let PixelPoint { x, y } = PixelPoint::centre_of_state(state.at);
    if let Some(arrow) = state.initial_arrow {
        let tip = PixelPoint::tip_of_arrow(arrow).x;
        let tail = tip - INITIAL_ARROW_LENGTH;
        writeln!(
            out,
            r#"<path d="M{tail} {y}H{tip}" stroke="black" stroke-width="1.8" marker-end="url(#head)"/>"#
        )?;
    }

    let fill = colours::fill(state.role);
    let radii: &[f64] = if state.label.starts_with('(') {
        &[RADIUS, INNER_RADIUS]
    } else {
        &[RADIUS]
    };
    for radius in radii {
        writeln!(
            out,
            r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{fill}" stroke="black"/>"#
        )?;
    }

    let id = state.id;
    let baseline = y + NUMBER_DROP;
    writeln!(
        out,
        r#"<text x="{x}" y="{baseline}" font-size="13">{id}</text>"#
    )?;
    if let Some(mark) = state.role.mark() {
        let x = x + RADIUS;
        let y = y - MARK_RISE;
        writeln!(out, r#"<text x="{x}" y="{y}" font-size="12">{mark}</text>"#)?;
    }
    Ok(())
}

/// Breaks `caption` at spaces into lines of at most `width` pixels. SVG does not wrap text itself.
fn wrap(caption: &str, width: f64) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = String::new();
    for word in caption.split(' ') {
        if (line.width() + word.width()) as f64 * CAPTION_LETTER_WIDTH > width {
            lines.push(std::mem::take(&mut line));
        }
        line.extend([word, " "]);
    }
    lines.push(line);
    lines
}

/// `text` as the content of an XML element, which may have neither control characters nor U+FFFE and U+FFFF.
fn escaped(text: &str) -> String {
    printable(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}
