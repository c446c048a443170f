//! AT&T text, as foma and OpenFst write it.

use std::io::Cursor;

use super::{assert_refused_at, import, refusal, sample};
use crate::automaton::Automaton;
use crate::error::Problem;
use crate::formats::{Importer, Input, read_att};

#[test]
fn labels_are_letters_named_symbols_or_code_points() {
    for text in [
        "0\t1\tç\tç\n1\t2\t \t \n2\t3\t0\t0\n3\n1\n",
        "7\t5\tç\t0.5\n5\t6\t<space>\n5\t1.5\n6\t8\t0\n8\n",
        "0 1 231\n1 2 32\n2 3 48\n1\n3\n",
    ] {
        assert_eq!(import(text).words(), ["ç", "ç 0"], "{text:?}");
    }
}

#[test]
fn weights_are_left_out_with_a_notice() {
    import("0\t1\ta\ta\t0.5\n1\n").assert_noted("weights");
}

#[test]
fn a_cyclic_automaton_is_read() {
    let input = Input::new("cyclic", Cursor::new(sample("cyclic.att"))).unwrap();
    let graph = read_att(input, &mut Importer::default()).unwrap();
    assert!(graph.accepts("babababa"));
    assert!(!graph.accepts("babar"));
}

#[test]
fn a_cyclic_automaton_is_no_dictionary() {
    let error = refusal(&[("a.att", &sample("cyclic.att"))]);
    assert_eq!(*error.problem(), Problem::Cyclic);
}

#[test]
fn two_transitions_on_one_label_are_refused() {
    assert_refused_at(
        "0 4 a\n4 1 b\n4 2 b\n1\n",
        3,
        "state 4 has two transitions on “b”",
    );
}

#[test]
fn a_transition_on_the_empty_word_is_refused() {
    assert_refused_at(
        "0\t1\t@0@\t@0@\n1\n",
        1,
        "state 0 has a transition on the empty word",
    );
}

#[test]
fn a_transducer_is_refused() {
    assert_refused_at("0\t1\ta\tb\n1\n", 1, "transducer");
}
