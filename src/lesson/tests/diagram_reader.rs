//! Reads an automaton back from the text of its drawing, as a person would: by following lines.
//!
//! It knows nothing of the layout, so it shows that a drawing can be read in one way only.

use std::collections::{BTreeMap, BTreeSet};

use unicode_width::UnicodeWidthChar;

use crate::automaton::{Automaton, StateId};
use crate::lesson::recording::{Frame, SnapshotEdge};

/// What a drawing shows, or the reason that it cannot be read.
type ReadResult<T> = Result<T, String>;

/// All that a drawing says about its automaton.
#[derive(Debug, Default, PartialEq)]
pub(super) struct DrawnAutomaton {
    initial_states: Vec<StateId>,
    is_final: BTreeMap<StateId, bool>,
    edges: Vec<SnapshotEdge>,
}

impl From<&Frame> for DrawnAutomaton {
    fn from(frame: &Frame) -> Self {
        let automaton = &frame.automaton;
        let finality = |state| (state, automaton.is_final(state));
        Self {
            initial_states: vec![automaton.root()],
            is_final: automaton.states().map(finality).collect(),
            edges: automaton.letter_edges().collect(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Heading {
    Up,
    Down,
    Left,
    Right,
}

impl Heading {
    fn opposite(self) -> Self {
        match self {
            Self::Up => Self::Down,
            Self::Down => Self::Up,
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }

    fn is_horizontal(self) -> bool {
        matches!(self, Self::Left | Self::Right)
    }
}

/// The headings in which a line leaves the cell of `glyph`.
fn arms(glyph: char) -> &'static [Heading] {
    use Heading::{Down, Left, Right, Up};
    match glyph {
        '│' => &[Up, Down],
        '─' | '←' => &[Left, Right],
        '╯' => &[Up, Left],
        '╰' => &[Up, Right],
        '╮' => &[Down, Left],
        '╭' => &[Down, Right],
        '┤' => &[Up, Down, Left],
        '├' => &[Up, Down, Right],
        '┴' => &[Up, Left, Right],
        '┬' => &[Down, Left, Right],
        '┼' => &[Up, Down, Left, Right],
        _ => &[],
    }
}

/// A finger on the drawing: the cell that it is on, and the way that it moved to get there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Finger {
    x: usize,
    y: usize,
    heading: Heading,
}

impl Finger {
    /// The finger on the next cell. Past the top or the left edge, the numbers wrap to where all is blank.
    fn moved(self, heading: Heading) -> Self {
        let mut next = Self { heading, ..self };
        match heading {
            Heading::Up => next.y = self.y.wrapping_sub(1),
            Heading::Down => next.y = self.y.wrapping_add(1),
            Heading::Left => next.x = self.x.wrapping_sub(1),
            Heading::Right => next.x = self.x.wrapping_add(1),
        }
        next
    }
}

/// The number of a state as it is drawn.
struct StateLabel {
    state: StateId,
    is_final: bool,
    /// The cell after the label.
    after: Finger,
}

/// A drawing as a reader sees it: characters in cells, and nothing else.
pub(super) struct DiagramReader {
    rows: Vec<Vec<char>>,
}

impl DiagramReader {
    pub fn new(lines: &[String]) -> Self {
        let mut rows = Vec::new();
        for line in lines {
            let mut row = Vec::new();
            for glyph in line.chars() {
                row.push(glyph);
                if glyph.width() == Some(2) {
                    // The second cell of a wide letter carries the line on.
                    row.push('─');
                }
            }
            rows.push(row);
        }
        Self { rows }
    }

    /// Finds every label and every `⇒`, and follows the lines from each label.
    pub fn read(&self) -> ReadResult<DrawnAutomaton> {
        let is_label = |glyph: char| glyph.is_ascii_digit() || glyph == '(';
        let mut drawn = DrawnAutomaton::default();
        for (y, row) in self.rows.iter().enumerate() {
            for (x, &glyph) in row.iter().enumerate() {
                let heading = Heading::Right;
                let finger = Finger { x, y, heading };
                if glyph == '⇒' {
                    drawn.initial_states.push(self.state_behind_arrow(finger)?);
                } else if is_label(glyph) && !is_label(self.glyph(finger.moved(Heading::Left))) {
                    self.read_state(finger, &mut drawn)?;
                }
            }
        }
        drawn.edges.sort();
        Ok(drawn)
    }

    fn glyph(&self, finger: Finger) -> char {
        let cell = self.rows.get(finger.y).and_then(|row| row.get(finger.x));
        cell.copied().unwrap_or(' ')
    }

    /// Reads the state whose label starts at `start`, and the transitions that leave it.
    fn read_state(&self, start: Finger, drawn: &mut DrawnAutomaton) -> ReadResult<()> {
        let label = self.label(start)?;
        if drawn.is_final.insert(label.state, label.is_final).is_some() {
            return Err(format!("state {} is drawn twice", label.state));
        }

        let Some(line) = self.line_after(&label) else {
            return Ok(());
        };
        for letter in self.ends_of_line(line)? {
            drawn.edges.push(SnapshotEdge {
                source: label.state,
                letter: self.glyph(letter),
                target: self.target_after(letter)?,
            });
        }
        Ok(())
    }

    fn label(&self, start: Finger) -> ReadResult<StateLabel> {
        let mut text = String::new();
        let mut after = start;
        while let glyph @ ('0'..='9' | '(' | ')') = self.glyph(after) {
            text.push(glyph);
            after = after.moved(Heading::Right);
        }

        let number = text.trim_matches(['(', ')']).parse();
        Ok(StateLabel {
            state: StateId(number.map_err(|_| format!("there is no state at {start:?}"))?),
            is_final: text.starts_with('('),
            after,
        })
    }

    /// The start of the line that leaves a state, if one does.
    fn line_after(&self, label: &StateLabel) -> Option<Finger> {
        // One cell after the label may hold a mark or a blank. The tracks of other states may pass after that.
        let mut start = label.after.moved(Heading::Right);
        while self.glyph(start) == '│' {
            start = start.moved(Heading::Right);
        }

        let glyph = self.glyph(start);
        let is_attached =
            self.glyph(label.after) == '─' || "─┬┴┼╮╯┤".contains(glyph) || glyph.is_alphabetic();
        is_attached.then_some(start)
    }

    /// The letters and arrowheads at which the branches of the line from `start` end.
    fn ends_of_line(&self, start: Finger) -> ReadResult<Vec<Finger>> {
        let mut ends = Vec::new();
        let mut pending = vec![start];
        let mut seen = BTreeSet::new();
        while let Some(finger) = pending.pop() {
            if !seen.insert(finger) {
                return Err(format!("a line runs in a circle at {finger:?}"));
            }

            let glyph = self.glyph(finger);
            let back = finger.heading.opposite();
            if glyph == '│' && finger.heading.is_horizontal() {
                // Two lines cross here, and do not join.
                pending.push(finger.moved(finger.heading));
            } else if arms(glyph).contains(&back) {
                let onward = arms(glyph).iter().filter(|&&arm| arm != back);
                pending.extend(onward.map(|&arm| finger.moved(arm)));
            } else if arms(glyph).is_empty() && glyph != ' ' && finger.heading.is_horizontal() {
                ends.push(finger);
            } else {
                return Err(format!("a line breaks off at {finger:?}"));
            }
        }
        Ok(ends)
    }

    /// The state to which the line leads on from `letter`.
    fn target_after(&self, letter: Finger) -> ReadResult<StateId> {
        let mut arrowheads = self.ends_of_line(letter.moved(letter.heading))?;
        arrowheads.retain(|&end| matches!(self.glyph(end), '→' | '⇒'));
        match arrowheads[..] {
            [arrowhead] => self.state_behind_arrow(arrowhead),
            _ => Err(format!(
                "the letter at {letter:?} has {} targets",
                arrowheads.len()
            )),
        }
    }

    fn state_behind_arrow(&self, arrowhead: Finger) -> ReadResult<StateId> {
        let mut start = arrowhead.moved(Heading::Right);
        if self.glyph(start) == ' ' {
            start = start.moved(Heading::Right);
        }
        Ok(self.label(start)?.state)
    }
}
