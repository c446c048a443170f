//! Sets the terms of a table's cell: a state in bold, a letter or a word in blue monospace, a class on its colour.

use crate::lesson::recording::{TableCell, Term};
use crate::lesson::slides::layout::{Point, Rect};
use crate::lesson::slides::picture::{Anchor, Colour, Font, Shape, Text, colours};
use crate::text::visible;

const TEXT_SIZE: f64 = 19.0;
const CLASS_SIZE: f64 = 15.0;
pub(super) const LINE_HEIGHT: f64 = 26.0;

/// The room between terms, and that to each side of a numeral on its colour.
const TERM_GAP: f64 = 7.0;
const CHIP_PADDING: f64 = 6.0;
const CHIP_HEIGHT: f64 = 22.0;

/// Terms go on in a new line at this width, and after this many lines an ellipsis stands for the rest.
const MAX_WIDTH: f64 = 300.0;
const MAX_LINES: usize = 4;

/// A cell drawn with its top left corner at the origin.
pub(super) struct SetCell {
    pub shapes: Vec<Shape>,
    pub size: Point,
    pub is_highlighted: bool,
}

impl SetCell {
    /// Sets `cell`, with its plain text in the colour `ink`.
    pub fn new(cell: &TableCell, ink: Colour) -> Self {
        let mut shapes = Vec::new();
        let mut width: f64 = 0.0;
        let mut left = Point::new(0.0, LINE_HEIGHT / 2.0);
        let mut line_count = 1;
        let texts = cell
            .terms
            .iter()
            .flat_map(|term| texts(term, ink).into_iter().map(move |text| (term, text)));
        for (term, text) in texts {
            let padding = if matches!(term, Term::Class(_)) {
                CHIP_PADDING
            } else {
                0.0
            };
            let term_width = text.width() + 2.0 * padding;
            if left.x > 0.0 && left.x + term_width > MAX_WIDTH {
                if line_count == MAX_LINES {
                    let ellipsis =
                        Text::new("…", Font::Sans, TEXT_SIZE, ink).placed(Anchor::Start, left);
                    width = width.max(left.x + ellipsis.width());
                    shapes.push(Shape::Text(ellipsis));
                    break;
                }
                line_count += 1;
                left = Point::new(0.0, left.y + LINE_HEIGHT);
            }

            if let Term::Class(class) = term {
                let centre = left + Point::new(term_width / 2.0, 0.0);
                shapes.push(Shape::Box {
                    area: Rect::centred(centre, Point::new(term_width, CHIP_HEIGHT)),
                    rounding: CHIP_PADDING,
                    fill: colours::of_class(*class),
                });
                shapes.push(Shape::Text(text.placed(Anchor::Middle, centre)));
            } else {
                shapes.push(Shape::Text(text.placed(Anchor::Start, left)));
            }
            width = width.max(left.x + term_width);
            left.x += term_width + TERM_GAP;
        }
        Self {
            shapes,
            size: Point::new(width, LINE_HEIGHT * line_count as f64),
            is_highlighted: cell.is_highlighted,
        }
    }
}

/// The text of `term`, in several pieces if it is too wide for a line.
fn texts(term: &Term, ink: Colour) -> Vec<Text> {
    let letters = |text: &str| Text::new(text, Font::Monospace, TEXT_SIZE, colours::LETTER);
    let pieces = match term {
        // The signs for an initial and a final state are padded with spaces, so that the names after them line up.
        Term::Text(text) if text.chars().all(|sign| " →*".contains(sign)) => {
            vec![Text::new(text, Font::Monospace, TEXT_SIZE, ink)]
        }
        Term::Text(text) => Text::new(text, Font::Sans, TEXT_SIZE, ink).wrapped(' ', MAX_WIDTH),
        Term::State(name) => {
            Text::new(name, Font::Bold, TEXT_SIZE, colours::INK).wrapped(',', MAX_WIDTH)
        }
        Term::Class(class) => vec![Text::new(
            &class.to_string(),
            Font::Serif,
            CLASS_SIZE,
            colours::INK,
        )],
        Term::Letter(Some(letter)) => vec![letters(&visible(*letter))],
        Term::Word(word) if !word.is_empty() => {
            vec![letters(&word.chars().map(visible).collect::<String>())]
        }
        Term::Letter(None) | Term::Word(_) => vec![letters("ε")],
    };
    pieces
        .into_iter()
        .map(|piece| piece.shortened(MAX_WIDTH))
        .collect()
}
