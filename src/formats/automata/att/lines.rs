//! The fields of the lines of AT&T text, and the tests by which such text is recognised.

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use crate::formats::automata::text::is_epsilon;
use crate::formats::input::Input;
use crate::formats::tables::{is_number, over_half_of};

/// How foma, HFST and OpenFst write the empty word.
pub(super) const EPSILON_LABELS: [&str; 4] = ["@0@", "<eps>", "<epsilon>", "@_EPSILON_SYMBOL_@"];

/// The fields of a line. A well-formed one has at most five, and then needs no allocation.
pub(super) type Fields<'a> = SmallVec<[&'a str; 5]>;

/// The fields of a line. A space can be a label only where tabs separate the fields.
pub(super) fn fields(line: &str) -> Fields<'_> {
    if !line.contains('\t') {
        return line.split_ascii_whitespace().collect();
    }
    let mut fields = Fields::new();
    for field in line.trim_start().trim_end_matches('\t').split('\t') {
        let is_label = matches!(fields.len(), 2 | 3);
        let is_space = is_label && field.trim().is_empty();
        fields.push(if is_space { field } else { field.trim() });
    }
    fields
}

pub(super) fn recognises(input: &Input) -> bool {
    input.extension() == "att"
        || is_numbered(input.sample())
        || is_named(input.sample(), Order::of(input.sample()))
}

/// One of the first two lines must be a transition, and three lines in five a transition or a final state.
fn is_numbered(sample: &[String]) -> bool {
    let is_transition = |line: &String| match fields(line)[..] {
        [source, target, _, ..] => is_number(source) && is_number(target),
        _ => false,
    };
    let is_final = |line: &String| match fields(line)[..] {
        [state] | [state, _] => is_number(state),
        _ => false,
    };
    let fitting = sample
        .iter()
        .filter(|line| is_transition(line) || is_final(line));
    // A frequency list may have a rank and a count before each word.
    let has_word = |line: &str| {
        fields(line)
            .get(2)
            .is_some_and(|label| !is_label(label) && label.chars().all(char::is_alphabetic))
    };
    sample.iter().take(2).any(is_transition)
        && !over_half_of(sample, has_word)
        && 5 * fitting.count() >= 3 * sample.len()
}

/// Names could be words, so the test is strict: every line fits, some state is final, every final state is a target,
/// and nine targets in ten have a line of their own.
fn is_named(sample: &[String], order: Order) -> bool {
    let mut targets = Vec::new();
    let mut final_states = Vec::new();
    let mut line_starts = FxHashSet::default();
    for line in sample {
        let fields = order.fields(line);
        match fields[..] {
            [state] if !targets.is_empty() => final_states.push(state),
            [_, target, label] if is_label(label) => targets.push(target),
            [_, target, label, output] if is_label(label) && output == label => {
                targets.push(target)
            }
            _ => return false,
        }
        line_starts.insert(fields[0]);
    }
    let known_targets = targets
        .iter()
        .filter(|target| line_starts.contains(*target));
    let is_closed = 10 * known_targets.count() >= 9 * targets.len();
    let entered: FxHashSet<&str> = targets.iter().copied().collect();
    let is_used = |state: &&str| entered.contains(state) || fields(&sample[0])[0] == *state;
    is_closed && targets.len() > 1 && !final_states.is_empty() && final_states.iter().all(is_used)
}

fn is_label(field: &str) -> bool {
    field.chars().count() == 1 || is_epsilon(field) || EPSILON_LABELS.contains(&field)
}

/// The order of the fields of a transition.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Order {
    /// `source target label`, as the format has it.
    LabelLast,
    /// `source label target`, as people often type it.
    LabelBetween,
}

impl Order {
    /// The label is between if the second field never names a state that starts a line, and the third mostly does.
    pub fn of(sample: &[String]) -> Self {
        let mut line_starts = FxHashSet::default();
        let mut transitions = Vec::new();
        for line in sample {
            let fields = fields(line);
            line_starts.extend(fields.first().copied());
            match fields[..] {
                [_] => {}
                [source, label, _] if is_label(label) && !is_number(source) => {
                    transitions.push(fields)
                }
                _ => return Self::LabelLast,
            }
        }
        let states_in = |field: usize| {
            transitions
                .iter()
                .filter(|fields| line_starts.contains(fields[field]))
                .count()
        };
        if states_in(1) == 0 && 2 * states_in(2) > transitions.len() {
            Self::LabelBetween
        } else {
            Self::LabelLast
        }
    }

    /// The fields of `line`, with the label last.
    pub fn fields(self, line: &str) -> Fields<'_> {
        let mut fields = fields(line);
        if self == Self::LabelBetween && fields.len() == 3 {
            fields.swap(1, 2);
        }
        fields
    }
}
