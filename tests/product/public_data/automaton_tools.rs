//! Exchange of automata with foma, HFST, OpenFst and Graphviz.

use super::files::{debian_list, import};
use crate::support::{Folder, assert_contains, assert_same_bytes};

/// Has foma read and minimize our export of the Brazilian list, and then run `command`.
/// Returns what foma printed.
fn run_foma_on_brazilian(folder: &Folder, command: &str) -> String {
    let list = debian_list("brazilian");
    folder.ok(&format!("export {list} --to att -o ours.att"));
    let script = format!("foma -e 'read att ours.att' -e 'minimize net' -e '{command}' -s");
    folder.shell(&script).expect_status(0).stdout
}

#[test]
#[ignore = "needs foma and Debian's word lists"]
fn foma_cannot_make_our_automaton_smaller() {
    let printed = run_foma_on_brazilian(&Folder::new(), "print size");
    assert_contains(&printed, "21846 states, 55024 arcs, 275502 paths");
}

#[test]
#[ignore = "needs foma and Debian's word lists"]
fn a_dictionary_comes_back_from_foma_unchanged() {
    let folder = Folder::new();
    run_foma_on_brazilian(&folder, "write att theirs.att");
    let returned = import(folder.path("theirs.att"));
    let original = import(debian_list("brazilian"));
    assert_same_bytes(returned.as_bytes(), original.as_bytes(), "theirs.att");
}

#[test]
#[ignore = "needs OpenFst"]
fn the_numeric_labels_of_openfst_are_read_as_code_points() {
    let folder = Folder::new();
    folder.write("numeric.att", "0 1 112\n1 2 227\n2 3 111\n2\n3\n");
    let outcome = folder.shell("fstcompile --acceptor numeric.att | fstprint | lexiscope list -");
    assert_eq!(outcome.expect_status(0).stdout, "pã\npão\n");
}

#[test]
#[ignore = "needs HFST and OpenFst"]
fn a_space_survives_in_hfst_and_in_openfst() {
    let folder = Folder::new();
    folder.write("phrases", "a b\npão\n");
    folder.ok("export phrases --to hfst -o hfst.att");
    folder.ok("export phrases --to openfst -o open.att");
    let symbols = "--isymbols=open.syms --osymbols=open.syms";
    for script in [
        "hfst-txt2fst hfst.att | hfst-fst2strings | sed 's/@_SPACE_@/ /' | sort".into(),
        format!("fstcompile {symbols} open.att | fstminimize | fstprint | lexiscope list -"),
    ] {
        assert_eq!(folder.shell(&script).expect_status(0).stdout, "a b\npão\n");
    }
}

/// A folder in which the words of `odd` have every character that means something in DOT or in its labels.
fn folder_with_odd_words() -> Folder {
    let folder = Folder::new();
    folder.write("odd", "a\"b\n\\N\n<&amp;>\n{|}\n寿 司\n%;\n");
    folder
}

/// The SVG that Graphviz makes of a DOT file, about which it must have no complaint.
#[track_caller]
fn draw(folder: &Folder, name: &str) -> String {
    let outcome = folder.run_program("dot", &format!("-Tsvg {name}"), "");
    assert_eq!(outcome.stderr, "");
    outcome.expect_status(0).stdout
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_shows_the_odd_letters_of_an_export() {
    let folder = folder_with_odd_words();
    folder.ok("export odd --to dot -o odd.dot");
    let svg = draw(&folder, "odd.dot");
    for label in ["&quot;<", ">\\<", ">&amp;<", ">寿<"] {
        assert_contains(&svg, label);
    }
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_draws_a_step_with_odd_letters() {
    let folder = folder_with_odd_words();
    folder.ok("steps --from odd --step 9 -o step.dot");
    assert_contains(&draw(&folder, "step.dot"), "</svg>");
}
