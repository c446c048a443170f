//! What must hold of every drawing. It is measured on the finished shapes, with none of the layout's own measurements.

use fastrand::Rng;

use super::{automaton, deck, frame_of, lesson_frames};
use crate::lesson::slides::layout::{Point, Rect};
use crate::lesson::slides::picture::{Picture, SLIDE_SIZE, Shape, Text};
use crate::lesson::{Frame, Lesson};

/// At how many points a cubic is looked at.
const SAMPLES: u32 = 40;

/// How far a line of text reaches above and below its baseline, as shares of its size.
const ASCENT: f64 = 0.76;
const DESCENT: f64 = 0.2;

#[derive(Debug, PartialEq)]
struct Circle {
    name: String,
    centre: Point,
    radius: f64,
}

/// The states, lines and labels of a slide.
#[derive(Default)]
struct Drawing {
    circles: Vec<Circle>,
    lines: Vec<Vec<Point>>,
    labels: Vec<Rect>,
}

impl Drawing {
    fn new(picture: &Picture) -> Self {
        let mut drawing = Self::default();
        for part in &picture.parts {
            match (part.name, &part.shapes[..]) {
                ("state", [Shape::Circle { centre, radius, .. }, .., Shape::Text(name)]) => {
                    drawing.circles.push(Circle {
                        name: name.content.clone(),
                        centre: *centre,
                        radius: *radius,
                    });
                }
                ("edge" | "initial", [Shape::Line { cubics, .. }, rest @ ..]) => {
                    let parameters = (1..=SAMPLES).map(|step| f64::from(step) / f64::from(SAMPLES));
                    let points = cubics
                        .iter()
                        .flat_map(|cubic| parameters.clone().map(|t| cubic.at(t)));
                    drawing.lines.push(points.collect());
                    let boxes = rest.iter().filter_map(|shape| match shape {
                        Shape::Text(text) => Some(text_box(text)),
                        _ => None,
                    });
                    drawing.labels.extend(boxes.reduce(Rect::union));
                }
                _ => {}
            }
        }
        drawing
    }

    /// All that touches, overlaps or is off the slide.
    fn faults(&self) -> Vec<String> {
        let mut faults = Vec::new();
        for (
            index,
            Circle {
                name,
                centre,
                radius,
            },
        ) in self.circles.iter().enumerate()
        {
            if self
                .labels
                .iter()
                .any(|label| label.distance_to(*centre) <= *radius)
            {
                faults.push(format!("a label touches {name}"));
            }
            if self
                .lines
                .iter()
                .flatten()
                .any(|&point| (point - *centre).length() < *radius)
            {
                faults.push(format!("a line runs through {name}"));
            }
            if self.circles[..index]
                .iter()
                .any(|other| (other.centre - *centre).length() <= other.radius + radius)
            {
                faults.push(format!("a state touches {name}"));
            }
        }
        for (index, label) in self.labels.iter().enumerate() {
            if self.labels[..index]
                .iter()
                .any(|other| other.overlaps(*label))
            {
                faults.push(format!("two labels touch at {label:?}"));
            }
        }
        let slide = Rect::new(Point::default(), SLIDE_SIZE);
        if self
            .lines
            .iter()
            .flatten()
            .any(|&point| slide.distance_to(point) > 0.0)
        {
            faults.push("a line is off the slide".into());
        }
        faults
    }

    /// Whether a third of some line is within the width of a stroke from another.
    fn has_shared_line(&self) -> bool {
        let stroke = self.circles[0].radius / 10.0;
        let is_along = |line: &Vec<Point>, other: &Vec<Point>| {
            let is_near = |point: &&Point| {
                other
                    .windows(2)
                    .any(|piece| point.distance_to_segment(piece[0], piece[1]) < stroke)
            };
            3 * line.iter().filter(is_near).count() > line.len()
        };
        let mut lines = self.lines.iter().enumerate();
        lines.any(|(index, line)| {
            self.lines[..index]
                .iter()
                .any(|other| is_along(line, other))
        })
    }
}

/// The box of a centred text.
fn text_box(text: &Text) -> Rect {
    let half_width = text.width() / 2.0;
    Rect::new(
        text.at - Point::new(half_width, ASCENT * text.size),
        text.at + Point::new(half_width, DESCENT * text.size),
    )
}

fn drawings(frames: &[Frame]) -> Vec<Drawing> {
    deck(frames)
        .pictures()
        .map(|picture| Drawing::new(&picture))
        .collect()
}

/// The drawing of a random complete DFA. A fifth of its states have long names.
fn random_drawing(states: usize, letters: usize, seed: u64) -> Drawing {
    let mut rng = Rng::with_seed(seed);
    let rows: Vec<Vec<usize>> = (0..states)
        .map(|_| (0..letters).map(|_| rng.usize(..states)).collect())
        .collect();
    let name = |state| {
        if rng.u8(..5) == 0 {
            format!("{{q{state},q20,q21}}")
        } else {
            format!("q{state}")
        }
    };
    let names: Vec<String> = (0..states).map(name).collect();
    drawings(&[frame_of(&automaton(&names, &rows))]).remove(0)
}

#[track_caller]
fn assert_clear(drawing: &Drawing, what: &str) {
    assert!(!drawing.circles.is_empty(), "{what} has no state");
    assert_eq!(drawing.faults(), Vec::<String>::new(), "{what}");
}

fn assert_lesson_is_clear(name: &str) {
    for (step, drawing) in (1..).zip(drawings(&lesson_frames(name))) {
        assert_clear(&drawing, &format!("step {step} of {name}"));
    }
}

fn assert_random_dfas_are_clear(seeds: std::ops::Range<u64>, max_states: u64) {
    for seed in seeds {
        let drawing = random_drawing(
            1 + (seed % max_states) as usize,
            2 + (seed % 3 / 2) as usize,
            seed,
        );
        assert_clear(&drawing, &format!("seed {seed}"));
        assert!(!drawing.has_shared_line(), "seed {seed}");
    }
}

#[test]
fn nothing_touches_in_the_short_lessons() {
    for name in ["first", "cloning", "removal"] {
        assert_lesson_is_clear(name);
    }
}

#[test]
#[ignore = "slow unless optimized"]
fn nothing_touches_in_any_lesson() {
    for name in Lesson::built_in_names() {
        assert_lesson_is_clear(name);
    }
}

#[test]
fn nothing_touches_in_a_few_small_random_dfas() {
    assert_random_dfas_are_clear(0..7, 7);
}

#[test]
#[ignore = "slow unless optimized"]
fn nothing_touches_in_random_dfas_of_up_to_ten_states() {
    assert_random_dfas_are_clear(0..120, 10);
}

#[test]
fn nothing_touches_in_a_dfa_too_large_for_the_grid() {
    assert_clear(&random_drawing(25, 2, 0), "the DFA");
}

#[test]
fn states_keep_their_places_while_only_marks_change() {
    let frames = lesson_frames("first");
    let drawings = drawings(&frames);
    let unchanged = (1..frames.len() - 1)
        .filter(|&index| frames[index].automaton == frames[index - 1].automaton);
    let pairs: Vec<usize> = unchanged.collect();
    assert!(!pairs.is_empty());
    for index in pairs {
        assert_eq!(
            drawings[index].circles,
            drawings[index - 1].circles,
            "frame {index}"
        );
    }
}

#[test]
fn the_others_keep_their_places_when_a_state_goes() {
    let names = ["A", "B", "C"].map(String::from);
    let before = frame_of(&automaton(&names, &[vec![1], vec![0], vec![0]]));
    let after = frame_of(&automaton(&names, &[vec![1], vec![0]]));
    let drawings = drawings(&[before, after]);
    assert_eq!(drawings[0].circles[..2], drawings[1].circles);
}

#[test]
fn a_step_alone_is_the_same_as_in_the_whole_run() {
    let frames = lesson_frames("first");
    let all: Vec<Picture> = deck(&frames).pictures().collect();
    for index in [0, frames.len() / 2, frames.len() - 1] {
        assert_eq!(deck(&frames).picture(index), all[index]);
    }
}
