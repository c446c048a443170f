//! Reads an automaton back from the text of its drawing, as a person would: by following lines.
//!
//! It knows nothing of the layout, so it shows that a drawing can be read in one way only.

use std::collections::{BTreeMap, BTreeSet};

use unicode_width::UnicodeWidthChar;

/// What a drawing shows, or the reason that it cannot be read.
type ReadResult<T> = Result<T, String>;

/// The signs of roles, which follow a state's label.
const MARKS: &str = "•≡′✓";

/// The signs at which a line ends.
const LINE_ENDS: &str = "→⇒↺";

/// What the reader has in the second cell of a wide character.
const SECOND_CELL: char = '\0';

/// Each light line with its heavy and its partly heavy forms, which are followed in the same way.
const HEAVY_FORMS: [(char, &str); 11] = [
    ('─', "━╼╾"),
    ('│', "┃╽╿"),
    ('╭', "┍┎┏"),
    ('╮', "┑┒┓"),
    ('╰', "┕┖┗"),
    ('╯', "┙┚┛"),
    ('├', "┝┞┟┠┡┢┣"),
    ('┤', "┥┦┧┨┩┪┫"),
    ('┬', "┭┮┯┰┱┲┳"),
    ('┴', "┵┶┷┸┹┺┻"),
    ('┼', "┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋"),
];

/// All that a drawing says about its automaton.
#[derive(Debug, Default, PartialEq)]
pub(super) struct DrawnAutomaton {
    pub initial_states: BTreeSet<String>,
    /// The states by their names.
    pub states: BTreeMap<String, DrawnState>,
    /// The transitions, sorted.
    pub transitions: Vec<DrawnTransition>,
}

#[derive(Debug, PartialEq)]
pub(super) struct DrawnState {
    pub is_final: bool,
    /// The numeral of its class.
    pub class: Option<String>,
}

/// A transition, or a folded chain of them.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct DrawnTransition {
    pub source: String,
    pub word: String,
    pub target: String,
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

/// Whether `glyph` is part of a name or of the label of a line.
fn is_text(glyph: char) -> bool {
    glyph != ' ' && arms(glyph).is_empty() && !MARKS.contains(glyph) && !LINE_ENDS.contains(glyph)
}

/// The words of a label such as `0,1` or `a…e`.
fn words_of_label(label: &str) -> Vec<String> {
    let mut words = Vec::new();
    for part in label.split(',') {
        match Vec::from_iter(part.chars())[..] {
            [first, '…', last] => words.extend((first..=last).map(String::from)),
            _ => words.push(part.to_owned()),
        }
    }
    words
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

/// A state as it is drawn.
struct StateLabel {
    name: String,
    state: DrawnState,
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
                let light = HEAVY_FORMS.iter().find(|(_, forms)| forms.contains(glyph));
                row.push(light.map_or(glyph, |&(light, _)| light));
                if glyph.width() == Some(2) {
                    row.push(SECOND_CELL);
                }
            }
            rows.push(row);
        }
        Self { rows }
    }

    /// Finds every label and every `⇒`, and follows the lines from each label.
    pub fn read(&self) -> ReadResult<DrawnAutomaton> {
        let mut drawn = DrawnAutomaton::default();
        for (y, row) in self.rows.iter().enumerate() {
            for (x, &glyph) in row.iter().enumerate() {
                let heading = Heading::Right;
                let finger = Finger { x, y, heading };
                // Text that a line runs into is the label of that line.
                let before = self.glyph(finger.moved(Heading::Left));
                if glyph == '⇒' {
                    drawn
                        .initial_states
                        .insert(self.state_behind_arrow(finger)?);
                } else if is_text(glyph) && " →⇒".contains(before) {
                    self.read_state(finger, &mut drawn)?;
                }
            }
        }
        drawn.transitions.sort();
        Ok(drawn)
    }

    fn glyph(&self, finger: Finger) -> char {
        let cell = self.rows.get(finger.y).and_then(|row| row.get(finger.x));
        cell.copied().unwrap_or(' ')
    }

    /// Reads the state whose label starts at `start`, and the transitions that leave it.
    fn read_state(&self, start: Finger, drawn: &mut DrawnAutomaton) -> ReadResult<()> {
        let label = self.label(start)?;
        let line = self.line_after(&label);
        let source = label.name;
        if drawn.states.insert(source.clone(), label.state).is_some() {
            return Err(format!("state {source} is drawn twice"));
        }
        let Some(line) = line else {
            return Ok(());
        };

        let mut targets = BTreeSet::new();
        for start in self.ends_of_line(line)? {
            let (text, after) = self.text(start);
            let target = match self.glyph(after) {
                '↺' => source.clone(),
                _ => self.target_from(after)?,
            };
            if !targets.insert(target.clone()) {
                return Err(format!("two lines lead from {source} to {target}"));
            }
            for word in words_of_label(&text) {
                drawn.transitions.push(DrawnTransition {
                    source: source.clone(),
                    word,
                    target: target.clone(),
                });
            }
        }
        Ok(())
    }

    /// The text that the finger passes over from `start` on, in reading order, and the cell after that.
    fn text(&self, start: Finger) -> (String, Finger) {
        let mut glyphs = Vec::new();
        let mut after = start;
        while is_text(self.glyph(after)) {
            glyphs.push(self.glyph(after));
            after = after.moved(start.heading);
        }
        glyphs.retain(|&glyph| glyph != SECOND_CELL);
        if start.heading == Heading::Left {
            glyphs.reverse();
        }
        (glyphs.into_iter().collect(), after)
    }

    fn label(&self, start: Finger) -> ReadResult<StateLabel> {
        let (text, after) = self.text(start);
        let mut parts = text.split(':');
        let name = parts.next().filter(|name| !name.is_empty());
        let name = name.ok_or_else(|| format!("there is no state at {start:?}"))?;
        Ok(StateLabel {
            name: name.trim_matches(['(', ')']).to_owned(),
            state: DrawnState {
                is_final: name.starts_with('('),
                class: parts.next().map(str::to_owned),
            },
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
            self.glyph(label.after) == '─' || "─┬┴┼╮╯┤".contains(glyph) || is_text(glyph);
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
            let across = if finger.heading.is_horizontal() {
                '│'
            } else {
                '─'
            };
            if glyph == across {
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

    /// The state to which the line leads on from `start`, the cell after its label.
    fn target_from(&self, start: Finger) -> ReadResult<String> {
        let mut arrowheads = self.ends_of_line(start)?;
        arrowheads.retain(|&end| matches!(self.glyph(end), '→' | '⇒'));
        match arrowheads[..] {
            [arrowhead] => self.state_behind_arrow(arrowhead),
            _ => Err(format!(
                "the line at {start:?} has {} targets",
                arrowheads.len()
            )),
        }
    }

    fn state_behind_arrow(&self, arrowhead: Finger) -> ReadResult<String> {
        let mut start = arrowhead.moved(Heading::Right);
        if self.glyph(start) == ' ' {
            start = start.moved(Heading::Right);
        }
        Ok(self.label(start)?.name)
    }
}
