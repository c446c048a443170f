//! Writes an automaton as JFLAP 7 does, with the states in columns by their distance from the initial one.

use std::collections::VecDeque;

use quick_xml::escape::escape;

use crate::automaton::NamedAutomaton;

/// The distances between states and from the edge, in JFLAP's pixels. A state is 40 wide, and loops need room above.
const COLUMN_WIDTH: usize = 140;
const ROW_HEIGHT: usize = 120;
const MARGIN: usize = 80;

/// JFLAP draws straight lines, so states are set off by these amounts in turn. Fewer lines then pass through a state.
const STAGGER: [usize; 4] = [0, 50, 0, 25];

#[derive(Clone, Copy, Default)]
struct Point {
    x: usize,
    y: usize,
}

/// The `.jff` file of `automaton`.
pub(crate) fn jflap_text(automaton: &NamedAutomaton) -> String {
    let automaton = with_one_initial_state(automaton);
    let mut text = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n");
    text += "<structure>\n\t<type>fa</type>\n\t<automaton>\n";
    for (state, Point { x, y }) in automaton.state_ids().zip(positions(&automaton)) {
        let name = escape(automaton.name(state));
        text += &format!("\t\t<state id=\"{state}\" name=\"{name}\">\n");
        text += &format!("\t\t\t<x>{x}.0</x>\n\t\t\t<y>{y}.0</y>\n");
        if automaton.initial.contains(&state) {
            text += "\t\t\t<initial/>\n";
        }
        if automaton.is_final(state) {
            text += "\t\t\t<final/>\n";
        }
        text += "\t\t</state>\n";
    }
    for transition in &automaton.transitions {
        text += "\t\t<transition>\n";
        text += &format!(
            "\t\t\t<from>{}</from>\n\t\t\t<to>{}</to>\n",
            transition.source, transition.target
        );
        match transition.letter {
            Some(letter) => text += &format!("\t\t\t<read>{}</read>\n", escape(letter.to_string())),
            None => text += "\t\t\t<read/>\n",
        }
        text += "\t\t</transition>\n";
    }
    text + "\t</automaton>\n</structure>\n"
}

/// JFLAP has one initial state. If there are several, a new one gets an empty move to each.
fn with_one_initial_state(automaton: &NamedAutomaton) -> NamedAutomaton {
    let mut result = automaton.clone();
    if automaton.initial.len() != 1 {
        let mut name = String::from("start");
        while automaton.states.iter().any(|state| state.name == name) {
            name.push('\'');
        }
        let start = result.add_state(name, false);
        for &state in &automaton.initial {
            result.add_transition(start, None, state);
        }
        result.initial = vec![start];
    }
    result
}

fn positions(automaton: &NamedAutomaton) -> Vec<Point> {
    let distances = distances(automaton);
    let unreachable_column = distances.iter().flatten().max().map_or(0, |last| last + 1);
    let mut heights = vec![0; unreachable_column + 1];
    let mut points = Vec::new();
    for distance in distances {
        let column = distance.unwrap_or(unreachable_column);
        let row = heights[column];
        heights[column] += 1;
        points.push(Point {
            x: MARGIN + column * COLUMN_WIDTH + STAGGER[row % STAGGER.len()],
            y: MARGIN + row * ROW_HEIGHT + STAGGER[column % STAGGER.len()],
        });
    }
    points
}

/// For each state, the fewest transitions that lead to it, if any do.
fn distances(automaton: &NamedAutomaton) -> Vec<Option<usize>> {
    let mut successors = vec![Vec::new(); automaton.states.len()];
    for transition in &automaton.transitions {
        successors[transition.source.index()].push(transition.target);
    }
    let mut distances = vec![None; automaton.states.len()];
    let mut queue: VecDeque<_> = automaton.initial.iter().map(|&state| (state, 0)).collect();
    while let Some((state, distance)) = queue.pop_front() {
        if distances[state.index()].is_none() {
            distances[state.index()] = Some(distance);
            queue.extend(
                successors[state.index()]
                    .iter()
                    .map(|&next| (next, distance + 1)),
            );
        }
    }
    distances
}
