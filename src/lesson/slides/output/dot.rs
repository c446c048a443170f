//! One step in Graphviz's DOT language. Graphviz lays it out itself.

use crate::formats::dot::string;
use crate::lesson::slides::picture::colours;
use crate::lesson::slides::scene::Scene;

/// The automaton of `scene`, with the names, colours and marks of its states, above a `caption`.
pub(in crate::lesson::slides) fn graph(scene: &Scene, caption: &str) -> String {
    let mut lines = vec![
        "rankdir=LR".to_owned(),
        format!("label={}", string(caption)),
    ];
    for (index, state) in scene.states.iter().enumerate() {
        let name = string(&state.name);
        let shape = if state.is_final {
            "doublecircle"
        } else {
            "circle"
        };
        let fill = state.fill();
        let marks = string(&state.marks());
        lines.push(format!(
            r##"{index} [label={name}, shape={shape}, style=filled, fillcolor="#{fill}", xlabel={marks}]"##
        ));
        if state.is_initial {
            lines.push(format!("start{index} [shape=point]"));
            lines.push(format!("start{index} -> {index}"));
        }
    }
    for edge in &scene.edges {
        let label = string(&edge.label);
        let colour = if edge.is_active {
            colours::ACTIVE_LINE
        } else {
            colours::PLAIN_LINE
        };
        lines.push(format!(
            r##"{} -> {} [label={label}, color="#{colour}"]"##,
            edge.source, edge.target
        ));
    }
    format!("digraph automaton {{\n  {};\n}}\n", lines.join(";\n  "))
}
