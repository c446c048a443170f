use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use unicode_width::UnicodeWidthChar;

use super::diagram::{Canvas, DiagramLayout, Spacing};
use super::*;
use crate::construct::Change;
use crate::testing::{brute_force_counts, cyclic_graphs, language, words};

/// A drawing as a reader sees it: characters at cells, and nothing else.
struct Drawing(BTreeMap<(isize, isize), char>);

type Cell = (isize, isize);
/// A source, a letter and a target.
type Arrow = (u32, char, u32);
const RIGHT: Cell = (1, 0);
const LEFT: Cell = (-1, 0);

impl Drawing {
    fn new(lines: &[String]) -> Self {
        let mut cells = BTreeMap::new();
        for (line, y) in lines.iter().zip(0..) {
            let mut x = 0;
            for glyph in line.chars() {
                cells.insert((x, y), glyph);
                // The second cell of a wide letter carries the line on.
                cells.insert((x + 1, y), if glyph.width() == Some(2) { '─' } else { ' ' });
                x += glyph.width().unwrap() as isize;
            }
        }
        Self(cells)
    }

    fn at(&self, cell: Cell) -> char {
        self.0.get(&cell).copied().unwrap_or(' ')
    }

    /// The number of the state whose label starts at `cell`, whether it is final, and the cell after it.
    fn label(&self, (x, y): Cell) -> (u32, bool, Cell) {
        let text: String = (x..)
            .map(|x| self.at((x, y)))
            .take_while(|glyph| glyph.is_ascii_digit() || "()".contains(*glyph))
            .collect();
        (
            text.trim_matches(['(', ')']).parse().unwrap(),
            text.starts_with('('),
            (x + text.len() as isize, y),
        )
    }

    /// The letters and arrowheads that the line entering `cell` towards `heading` leads to, each with its heading.
    fn follow(&self, cell: Cell, heading: Cell) -> Vec<(Cell, Cell)> {
        let mut ends = Vec::new();
        let mut pending = vec![(cell, heading)];
        let mut seen = BTreeSet::new();
        while let Some((cell, heading)) = pending.pop() {
            assert!(
                seen.insert((cell, heading)),
                "a line runs in a circle at {cell:?}"
            );
            let glyph = self.at(cell);
            let arms = [
                ((0, -1), "│╯┤╰├┴┼"),
                ((0, 1), "│╮┤╭├┬┼"),
                (LEFT, "─←╯╮┤┴┬┼"),
                (RIGHT, "─←╰╭├┴┬┼"),
            ];
            let mut ways: Vec<Cell> = arms
                .into_iter()
                .filter(|arm| arm.1.contains(glyph))
                .map(|arm| arm.0)
                .collect();
            let back = (-heading.0, -heading.1);
            if glyph == '│' && heading.1 == 0 {
                ways = vec![heading];
            } else if ways.is_empty() {
                assert!(
                    glyph != ' ' && heading.1 == 0,
                    "a line ends in nothing at {cell:?}"
                );
                ends.push((cell, heading));
            } else {
                assert!(ways.contains(&back), "a line breaks at {cell:?}");
            }
            pending.extend(
                ways.into_iter()
                    .filter(|&way| way != back)
                    .map(|way| ((cell.0 + way.0, cell.1 + way.1), way)),
            );
        }
        ends
    }

    fn behind_arrow(&self, (x, y): Cell) -> u32 {
        self.label((x + if self.at((x + 1, y)) == ' ' { 2 } else { 1 }, y))
            .0
    }

    /// The initial state, each state with its finality, and each transition.
    fn read(&self) -> (Vec<u32>, BTreeMap<u32, bool>, Vec<Arrow>) {
        let is_label = |glyph: char| glyph.is_ascii_digit() || glyph == '(';
        let (mut states, mut transitions) = (BTreeMap::new(), Vec::new());
        for &cell in self
            .0
            .keys()
            .filter(|&&(x, y)| is_label(self.at((x, y))) && !is_label(self.at((x - 1, y))))
        {
            let (state, is_final, (x, y)) = self.label(cell);
            assert!(states.insert(state, is_final).is_none());
            // One cell after the label may hold a mark or a blank. A foreign track may pass after that.
            let start = (x + 1..)
                .map(|x| (x, y))
                .find(|&cell| self.at(cell) != '│')
                .unwrap();
            let is_attached = self.at((x, y)) == '─'
                || "─┬┴┼╮╯┤".contains(self.at(start))
                || self.at(start).is_alphabetic();
            for (letter, heading) in if is_attached {
                self.follow(start, RIGHT)
            } else {
                Vec::new()
            } {
                let ends = self.follow((letter.0 + heading.0, letter.1), heading);
                let heads: Vec<_> = ends
                    .iter()
                    .filter(|end| "→⇒".contains(self.at(end.0)))
                    .collect();
                assert_eq!(
                    heads.len(),
                    1,
                    "the line of {} at {letter:?} has no one target",
                    self.at(letter)
                );
                transitions.push((state, self.at(letter), self.behind_arrow(heads[0].0)));
            }
        }
        transitions.sort();
        (
            self.0
                .iter()
                .filter(|cell| *cell.1 == '⇒')
                .map(|(&cell, _)| self.behind_arrow(cell))
                .collect(),
            states,
            transitions,
        )
    }
}

fn assert_reads_back(layout: &DiagramLayout, frame: &Frame, spacing: Spacing) {
    let lines = Canvas::new(&layout.scene(frame, spacing)).lines();
    let automaton = &frame.automaton;
    let states = automaton
        .states
        .iter()
        .map(|(id, state)| (id.0, state.is_final))
        .collect();
    let expected = (
        vec![automaton.root.0],
        states,
        automaton
            .edges()
            .map(|(source, to)| (source.0, to.letter, to.target.0))
            .collect(),
    );
    let read = std::panic::catch_unwind(|| Drawing::new(&lines).read());
    assert_eq!(read.ok(), Some(expected), "in\n{}", lines.join("\n"));
}

fn assert_every_frame_reads_back(run: &Recording) {
    let layout = DiagramLayout::new(&run.frames);
    let snug = Spacing {
        is_wide: false,
        is_tall: false,
        is_dense: false,
    };
    for (at, frame) in run.frames.iter().enumerate() {
        assert_reads_back(&layout, frame, snug);
        assert_reads_back(&layout, frame, Spacing::ROOMY);
        assert_reads_back(&DiagramLayout::new(&run.frames[at..=at]), frame, snug);
    }
}

fn edits() -> impl Strategy<Value = Vec<(String, Change)>> {
    prop::collection::vec(
        (
            words(),
            prop_oneof![3 => Just(Change::Add), 1 => Just(Change::Remove)],
        ),
        0..7,
    )
}

fn apply(mut words: BTreeSet<String>, edits: &[(String, Change)]) -> BTreeSet<String> {
    edits.iter().for_each(|(word, change)| {
        _ = if *change == Change::Add {
            words.insert(word.clone())
        } else {
            words.remove(word)
        }
    });
    words
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(40))]

    #[test]
    fn each_frame_accepts_the_words_that_it_should(given in prop::collection::vec(words(), 0..5), edits in edits()) {
        let start: BTreeSet<String> = given.iter().cloned().collect();
        let end = apply(start.clone(), &edits);
        for method in Method::ALL {
            let mut scenario = Scenario { method, automaton: None, given: given.clone(), edits: edits.clone() };
            if method == Method::SortedCyclic {
                scenario.edits = end.difference(&start).map(|word| (word.clone(), Change::Add)).collect();
                scenario.edits.extend(start.difference(&end).map(|word| (word.clone(), Change::Remove)));
            }
            let run = scenario.run().unwrap();
            for frame in &run.frames {
                let expected = match method {
                    Method::Sorted | Method::Batched => scenario.input().unwrap().into_iter().take(frame.edits_done).collect(),
                    _ if method.is_incremental() => apply(start.clone(), &scenario.edits[..frame.edits_done]),
                    _ => end.clone(),
                };
                prop_assert_eq!(language(&frame.automaton, 9), expected, "{:?}: {}", method, frame.sentence);
            }
            prop_assert_eq!(run.result().states.len(), brute_force_counts(&end).0);
        }
    }

    #[test]
    fn every_drawing_of_some_words_reads_back(words in prop::collection::vec("[ab寿]{0,4}", 0..7), edits in edits()) {
        for method in Method::ALL {
            assert_every_frame_reads_back(&Scenario { method, automaton: None, given: words.clone(), edits: edits.clone() }.run().unwrap());
        }
    }

    #[test]
    fn every_drawing_of_a_cyclic_automaton_reads_back(graph in cyclic_graphs(), edits in edits()) {
        for method in Method::ALL.into_iter().filter(|method| method.handles_cycles()) {
            let run = Scenario { method, automaton: Some(graph.clone()), given: Vec::new(), edits: edits.clone() }.run().unwrap();
            prop_assert_eq!(language(run.result(), 5), apply(language(&graph, 5), &edits));
            assert_every_frame_reads_back(&run);
        }
    }
}

#[test]
fn every_drawing_of_every_lesson_reads_back() {
    Lesson::built_in()
        .for_each(|(_, lesson)| assert_every_frame_reads_back(&lesson.scenario.run().unwrap()));
}

fn lesson(name: &str) -> Recording {
    Lesson::named(name, &mut Default::default())
        .unwrap()
        .scenario
        .run()
        .unwrap()
}

#[test]
fn the_lessons_end_in_the_papers_counts() {
    let sizes = ["first", "rework", "cloning", "shrinking", "removal"]
        .map(|name| lesson(name).result().size());
    assert_eq!(
        sizes,
        [(6, 8), (17, 20), (6, 7), (5, 6), (18, 22)]
            .map(|(states, transitions)| format!("{states} states, {transitions} transitions"))
    );
}

#[test]
fn the_cloning_lesson_names_the_false_word() {
    assert!(
        lesson("cloning")
            .frames
            .iter()
            .any(|frame| frame.sentence.contains("the false word “abe”"))
    );
}

#[test]
fn a_state_keeps_its_place_from_step_to_step() {
    let run = lesson("rework");
    let (layout, mut places) = (DiagramLayout::new(&run.frames), BTreeMap::new());
    for node in run
        .frames
        .iter()
        .flat_map(|frame| layout.scene(frame, Spacing::ROOMY).nodes)
    {
        assert_eq!(*places.entry(node.state).or_insert(node.at), node.at);
    }
}

#[test]
fn too_many_words_are_refused_with_how_many_fit() {
    let scenario = Scenario::of_words(
        Method::Sorted,
        ('a'..='z').map(|letter| letter.to_string().repeat(20)),
    )
    .unwrap();
    assert_eq!(
        scenario.run().unwrap_err().hint(),
        Some("the first 14 words would fit")
    );
}

#[test]
fn a_word_stays_text_in_a_slide() {
    let run = Scenario::of_words(Method::Sorted, ["<a&\"\\"])
        .unwrap()
        .run()
        .unwrap();
    let (frame, mut svg, mut dot) = (&run.frames[2], Vec::new(), Vec::new());
    slides::write_svg(
        &DiagramLayout::new(&run.frames).scene(frame, Spacing::ROOMY),
        &frame.sentence,
        &mut svg,
    )
    .unwrap();
    slides::write_dot(frame, &mut dot).unwrap();
    assert!(String::from_utf8(svg).unwrap().contains("“&lt;a&amp;\"\\”"));
    assert!(String::from_utf8(dot).unwrap().contains(r#"“<a&amp;\"\\”"#));
}
