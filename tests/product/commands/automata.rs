//! Tables, JFLAP files and AT&T text with names, as the commands read and write them.

use crate::support::{Folder, project};

/// Each sample, with the states and transitions of its minimal automaton.
const SAMPLES: [(&str, u64, u64); 4] = [
    ("arrow.dfa", 3, 4),
    ("sheet.csv", 3, 6),
    ("choices.md", 3, 6),
    ("named.att", 3, 4),
];

fn folder_with(sample: &str) -> Folder {
    let folder = Folder::new();
    let path = project("tests/samples/automata").join(sample);
    folder.write(sample, std::fs::read(path).unwrap());
    folder
}

#[test]
fn each_sample_is_minimized_alike_in_every_format() {
    for (sample, states, transitions) in SAMPLES {
        let folder = folder_with(sample);
        assert_eq!(
            folder.minimal_size(sample),
            (states, transitions),
            "{sample}"
        );
        for format in ["table", "jff", "att"] {
            folder.ok(&format!("export {sample} --to {format} -o {format}.txt"));
            let size = folder.minimal_size(&format!("{format}.txt"));
            assert_eq!(size, (states, transitions), "{sample} as {format}");
        }
    }
}

#[test]
fn a_table_keeps_the_names_through_jflap() {
    let folder = folder_with("choices.md");
    folder.ok("export choices.md --to jff -o choices.jff");
    let table = folder.ok("export choices.jff --to table");
    let expected = [
        "    δ   a        b   ε",
        " -> q0  {q0,q1}  q0  -",
        "    q1  -        q2  -",
        "    q2  -        -   q3",
        "  * q3  -        -   -",
    ];
    assert_eq!(table.lines().collect::<Vec<_>>(), expected);
}

#[test]
fn a_name_is_only_a_label_for_graphviz() {
    let graph = folder_with("commas.jff").ok("export commas.jff --to dot");
    assert!(
        graph.contains("1 [shape=circle, label=\"x < y\"];"),
        "{graph}"
    );
}

#[test]
fn determinizing_for_att_text_gets_a_notice() {
    let outcome = folder_with("choices.md").run("export choices.md --to att");
    assert!(outcome.stderr.contains("subset construction"), "{outcome}");
}

#[test]
fn a_word_list_is_exported_as_the_table_of_its_automaton() {
    let folder = Folder::new();
    folder.write("few.txt", "a b\nεν\n");
    folder.ok("export few.txt --to table -o table.txt");
    assert_eq!(folder.ok("export table.txt --to list"), "a b\nεν\n");
}

#[test]
fn the_notice_of_a_label_with_commas_names_the_option() {
    let outcome = folder_with("commas.jff").run("export commas.jff --to list");
    assert!(outcome.stderr.contains("--split-labels"), "{outcome}");
}

#[test]
fn labels_are_split_on_request() {
    let words = folder_with("commas.jff").ok("export commas.jff --to list --split-labels");
    assert_eq!(words, "a\na0\na1\na2\nb\nb0\nb1\nb2\n");
}

#[test]
fn a_file_with_names_is_not_replaced_by_one_without() {
    let folder = folder_with("named.att");
    let before = folder.read("named.att");
    folder.error("export named.att --to att -o named.att");
    assert_eq!(folder.read("named.att"), before);
}
